import { largestMass } from "../../src/lx/max-load";
import { rankingNote } from "../../src/lx/notes";
import { readLxApplication, readLxApplicationWithoutMass } from "../../src/lx/read";
import { checkModel, rankModels, utilisationOf } from "../../src/lx/select";
import { MISUMI_SOURCE } from "../../src/sources";
import { FIXED } from "../../src/units/measures";
import { define, FROM_EQUATION, MISUMI_EXAMPLE } from "../definition";
import { MODEL } from "../parameters/models";
import { range } from "../parameters/ranges";
import { checkTable, orUnlimited } from "../spilled";

const APPLICATION = range(
  "application",
  "Rows of label, value and optionally unit: Mass, Stroke, Speed, Acceleration and any others",
);

const LX26_MOTION = [
  ["Stroke", 200],
  ["Speed", 250],
  ["Acceleration", 833],
];
const LX26 = [["Mass", 10], ...LX26_MOTION];

export const LX_APPLICATION = [
  define({
    name: "LX.CHECK",
    summary: "Spills every check of one model, each with its value, limit, utilisation and verdict.",
    equation: "Utilisation = demand / capacity; above 1 fails",
    source: MISUMI_SOURCE,
    parameters: [MODEL, APPLICATION],
    result: "table",
    compute: (model, application) => checkTable(checkModel(model, readLxApplication(application))),
    examples: [{ args: ["LX2602", LX26], at: [5, 1], result: 241.76, origin: MISUMI_EXAMPLE }],
  }),
  define({
    name: "LX.SELECT",
    summary: "Spills all 25 configurations, ranked: pass, confirm, then fail, and the smallest first.",
    equation: "The verdict is the worst of LX.CHECK's",
    source: MISUMI_SOURCE,
    parameters: [APPLICATION],
    result: "table",
    compute: (application) => [
      ["Model", "Verdict", "Governing check", "Utilisation", "Life (km)", "Life (h)", "Note"],
      ...rankModels(readLxApplication(application)).map((each) => [
        each.model.name,
        each.verdict,
        each.governing.name,
        utilisationOf(each),
        orUnlimited(each.lifeKm),
        orUnlimited(each.lifeHours),
        rankingNote(each),
      ]),
    ],
    examples: [{ args: [LX26], at: [1, 0], result: "LX2005-B1", origin: FROM_EQUATION }],
  }),
  define({
    name: "LX.MAXLOAD",
    summary: "The largest mass that fails no check. The application needs no Mass.",
    equation: "Searches for the mass at which the governing utilisation is 1",
    source: MISUMI_SOURCE,
    parameters: [MODEL, APPLICATION],
    result: FIXED.kg,
    compute: (model, application) => largestMass(model, readLxApplicationWithoutMass(application)),
    // Rail life governs: 20 000 h is 13 090 km, and 10 kg gives 8 502 793 km.
    examples: [{ args: ["LX2602", LX26_MOTION], result: 86.6, origin: FROM_EQUATION }],
  }),
];
