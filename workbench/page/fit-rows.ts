import { BooleanNumber } from "@univerjs/core";
import { MAX_COLUMNS, toUniverRange } from "../host/areas";
import type { Book } from "../host/book";

/** Lets a row grow with wrapped or larger text unless its height was set, as Excel does. */
export function fitRows({ activeSheet: sheet }: Book): void {
  const ranges = [...sheet.cells.rowsToFit]
    .filter((row) => sheet.univer.getRowManager().getRow(row)?.ia !== BooleanNumber.FALSE)
    .map((row) => toUniverRange(sheet.bounded({ row, column: 0, rows: 1, columns: MAX_COLUMNS })));
  sheet.cells.rowsToFit.clear();
  if (ranges.length > 0) sheet.facade.setRangesAutoHeight(ranges);
}
