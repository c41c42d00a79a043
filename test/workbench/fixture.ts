import path from "node:path";
import { type Controls, type ExcelOptions, type HeadlessExcel, startExcel } from "../../workbench/headless";

export const STAND_IN_ADD_IN = path.join(__dirname, "addin");

type Batch<T> = (sheet: Excel.Worksheet, context: Excel.RequestContext) => T | Promise<T>;

export interface Fixture {
  readonly excel: HeadlessExcel;
  readonly controls: Controls;
  /** Runs a batch on Sheet1, and syncs. */
  run<T>(batch: Batch<T>): Promise<T>;
  /** The code of the error that a batch ends in. */
  refusal(batch: Batch<unknown>): Promise<string>;
  value(address: string, sheet?: string): Promise<unknown>;
}

/** One host for a test file, with an empty workbook for each test. */
export function useHost(options: ExcelOptions = {}): Fixture {
  let excel: HeadlessExcel;
  beforeAll(async () => {
    excel = await startExcel({ addIn: STAND_IN_ADD_IN, ...options });
  });
  beforeEach(() => excel.controls.reset());
  afterAll(() => excel.close());
  const run = <T>(batch: Batch<T>) =>
    excel.Excel.run(async (context) => {
      const result = await batch(context.workbook.worksheets.getItem("Sheet1"), context);
      await context.sync();
      return result;
    });
  return {
    get excel() {
      return excel;
    },
    get controls() {
      return excel.controls;
    },
    run,
    refusal: (batch) =>
      run(batch).then(
        () => "no error",
        (error) => error.code,
      ),
    value: async (address, sheet = "Sheet1") => (await excel.controls.cell(sheet, address)).value,
  };
}
