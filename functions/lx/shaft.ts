import * as shaft from "../../src/lx/shaft";
import { MISUMI_SOURCE } from "../../src/sources";
import { FIXED } from "../../src/units/measures";
import { positive } from "../../src/units/quantity";
import { define, FROM_EQUATION, MISUMI_EXAMPLE } from "../definition";
import { amount, optional } from "../parameters/amounts";
import { MODEL, modelOr } from "../parameters/models";
import { choice } from "../parameters/names";
import { literal } from "../plain";
import { SPEED } from "./catalog";

const SOURCE = `${MISUMI_SOURCE}, examination of ball screw`;
const ROOT = modelOr("modelOrRoot", "root diameter", positive(FIXED.mm));
const SPAN = amount("span", positive(FIXED.mm), "Between the screw's supports");

const mounting = (name: string): ReturnType<typeof choice<shaft.Mounting>> =>
  choice(
    {
      name: "mounting",
      description: `How the two ends are held. Default: "${name}"`,
      id: "MOUNTINGS",
      choices: shaft.MOUNTINGS,
    },
    shaft.MOUNTINGS.read(name, "mounting"),
  );

export const LX_SHAFT = [
  define({
    name: "LX.BUCKLING",
    summary: "The allowable compression of the screw shaft: half of its buckling load.",
    equation: "P1 = 0.5·n·π²·E·I / span², with I = π·d⁴ / 64",
    source: SOURCE,
    parameters: [ROOT, SPAN, mounting("fixed-fixed")],
    result: FIXED.newtons,
    compute: (root, span, mounting) => shaft.bucklingLoad({ rootDiameter: root.value, span, mounting }),
    plain: (_, root, span, mounting) =>
      `${shaft.BUCKLING_MARGIN}*${mounting((each) => literal(each.bucklingFactor))}*PI()^3*${shaft.YOUNGS_MODULUS}*${root.value}^4/64/${span}^2`,
    examples: [{ args: [6.46, 250], result: 5562, origin: MISUMI_EXAMPLE }],
  }),
  define({
    name: "LX.AXIALLIMIT",
    summary: "The allowable tension or compression of the screw shaft.",
    equation: "P2 = 147·π·d² / 4",
    source: SOURCE,
    parameters: [ROOT],
    result: FIXED.newtons,
    compute: (root) => shaft.allowableAxialLoad({ rootDiameter: root.value }),
    plain: (_, root) => `${shaft.ALLOWABLE_STRESS}*PI()*${root.value}^2/4`,
    examples: [{ args: [6.46], result: 4818.06, origin: MISUMI_EXAMPLE }],
  }),
  define({
    name: "LX.CRITICALSPEED",
    summary: "The allowable speed of the screw shaft, below that at which it whirls.",
    equation: "N1 = margin · 60·λ² / (2π·span²) · √(E·10³·I / (γ·A))",
    source: SOURCE,
    parameters: [
      ROOT,
      SPAN,
      mounting("fixed-supported"),
      optional(
        "margin",
        { ...positive(FIXED.number), max: 1 },
        "Share of the whirling speed. Default: 0.8",
        shaft.CRITICAL_SPEED_MARGIN,
      ),
    ],
    result: FIXED.rpm,
    compute: (root, span, mounting, margin) =>
      shaft.criticalSpeed({ rootDiameter: root.value, span, mounting, margin }),
    plain: (_, root, span, mounting, margin) =>
      `${margin}*60*${mounting((each) => literal(each.modeFactor))}^2/(2*PI()*${span}^2)*${root.value}/4*SQRT(${shaft.YOUNGS_MODULUS}*1000/${shaft.SHAFT_DENSITY})`,
    examples: [{ args: ["LX2602", 250], result: 15450, origin: FROM_EQUATION }],
  }),
  define({
    name: "LX.RPM",
    summary: "The speed of the screw.",
    equation: "N = 60·speed / lead",
    source: SOURCE,
    parameters: [modelOr("modelOrLead", "lead", positive(FIXED.mm)), SPEED],
    result: FIXED.rpm,
    compute: (lead, speed) => shaft.screwRpm({ speed, lead: lead.value }),
    plain: (_, lead, speed) => `60*${speed}/${lead.value}`,
    examples: [{ args: ["LX2602", 250], result: 7500, origin: MISUMI_EXAMPLE }],
  }),
  define({
    name: "LX.DN",
    summary: "The DN value of the screw, which may be at most 70 000.",
    equation: "DN = ball centre diameter · rpm",
    source: SOURCE,
    parameters: [MODEL, SPEED],
    result: FIXED.number,
    compute: (model, speed) => shaft.dnValue(model.screw, speed),
    plain: (_, { property }, speed) => `${property("ball centre diameter")}*60*${speed}/${property("lead")}`,
    examples: [{ args: ["LX2602", 250], result: 62250, origin: MISUMI_EXAMPLE }],
  }),
];
