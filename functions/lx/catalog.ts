import { LX_FIELDS } from "../../src/lx/application";
import { LOAD_FACTOR_BANDS } from "../../src/lx/catalog";
import { IMPACTS, loadFactorAt } from "../../src/lx/life";
import type { Model } from "../../src/lx/part-number";
import { PROPERTIES, PROPERTY_LIST } from "../../src/lx/properties";
import { longestRail, maxTravelSpeed, speedAtListedRail } from "../../src/lx/rail-length";
import { LX_TABLES } from "../../src/lx/tables";
import { MISUMI_SOURCE } from "../../src/sources";
import { FIXED } from "../../src/units/measures";
import { nonNegative } from "../../src/units/quantity";
import { define, MISUMI_EXAMPLE, MISUMI_TABLES } from "../definition";
import { amount, optional } from "../parameters/amounts";
import { columnOfProperty, MODEL } from "../parameters/models";
import { choice, listed } from "../parameters/names";
import { literal, LOOKUPS } from "../plain";
import { tableName } from "../spilled";

export const SPEED = amount("speed", nonNegative(FIXED.mmPerSecond), "Travel speed");

/** No model has more top speeds than this. */
export const SPEED_STEPS = 3;

/** Table 6 for the data sheet: each top speed with the longest rail that has it, or 0 where none is listed. */
export function speedSteps({ screw, size }: Model): number[] {
  const longestBySpeed = new Map(
    size.railLengths.map((length) => [speedAtListedRail(screw, length), length]),
  );
  const steps = [...longestBySpeed];
  return Array.from(
    { length: SPEED_STEPS },
    (_, step) => steps[step] ?? steps.at(-1) ?? [screw.maxSpeed, 0],
  ).flat();
}

export function plainLoadFactor(speed: string): string {
  return LOAD_FACTOR_BANDS.reduceRight(
    (faster, { upToSpeed, highest }) =>
      faster ? `IF(${speed}<=${upToSpeed},${highest},${faster})` : `${highest}`,
    "",
  );
}

export const LX_CATALOG = [
  define({
    name: "LX.SPEC",
    summary:
      "One catalog value of a model. Rail C and C0 are per block; the static load and the moments are for the whole arrangement.",
    equation: "Looked up. Kp, Ky and Kr of short blocks are derived.",
    source: `${MISUMI_SOURCE}, Tables 1 to 5`,
    parameters: [
      MODEL,
      listed(
        {
          name: "property",
          description: 'Such as "rail C", "screw Ca", "lead" or "Ma"',
          id: "PROPERTIES",
          choices: PROPERTIES,
        },
        LOOKUPS.properties,
        ({ name }) => columnOfProperty(name),
      ),
    ],
    result: "as given",
    compute: (model, property) => property.of(model),
    plain: (_, model, column) => model.column(column),
    examples: [
      { args: ["LX2602", "rail C"], result: 6522, origin: MISUMI_TABLES },
      { args: ["LX2005CG-B1-A2040-300", "screw Ca"], result: 822, origin: MISUMI_TABLES },
    ],
  }),
  define({
    name: "LX.TABLE",
    summary: "Spills a catalog table, with the units in its headings.",
    equation: "Looked up.",
    source: `${MISUMI_SOURCE}, Tables 1 to 7`,
    parameters: [tableName("LX_TABLES", LX_TABLES)],
    result: "table",
    compute: (table) => table,
    examples: [{ args: ["ratings"], at: [1, 1], result: 2072, origin: MISUMI_TABLES }],
  }),
  define({
    name: "LX.MAXSPEED",
    summary:
      "The catalog's top speed. A rail between two listed lengths takes the longer. The DN limit applies as well.",
    equation: "Looked up.",
    source: `${MISUMI_SOURCE}, Table 6`,
    parameters: [
      MODEL,
      optional(
        "railLength",
        LX_FIELDS.railLength.quantity,
        "Needed for LX30, unless the part number gives it",
      ),
    ],
    result: FIXED.mmPerSecond,
    compute: maxTravelSpeed,
    plain(scope, model, stated) {
      const { known } = model;
      const length = known?.railLength ? literal(known.railLength) : stated;
      if (known?.railLength) scope.require(`OR(${stated}=0,${stated}=${length})`);
      if (known?.precision && known.size.longestPrecisionRail)
        scope.require(`${length}<=${longestRail(known)}`);
      const speed = (step: number): string => model.column(PROPERTY_LIST.length + 2 + 2 * step);
      const upTo = (step: number): string => model.column(PROPERTY_LIST.length + 3 + 2 * step);
      scope.require(`OR(${length}>0,${speed(0)}=${speed(2)})`);
      const longer = `IF(${length}<=${upTo(1)},${speed(1)},IF(${length}<=${upTo(2)},${speed(2)},NA()))`;
      return `IF(OR(${upTo(0)}=0,${length}<=${upTo(0)}),${speed(0)},${longer})`;
    },
    examples: [
      { args: ["LX3010", 450], result: 740, origin: MISUMI_TABLES },
      { args: ["LX2602"], result: 290, origin: MISUMI_TABLES },
    ],
  }),
  define({
    name: "LX.FW",
    summary:
      "The load factor: the top of the catalog's band for the speed, or for the impact if that is higher.",
    equation: "1.2 up to 250 mm/s, 1.5 up to 1000, 2 up to 2000, and 3.5 above",
    source: `${MISUMI_SOURCE}, Table 7`,
    parameters: [
      SPEED,
      choice(
        {
          name: "impact",
          description: '"subtle", "small", "medium" or "large"',
          id: "IMPACTS",
          choices: IMPACTS,
        },
        1,
      ),
    ],
    result: FIXED.number,
    compute: (speed, impact) => Math.max(loadFactorAt(speed), impact),
    plain: (_, speed, impact) => `MAX(${plainLoadFactor(speed)},${impact(literal)})`,
    examples: [
      { args: [250], result: 1.2, origin: MISUMI_EXAMPLE },
      { args: [250, "medium"], result: 2, origin: MISUMI_TABLES },
    ],
  }),
];
