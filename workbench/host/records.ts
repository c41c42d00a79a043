/** What Univer has no model for, or none outside a browser. The host keeps these itself. */
import type { Anchor } from "./anchor";

export interface TableRecord {
  id: string;
  name: string;
  style: string;
  anchor: Anchor;
}

export interface SeriesRecord {
  id: string;
  name: string;
  x?: Anchor;
  y?: Anchor;
  color?: string;
}

export interface AxisRecord {
  title?: string;
  numberFormat?: string;
  tickLabelPosition?: string;
}

export interface ChartRecord {
  id: string;
  name: string;
  type: string;
  title?: string;
  legend: { visible: boolean; position: string };
  position: Anchor;
  xAxis: AxisRecord;
  yAxis: AxisRecord;
  series: SeriesRecord[];
}

export type RuleRecord =
  | { kind: "list"; source: Anchor | string[] }
  | { kind: "number"; operator: "greaterThan" | "greaterThanOrEqual"; min: number }
  | { kind: "number"; operator: "between"; min: number; max: number };

export interface ValidationRecord {
  anchor: Anchor;
  rule?: RuleRecord;
  errorAlert?: Partial<Excel.DataValidationErrorAlert>;
  ignoreBlanks: boolean;
}

export interface HighlightRecord {
  id: string;
  anchor: Anchor;
  formula?: string;
  color?: string;
  fill?: string;
}

export interface PageLayoutRecord {
  orientation: string;
  zoom: Excel.PageLayoutZoomOptions;
  printArea?: Anchor;
}

/** Leaves out the records whose cells have all been deleted. */
export const surviving = <T extends { anchor: Anchor }>(records: T[]): T[] =>
  records.filter(({ anchor }) => anchor.areaOrNull);
