import { choices } from "../input/names";

/** kg/m³. */
export const STEEL_DENSITY = 7750;

/** Exlar's g/cm³ column, in kg/m³. */
export const DENSITIES = choices<number>([
  { name: "aluminum", aliases: ["aluminium", "Aluminum (cast or hard drawn)"], value: 2660 },
  { name: "brass", aliases: ["Brass (cast or rolled)"], value: 8300 },
  { name: "bronze", aliases: ["Bronze (cast)"], value: 8170 },
  { name: "copper", aliases: ["Copper (cast or hard drawn)"], value: 8910 },
  { name: "plastic", value: 1110 },
  { name: "steel", aliases: ["Steel (hot or cold rolled)"], value: STEEL_DENSITY },
  { name: "wood (hard)", aliases: ["hard wood"], value: 800 },
  { name: "wood (soft)", aliases: ["soft wood"], value: 580 },
]);

export const FRICTIONS = choices<number>([
  { name: "steel on steel (dry)", aliases: ["dry steel on steel"], value: 0.58 },
  { name: "steel on steel (lubricated)", aliases: ["lubricated steel on steel"], value: 0.15 },
  { name: "aluminum on steel", aliases: ["aluminium on steel"], value: 0.45 },
  { name: "copper on steel", value: 0.36 },
  { name: "brass on steel", value: 0.44 },
  { name: "plastic on steel", value: 0.2 },
  { name: "linear bearings", aliases: ["linear bearing"], value: 0.001 },
]);
