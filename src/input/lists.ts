import { InputError, quote, within } from "../errors";
import { cubicMean, rootMeanSquare } from "../maths";
import { readNumberCell } from "../units/number-text";
import { type Quantity, readQuantity, type Units } from "../units/quantity";
import { requireUnits, type Unit } from "../units/units";
import { type Grid, isBlank, refuseMixedMarks } from "./cells";
import { isName } from "./fields";
import { splitHeading } from "./labels";

export type ItemReader = (cell: unknown, name: string, headingUnit: string) => number;

export interface List {
  name: string;
  grid: Grid;
  read: ItemReader;
}

export interface Pair {
  value: number;
  weight: number;
}

export function quantityReader(quantity: Quantity, units: Units): ItemReader {
  return (cell, name, headingUnit) => readQuantity(cell, quantity, name, units, headingUnit);
}

/** For values whose unit passes through to the result: any unit will do, if all have it. */
export function sharedUnitReader(): ItemReader {
  let shared: { unit: Unit | undefined; given: unknown } | undefined;
  return (cell, name, headingUnit) => {
    if (isBlank(cell)) return 0;

    const read = readNumberCell(cell, name);
    if (read.unit === "%") return read.value / 100;
    const spelling = read.unit || headingUnit;
    const unit = spelling ? requireUnits(spelling, `the unit of ${name}`)[0] : undefined;
    shared ??= { unit, given: cell };
    if (unit !== shared.unit) {
      throw new InputError(`${name} must have the same unit as ${quote(shared.given)}; got ${quote(cell)}`);
    }
    return read.value;
  };
}

function itemsOf({ name, grid }: List): readonly unknown[] {
  const [firstRow = []] = grid;
  if (grid.length === 1) return firstRow;
  if (firstRow.length === 1) return grid.map((row) => row[0]);
  throw new InputError(
    `${name} must be one row or one column; got ${grid.length} by ${firstRow.length} cells`,
  );
}

/** Pairs two lists by position. A first pair of headings is skipped, and gives the units of bare numbers. */
export function readPairs(values: List, weights: List): Pair[] {
  const left = itemsOf(values);
  const right = itemsOf(weights);
  if (left.length !== right.length) {
    throw new InputError(
      `${values.name} and ${weights.name} must be equally long; got ${left.length} and ${right.length} cells`,
    );
  }
  refuseMixedMarks([left, right], `${values.name} or ${weights.name}`);
  const pairs: Pair[] = [];
  let headingUnits: string[] | undefined;
  for (let index = 0; index < left.length; index++) {
    const value = left[index];
    const weight = right[index];
    if (isBlank(value) && isBlank(weight)) continue;
    if (!headingUnits) {
      const isHeading = isName(value) && isName(weight);
      headingUnits = isHeading ? [splitHeading(value).unit, splitHeading(weight).unit] : [];
      if (isHeading) continue;
    }
    const [valueUnit = "", weightUnit = ""] = headingUnits;
    pairs.push(
      within(`position ${index + 1}`, () => ({
        value: values.read(value, values.name, valueUnit),
        weight: weights.read(weight, weights.name, weightUnit),
      })),
    );
  }
  if (!pairs.some(({ weight }) => weight > 0)) {
    throw new InputError(`${weights.name} must add up to more than 0; got 0 or only blanks`);
  }
  return pairs;
}

const valueOf = ({ value }: Pair): number => value;
const weightOf = ({ weight }: Pair): number => weight;

export const cubicMeanOf = (pairs: Pair[]): number => cubicMean(pairs, valueOf, weightOf);
export const rootMeanSquareOf = (pairs: Pair[]): number => rootMeanSquare(pairs, valueOf, weightOf);
