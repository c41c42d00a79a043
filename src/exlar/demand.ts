import { cube, sum } from "../maths";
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

interface Totals extends Pick<Demand, "cycleTime" | "peakSpeed" | "peakThrust"> {
  /** Σ|F|³·distance. */
  cubes: number;
  /** The peak, and ΣT²·time. */
  torque: { peak: number; squares: number };
  cautiousTorque: { peak: number; squares: number };
}

/** In one pass, so that a long cycle's phases are never all in memory. */
function totalsOf(phases: Iterable<CyclePhase>): Totals {
  const torques = { torque: { peak: 0, squares: 0 }, cautiousTorque: { peak: 0, squares: 0 } };
  const totals = { cycleTime: 0, peakSpeed: 0, peakThrust: 0, cubes: 0, ...torques };
  for (const phase of phases) {
    totals.cycleTime += phase.time;
    totals.peakSpeed = Math.max(totals.peakSpeed, Math.abs(phase.endVelocity));
    totals.peakThrust = Math.max(totals.peakThrust, Math.abs(phase.thrust));
    totals.cubes += Math.abs(cube(phase.thrust) * phase.distance);
    for (const key of ["torque", "cautiousTorque"] as const) {
      totals[key].peak = Math.max(totals[key].peak, Math.abs(phase[key]));
      totals[key].squares += phase[key] ** 2 * phase.time;
    }
  }
  return totals;
}

export function demandOf(application: ExlarApplication, moves: readonly Move[]): Demand {
  const { lead, dynamicRating, reliability, preloaded, motorInertia } = application;
  const { requiredLife = 0, requiredCycles = 0, requiredTravel = 0, requiredStroke = 0 } = application;
  const train = driveTrainOf(application);
  const totals = totalsOf(cyclePhases(application, moves));
  const { cycleTime, peakSpeed, peakThrust } = totals;
  const travel = sum(moves, ({ distance }) => Math.abs(distance));
  const { stroke, drift } = extentOf(moves);
  const meanThrust = Math.cbrt(totals.cubes / travel);
  const torqueDemand = ({ peak, squares }: Totals["torque"]): TorqueDemand => ({
    peak,
    rms: Math.sqrt(squares / cycleTime),
  });

  const kmPerHour = (3.6 * travel) / cycleTime;
  const requiredHours =
    Math.max(requiredLife, (requiredCycles * cycleTime) / 3600, requiredTravel / kmPerHour) || undefined;
  const screw = lead === undefined ? undefined : { load: meanThrust, lead, reliability, preloaded };
  const km = screw && dynamicRating ? travelLifeKm({ ...screw, rating: dynamicRating }) : undefined;
  return {
    cycleTime,
    travel,
    drift,
    stroke: Math.max(stroke, requiredStroke),
    peakThrust,
    meanThrust,
    peakSpeed,
    peakRpm: peakSpeed * train.rpmPerSpeed,
    torque: torqueDemand(totals.torque),
    cautiousTorque: torqueDemand(totals.cautiousTorque),
    inertiaRatio: motorInertia && train.drivenInertia / motorInertia,
    requiredHours,
    requiredRating: screw && requiredHours && requiredRating({ ...screw, lifeKm: requiredHours * kmPerHour }),
    life: km === undefined ? undefined : { km, hours: km / kmPerHour, cycles: (km * 1000) / travel },
    backDrives: !application.brake && (train.gravity.low !== 0 || train.gravity.high !== 0),
  };
}
