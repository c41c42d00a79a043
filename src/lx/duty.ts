import { InputError, show } from "../errors";
import { validateFields } from "../input/fields";
import { cubicMean, exceeds, peak } from "../maths";
import { LX_FIELDS, type LxApplication } from "./application";
import { loadFactorAt } from "./life";
import { type PhaseLoad, phaseLoad } from "./loads";
import { type Profile, speedProfile } from "./profile";

/** All that follows from the application alone, worked once for any number of models. */
export interface Duty {
  application: LxApplication;
  profile: Profile;
  /** Accelerate, cruise and decelerate, out and back. */
  phases: { load: PhaseLoad; distance: number }[];
  loadFactor: number;
  cyclesPerMinute: number;
  meanAxialLoad: number;
  peaks: Record<"axial" | "pitch" | "yaw" | "roll", number>;
}

export function dutyOf(application: LxApplication): Duty {
  validateFields(LX_FIELDS, application, "application");
  const profile = speedProfile(application);
  const backToBack = 60 / (2 * profile.time);
  if (!(backToBack > 0 && backToBack < Infinity)) {
    throw new InputError("Stroke, Speed and Acceleration are too large or too small to calculate with");
  }
  const { cyclesPerMinute = backToBack, loadFactor = loadFactorAt(profile.peakSpeed) } = application;
  if (exceeds(cyclesPerMinute, backToBack)) {
    throw new InputError(
      `Cycles per minute must be at most ${show(backToBack, 6)}, which is back to back; got ${show(cyclesPerMinute, 6)}`,
    );
  }
  const phases = ([1, -1] as const).flatMap((direction) =>
    profile.phases.map(({ acceleration, distance }) => ({
      load: phaseLoad(application, direction, direction * acceleration),
      distance,
    })),
  );
  const peakOf = (key: keyof PhaseLoad): number => peak(phases, ({ load }) => load[key]);
  return {
    application,
    profile,
    phases,
    loadFactor,
    cyclesPerMinute,
    meanAxialLoad: cubicMean(
      phases,
      ({ load }) => load.axial,
      ({ distance }) => distance,
    ),
    peaks: { axial: peakOf("axial"), pitch: peakOf("pitch"), yaw: peakOf("yaw"), roll: peakOf("roll") },
  };
}
