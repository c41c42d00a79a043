import { InputError, quote } from "../errors";
import { startsWithNumber } from "../units/number-text";
import {
  type Quantity,
  readOptionalQuantity,
  readQuantity,
  requireInBounds,
  type Units,
} from "../units/quantity";
import { isBlank, readFlag } from "./cells";
import type { Choices } from "./names";

/** One labelled input. Formulas, the pane and the sheets all take its unit and bounds from here. */
export interface Field {
  label: string;
  aliases?: readonly string[];
  description: string;
  required?: boolean;
  /** Absent for a yes-or-no field. */
  quantity?: Quantity;
  /** Names that stand for a number, such as materials. */
  named?: Choices<number>;
}

export type Fields<T> = { readonly [Key in keyof T]-?: Field };

const ENTRIES = new WeakMap<object, unknown>();

/** Kept, since a table asks for them at every row. */
export function fieldEntries<Key extends string>(
  fields: Partial<Record<Key, Field>>,
): readonly [Key, Field][] {
  if (!ENTRIES.has(fields)) ENTRIES.set(fields, Object.entries(fields));
  return ENTRIES.get(fields) as [Key, Field][];
}

/** Text that can only be meant as a name. */
export function isName(cell: unknown): cell is string {
  return typeof cell === "string" && !isBlank(cell) && !startsWithNumber(cell);
}

/** A cell as the field's value in engine units; undefined if it counts as not given. */
export function readField(
  field: Field,
  cell: unknown,
  units: Units,
  headingUnit = "",
): number | boolean | undefined {
  const { label, quantity, named, required } = field;
  if (!quantity) return readFlag(cell, label);
  if (named && isName(cell)) return named.read(cell, label);
  return (required ? readQuantity : readOptionalQuantity)(cell, quantity, label, units, headingUnit);
}

/** Holds values that a script passes to the same rules as those read from cells. */
export function validateFields(fields: Partial<Record<string, Field>>, values: object, what: string): void {
  const given = values as Record<string, unknown>;
  for (const key of Object.keys(given)) {
    if (!Object.hasOwn(fields, key) && given[key] !== undefined) {
      throw new InputError(`${what} has no input ${quote(key)}`);
    }
  }
  for (const [key, { label, quantity, required }] of fieldEntries(fields)) {
    const value = given[key];
    if (value === undefined) {
      if (required) throw new InputError(`${what} needs ${label}`);
    } else if (quantity) requireInBounds(value as number, quantity, label);
    else if (typeof value !== "boolean")
      throw new InputError(`${label} must be true or false; got ${quote(value)}`);
  }
}
