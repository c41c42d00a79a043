import { useHost } from "./fixture";

const host = useHost();

test("office.js takes the host for Excel with ExcelApi 1.12", async () => {
  const { requirements, diagnostics } = host.excel.Office.context;
  const supported = ([set, version]: string[]) => requirements.isSetSupported(set ?? "", version);
  const sets = ["ExcelApi 1.12", "CustomFunctionsRuntime 1.3", "SharedRuntime 1.1", "ExcelApi 1.13"];
  expect(sets.map((set) => supported(set.split(" ")))).toEqual([true, true, true, false]);
  expect(diagnostics).toMatchObject({
    host: "Excel",
    platform: "PC",
    version: expect.stringMatching(/^16\./),
  });
});

test("a member that the host lacks fails by name", async () => {
  const failed = host.run((sheet) => sheet.freezePanes.freezeRows(1));
  await expect(failed).rejects.toThrow("does not implement reading Worksheet.freezePanes");
  await expect(failed).rejects.toBeInstanceOf(Error);
});

describe("sheets", () => {
  test.each(["x".repeat(32), "", "a/b", "a\\b", "a?", "a*", "a:b", "[a]", "'a", "a'", "history"])(
    "%j is refused as a name",
    async (name) => {
      expect(await host.refusal((sheet) => (sheet.name = name))).toBe("InvalidArgument");
    },
  );

  test("names are unique whatever their case", async () => {
    expect(await host.refusal((_, { workbook }) => workbook.worksheets.add("SHEET1"))).toBe(
      "ItemAlreadyExists",
    );
  });

  test("the last visible one stays", async () => {
    expect(await host.refusal((sheet) => sheet.delete())).toBe("InvalidOperation");
    expect(await host.refusal((sheet) => (sheet.visibility = "Hidden"))).toBe("InvalidOperation");
  });

  test("a new one is not activated, and can be used in later requests", async () => {
    const sheets = await host.run(async (_, context) => {
      const added = context.workbook.worksheets.add();
      const range = added.getRange("B2");
      await context.sync();
      range.values = [[1]];
      added.position = 0;
      added.protection.protect();
      return context.workbook.worksheets.load("items/name,items/position,items/protection/protected");
    });
    expect(sheets.items.map((sheet) => [sheet.name, sheet.position, sheet.protection.protected])).toEqual([
      ["Sheet2", 0, true],
      ["Sheet1", 1, false],
    ]);
    expect([await host.value("B2", "Sheet2"), (await host.controls.selection()).sheet]).toEqual([
      1,
      "Sheet1",
    ]);
  });

  test("loading without property names gives every value", async () => {
    const sheets = await host.run((_, { workbook }) => workbook.worksheets.load("items"));
    expect(sheets.toJSON().items).toMatchObject([{ name: "Sheet1", position: 0, visibility: "Visible" }]);
  });

  test("a missing one is an error or a null object", async () => {
    expect(await host.refusal((_, { workbook }) => workbook.worksheets.getItem("No").activate())).toBe(
      "ItemNotFound",
    );
    const missing = await host.run((_, { workbook }) =>
      workbook.worksheets.getItemOrNullObject("No").load("name"),
    );
    expect(missing.isNullObject).toBe(true);
  });
});

describe("protection", () => {
  test("of a sheet stops writes and formats, not reads", async () => {
    await host.controls.protectSheet("Sheet1");
    expect(await host.refusal((sheet) => (sheet.getRange("A1").values = [[1]]))).toBe("AccessDenied");
    expect(await host.refusal((sheet) => (sheet.getRange("A1").format.font.bold = true))).toBe(
      "AccessDenied",
    );
    expect(await host.refusal((sheet) => sheet.tables.add("A1:B2", true))).toBe("AccessDenied");
    expect(await host.refusal((sheet) => sheet.getRange("A1").getCell(0, 0).load("values"))).toBe("no error");
  });

  test("of the workbook stops changes to its sheets, not to cells", async () => {
    await host.controls.protectWorkbook();
    expect(await host.refusal((_, { workbook }) => workbook.worksheets.add())).toBe("AccessDenied");
    expect(await host.refusal((sheet) => (sheet.name = "New"))).toBe("AccessDenied");
    expect(await host.refusal((sheet) => (sheet.getRange("A1").values = [[1]]))).toBe("no error");
  });

  test("a read-only workbook says so and takes no change", async () => {
    await host.controls.setReadOnly();
    const book = await host.run((_, { workbook }) => workbook.load("readOnly,protection/protected"));
    expect([book.readOnly, book.protection.protected]).toEqual([true, false]);
    expect(await host.refusal((sheet) => sheet.names.add("Mass", "=1"))).toBe("AccessDenied");
  });
});

test("getSelectedRange fails on several areas", async () => {
  await host.controls.select("Sheet1", "A1:B2,D4:D5");
  expect(await host.refusal((_, { workbook }) => workbook.getSelectedRange())).toBe("InvalidSelection");
  const { areas, cell } = await host.run((_, { workbook }) => ({
    areas: workbook.getSelectedRanges().load("areaCount"),
    cell: workbook.getActiveCell().load("address"),
  }));
  expect([areas.areaCount, cell.address]).toEqual([2, "Sheet1!D4"]);
});

describe("requests", () => {
  const writeTen = (sheet: Excel.Worksheet) => {
    for (let row = 0; row < 10; row++) sheet.getRangeByIndexes(row, 0, 1, 1).values = [[row + 1]];
  };

  test("a failed batch is not rolled back", async () => {
    const code = await host.refusal((sheet) => {
      sheet.getRange("A1").values = [[1]];
      sheet.name = "a/b";
      sheet.getRange("A2").values = [[2]];
    });
    expect([code, await host.value("A1"), await host.value("A2")]).toEqual(["InvalidArgument", 1, ""]);
  });

  test("only the add-in's own syncs are counted and failed", async () => {
    await host.controls.failRequest(2);
    const codes = [];
    for (let attempt = 0; attempt < 3; attempt++) codes.push(await host.refusal(writeTen));
    expect(codes).toEqual(["no error", "GeneralException", "no error"]);
    expect(await host.controls.requestCount()).toBe(3);
  });

  test("one can fail half way", async () => {
    await host.controls.failRequest(1, "midway");
    expect(await host.refusal(writeTen)).toBe("GeneralException");
    expect([await host.value("A1"), await host.value("A10")]).toEqual([1, ""]);
  });

  test("5 MB is the limit each way", async () => {
    const rows = Array.from({ length: 200 }, () => ["x".repeat(30_000)]);
    expect(await host.refusal((sheet) => (sheet.getRange("A1:A200").values = rows))).toBe(
      "RequestPayloadSizeLimitExceeded",
    );
    await host.controls.set("Sheet1", "A1", rows);
    expect(await host.refusal((sheet) => sheet.getRange("A1:A200").load("values"))).toBe(
      "ResponsePayloadSizeLimitExceeded",
    );
  });
});
