import { near } from "../support/functions";
import { LEVEL_AXIS, withPane } from "../support/pane";

const session = withPane();
const valueOf = async (sheet: string, name: string) => (await session.controls.cell(sheet, name)).value;
const ranking = () => session.pane.getByRole("table", { name: /All 25/ });

describe("the LX wizard", () => {
  test("ranks on four inputs, and inserts a sheet that follows its cells", async () => {
    const { user, pane, controls } = session;
    await user.fill({ ...LEVEL_AXIS, Speed: "0.25 m/s" });
    expect(await ranking().getByRole("radio").count()).toBe(25);
    await pane.getByRole("radio", { name: "LX2602-B1" }).check();
    expect(await pane.getByRole("progressbar").count()).toBe(15);
    await user.fill({ Project: "=1+1" });
    expect(await user.press("Insert sizing sheet")).toBe("Inserted the sheet “LX sizing”.");
    expect([await valueOf("LX sizing", "Project"), await valueOf("LX sizing", "Verdict")]).toEqual([
      "=1+1",
      "pass",
    ]);
    expect(await valueOf("LX sizing", "Rail_life_km")).toEqual(near(50 * (6522 / (1.2 * 98.1)) ** 3));

    await session.type("LX sizing", "Mass", "20");
    expect(await valueOf("LX sizing", "Rail_life_km")).toEqual(near(50 * (6522 / (1.2 * 196.2)) ** 3));
    await controls.set("LX sizing", "Model", "LX2001-B1");
    expect(await valueOf("LX sizing", "Verdict")).toBe("fail");
  });

  test("explains a bad value in place, asks for a height, and says what would pass", async () => {
    const { user, pane } = session;
    await user.fill({ ...LEVEL_AXIS, Mass: "5 mm" });
    expect(await user.field("Mass").getAttribute("aria-invalid")).toBe("true");
    expect(await pane.getByRole("alert").textContent()).toBe(
      'Mass must be a mass; got "5 mm", which is a length',
    );
    expect(await ranking().count()).toBe(0);

    await user.fill({ Mass: "10" });
    await user.choose("Attitude", "vertical");
    expect(await user.text()).toMatch(/confirm .*To confirm: Rail life/);
    const load = () => pane.locator("circle.load").first().getAttribute("cx");
    const onTheAxis = await load();
    await user.fill({ Height: "40", Mass: "200" });
    expect(await load()).not.toBe(onTheAxis);
    const [, mass] =
      /No configuration passes. The nearest is LX45.*Mass reduced to ([\d.]+) kg/.exec(await user.text()) ??
      [];
    await user.fill({ Mass: mass });
    expect(await user.text()).toMatch(/Best fit: LX45/);
  });

  test("loads an existing sheet, and updates it keeping what the user added", async () => {
    const { user, controls } = session;
    await user.fill(LEVEL_AXIS);
    await user.press("Insert sizing sheet");
    await controls.insertRows("LX sizing", 8, 2);
    await controls.set("LX sizing", "A8", "Checked on site");
    await controls.set("LX sizing", "Mass", "=4+8");
    await user.fill({ Stroke: "123" });
    await user.reopen();
    expect([await user.field("Mass").inputValue(), await user.field("Stroke").inputValue()]).toEqual([
      "12",
      "200",
    ]);

    await user.fill({ Stroke: "150" });
    expect(await user.press(/^Update/)).toBe("Changed 1 input cell on “LX sizing”.");
    expect([await valueOf("LX sizing", "Stroke"), await valueOf("LX sizing", "A8")]).toEqual([
      150,
      "Checked on site",
    ]);
    await user.fill({ Mass: "3" });
    await user.press(/^Update/);
    expect(await user.text()).toMatch(/replaces your own formula in 'LX sizing'!C13/);
    expect((await controls.cell("LX sizing", "Mass")).formula).toBe("=4+8");
    await user.press("Replace");
    expect(await valueOf("LX sizing", "Mass")).toBe(3);
  });

  test("keeps its inputs when the pane closes, and when a sheet's inputs replace them", async () => {
    const { user, controls } = session;
    await user.fill({ ...LEVEL_AXIS, Mass: "22 lb" });
    await user.reopen();
    expect(await user.field("Mass").inputValue()).toBe("22 lb");
    await user.tab("Examples");
    await user.press("Insert Vertical LX axis");
    await controls.calculated();
    await user.tab("Size");
    await user.press("Bring back my earlier inputs");
    expect(await user.field("Mass").inputValue()).toBe("22 lb");
  });

  test("meets a protected workbook, a name clash and a failure in the middle of an insert", async () => {
    const { user, controls } = session;
    await user.fill(LEVEL_AXIS);
    await controls.protectWorkbook();
    expect(await user.press("Insert sizing sheet")).toMatch(/protected\. Unprotect it under Review/);
    await controls.protectWorkbook(false);
    await controls.failRequest(2, "midway");
    expect(await user.press("Insert sizing sheet")).toMatch(/Nothing was left behind\. Try again/);
    expect(await controls.sheetNames()).toEqual(["Sheet1"]);
    await controls.addSheet("LX sizing");
    await controls.set("LX sizing", "A1", "mine");
    expect(await user.press("Insert sizing sheet")).toBe("Inserted the sheet “LX sizing (2)”.");
    expect(await valueOf("LX sizing", "A1")).toBe("mine");
  });

  test("works by keyboard alone", async () => {
    const { page, pane, user } = session;
    await pane.getByRole("tab", { name: "Size" }).focus();
    await page.keyboard.press("Tab");
    for (const text of Object.values(LEVEL_AXIS)) {
      await page.keyboard.press("Tab");
      await page.keyboard.type(text);
    }
    const focused = () => pane.evaluate("document.activeElement.textContent");
    for (let presses = 0; presses < 20 && (await focused()) !== "Insert sizing sheet"; presses++)
      await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    expect(await user.outcome()).toMatch(/^Inserted/);
    await pane.getByRole("tab", { name: "Size" }).focus();
    for (const key of ["ArrowLeft", "Enter"]) await page.keyboard.press(key);
    expect(await user.text()).toMatch(/^Prepare for sharing/);
  });
});

describe("the Exlar wizard", () => {
  test("gives Exlar's printed thrust, converts its units, and inserts a sheet that follows its cells", async () => {
    const { user, controls } = session;
    await user.choose("Method", "screw");
    await user.fill({ Weight: "200", Lead: "0.2", Angle: "30" });
    await user.open("Friction and changing angle");
    await user.choose("Friction from materials", "steel on steel (lubricated)");
    // 8 in/s after 0.2 s.
    await user.fill({ Distance: "6.4", Time: "1", Force: "25" }, "Move 1");
    await user.open("Ramps and hold force");
    await user.fill({ "Ramp time": "0.2" });
    await user.press("Add the return");
    expect(await user.text()).toMatch(/will back-drive the screw.*Peak thrust 171\.7 lbf/);
    await user.open("Datasheet limits");
    await user.fill({ "Max force": "150" });
    expect(await user.text()).toMatch(/Against the datasheet fail Thrust 115% fail/);

    await user.choose("Units", "mm");
    expect(await user.text()).toMatch(/Peak thrust 763\.8 N/);
    await user.press("Insert sizing sheet");
    expect(await valueOf("Exlar sizing", "Peak_thrust")).toEqual(near(171.73 * 4.44822, 0.001));
    expect((await controls.charts("Exlar sizing")).map(({ title }) => title)).toEqual([
      "Velocity against time",
      "Thrust against distance",
    ]);
    await session.type("Exlar sizing", "Angle", "90");
    expect(await valueOf("Exlar sizing", "Peak_thrust")).toEqual(near(245.73 * 4.44822, 0.001));

    await user.tab("Examples");
    await user.press("Insert Exlar's application worksheet");
    expect((await controls.values("Exlar worksheet", "A1:B70")).map(String)).toContain(
      "Maximum stroke needed,162.56",
    );
  });

  test("sizes a rotary drive with plain formulas, which work without the add-in", async () => {
    const { user, pane, controls } = session;
    await user.choose("Method", "rotary");
    await user.choose("Units", "SI");
    await user.fill({ "Load inertia": "2" });
    await user.fill({ Distance: "720°", Time: "3" }, "Move 1");
    await pane.getByRole("radio", { name: "Plain Excel" }).check();
    await user.press("Insert sizing sheet");
    await controls.unregister();
    await controls.set("Exlar sizing", "Load_torque", 8);
    expect(await valueOf("Exlar sizing", "Peak_thrust")).toEqual(near(8 + 4 * Math.PI));
  });
});
