import { cubicMean, peak, rootMeanSquare, sum } from "../maths";
import type { ExlarApplication, Move } from "./application";
import { type CyclePhase, cyclePhases } from "./cycle";
import { driveTrainOf } from "./drive-train";
import { requiredRating, travelLifeKm } from "./life";

export interface TorqueDemand {
  peak: number;
  rms: number;
}

/** What the actuator must have, in SI units, with lives in hours and km. */
export interface Demand {
  phases: CyclePhase[];
  cycleTime: number;
  /** Per cycle, both ways. */
  travel: number;
  /** Where the cycle ends, from where it began. */
  drift: number;
  stroke: number;
  peakThrust: number;
  meanThrust: number;
  peakSpeed: number;
  peakRpm: number;
  torque: TorqueDemand;
  /** With the load's inertia divided by the efficiency. */
  cautiousTorque: TorqueDemand;
  inertiaRatio: number | undefined;
  /** The most demanding of the required hours, cycles and travel. */
  requiredHours: number | undefined;
  requiredRating: number | undefined;
  life: { km: number; hours: number; cycles: number } | undefined;
  /** Gravity drives the screw when the power is off, and no brake stops it. */
  backDrives: boolean;
}

function extentOf(moves: readonly Move[]): { stroke: number; drift: number } {
  let position = 0;
  let lowest = 0;
  let highest = 0;
  for (const { distance } of moves) {
    position += distance;
    lowest = Math.min(lowest, position);
    highest = Math.max(highest, position);
  }
  return { stroke: highest - lowest, drift: position };
}

export function demandOf(application: ExlarApplication, moves: readonly Move[]): Demand {
  const { lead, dynamicRating, reliability, preloaded, motorInertia } = application;
  const { requiredLife = 0, requiredCycles = 0, requiredTravel = 0, requiredStroke = 0 } = application;
  const train = driveTrainOf(application);
  const phases = cyclePhases(train, moves);
  const cycleTime = sum(phases, ({ time }) => time);
  const travel = sum(moves, ({ distance }) => Math.abs(distance));
  const { stroke, drift } = extentOf(moves);
  const peakSpeed = peak(phases, ({ endVelocity }) => endVelocity);
  const meanThrust = cubicMean(
    phases,
    ({ thrust }) => thrust,
    ({ distance }) => Math.abs(distance),
  );
  const torqueDemand = (of: (phase: CyclePhase) => number): TorqueDemand => ({
    peak: peak(phases, of),
    rms: rootMeanSquare(phases, of, ({ time }) => time),
  });

  const kmPerHour = (3.6 * travel) / cycleTime;
  const requiredHours =
    Math.max(requiredLife, (requiredCycles * cycleTime) / 3600, requiredTravel / kmPerHour) || undefined;
  const screw = lead === undefined ? undefined : { load: meanThrust, lead, reliability, preloaded };
  const km = screw && dynamicRating ? travelLifeKm({ ...screw, rating: dynamicRating }) : undefined;
  return {
    phases,
    cycleTime,
    travel,
    drift,
    stroke: Math.max(stroke, requiredStroke),
    peakThrust: peak(phases, ({ thrust }) => thrust),
    meanThrust,
    peakSpeed,
    peakRpm: peakSpeed * train.rpmPerSpeed,
    torque: torqueDemand(({ torque }) => torque),
    cautiousTorque: torqueDemand(({ cautiousTorque }) => cautiousTorque),
    inertiaRatio: motorInertia && train.drivenInertia / motorInertia,
    requiredHours,
    requiredRating: screw && requiredHours && requiredRating({ ...screw, lifeKm: requiredHours * kmPerHour }),
    life: km === undefined ? undefined : { km, hours: km / kmPerHour, cycles: (km * 1000) / travel },
    backDrives: !application.brake && (train.gravity.low !== 0 || train.gravity.high !== 0),
  };
}
