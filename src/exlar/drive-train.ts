import { validateFields } from "../input/fields";
import { DRIVES, EXLAR_FIELDS, type ExlarApplication } from "./application";
import { type Range, resistanceRange } from "./thrust";
import {
  DEFAULT_EFFICIENCY,
  gearTorque,
  holdingTorque,
  inertiaAtMotor,
  loadInertia,
  motorRpm,
  screwTorque,
} from "./torque";

/** A screw or rotary drive, reduced to what a cycle needs. Loads are forces or torques at the output. */
export interface DriveTrain {
  /** What resists a move at constant speed, over all the angles it may have. */
  resistance(direction: 1 | -1): Range;
  /** The load that holds the weight still; positive extends. */
  gravity: Range;
  /** Load per unit of acceleration. */
  inertialLoad: number;
  /** Motor torque per unit of load, driving it and holding it at rest. */
  drivingTorque: number;
  restingTorque: number;
  /** Motor rpm per unit of speed. */
  rpmPerSpeed: number;
  /** At the motor: all but the motor's own, all by Exlar's method, and all with the load's divided by η. */
  drivenInertia: number;
  inertia: number;
  cautiousInertia: number;
}

export function driveTrainOf(application: ExlarApplication): DriveTrain {
  const { drive: driveName = "screw", ...inputs } = application;
  const drive = DRIVES.read(driveName, "Drive");
  validateFields(EXLAR_FIELDS[drive], inputs, `a ${drive} drive's application`);
  const { efficiency = DEFAULT_EFFICIENCY, ratio = 1, motorInertia = 0 } = inputs;
  const inertias = (load: number): Pick<DriveTrain, "drivenInertia" | "inertia" | "cautiousInertia"> => {
    const others = { motor: motorInertia, reducer: inputs.reducerInertia, screw: inputs.screwInertia, ratio };
    return {
      drivenInertia: inertiaAtMotor({ ...others, load, motor: 0 }),
      inertia: inertiaAtMotor({ ...others, load }),
      cautiousInertia: inertiaAtMotor({ ...others, load: load / efficiency }),
    };
  };

  if (drive === "rotary") {
    const { loadInertia: load = 0, loadTorque = 0 } = inputs;
    return {
      resistance: () => ({ low: loadTorque, high: loadTorque }),
      gravity: { low: 0, high: 0 },
      inertialLoad: 2 * Math.PI * load,
      drivingTorque: gearTorque({ loadTorque: 1, ratio, efficiency }),
      restingTorque: 0,
      rpmPerSpeed: 60 * ratio,
      ...inertias(load),
    };
  }

  const { weight: mass = 0, lead = 0, angle = 0, endAngle = angle, friction = 0, frictionForce = 0 } = inputs;
  return {
    resistance(direction) {
      const { low, high } = resistanceRange(mass, friction, direction * angle, direction * endAngle);
      return { low: low + frictionForce, high: high + frictionForce };
    },
    gravity: resistanceRange(mass, 0, angle, endAngle),
    inertialLoad: mass,
    drivingTorque: screwTorque({ force: 1, lead, efficiency }) / ratio,
    restingTorque: inputs.brake ? 0 : holdingTorque({ force: 1, lead, efficiency }) / ratio,
    rpmPerSpeed: motorRpm({ velocity: 1, lead, ratio }),
    ...inertias(loadInertia({ mass, lead })),
  };
}
