import { InputError, quote } from "../../src/errors";
import { EXLAR_TABLES, INERTIA_UNITS, TORQUE_UNITS } from "../../src/exlar/tables";
import { isBlank } from "../../src/input/cells";
import { choices } from "../../src/input/names";
import { EXLAR_SOURCE } from "../../src/sources";
import { BY_SYSTEM, FIXED } from "../../src/units/measures";
import { readNumberCell } from "../../src/units/number-text";
import { signed } from "../../src/units/quantity";
import {
  conversionFactor,
  findUnits,
  requireUnits,
  type Unit,
  UNITS as ALL_UNITS,
} from "../../src/units/units";
import { define, EXLAR_TABLE, FROM_EQUATION, type Parameter } from "../definition";
import { anyAmount, plainAmount, refuseReadableText } from "../parameters/amounts";
import { listed, UNITS } from "../parameters/names";
import { literal, lookUp, LOOKUPS, NoPlainFormula, type Operand, type PlainScope } from "../plain";
import { tableName } from "../spilled";
import { FRICTION_NAMES } from "./parameters";
import { DENSITY_NAMES } from "./torque";

const SOURCE = `${EXLAR_SOURCE}, reference tables`;

/** The spellings that plain formulas know, and that Excel offers as one types. */
export const UNIT_SPELLINGS = [
  ...new Set([...ALL_UNITS.map(({ symbol }) => symbol), ...INERTIA_UNITS, ...TORQUE_UNITS]),
].filter((spelling) => spelling !== "" && spelling !== "%");
const UNIT_NAMES = {
  id: "UNIT_NAMES",
  choices: choices(
    UNIT_SPELLINGS.map((name) => ({ name, value: name, description: findUnits(name)[0]?.kind })),
  ),
};

function unit(name: string, description: string): Parameter<readonly Unit[], Operand | undefined> {
  return {
    name,
    description,
    optional: false,
    suggestions: UNIT_NAMES,
    read: (cell) => readUnitName(cell, name),
    plain: (operand) => operand,
  };
}

function readUnitName(cell: unknown, name: string): readonly Unit[] {
  if (typeof cell === "string" && !isBlank(cell)) return requireUnits(cell.trim(), name);
  throw new InputError(`${name} must be a unit such as "N·m"; got ${quote(cell)}`);
}

function readValue(cell: unknown, from: readonly Unit[]): number {
  const { value, unit } = readNumberCell(cell, "value");
  if (!unit || findUnits(unit).some((each) => from.includes(each))) return value;
  throw new InputError(`value must be a bare number or in the unit of from; got ${quote(cell)}`);
}

/** The kind and the size of a unit that a cell names. EXACT, since mN is not MN. */
function plainUnit(operand: Operand | undefined, scope: PlainScope): { kind: string; size: string } {
  if (!operand || operand.literal !== undefined) {
    const [first] = readUnitName(operand?.literal, "unit") as [Unit];
    return { kind: literal(first.kind), size: literal(first.size) };
  }
  const { text, cells } = operand;
  if (!UNIT_SPELLINGS.includes(String(cells?.[0]?.[0])))
    refuseReadableText(operand, (cell) => readUnitName(cell, ""));
  scope.require(`EXACT(${lookUp(text, LOOKUPS.units, 1)},${text})`);
  return { kind: lookUp(text, LOOKUPS.units, 2), size: lookUp(text, LOOKUPS.units, 3) };
}

export const EXLAR_REFERENCE = [
  define({
    name: "EXLAR.CONVERT",
    summary: "Converts between any two units of one kind, in Exlar's spellings too.",
    equation: "Every factor is derived from the definitions of the units",
    source: SOURCE,
    parameters: [
      anyAmount("value", "In the unit of from"),
      unit("from", 'Such as "Kg-cm²" or "in-lb"'),
      unit("to", "A unit of the same kind"),
    ],
    result: "as given",
    compute: (value, from, to) => readValue(value, from) * conversionFactor(from, to),
    plain(scope, value, from, to) {
      if (typeof value.literal === "string") throw new NoPlainFormula("text");
      const number = plainAmount(value, scope, signed(FIXED.number), (cell) => readValue(cell, ALL_UNITS));
      if (from?.literal !== undefined && to?.literal !== undefined) {
        return `${number}*${literal(conversionFactor(readUnitName(from.literal, "from"), readUnitName(to.literal, "to")))}`;
      }
      const [source, target] = [plainUnit(from, scope), plainUnit(to, scope)];
      scope.require(`${source.kind}=${target.kind}`);
      return `${number}*${source.size}/${target.size}`;
    },
    examples: [
      { args: [1, "ft-lb", "oz-in"], result: 192, origin: EXLAR_TABLE },
      { args: [1, "N-m", "N-cm"], result: 100, origin: FROM_EQUATION },
    ],
  }),
  define({
    name: "EXLAR.DENSITY",
    summary: "The density of a material.",
    equation: "Looked up in the g/cm³ column.",
    source: SOURCE,
    parameters: [
      listed(
        { name: "material", description: 'Such as "steel"', ...DENSITY_NAMES },
        LOOKUPS.densities,
        Number,
      ),
      UNITS,
    ],
    result: BY_SYSTEM.density,
    compute: (density) => density,
    plain: (scope, density) => `${density}${scope.scale([], BY_SYSTEM.density)}`,
    examples: [{ args: ["steel", "SI"], result: 7750, origin: EXLAR_TABLE }],
  }),
  define({
    name: "EXLAR.FRICTION",
    summary: "The coefficient of sliding friction of a pair of materials.",
    equation: "Looked up.",
    source: SOURCE,
    parameters: [
      listed(
        { name: "materials", description: 'Such as "steel on steel (dry)"', ...FRICTION_NAMES },
        LOOKUPS.frictions,
        Number,
      ),
    ],
    result: FIXED.number,
    compute: (friction) => friction,
    plain: (_, friction) => friction,
    examples: [{ args: ["steel on steel (lubricated)"], result: 0.15, origin: EXLAR_TABLE }],
  }),
  define({
    name: "EXLAR.TABLE",
    summary: "Spills a reference table.",
    equation: "Conversion factors are derived; the rest is looked up.",
    source: SOURCE,
    parameters: [tableName("EXLAR_TABLES", EXLAR_TABLES)],
    result: "table",
    compute: (table) => table,
    examples: [{ args: ["friction"], at: [1, 1], result: 0.58, origin: EXLAR_TABLE }],
  }),
];
