export const MISUMI_SOURCE = 'MISUMI, "Selection of Single Axis Actuators"';
export const EXLAR_SOURCE = 'Exlar, "Sizing and Selection of Exlar Linear and Rotary Actuators"';

/** A table of vendor data, with the units in its headings. */
export interface ReferenceTable {
  name: string;
  title: string;
  source: string;
  note: string;
  headings: string[];
  rows: (string | number)[][];
}
