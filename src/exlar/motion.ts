import { InputError, NotAvailableError, show } from "../errors";
import { choices } from "../input/names";
import { exceeds } from "../maths";

/** The share of the move's time that each ramp takes. */
export const PROFILES = choices<number>([
  { name: "trapezoid", aliases: ["trapezoidal"], value: 1 / 3, description: "Three equal thirds" },
  { name: "triangle", aliases: ["triangular"], value: 1 / 2, description: "No constant speed" },
]);

/** Any one unit of distance, and s. */
export interface MoveTiming {
  distance: number;
  time: number;
  rampTime?: number;
  decelTime?: number;
}

export interface MoveProfile {
  peakVelocity: number;
  accelTime: number;
  cruiseTime: number;
  decelTime: number;
}

/** Exlar's linear move profile. The distance is the area under the velocity curve. */
export function moveProfile({
  distance,
  time,
  rampTime = time / 3,
  decelTime = rampTime,
}: MoveTiming): MoveProfile {
  const ramps = rampTime + decelTime;
  if (exceeds(ramps, time)) {
    throw new InputError(
      `the two ramp times must fit in the time of ${show(time)} s; got ${show(rampTime)} s and ${show(decelTime)} s`,
    );
  }
  return {
    peakVelocity: distance / (time - ramps / 2),
    accelTime: rampTime,
    cruiseTime: exceeds(time, ramps) ? time - ramps : 0,
    decelTime,
  };
}

/** Only the ramps are halved; the source halves the constant-speed time too. */
export function moveDistance({ peakVelocity, accelTime, cruiseTime, decelTime }: MoveProfile): number {
  return ((accelTime + decelTime) / 2 + cruiseTime) * peakVelocity;
}

/** The triangle accelerates least, so it is preferred where the actuator is fast enough. */
export function fittingProfile(move: { distance: number; time: number; maxVelocity: number }): string {
  const { distance, time, maxVelocity } = move;
  const atTopSpeed = distance / maxVelocity;
  if (!exceeds(2 * atTopSpeed, time)) return "triangle";
  if (!exceeds(1.5 * atTopSpeed, time)) return "trapezoid";
  const shortRamps = atTopSpeed < time ? `, or ramps of at most ${show(time - atTopSpeed)} s` : "";
  throw new NotAvailableError(
    `maxVelocity is too low for either profile. A trapezoid would fit with a time of ${show(1.5 * atTopSpeed)} s, ` +
      `or a maxVelocity ${show((1.5 * atTopSpeed) / time)} times as high${shortRamps}`,
  );
}

export interface MotionLimits {
  distance: number;
  maxVelocity: number;
  acceleration: number;
  jerk?: number;
}

/** The shortest rest-to-rest time, s: a trapezoid, or with a jerk limit a seven-segment S-curve. */
export function shortestMoveTime({
  distance,
  maxVelocity,
  acceleration,
  jerk = Infinity,
}: MotionLimits): number {
  const jerkTime = acceleration / jerk;
  const rampTime =
    maxVelocity >= acceleration * jerkTime
      ? maxVelocity / acceleration + jerkTime
      : 2 * Math.sqrt(maxVelocity / jerk);
  if (distance >= maxVelocity * rampTime) return distance / maxVelocity + rampTime;
  const reachesAcceleration = distance >= 2 * acceleration * jerkTime ** 2;
  if (reachesAcceleration) return jerkTime + Math.sqrt(jerkTime ** 2 + (4 * distance) / acceleration);
  return 4 * Math.cbrt(distance / (2 * jerk));
}
