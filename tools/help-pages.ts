import { escapeMarkup as escape } from "../src/markup";
import { DEFINITIONS } from "../functions";
import { type Definition, signatureOf } from "../functions/definition";
import { helpPageOf } from "../functions/metadata";
import * as reference from "../functions/reference";

const POLICY = "default-src 'none'; style-src 'self'; img-src 'self'; base-uri 'none'; form-action 'none'";

function page(title: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${title} - Actuator Sizing</title>
<link rel="icon" href="../assets/icon-32.png">
<link rel="stylesheet" href="../assets/help.css">
</head>
<body>
<main>
<h1>${title}</h1>
${body}
<p><a href="index.html">All functions</a>. Actuator Sizing is not affiliated with MISUMI or Exlar.</p>
</main>
</body>
</html>
`;
}

/** The first cell of each row is markup, and the second text. */
function table(headings: string[], rows: [string, string][]): string {
  const body = rows.map(([name, text]) => `<tr><td>${name}</td><td>${escape(text)}</td></tr>`);
  return `<table>\n<tr>${headings.map((each) => `<th>${each}</th>`).join("")}</tr>\n${body.join("\n")}\n</table>`;
}

const code = (text: string): string => `<code>${escape(text)}</code>`;

function functionPage(definition: Definition): string {
  const { name, parameters, equation, source, examples } = definition;
  const sections = [
    `<p>${code(signatureOf(definition))}</p>\n<p>${escape(reference.describeFunction(definition))}</p>`,
    `<h2>Equation</h2>\n<p>${escape(equation)}</p>`,
    "<h2>Arguments</h2>",
    table(
      ["Argument", "Meaning and unit"],
      parameters.map((each) => [code(each.name), reference.describeParameter(each)]),
    ),
    ...reference.labelsFor(definition).flatMap(([range, fields]) => [
      `<h2>Labels in ${range}</h2>`,
      table(
        ["Label", "Meaning and unit"],
        fields.map((field) => [code(field.label), reference.describeField(field)]),
      ),
    ]),
    "<h2>Example</h2>",
    table(
      ["Formula", "Result"],
      examples.map((each) => [
        code(reference.exampleFormula(definition, each)),
        reference.exampleResult(each),
      ]),
    ),
    `<h2>Source</h2>\n<p>${escape(source)}</p>`,
  ];
  return page(name, sections.join("\n"));
}

/** By path within the site. */
export function helpPages(): Record<string, string> {
  const index = table(
    ["Function", "Result"],
    DEFINITIONS.map((each) => [
      `<a href="../${helpPageOf(each.name)}">${each.name}</a>`,
      reference.describeFunction(each),
    ]),
  );
  return {
    "help/index.html": page("Worksheet functions", index),
    ...Object.fromEntries(DEFINITIONS.map((each) => [helpPageOf(each.name), functionPage(each)])),
  };
}
