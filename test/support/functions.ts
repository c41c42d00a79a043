import { findDefinition } from "../../functions";
import { run } from "../../functions/runner";

export interface Failure {
  code: string;
  message: string;
}

export const isFailure = (value: unknown): value is Failure =>
  typeof value === "object" && value !== null && "code" in value;

export function definitionOf(name: string) {
  const definition = findDefinition(name);
  if (!definition) throw new Error(`There is no function ${name}.`);
  return definition;
}

/** Calls a function as a cell would: a value is a range of one cell, and null is an omitted argument. */
export function table(name: string, ...args: unknown[]) {
  const shaped = args.map((each) =>
    each === null || each === undefined || Array.isArray(each) ? each : [[each]],
  );
  return run<Failure>(definitionOf(name), shaped, (code, message) => ({ code, message }));
}

export function call(name: string, ...args: unknown[]) {
  const result = table(name, ...args);
  return result.flat().length === 1 ? result[0][0] : result;
}

export function number(name: string, ...args: unknown[]) {
  const result = call(name, ...args);
  if (typeof result !== "number") throw new Error(`${name} gave ${JSON.stringify(result)}`);
  return result;
}

/** The cell of a spilled table, by its row's label and its column's heading. */
export function pick(rows: unknown[][], label: string, heading: string) {
  if (isFailure(rows[0][0])) throw new Error(rows[0][0].message);
  return rows.find((row) => row[0] === label)?.[rows[0].indexOf(heading)];
}

export const refusal = (message: RegExp, code = "#VALUE!") => ({
  code,
  message: expect.stringMatching(message),
});

export function agrees(got: unknown, wanted: unknown, tolerance = 1e-9) {
  if (typeof got !== "number" || typeof wanted !== "number") return got === wanted;
  return Math.abs(got - wanted) <= tolerance * Math.abs(wanted);
}

/** Matches a number within a relative tolerance, and anything else exactly. */
export const near = (wanted: unknown, tolerance = 1e-9) => ({
  $$typeof: Symbol.for("jest.asymmetricMatcher"),
  asymmetricMatch: (got: unknown) => agrees(got, wanted, tolerance),
  toAsymmetricMatcher: () => `near ${wanted}`,
});

export const nearAll = (rows: unknown[][]) =>
  rows.map((row) => row.map((cell) => (typeof cell === "number" ? near(cell) : cell)));
export const column = (...cells: unknown[]) => cells.map((cell) => [cell]);
