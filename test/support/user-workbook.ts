import type { Controls } from "../../workbench/headless";

/** Formulas as people write them, on the sheets "Axis" and "Report". Needs the name Life, which `defineLife` adds. */
export async function writeUserWorkbook(controls: Controls) {
  await controls.addSheet("Axis");
  await controls.addSheet("Report");
  await controls.set("Axis", "A1", [
    ["Model", "LX2602"],
    ["Mass", 10],
    ["Stroke", 200],
    ["Speed", 250],
    ["Acceleration", 833],
    ["Typed", "22 lb"],
  ]);
  await controls.set("Axis", "D1", [
    ["=LX.LIFE(B1,B2,B3,B4,B5)"],
    ['=ROUND(lx.hours(LX.RAILLIFE($B$1,LX.FE(B1,0,B2*9.81),LX.FW(B4)),B3,10)/1000,0)&" LX.FM(kh)"'],
    ["=LX.AXIALLOAD(B6,B5)"],
    ['=-EXLAR.THRUST("22 lb",8,0.2,,90)^2'],
    ["=LX.AXIALLOAD(-B2,B5)"],
    ["=D1*2"],
  ]);
  await controls.set("Report", "A1", [["=LX.RPM(Axis!B1,Axis!B4)+B1", 1, "=Life/1000"]]);
  await controls.set("Report", "A3", "=LX.SELECT(Axis!A2:B5)");
}

/** Has no outer variables, so that a page can run it too. */
export const defineLife = () =>
  Excel.run(async (context) => {
    context.workbook.names.add("Life", "=0").formula = "=LX.RAILLIFE(Axis!$B$1,Axis!$B$2*9.81,1.2)";
    await context.sync();
  });
