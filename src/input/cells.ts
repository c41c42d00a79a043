import { InputError, quote } from "../errors";

/** The cells of a range, by row. */
export type Grid = readonly (readonly unknown[])[];

/** Desktop Excel passes a blank cell as 0 and the web as null, so the two must mean the same. */
export function isBlank(cell: unknown): boolean {
  return (
    cell === 0 || cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "")
  );
}

const YES = /^(true|yes|y|1)$/i;
const NO = /^(false|no|n|0)$/i;

export function readFlag(cell: unknown, name: string): boolean {
  if (isBlank(cell)) return false;
  const text = typeof cell === "object" ? "" : String(cell).trim().slice(0, 10).normalize("NFKC");
  if (YES.test(text)) return true;
  if (NO.test(text)) return false;
  throw new InputError(`${name} must be TRUE or FALSE; got ${quote(cell)}`);
}
