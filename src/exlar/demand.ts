import { cube } from "../maths";
import type { ExlarApplication, Move } from "./application";
import { type CyclePhase, forEachMove } from "./cycle";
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

/** Summed in one pass, so that a long cycle is never all in memory. */
class Totals {
  cycleTime = 0;
  travel = 0;
  position = 0;
  lowest = 0;
  highest = 0;
  peakSpeed = 0;
  peakThrust = 0;
  /** Σ|F|³·distance. */
  cubes = 0;
  /** The peak, and ΣT²·time. */
  readonly torque = { peak: 0, squares: 0 };
  readonly cautiousTorque = { peak: 0, squares: 0 };

  add({ distance }: Move, phases: CyclePhase[]): void {
    this.travel += Math.abs(distance);
    this.position += distance;
    this.lowest = Math.min(this.lowest, this.position);
    this.highest = Math.max(this.highest, this.position);
    for (const phase of phases) {
      this.cycleTime += phase.time;
      this.peakSpeed = Math.max(this.peakSpeed, Math.abs(phase.endVelocity));
      this.peakThrust = Math.max(this.peakThrust, Math.abs(phase.thrust));
      this.cubes += Math.abs(cube(phase.thrust) * phase.distance);
      for (const key of ["torque", "cautiousTorque"] as const) {
        this[key].peak = Math.max(this[key].peak, Math.abs(phase[key]));
        this[key].squares += phase[key] ** 2 * phase.time;
      }
    }
  }
}

export function demandOf(application: ExlarApplication, moves: Iterable<Move>): Demand {
  const { lead, dynamicRating, reliability, preloaded, motorInertia } = application;
  const { requiredLife = 0, requiredCycles = 0, requiredTravel = 0, requiredStroke = 0 } = application;
  const train = driveTrainOf(application);
  const totals = new Totals();
  forEachMove(train, moves, (move, phases) => totals.add(move, phases));
  const { cycleTime, travel, peakSpeed, peakThrust } = totals;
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
    drift: totals.position,
    stroke: Math.max(totals.highest - totals.lowest, requiredStroke),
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
