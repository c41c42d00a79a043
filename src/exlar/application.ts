import type { Field } from "../input/fields";
import { choices } from "../input/names";
import { BY_SYSTEM, FIXED, type Measure } from "../units/measures";
import { between, nonNegative, positive, type Quantity, signed } from "../units/quantity";
import { FRICTIONS } from "./materials";
import type { MoveTiming } from "./motion";

export type Drive = "screw" | "rotary";

export const DRIVES = choices<Drive>([
  { name: "screw", aliases: ["linear"], value: "screw" },
  { name: "rotary", value: "rotary" },
]);

/** SI units, with degrees, hours and km. A rotary drive has revolutions for lengths and torques for forces. */
export interface ExlarApplication {
  drive?: Drive;
  weight?: number;
  lead?: number;
  angle?: number;
  endAngle?: number;
  friction?: number;
  frictionForce?: number;
  loadInertia?: number;
  loadTorque?: number;
  efficiency?: number;
  ratio?: number;
  motorInertia?: number;
  screwInertia?: number;
  reducerInertia?: number;
  brake?: boolean;
  dynamicRating?: number;
  preloaded?: boolean;
  reliability?: number;
  requiredLife?: number;
  requiredCycles?: number;
  requiredTravel?: number;
  requiredStroke?: number;
  maxForce?: number;
  maxSpeed?: number;
  maxStroke?: number;
  peakTorque?: number;
  continuousTorque?: number;
  torqueConstant?: number;
  peakCurrent?: number;
  continuousCurrent?: number;
  maxInertiaRatio?: number;
}

export interface Move extends MoveTiming {
  force?: number;
  dwell?: number;
  holdForce?: number;
}

export type ExlarKey = Exclude<keyof ExlarApplication, "drive">;
export type ExlarFields = Partial<Record<ExlarKey, Field>>;

/** Between 1 and 10 a number is neither a likely fraction nor a likely percentage. */
export const EFFICIENCY: Quantity = { measure: FIXED.number, above: 0, max: 1, percentFrom: 10 };
export const RELIABILITY: Quantity = { measure: FIXED.number, min: 0.9, max: 0.99, percentFrom: 10 };
export const ANGLE = between(FIXED.degrees, -90, 90);
export const FRICTION = between(FIXED.number, 0, 2);
export const SCREW_LEAD: Quantity = {
  ...positive(BY_SYSTEM.length),
  max: 0.1,
  hint: "A lead above 100 mm is likely a slip of units",
};

/** What a drive's distances, speeds and loads are measured in. */
export const DRIVE_MEASURES: Record<Drive, Record<"distance" | "speed" | "load", Measure>> = {
  screw: { distance: BY_SYSTEM.length, speed: BY_SYSTEM.speed, load: BY_SYSTEM.force },
  rotary: { distance: FIXED.revolutions, speed: FIXED.revolutionsPerSecond, load: BY_SYSTEM.torque },
};

const { force, torque, inertia } = BY_SYSTEM;

// prettier-ignore
function sharedFields(drive: Drive): ExlarFields {
  const { distance, speed, load } = DRIVE_MEASURES[drive];
  return {
    efficiency: { label: "Efficiency", quantity: EFFICIENCY, description: "Of the whole drive train. Default: 85%" },
    ratio: { label: "Ratio", quantity: positive(FIXED.number), description: "Motor turns per output turn. Default: 1" },
    motorInertia: { label: "Motor inertia", quantity: positive(inertia), description: "Without it, torque and current are too low" },
    reducerInertia: { label: "Reducer inertia", quantity: nonNegative(inertia), description: "As the motor sees it" },
    brake: { label: "Brake", description: "A brake holds the load at rest" },
    requiredLife: { label: "Required life", quantity: positive(FIXED.hours), description: "Running this cycle without a break" },
    requiredCycles: { label: "Required cycles", quantity: positive(FIXED.cycles), description: "Of the whole list of moves" },
    requiredStroke: { label: "Required stroke", quantity: positive(distance), description: "Never less than the extent of the moves" },
    maxForce: { label: "Max force", quantity: positive(load), description: "The most that the output may deliver" },
    maxSpeed: { label: "Max speed", quantity: positive(speed), description: "At the output, not at the motor" },
    maxStroke: { label: "Max stroke", quantity: positive(distance), description: "The actuator's travel" },
    peakTorque: { label: "Peak torque", quantity: positive(torque), description: "The motor's peak rating" },
    continuousTorque: { label: "Continuous torque", quantity: positive(torque), description: "The motor's continuous rating" },
    torqueConstant: { label: "Torque constant", aliases: ["Kt"], quantity: positive(BY_SYSTEM.torqueConstant), description: "Kt, per the same kind of ampere as the current limits" },
    peakCurrent: { label: "Peak current", quantity: positive(FIXED.amperes), description: "The lower of motor and amplifier" },
    continuousCurrent: { label: "Continuous current", quantity: positive(FIXED.amperes), description: "The lower of motor and amplifier" },
    maxInertiaRatio: { label: "Max inertia ratio", quantity: positive(FIXED.number), description: "Driven inertia over the motor's" },
  };
}

// prettier-ignore
export const EXLAR_FIELDS: Record<Drive, ExlarFields> = {
  screw: {
    weight: { label: "Weight", aliases: ["Mass"], required: true, quantity: positive(BY_SYSTEM.weight), description: "All that moves" },
    lead: { label: "Lead", required: true, quantity: SCREW_LEAD, description: "Travel per turn of the screw" },
    angle: { label: "Angle", quantity: ANGLE, description: "Of extension: 0 level, 90 up, -90 down" },
    endAngle: { label: "End angle", quantity: ANGLE, description: "For a changing angle; the worst in between counts. Default: as Angle" },
    friction: { label: "Friction", quantity: FRICTION, named: FRICTIONS, description: "Coefficient of sliding friction" },
    frictionForce: { label: "Friction force", quantity: nonNegative(force), description: "Seals and other constant drag" },
    screwInertia: { label: "Screw inertia", quantity: nonNegative(inertia), description: "0 if the motor's figure includes it" },
    dynamicRating: { label: "Dynamic rating", quantity: positive(force), description: "Of the standard screw, before any preload" },
    preloaded: { label: "Preloaded", description: "A preloaded screw has 63% of the standard rating" },
    reliability: { label: "Reliability", quantity: RELIABILITY, description: "90% to 99%. Default: 90%" },
    requiredTravel: { label: "Required travel", quantity: positive(BY_SYSTEM.travel), description: "Over the whole life" },
    ...sharedFields("screw"),
  },
  rotary: {
    loadInertia: { label: "Load inertia", required: true, quantity: positive(inertia), description: "At the output" },
    loadTorque: { label: "Load torque", quantity: nonNegative(torque), description: "Opposes every move; none at rest" },
    ...sharedFields("rotary"),
  },
};

// prettier-ignore
function moveFields(drive: Drive): Record<keyof Move, Field> {
  const { distance, load } = DRIVE_MEASURES[drive];
  return {
    distance: { label: "Distance", required: true, quantity: signed(distance), description: "Negative retracts" },
    time: { label: "Time", required: true, quantity: positive(FIXED.seconds), description: "Without the dwell" },
    rampTime: { label: "Ramp time", aliases: ["Accel time"], quantity: positive(FIXED.seconds), description: "Default: a third of the time" },
    decelTime: { label: "Decel time", quantity: positive(FIXED.seconds), description: "Default: as the ramp" },
    force: { label: "Force", quantity: signed(load), description: "Resists the move" },
    dwell: { label: "Dwell", quantity: nonNegative(FIXED.seconds), description: "At rest after the move" },
    holdForce: { label: "Hold force", quantity: nonNegative(load), description: "Pressing on in the move's direction during the dwell" },
  };
}

export const MOVE_FIELDS: Record<Drive, Record<keyof Move, Field>> = {
  screw: moveFields("screw"),
  rotary: moveFields("rotary"),
};
