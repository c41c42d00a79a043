import {
  type Check,
  type Comparison,
  judge,
  LONG_LIFE_NOTE,
  LONGEST_CREDIBLE_HOURS,
  sentences,
} from "../checks";
import { show } from "../errors";
import { exceeds } from "../maths";
import { BY_SYSTEM, FIXED, type Measure, toSystem, type UnitSystem } from "../units/measures";
import { DRIVE_MEASURES, type ExlarApplication } from "./application";
import type { Demand, TorqueDemand } from "./demand";

export type ExlarCheckName =
  "Thrust" | "Speed" | "Stroke" | `${"Peak" | "RMS"} ${"torque" | "current"}` | "Inertia ratio" | "Life";

export const BACK_DRIVE_NOTE = "Without power the load will back-drive the screw, and there is no brake.";
export const NO_MOTOR_INERTIA_NOTE = "Motor inertia is not given, so this is too low.";
/** rev/s. A higher limit is likely a figure in rpm. */
export const LIKELY_RPM_ABOVE = 500;
export const LIKELY_RPM_NOTE = "Max speed is in rev/s at the output, and this looks like rpm.";

interface Row extends Omit<Comparison<ExlarCheckName>, "unit"> {
  measure: Measure;
  /** The label under which the user gives the limit. */
  limitLabel: string;
  note?: string;
}

type Amount = (value: number, measure: Measure) => string;

/** A torque row, or with `perTorque` the current that it takes. */
function motorRow(
  row: Pick<Row, "name" | "limit" | "limitLabel" | "measure">,
  which: keyof TorqueDemand,
  perTorque: number | undefined,
  demand: Demand,
  amount: Amount,
): Row {
  if (perTorque === undefined) return { ...row, value: undefined, note: "Give Torque constant." };
  const value = demand.torque[which] * perTorque;
  const cautious = Math.max(value, demand.cautiousTorque[which] * perTorque);
  const lacksMotor = demand.inertiaRatio === undefined;
  return {
    ...row,
    value,
    doubtful: lacksMotor || exceeds(cautious, row.limit ?? Infinity),
    note: sentences(
      lacksMotor && NO_MOTOR_INERTIA_NOTE,
      cautious > value &&
        `${amount(cautious, row.measure)} with the load's inertia divided by the efficiency.`,
    ),
  };
}

function lifeNote({ drive }: ExlarApplication, { life, requiredRating }: Demand, amount: Amount): string {
  if (drive === "rotary") return "Exlar's method gives no life for a rotary drive: see the datasheet.";
  return sentences(
    life ? `${amount(life.km, BY_SYSTEM.travel)}, or ${show(life.cycles)} cycles.` : "Give Dynamic rating.",
    requiredRating !== undefined &&
      `The required life takes a rating of ${amount(requiredRating, BY_SYSTEM.force)}.`,
    life && life.hours > LONGEST_CREDIBLE_HOURS && LONG_LIFE_NOTE,
  );
}

function rowsOf(application: ExlarApplication, demand: Demand, amount: Amount): Row[] {
  const { drive = "screw", torqueConstant, maxSpeed } = application;
  const { distance, speed, load } = DRIVE_MEASURES[drive];
  const likelyRpm = drive === "rotary" && (maxSpeed ?? 0) > LIKELY_RPM_ABOVE;
  const torque = (
    name: ExlarCheckName,
    which: keyof TorqueDemand,
    limit: number | undefined,
    limitLabel: string,
  ): Row => motorRow({ name, limit, limitLabel, measure: BY_SYSTEM.torque }, which, 1, demand, amount);
  const current = (
    name: ExlarCheckName,
    which: keyof TorqueDemand,
    limit: number | undefined,
    limitLabel: string,
  ): Row =>
    motorRow(
      { name, limit, limitLabel, measure: FIXED.amperes },
      which,
      torqueConstant && 1 / torqueConstant,
      demand,
      amount,
    );
  return [
    {
      name: "Thrust",
      value: demand.peakThrust,
      limit: application.maxForce,
      limitLabel: "Max force",
      measure: load,
      note: sentences(
        drive === "rotary" ? "The torque at the output." : `Cubic mean ${amount(demand.meanThrust, load)}.`,
        demand.backDrives && BACK_DRIVE_NOTE,
      ),
    },
    {
      name: "Speed",
      value: demand.peakSpeed,
      limit: maxSpeed,
      limitLabel: "Max speed",
      measure: speed,
      doubtful: likelyRpm,
      note: sentences(likelyRpm && LIKELY_RPM_NOTE, `${show(demand.peakRpm)} rpm at the motor.`),
    },
    {
      name: "Stroke",
      value: demand.stroke,
      limit: application.maxStroke,
      limitLabel: "Max stroke",
      measure: distance,
      note: sentences(
        drive === "screw" &&
          Math.abs(demand.drift) > 1e-6 * demand.travel &&
          `The moves end ${amount(demand.drift, distance)} from their start: no return is counted.`,
      ),
    },
    torque("Peak torque", "peak", application.peakTorque, "Peak torque"),
    torque("RMS torque", "rms", application.continuousTorque, "Continuous torque"),
    current("Peak current", "peak", application.peakCurrent, "Peak current"),
    current("RMS current", "rms", application.continuousCurrent, "Continuous current"),
    {
      name: "Inertia ratio",
      value: demand.inertiaRatio,
      limit: application.maxInertiaRatio,
      limitLabel: "Max inertia ratio",
      measure: FIXED.number,
      note: demand.inertiaRatio === undefined ? "Give Motor inertia." : "",
    },
    {
      name: "Life",
      value: demand.life?.hours,
      limit: demand.requiredHours,
      limitLabel: "Required life",
      measure: FIXED.hours,
      atLeast: true,
      note: lifeNote(application, demand, amount),
    },
  ];
}

/** Every check, with values and notes in the units of `system`. */
export function checkDemand(
  application: ExlarApplication,
  demand: Demand,
  system: UnitSystem,
): Check<ExlarCheckName>[] {
  const amount: Amount = (value, measure) =>
    `${show(toSystem(value, measure, system))} ${measure.symbols[system]}`;
  return rowsOf(application, demand, amount).map(({ measure, limitLabel, note, value, limit, ...row }) => ({
    ...judge({
      ...row,
      value: value && toSystem(value, measure, system),
      limit: limit && toSystem(limit, measure, system),
      unit: measure.symbols[system],
    }),
    note: sentences(note, limit === undefined && `No ${limitLabel} is given.`),
  }));
}
