/** The tables that both methods spill. */
import type { Check } from "../src/checks";
import { choices } from "../src/input/names";
import type { ReferenceTable } from "../src/sources";
import type { Parameter, Table } from "./definition";
import { choice } from "./parameters/names";

export const orUnlimited = (value: number | undefined): number | string =>
  value === Infinity ? "unlimited" : (value ?? "");

export function checkTable(checks: readonly Check[]): Table {
  return [
    ["Check", "Value", "Limit", "Unit", "Utilisation", "Verdict", "Note"],
    ...checks.map(({ name, value, limit, unit, utilisation, verdict, note }) => [
      name,
      // Only a life or a safety factor can be unlimited; any other infinite value is an overflow.
      utilisation === 0 || /life/i.test(name) ? orUnlimited(value) : (value ?? ""),
      limit ?? "",
      unit,
      utilisation ?? "",
      verdict,
      note,
    ]),
  ];
}

export function tableName(id: string, tables: readonly ReferenceTable[]): Parameter<Table> {
  return choice({
    name: "name",
    description: tables.map(({ name }) => `"${name}"`).join(", "),
    id,
    choices: choices(
      tables.map(({ name, title, headings, rows }) => ({
        name,
        description: title,
        value: [headings, ...rows],
      })),
    ),
  });
}
