import { useHost } from "./fixture";

const host = useHost();
const formulaAt = async (sheet: string, address: string) =>
  (await host.controls.cell(sheet, address)).formula;

function addSizing(context: Excel.RequestContext, name: string, mass: number, namesFirst: boolean) {
  const sheet = context.workbook.worksheets.add(name);
  const define = () => sheet.names.add("Mass", sheet.getRange("A2"));
  if (namesFirst) define();
  sheet.getRange("A2:B2").formulas = [[mass, "=T.DOUBLE(Mass)+mass"]];
  if (!namesFirst) define();
}

describe("names scoped to a sheet", () => {
  beforeEach(() =>
    host.run((_, context) => {
      addSizing(context, "First", 1, true);
      addSizing(context, "Axis 2", 10, false);
    }),
  );

  test("are independent, and follow their cells", async () => {
    expect([await host.value("B2", "First"), await host.value("B2", "Axis 2")]).toEqual([3, 30]);
    await host.controls.set("Axis 2", "Mass", 20);
    expect([await host.value("B2", "First"), await host.value("B2", "Axis 2")]).toEqual([3, 60]);
  });

  test("may be negated", async () => {
    await host.controls.set("Axis 2", "C1", [["=-Mass", "=2*-Mass", "=MIN(0,-Mass)", "=1-Mass"]]);
    expect(await host.controls.values("Axis 2", "C1:F1")).toEqual([[-10, -20, -10, -9]]);
  });

  test("are reached from another sheet only by its name", async () => {
    await host.controls.set("Sheet1", "A1", [["=Mass", "=First!Mass", "='Axis 2'!Mass*2"]]);
    expect(await host.controls.values("Sheet1", "A1:C1")).toEqual([["#NAME?", 1, 20]]);
  });

  test("survive inserted rows and a renamed sheet", async () => {
    await host.controls.insertRows("Axis 2", 1, 3);
    await host.controls.renameSheet("Axis 2", "Z's axis");
    await host.controls.set("Z's axis", "A5", 7);
    const names = await host.run((_, { workbook }) =>
      workbook.worksheets.getItem("Z's axis").names.load("items/name,items/formula,items/type,items/scope"),
    );
    expect(names.toJSON().items).toEqual([
      { name: "Mass", formula: "='Z''s axis'!$A$5", type: "Range", scope: "Worksheet" },
    ]);
    expect([await host.value("B2", "First"), await host.value("B5", "Z's axis")]).toEqual([3, 21]);
  });

  test("go with their sheet", async () => {
    await host.controls.set("Sheet1", "A1", "=First!A2");
    await host.run((_, context) => {
      context.workbook.worksheets.getItem("First").delete();
      addSizing(context, "First", 2, true);
    });
    expect([await host.value("B2", "First"), await host.value("A1")]).toEqual([6, "#REF!"]);
  });
});

test("a formula finds a name that comes later, and loses one that goes", async () => {
  await host.controls.set("Sheet1", "A1", [[4, "=Outer*2"]]);
  await host.run((_, { workbook }) => workbook.names.add("Outer", "=Inner+1"));
  await host.run((_, { workbook }) => workbook.names.add("Inner", "=T.DOUBLE(Sheet1!$A$1)"));
  expect(await host.value("B1")).toBe(18);
  await host.controls.set("Sheet1", "A1", 5);
  expect(await host.value("B1")).toBe(22);
  const outer = await host.run((_, { workbook }) => workbook.names.getItem("outer").load("name,value,type"));
  expect(outer.toJSON()).toEqual({ name: "Outer", value: 11, type: "Integer" });
  await host.run((_, { workbook }) => workbook.names.getItem("Inner").delete());
  expect(await host.value("B1")).toBe("#NAME?");
});

test("a workbook's name serves as a lookup table on a hidden sheet, and can be pointed elsewhere", async () => {
  await host.run((sheet, { workbook }) => {
    const data = workbook.worksheets.add("LX data");
    data.getRange("A1:B2").values = [
      ["a", 1],
      ["a", 2],
    ];
    data.visibility = "Hidden";
    workbook.names.add("Catalog", data.getRange("A1:B2"));
    sheet.getRange("A1").formulas = [['=VLOOKUP("a",Catalog,2,FALSE)']];
  });
  expect(await host.value("A1")).toBe(1);
  await host.run((_, { workbook }) => (workbook.names.getItem("Catalog").formula = "='LX data'!$A$2:$B$2"));
  expect(await host.value("A1")).toBe(2);
});

test.each(["L10", "F1", "FM1", "C", "r", "R1C1", "2x", "a b", "TRUE"])(
  "%s is an illegal name",
  async (name) => {
    expect(await host.refusal((sheet) => sheet.names.add(name, "=1"))).toBe("InvalidArgument");
  },
);

test("a name is unique in its scope, whatever its case", async () => {
  await host.run((sheet, { workbook }) => [sheet.names.add("Lead", "=1"), workbook.names.add("Lead", "=2")]);
  expect(await host.refusal((sheet) => sheet.names.add("LEAD", "=3"))).toBe("ItemAlreadyExists");
});

test("a list separator is refused by add and accepted by formula", async () => {
  expect(await host.refusal((sheet) => sheet.names.add("Most", "=MAX(1,2)"))).toBe("InvalidArgument");
  await host.run((sheet) => (sheet.names.add("Most", "=0").formula = "=MAX(1,2)"));
  await host.controls.set("Sheet1", "A1", "=Most");
  expect(await host.value("A1")).toBe(2);
});

describe("references", () => {
  beforeEach(async () => {
    await host.run((sheet, { workbook }) => {
      workbook.worksheets.add("My sheet");
      const log = workbook.worksheets.add("Log");
      log.getRange("A1").formulas = [["=ISREF(Sheet1!B5)+ISREF('My sheet'!A1:A9)"]];
      log.visibility = "VeryHidden";
      workbook.names.add("Twice", "=T.DOUBLE(Sheet1!$B$5)");
      sheet.getRange("C5:D5").formulas = [["=_xldudf_LX_FM(B5,1)", "=[2]!_xldudf_LX_FM(B5,1)"]];
    });
  });

  test("follow inserted rows and renamed sheets, from hidden sheets and names too", async () => {
    await host.run((sheet, { workbook }) => {
      sheet.getRange("A2:A3").getEntireRow().insert("Down");
      workbook.worksheets.getItem("My sheet").getRange("4:4").insert("Down");
      workbook.worksheets.getItem("My sheet").name = "Other";
      sheet.name = "New name";
    });
    expect(await formulaAt("Log", "A1")).toBe("=ISREF('New name'!B7)+ISREF(Other!A1:A10)");
    expect(await host.value("A1", "Log")).toBe(2);
    expect(await formulaAt("New name", "C7")).toBe("=_xldudf_LX_FM(B7,1)");
    expect(await formulaAt("New name", "D7")).toBe("=[2]!_xldudf_LX_FM(B7,1)");
    expect((await host.controls.snapshot())[0]?.names[0]?.target).toBe("=T.DOUBLE('New name'!$B$7)");
  });

  test("to deleted cells break", async () => {
    await host.controls.deleteRows("Sheet1", 5);
    await host.controls.deleteRows("My sheet", 2, 2);
    expect(await formulaAt("Log", "A1")).toMatch(/^=ISREF\((Sheet1!)?#REF!\)\+ISREF\('My sheet'!A1:A7\)$/);
    expect(await host.value("A1", "Log")).toBe(1);
  });

  test("follow cells that are shifted on a sheet that is not active", async () => {
    await host.run((_, { workbook }) =>
      workbook.worksheets.getItem("My sheet").getRange("A2:B2").insert("Down"),
    );
    expect(await formulaAt("Log", "A1")).toBe("=ISREF(Sheet1!B5)+ISREF('My sheet'!A1:A10)");
    expect((await host.controls.selection()).sheet).toBe("Sheet1");
  });

  test("in a file's form of a call give #NAME?", async () => {
    expect(await host.controls.values("Sheet1", "C5:D5")).toEqual([["#NAME?", "#NAME?"]]);
  });
});
