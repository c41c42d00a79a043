import { InputError, quote, within } from "../errors";
import { type Grid, isBlank, refuseMixedMarks } from "./cells";
import { isName } from "./fields";
import { type Entry, findLabel, requireLabel } from "./labels";
import { type Choices, nameKey } from "./names";

export interface TableRow<Key> {
  /** Names the row in a message. */
  place: string;
  entries: Map<Key, Entry>;
}

/** Columns for the reader, which no calculation uses. */
const REMARKS = new Set([
  "name",
  "move",
  "step",
  "no",
  "#",
  "description",
  "note",
  "notes",
  "comment",
  "comments",
  "remark",
  "remarks",
]);
const TOTAL = /^(grand|sub)?(totals?|sum)$/;

const isRemark = (heading: unknown): boolean =>
  typeof heading === "string" && REMARKS.has(nameKey(heading) || heading.trim());

function headingRowOf<Key>(grid: Grid, labels: Choices<Key>, name: string): number {
  const isTitle = (row: readonly unknown[], index: number): boolean => {
    const filled = row.filter((cell) => !isBlank(cell));
    if (!filled.every(isName)) return false;
    const hasLabel = filled.some((cell) => findLabel(cell, labels));
    const startsData = grid[index + 1]?.some((cell) => !isBlank(cell) && !isName(cell));
    return filled.length === 0 || !(hasLabel || (startsData && filled.length > 1));
  };
  const index = grid.findIndex((row, at) => !isTitle(row, at));
  if (!grid[index]?.every((cell) => isBlank(cell) || isName(cell))) {
    const some = labels.options.slice(0, 2).map((option) => option.name);
    throw new InputError(
      `${name} must start with a row of headings, one to a column, such as ${some.join(" and ")}`,
    );
  }
  return index;
}

/** The rows under a table's headings, one at a time so that a long table is not held twice. Titles and blank rows are skipped. */
export function* tableRows<Key>(grid: Grid, labels: Choices<Key>, name: string): Generator<TableRow<Key>> {
  const top = headingRowOf(grid, labels, name);
  refuseMixedMarks(grid, name);
  const hasValues = (column: number): boolean =>
    grid.some((row, index) => index > top && !isBlank(row[column]));
  const columns = new Map<Key, { index: number; unit: string }>();
  grid[top]?.forEach((heading, index) => {
    if (isRemark(heading)) return;
    if (!hasValues(index) && !findLabel(heading, labels)) return;
    if (isBlank(heading)) throw new InputError(`${name} column ${index + 1} has values but no heading`);
    const { key, unit } = within(name, () => requireLabel(heading, labels, "the heading"));
    if (columns.has(key) && !hasValues(index)) return;
    if (columns.has(key)) throw new InputError(`${name} has the heading ${quote(heading)} twice`);
    columns.set(key, { index, unit });
  });

  const used = [...columns];
  for (let at = top + 1; at < grid.length; at++) {
    const row = grid[at] ?? [];
    if (used.every(([, { index }]) => isBlank(row[index]))) continue;
    const place = `${name} row ${at + 1}`;
    if (row.some((cell) => typeof cell === "string" && TOTAL.test(nameKey(cell)))) {
      throw new InputError(`${place} is a total: leave it out of the range`);
    }
    const entries = new Map<Key, Entry>();
    for (const [key, { index, unit }] of used) entries.set(key, { cell: row[index], unit });
    yield { place, entries };
  }
}
