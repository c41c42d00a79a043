import { execFile } from "node:child_process";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import ExcelJS from "exceljs";

// Without this, LibreOffice shows the cached values and a test would pass on anything.
const ALWAYS_RECALCULATE = `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item>
</oor:items>`;

/** Has LibreOffice calculate each file afresh and save it. */
export async function recalculated(files: Uint8Array[]) {
  const folder = await mkdtemp(path.join(tmpdir(), "sizing-"));
  try {
    await mkdir(path.join(folder, "profile/user"), { recursive: true });
    await writeFile(path.join(folder, "profile/user/registrymodifications.xcu"), ALWAYS_RECALCULATE);
    const names = files.map((_, index) => `${index}.xlsx`);
    await Promise.all(files.map((bytes, index) => writeFile(path.join(folder, names[index]), bytes)));
    const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, "profile"))}`;
    await promisify(execFile)(
      "soffice",
      [profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", ...names],
      { cwd: folder },
    );
    return await Promise.all(
      names.map((name) => new ExcelJS.Workbook().xlsx.readFile(path.join(folder, "out", name))),
    );
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Counted from 0. A blank is "", and an error an object. */
export function valueIn(book: ExcelJS.Workbook, sheet: string, row: number, column: number): unknown {
  const cell = book.getWorksheet(sheet)?.getCell(row + 1, column + 1);
  if (!cell) throw new Error(`The file has no sheet ${sheet}.`);
  return (cell.formula ? cell.result : cell.value) ?? "";
}
