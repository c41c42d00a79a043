export type * from "../src/sheets/model";
