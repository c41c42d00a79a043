import { InputError, NotAvailableError, show } from "../errors";
import type { Screw } from "./catalog";
import type { Model } from "./part-number";

/** The sources give no effective strokes, so we assume that each block takes this much rail, mm. */
export const RAIL_PER_BLOCK = 100;
/** Assumed for the sizes whose lengths are not listed. */
const LONGEST_UNLISTED_RAIL = 600;

export function listedRails({ size, precision }: Model): readonly number[] {
  const longest = size.longestPrecisionRail ?? Infinity;
  return precision ? size.railLengths.filter((length) => length <= longest) : size.railLengths;
}

export function longestRail(model: Model): number {
  return listedRails(model).at(-1) ?? LONGEST_UNLISTED_RAIL;
}

/** The length that the user or the part number gives, if either does. */
function givenRailLength(model: Model, stated: number | undefined): number | undefined {
  if (stated !== undefined && model.railLength !== undefined && stated !== model.railLength) {
    throw new InputError(
      `rail length must agree with the part number's ${model.railLength} mm; got ${show(stated)}`,
    );
  }
  return stated ?? model.railLength;
}

export interface Rail {
  length: number;
  assumed: boolean;
  /** The stroke plus the room for the blocks. */
  needed: number;
  longest: number;
}

export function chooseRail(model: Model, stroke: number, stated: number | undefined): Rail {
  const given = givenRailLength(model, stated);
  const needed = stroke + RAIL_PER_BLOCK * model.blockCount;
  const length = given ?? listedRails(model).find((listed) => listed >= needed) ?? needed;
  return { length, assumed: given === undefined, needed, longest: longestRail(model) };
}

export function speedAtListedRail(screw: Screw, listed: number): number {
  return screw.maxSpeedByRail?.[listed] ?? screw.maxSpeed;
}

/** Table 6, mm/s. A length between two listed ones takes the longer. */
export function maxTravelSpeed(model: Model, railLength?: number): number {
  const { screw } = model;
  const length = givenRailLength(model, railLength);
  if (length === undefined && screw.maxSpeedByRail) {
    throw new InputError(`railLength is needed, since the top speed of ${screw.model} depends on it`);
  }
  if (length === undefined || model.size.railLengths.length === 0) return screw.maxSpeed;
  const listed = listedRails(model).find((each) => each >= length);
  if (listed === undefined) {
    throw new NotAvailableError(
      `railLength must be at most ${longestRail(model)} mm, the longest listed for this model; got ${show(length)}`,
    );
  }
  return speedAtListedRail(screw, listed);
}
