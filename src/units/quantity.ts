import { InputError, quote, show } from "../errors";
import { isBlank } from "../input/cells";
import { type Measure, toSystem, type UnitSystem } from "./measures";
import { readNumberCell } from "./number-text";
import { readUnit } from "./units";

/** In engine units. */
export interface Bounds {
  above?: number;
  min?: number;
  max?: number;
}

export interface Quantity extends Bounds {
  measure: Measure;
  /** A bare number from this one up is a percentage: 85 means 0.85. */
  percentFrom?: number;
  /** Added to the message for a value over `max`. */
  hint?: string;
}

/** What bare numbers mean in one call. */
export interface Units {
  system: UnitSystem;
  /** False if the system is only the default. */
  stated: boolean;
}

export const ENGINE_UNITS: Units = { system: "SI", stated: true };

export const signed = (measure: Measure): Quantity => ({ measure });
export const positive = (measure: Measure): Quantity => ({ measure, above: 0 });
export const nonNegative = (measure: Measure): Quantity => ({ measure, min: 0 });
export const between = (measure: Measure, min: number, max: number): Quantity => ({ measure, min, max });

export function inBounds(value: number, { above, min, max }: Bounds): boolean {
  return (
    Number.isFinite(value) &&
    (above === undefined || value > above) &&
    (min === undefined || value >= min) &&
    (max === undefined || value <= max)
  );
}

/** The bounds in words, such as "greater than 0 kg". */
export function describeBounds(quantity: Quantity, system: UnitSystem): string {
  const { measure, above, min, max, percentFrom } = quantity;
  const unit = percentFrom ? "%" : measure.symbols[system];
  const amount = (bound: number): string =>
    show(percentFrom ? bound * 100 : toSystem(bound, measure, system));
  const rules = [
    above !== undefined && `greater than ${amount(above)}`,
    min !== undefined && `at least ${amount(min)}`,
    max !== undefined && `at most ${amount(max)}`,
  ].filter(Boolean);
  if (rules.length === 0) return "a number";
  return `${rules.join(" and ")}${/^[%°]?$/.test(unit) ? "" : " "}${unit}`;
}

export function requireInBounds(
  value: number,
  quantity: Quantity,
  name: string,
  system: UnitSystem = "SI",
  given: unknown = value,
): number {
  if (inBounds(value, quantity)) return value;
  const hint = quantity.hint && value > (quantity.max ?? Infinity) ? `. ${quantity.hint}` : "";
  throw new InputError(`${name} must be ${describeBounds(quantity, system)}; got ${quote(given)}${hint}`);
}

/**
 * A cell in engine units, before bounds are applied; a blank is 0.
 * `headingUnit` comes from the cell's label or heading, and yields to a unit in the cell itself.
 */
export function readAmount(
  cell: unknown,
  quantity: Quantity,
  name: string,
  units: Units,
  headingUnit = "",
): number {
  const { measure, percentFrom } = quantity;
  if (isBlank(cell)) return 0;

  const { value, unit: ownUnit } = readNumberCell(cell, name);
  // Under a % heading, a cell formatted as a percentage holds 0.85 and a plain one 85.
  const spelling = ownUnit || (percentFrom && headingUnit === "%" ? "" : headingUnit);
  if (!spelling)
    return percentFrom && value >= percentFrom ? value / 100 : value * measure.factors[units.system];

  const given = ownUnit ? cell : `${value} ${spelling}`;
  const unit = readUnit(spelling, measure.kind, name, given);
  if (unit.metric && !units.stated) {
    throw new InputError(
      `${name} is metric (${quote(given)}), so give the units argument: "SI" or "mm", or "US" for results in US units`,
    );
  }
  // Rounded, so that "0.25 m/s" is 250 mm/s exactly and falls in the same speed band.
  return Number(((value * unit.size) / measure.size).toPrecision(15));
}

export function readQuantity(
  cell: unknown,
  quantity: Quantity,
  name: string,
  units: Units,
  headingUnit = "",
): number {
  return requireInBounds(
    readAmount(cell, quantity, name, units, headingUnit),
    quantity,
    name,
    units.system,
    cell,
  );
}

/** As `readQuantity`, but where 0 is impossible, 0 or a blank counts as not given. */
export function readOptionalQuantity(
  cell: unknown,
  quantity: Quantity,
  name: string,
  units: Units,
  headingUnit = "",
): number | undefined {
  const amount = readAmount(cell, quantity, name, units, headingUnit);
  if (amount === 0 && !inBounds(0, quantity)) return undefined;
  return requireInBounds(amount, quantity, name, units.system, cell);
}
