import { InputError, quote } from "../../src/errors";
import { RELIABILITY, SCREW_LEAD } from "../../src/exlar/application";
import * as life from "../../src/exlar/life";
import { cubicMeanOf, readPairs, rootMeanSquareOf, sharedUnitReader } from "../../src/input/lists";
import { EXLAR_SOURCE } from "../../src/sources";
import { BY_SYSTEM, FIXED } from "../../src/units/measures";
import { nonNegative, positive, signed } from "../../src/units/quantity";
import { define, EXLAR_EXAMPLE, EXLAR_TABLE, FROM_EQUATION, OMRON_EXAMPLE } from "../definition";
import { amount, anyAmount, optional, plainAmount } from "../parameters/amounts";
import { flag, UNITS } from "../parameters/names";
import { list, plainPowerMean } from "../parameters/ranges";
import { constantOf, literal, NoPlainFormula, type PlainScope } from "../plain";

const SOURCE = `${EXLAR_SOURCE}, lifetime calculations`;
const { force, length, travel } = BY_SYSTEM;

const SCREW_DUTY = [
  amount("load", positive(force), "Cubic mean load"),
  amount("lead", SCREW_LEAD, "Travel per turn of the screw"),
  optional("reliability", RELIABILITY, "Default: 90", life.DEFAULT_RELIABILITY),
  flag("preloaded", "TRUE takes 63% of the standard rating. Default: FALSE"),
  UNITS,
] as const;

function plainReliabilityFactor(reliability: string): string {
  const constant = constantOf(reliability);
  if (constant !== undefined) return literal(life.reliabilityFactor(constant));
  const row = (numbers: number[]): string =>
    `{${numbers.map((each) => Number(each.toPrecision(12))).join()}}`;
  const pieces = life.RELIABILITY_SLOPES;
  const past = `(${reliability}-${row(pieces.map((piece) => piece.reliability))})`;
  const bends = row(pieces.map(({ slope }, index) => slope - (pieces[index - 1]?.slope ?? 0)));
  return `(1+SUMPRODUCT((${past}+ABS(${past}))/2*${bends}))`;
}

/** The life of a screw whose rating equals its load. */
const plainRatedTravel = (scope: PlainScope, lead: string, reliability: string): string =>
  `${plainReliabilityFactor(reliability)}*${lead}${scope.scale([length], travel, life.KM_PER_RATED_LEAD)}`;

function readLives(cells: Record<"extendLife" | "retractLife", unknown>): {
  extend: number;
  retract: number;
} {
  const read = sharedUnitReader();
  const [extend = 0, retract = 0] = Object.entries(cells).map(([name, cell]) => {
    const value = read(cell, name, "");
    if (!(value > 0)) throw new InputError(`${name} must be greater than 0; got ${quote(cell)}`);
    return value;
  });
  return { extend, retract };
}

export const EXLAR_LIFE = [
  define({
    name: "EXLAR.RMS",
    summary: "The time-weighted root mean square, in the unit of the values. Include the dwells.",
    equation: "RMS = √(Σ value²·time / Σ time)",
    source: `${EXLAR_SOURCE}, motor torque calculations`,
    parameters: [
      list("values", undefined, "A row or column of torques or currents, all in one unit"),
      list("times", nonNegative(FIXED.seconds), "The time for each value"),
    ],
    result: "as given",
    compute: (values, times) => rootMeanSquareOf(readPairs(values, times)),
    plain: (scope, values, times) => plainPowerMean(scope, values, times, 2),
    examples: [
      {
        args: [[[0.173, 0.0078, -0.157, 0]], [[0.2, 1, 0.2, 0.2]]],
        result: 0.0828,
        origin: OMRON_EXAMPLE,
      },
    ],
  }),
  define({
    name: "EXLAR.CUBICMEAN",
    summary: "The cubic mean of forces that each act over a distance.",
    equation: "F = ∛(Σ|F|³·S / ΣS)",
    source: SOURCE,
    parameters: [
      list("forces", signed(force), "A row or column of forces"),
      list("distances", nonNegative(length), "The distance for each force"),
      UNITS,
    ],
    result: force,
    compute: (forces, distances) => cubicMeanOf(readPairs(forces, distances)),
    plain: (scope, forces, distances) => plainPowerMean(scope, forces, distances, 3),
    examples: [{ args: [[[500, 100, 250, 50]], [[0.5, 2.9, 1, 3.5]]], result: 217, origin: EXLAR_EXAMPLE }],
  }),
  define({
    name: "EXLAR.LIFE",
    summary: "The travel life of a roller screw.",
    equation: "L = reliability factor · (rating / load)³ · lead · 10⁶",
    source: SOURCE,
    parameters: [amount("rating", positive(force), "Dynamic rating of the standard screw"), ...SCREW_DUTY],
    result: travel,
    compute: (rating, load, lead, reliability, preloaded) =>
      life.travelLifeKm({ rating, load, lead, reliability, preloaded }),
    plain: (scope, rating, load, lead, reliability, preloaded) =>
      `(${preloaded(literal(life.PRELOADED_SHARE), "1")}*${rating}/${load})^3*${plainRatedTravel(scope, lead, reliability)}`,
    examples: [{ args: [5000, 217, 0.2, 95, true], result: 379.29, origin: FROM_EQUATION }],
  }),
  define({
    name: "EXLAR.RATING",
    summary: "The dynamic rating that the standard screw needs for a travel life.",
    equation: "C = load · ∛(life / (reliability factor · lead · 10⁶))",
    source: SOURCE,
    parameters: [amount("life", positive(travel), "The travel that is required"), ...SCREW_DUTY],
    result: force,
    compute: (lifeKm, load, lead, reliability, preloaded) =>
      life.requiredRating({ lifeKm, load, lead, reliability, preloaded }),
    plain: (scope, required, load, lead, reliability, preloaded) =>
      `${load}*(${required}/(${plainRatedTravel(scope, lead, reliability)}))^(1/3)/${preloaded(literal(life.PRELOADED_SHARE), "1")}`,
    examples: [{ args: [200, 500, 0.2], result: 5000, origin: FROM_EQUATION }],
  }),
  define({
    name: "EXLAR.SPLITNUTLIFE",
    summary: "The life of a preloaded split nut from its life each way. Do not also take 63% of the rating.",
    equation: "L = (L1^(−10/9) + L2^(−10/9))^(−9/10)",
    source: SOURCE,
    parameters: [
      anyAmount("extendLife", "Life in extension, in any unit"),
      anyAmount("retractLife", "Life in retraction, in the same unit"),
    ],
    result: "as given",
    compute: (extendLife, retractLife) => life.splitNutLife(readLives({ extendLife, retractLife })),
    plain(scope, ...operands) {
      const terms = operands.map((operand) => {
        if (typeof operand.literal === "string") throw new NoPlainFormula("text");
        const read = (cell: unknown): number => readLives({ extendLife: cell, retractLife: cell }).extend;
        return `${plainAmount(operand, scope, positive(FIXED.number), read)}^(-10/9)`;
      });
      return `(${terms.join("+")})^(-9/10)`;
    },
    examples: [{ args: [100, 300], result: 79.24, origin: FROM_EQUATION }],
  }),
  define({
    name: "EXLAR.RELIABILITY",
    summary: "The factor on L10 life for a reliability.",
    equation: "1 at 90%, 0.62 at 95%, 0.53 at 96%, 0.44 at 97%, 0.33 at 98%, 0.21 at 99%; linear between",
    source: SOURCE,
    parameters: [amount("reliability", RELIABILITY, 'As 95, 0.95 or "95%"')],
    result: FIXED.number,
    compute: life.reliabilityFactor,
    plain: (_, reliability) => plainReliabilityFactor(reliability),
    examples: [{ args: [97], result: 0.44, origin: EXLAR_TABLE }],
  }),
];
