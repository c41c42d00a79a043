import { type ExcelOptions, type HeadlessExcel, startExcel } from "../../workbench/headless";

export const TITLE_BLOCK = { project: "Test rig", author: "", date: "2026-01-31" };

/** Gives each test an empty workbook with the built add-in, and the pane's modules their `Excel`. */
export function withExcel(options?: ExcelOptions) {
  const excel = {} as HeadlessExcel;
  beforeAll(async () => {
    Object.assign(excel, await startExcel(options));
    Object.assign(globalThis, { Excel: excel.Excel, Office: excel.Office });
  });
  beforeEach(() => excel.controls.reset());
  afterAll(() => excel.close());
  return excel;
}

/** Every sheet, name, formula and value. */
export async function contentOf({ controls }: Pick<HeadlessExcel, "controls">) {
  return (await controls.snapshot()).map(({ name, names, cells }) => ({
    name,
    names: [...names].sort((a, b) => a.name.localeCompare(b.name)),
    cells: cells
      .filter(({ value, formula }) => formula || value !== undefined)
      .map(({ row, column, value, formula }) => ({ row, column, value, formula })),
  }));
}
