import {
  type ArrayValueObject,
  type BaseValueObject,
  ErrorType,
  ErrorValueObject,
  IFormulaRuntimeService,
} from "@univerjs/engine-formula";
import { cellArea, overlaps } from "./areas";
import type { Book } from "./book";
import type { SheetModel } from "./sheet";

const keyOf = (sheetId: string, row: number, column: number): string => `${sheetId} ${row} ${column}`;

/** Sees each formula's result on its way into the cell, for what Univer would allow or drop. */
export class Results {
  /** The last result of the cells where it may hold an error's message. */
  private readonly kept = new Map<string, BaseValueObject>();

  constructor(currentBook: () => Book) {
    const runtime = currentBook().injector.get(IFormulaRuntimeService);
    const store = runtime.setRuntimeData.bind(runtime);
    runtime.setRuntimeData = (result) => {
      const { currentSubUnitId: sheetId, currentRow: row, currentColumn: column } = runtime;
      const key = keyOf(sheetId, row, column);
      if (result.isError() || result.isArray()) this.kept.set(key, result as BaseValueObject);
      else this.kept.delete(key);
      // Univer takes a file's `[2]!_xldudf_` call for a link to a missing workbook.
      if (
        result.isError() &&
        currentBook().sheet(sheetId).cells.formula(row, column)?.includes("]!_xldudf_")
      ) {
        return store(ErrorValueObject.create(ErrorType.NAME));
      }
      if (!result.isArray() && !result.isReferenceObject()) return store(result);
      const block = result as ArrayValueObject;
      const spill = { row, column, rows: block.getRowCount(), columns: block.getColumnCount() };
      const sheet = currentBook().sheet(sheetId);
      const blocked =
        spill.rows * spill.columns > 1 &&
        (sheet.tablesIn(spill).length > 0 || sheet.merges.some((merge) => overlaps(merge, spill)));
      store(blocked ? ErrorValueObject.create(ErrorType.SPILL) : result);
    };
  }

  /** The add-in's message for the error in a cell. */
  message(sheet: SheetModel, row: number, column: number): string | undefined {
    if (typeof sheet.cells.value(row, column) !== "object") return undefined;
    const cell = cellArea(row, column);
    const origin = sheet.cells.spills().find((spill) => overlaps(spill, cell)) ?? cell;
    if (!sheet.cells.formula(origin.row, origin.column)) return undefined;
    const result = this.kept.get(keyOf(sheet.id, origin.row, origin.column));
    const value = result?.isArray()
      ? (result as ArrayValueObject).get(row - origin.row, column - origin.column)
      : result;
    return (value instanceof ErrorValueObject && value.getErrorContent()) || undefined;
  }

  clear(): void {
    this.kept.clear();
  }
}
