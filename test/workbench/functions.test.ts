import { startExcel } from "../../workbench/headless";
import { STAND_IN_ADD_IN, useHost } from "./fixture";

const host = useHost();

async function enter(formula: string, controls = host.controls) {
  await controls.set("Sheet1", "A1", formula);
  return controls.cell("Sheet1", "A1");
}

test("an omitted argument is null, a blank cell 0, and the invocation comes last", async () => {
  const { value } = await enter('=T.ARGS("250",,B1:C1)');
  expect(JSON.parse(String(value))).toEqual([[["250"]], null, [[0, 0]], { functionName: "T_ARGS" }]);
});

test("on the web a blank cell is null", async () => {
  const web = await startExcel({ addIn: STAND_IN_ADD_IN, blanks: "web" });
  const { value } = await enter("=T.ARGS(B1)", web.controls);
  await web.close();
  expect(JSON.parse(String(value))[0]).toEqual([[null]]);
});

test.each([
  ["=1+T.DOUBLE(T.DOUBLE(2))", 9, undefined],
  ["=T.DOUBLE(-1)", "#VALUE!", "x must not be negative; got -1"],
  ['=1+T.THROW("own")', "#N/A", "no such model"],
  ['=T.THROW("plain")', "#VALUE!", undefined],
  ["=T.ARGS(1/0)", "#DIV/0!", undefined],
  ["=T.DOUBLE(1,2)", "#VALUE!", undefined],
])("%s gives %s", async (formula, value, message) => {
  expect(await enter(formula)).toMatchObject({ value, message });
});

test("a bad cell of a spill has its own message", async () => {
  await enter("=T.DOUBLE({1,-2})");
  expect((await host.controls.cell("Sheet1", "B1")).message).toBe("x must not be negative; got -2");
});

test("a call entered while its function is missing stays #NAME? until it is entered again", async () => {
  const calculateAll = () => host.run((_, { application }) => application.calculate("Full"));
  await host.controls.set("Sheet1", "B1", "=T.DOUBLE(1)");
  await host.controls.unregister("T.DOUBLE");
  await enter("=T.DOUBLE(2)");
  expect(await host.controls.values("Sheet1", "A1:B1")).toEqual([["#NAME?", 2]]);
  await host.controls.register();
  await host.controls.insertRows("Sheet1", 1);
  await calculateAll();
  expect(await host.controls.values("Sheet1", "A2:B2")).toEqual([["#NAME?", 2]]);
  await host.run((sheet) => (sheet.getRange("A2").formulas = [["=T.DOUBLE(2)"]]));
  expect(await host.value("A2")).toBe(4);
});

test("only a full calculation calls a function whose arguments are unchanged", async () => {
  const before = Number((await enter("=T.CALLS()")).value);
  await host.run((sheet, { application }) => {
    sheet.getRange("C1").values = [[1]];
    application.calculate("Recalculate");
  });
  expect(await host.value("A1")).toBe(before);
  await host.run((_, { application }) => application.calculate("Full"));
  expect(await host.value("A1")).toBe(before + 1);
  await host.run((sheet) => sheet.calculate(true));
  expect(await host.value("A1")).toBe(before + 2);
});

test("results can be #BUSY! for one read", async () => {
  const read = async () => (await host.run((sheet) => sheet.getRange("A1:B1").load("values"))).values;
  await host.controls.makeBusy();
  await host.run((sheet) => (sheet.getRange("A1:B1").formulas = [["=T.DOUBLE(1)", "=1+2"]]));
  expect([await read(), await read()]).toEqual([[["#BUSY!", 3]], [[2, 3]]]);
});

test("a function also answers Excel's own invocation message", async () => {
  expect(await host.controls.invoke("T_DOUBLE", [[[4, 5]]])).toEqual({ succeeded: true, value: [[8, 10]] });
});
