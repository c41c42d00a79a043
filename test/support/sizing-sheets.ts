import { nearAll } from "./functions";

/** Of a sizing sheet's Check_table, the columns that CHECK has too. */
export const checksOnSheet = (rows: unknown[][]) =>
  rows.map(([name, , value, unit, limit, utilisation, verdict]) => [
    name,
    value,
    limit,
    unit,
    utilisation,
    verdict,
  ]);

export const likeSpilled = (spilled: unknown[][]) => nearAll(spilled.slice(1).map((row) => row.slice(0, 6)));

export function worstOf(spilled: unknown[][]) {
  return ["fail", "confirm", "pass"].find((verdict) => spilled.some((row) => row[5] === verdict));
}
