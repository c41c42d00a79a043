import { blockEntries, readEntries } from "../input/block";
import type { Grid } from "../input/cells";
import { labelsOf } from "../input/labels";
import { ENGINE_UNITS } from "../units/quantity";
import { LX_FIELDS, type LxApplication } from "./application";

const LABELS = labelsOf(LX_FIELDS);
const WITHOUT_MASS = Object.fromEntries(Object.entries(LX_FIELDS).filter(([key]) => key !== "mass"));

function read(grid: Grid, fields: Partial<typeof LX_FIELDS>): LxApplication {
  const entries = blockEntries(grid, LABELS, "application");
  return readEntries(entries, fields, ENGINE_UNITS, "application") as LxApplication;
}

export const readLxApplication = (grid: Grid): LxApplication => read(grid, LX_FIELDS);

/** Any Mass row is left unread. */
export const readLxApplicationWithoutMass = (grid: Grid): Omit<LxApplication, "mass"> =>
  read(grid, WITHOUT_MASS);
