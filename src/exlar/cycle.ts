import { InputError, within } from "../errors";
import { validateFields } from "../input/fields";
import { type ExlarApplication, type Move, MOVE_FIELDS } from "./application";
import { type DriveTrain, driveTrainOf } from "./drive-train";
import { type MoveProfile, moveProfile } from "./motion";
import type { Range } from "./thrust";
import { accelerationTorque } from "./torque";

/** SI units; positive is extending. */
export interface CyclePhase {
  /** From 1. */
  move: number;
  name: "Accelerate" | "Cruise" | "Decelerate" | "Dwell";
  time: number;
  distance: number;
  endVelocity: number;
  thrust: number;
  torque: number;
  /** With the load's inertia divided by the efficiency, which Exlar does not do. */
  cautiousTorque: number;
}

/** The end of the range at which scale · load + offset is largest in magnitude. */
function worst({ low, high }: Range, scale: number, offset: number): number {
  const atLow = scale * low + offset;
  const atHigh = scale * high + offset;
  return Math.abs(atLow) > Math.abs(atHigh) ? atLow : atHigh;
}

function dwellPhase(train: DriveTrain, move: Move, number: number): CyclePhase {
  const { dwell = 0, holdForce = 0 } = move;
  const thrust = worst(train.gravity, 1, Math.sign(move.distance) * holdForce);
  const torque = thrust * (holdForce > 0 ? train.drivingTorque : train.restingTorque);
  return {
    move: number,
    name: "Dwell",
    time: dwell,
    distance: 0,
    endVelocity: 0,
    thrust,
    torque,
    cautiousTorque: torque,
  };
}

/** Returns the move's profile, since only working it out shows whether the ramps fit. */
export function validateMove(move: Move): MoveProfile {
  validateFields(MOVE_FIELDS.screw, move, "a move");
  if (move.distance === 0) {
    throw new InputError("Distance must not be 0 or blank; a pause goes in the Dwell of the move before");
  }
  return moveProfile(move);
}

function phasesOfMove(train: DriveTrain, move: Move, number: number): CyclePhase[] {
  const { peakVelocity, accelTime, cruiseTime, decelTime } = validateMove(move);
  const direction = move.distance > 0 ? 1 : -1;
  const { force = 0 } = move;
  const speed = Math.abs(peakVelocity);
  const resistance = train.resistance(direction);
  const steady = { low: resistance.low + force, high: resistance.high + force };

  const phase = (name: CyclePhase["name"], time: number, speedChange: number): CyclePhase => {
    const acceleration = speedChange / time;
    const rpmPerSecond = acceleration * train.rpmPerSpeed;
    const torque = (inertia: number): number =>
      direction * worst(steady, train.drivingTorque, accelerationTorque({ inertia, rpmPerSecond }));
    return {
      move: number,
      name,
      time,
      distance: peakVelocity * time * (speedChange === 0 ? 1 : 0.5),
      endVelocity: speedChange < 0 ? 0 : peakVelocity,
      thrust: direction * worst(steady, 1, train.inertialLoad * acceleration),
      torque: torque(train.inertia),
      cautiousTorque: torque(train.cautiousInertia),
    };
  };
  const phases = [phase("Accelerate", accelTime, speed)];
  if (cruiseTime > 0) phases.push(phase("Cruise", cruiseTime, 0));
  phases.push(phase("Decelerate", decelTime, -speed));
  if (move.dwell || move.holdForce) phases.push(dwellPhase(train, move, number));
  return phases;
}

/** Visits each move with its phases. A cruise or a dwell that takes no time and holds no force is left out. */
export function forEachMove(
  train: DriveTrain,
  moves: Iterable<Move>,
  visit: (move: Move, phases: CyclePhase[]) => void,
): void {
  let count = 0;
  for (const move of moves)
    visit(
      move,
      within(`move ${++count}`, () => phasesOfMove(train, move, count)),
    );
  if (count === 0) throw new InputError("moves must hold at least one move under its headings");
}

export function cyclePhases(application: ExlarApplication, moves: Iterable<Move>): CyclePhase[] {
  const all: CyclePhase[] = [];
  forEachMove(driveTrainOf(application), moves, (_, phases) => all.push(...phases));
  return all;
}
