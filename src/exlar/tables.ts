import { EXLAR_SOURCE, type ReferenceTable } from "../sources";
import { convert } from "../units/units";
import { RELIABILITY_FACTORS } from "./life";
import { DENSITIES, FRICTIONS } from "./materials";

/** In the source's order and spelling. */
// prettier-ignore
export const INERTIA_UNITS = [
  "Kg-m²", "Kg-cm²", "g-cm²", "kgf-m-s²", "kgf-cm-s²", "gf-cm-s²",
  "oz-in²", "ozf-in-s²", "lb-in²", "lbf-in-s²", "lb-ft²", "lbf-ft-s²",
];
export const TORQUE_UNITS = ["N-m", "N-cm", "dyn-cm", "Kg-m", "Kg-cm", "g-cm", "oz-in", "ft-lb", "in-lb"];

function conversions(units: string[]): Pick<ReferenceTable, "note" | "headings" | "rows"> {
  return {
    note: "Multiply a value in the row's unit to get the column's. Derived from the unit definitions, since many printed factors are wrong.",
    headings: ["From", ...units],
    rows: units.map((from) => [from, ...units.map((to) => convert(1, from, to))]),
  };
}

export const EXLAR_TABLES: readonly ReferenceTable[] = [
  {
    name: "inertia",
    title: "Inertia conversions",
    source: `${EXLAR_SOURCE}, Rotary Inertia`,
    ...conversions(INERTIA_UNITS),
  },
  {
    name: "torque",
    title: "Torque conversions",
    source: `${EXLAR_SOURCE}, Torque`,
    ...conversions(TORQUE_UNITS),
  },
  {
    name: "density",
    title: "Material densities",
    source: `${EXLAR_SOURCE}, Common Material Densities`,
    note: "All from the g/cm³ column. For soft wood the source also prints 0.28 oz/in³, which disagrees.",
    headings: ["Material", "Density (g/cm³)", "Density (kg/m³)", "Density (oz/in³)", "Density (lb/in³)"],
    rows: DENSITIES.options.map(({ name, value }) => [
      name,
      value / 1000,
      value,
      convert(value, "kg/m³", "oz/in³"),
      convert(value, "kg/m³", "lb/in³"),
    ]),
  },
  {
    name: "friction",
    title: "Sliding friction",
    source: `${EXLAR_SOURCE}, Coefficients of Sliding Friction`,
    note: "These names work wherever an Exlar function takes a friction.",
    headings: ["Materials", "Friction coefficient"],
    rows: FRICTIONS.options.map(({ name, value }) => [name, value]),
  },
  {
    name: "reliability",
    title: "Reliability factors",
    source: `${EXLAR_SOURCE}, Lifetime Calculations`,
    note: "Multiply the L10 life by the factor. Linear in between; none outside.",
    headings: ["Reliability (%)", "Life factor"],
    rows: RELIABILITY_FACTORS.map(({ reliability, factor }) => [Math.round(reliability * 100), factor]),
  },
];
