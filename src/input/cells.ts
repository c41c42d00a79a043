import { InputError, quote } from "../errors";

/** The cells of a range, by row. */
export type Grid = readonly (readonly unknown[])[];

/** Desktop Excel passes a blank cell as 0 and the web as null, so the two must mean the same. */
export function isBlank(cell: unknown): boolean {
  return (
    cell === 0 || cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "")
  );
}

const DECIMAL_COMMA = /^\s*[-−]?[\d.]*\d,(\d{1,2}|\d{4,})(?![\d,.])/;
const MAYBE_THOUSANDS = /^\s*[-−]?[1-9]\d{0,2}\.\d{3}(?![\d,.])/;

/** A lone point is a decimal point. But beside "12,5", the text "20.000" is as likely twenty thousand. */
export function refuseMixedMarks(grid: Grid, name: string): void {
  const find = (pattern: RegExp): unknown => {
    const matches = (cell: unknown): boolean => typeof cell === "string" && pattern.test(cell.slice(0, 40));
    return grid.find((row) => row.some(matches))?.find(matches);
  };
  const doubtful = find(MAYBE_THOUSANDS);
  const comma = doubtful && find(DECIMAL_COMMA);
  if (comma) {
    throw new InputError(
      `${name} holds ${quote(doubtful)}, which is ambiguous beside ${quote(comma)}: write it without the point, or with a comma`,
    );
  }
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
