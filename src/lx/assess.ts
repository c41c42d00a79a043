import { type Finding, judge, mostUtilised, type Verdict, worstVerdict } from "../checks";
import { cubicMean, peak } from "../maths";
import { lacksHeight, LX_DEFAULTS } from "./application";
import type { Duty } from "./duty";
import { equivalentLoad, lifeHours, railLifeKm, screwLifeKm } from "./life";
import type { Model } from "./part-number";
import { chooseRail, listedRails, type Rail, speedAtListedRail } from "./rail-length";
import { allowableAxialLoad, bucklingLoad, criticalSpeed, DN_LIMIT, dnValue, screwRpm } from "./shaft";

export type LxCheckName =
  | `${"Rail" | "Screw" | "Bearing"} ${"life" | "static safety"}`
  | `${"Pitch" | "Yaw" | "Roll"} moment`
  | "Buckling"
  | "Tension/compression"
  | "Critical speed"
  | "DN"
  | "Travel speed"
  | "Rail length";

type LxFinding = Finding<LxCheckName>;

export interface Assessment {
  model: Model;
  duty: Duty;
  rail: Rail;
  span: number;
  /** Infinity for an unloaded part. */
  livesKm: Record<"rail" | "screw" | "bearing", number>;
  lifeKm: number;
  lifeHours: number;
  findings: LxFinding[];
  verdict: Verdict;
  governing: LxFinding;
}

function railLengthFinding({ size }: Model, rail: Rail, stroke: number): LxFinding {
  const { length, needed, longest } = rail;
  const doubtful = length < needed || length > (size.confirmRailAbove ?? Infinity);
  const finding = judge({ name: "Rail length", value: length, limit: longest, unit: "mm", doubtful });
  if (length > stroke) return finding;
  return { ...finding, utilisation: Math.max(needed / length, length / longest), verdict: "fail" };
}

/** Every check of one model, without the notes. */
export function assess(model: Model, duty: Duty): Assessment {
  const { application, peaks, loadFactor, cyclesPerMinute } = duty;
  const { stroke, requiredLife = LX_DEFAULTS.requiredLife } = application;
  const { requiredStaticSafety = LX_DEFAULTS.requiredStaticSafety } = application;
  const { screw, size, limits } = model;
  const { lead, rootDiameter } = screw;
  const speed = duty.profile.peakSpeed;
  const rail = chooseRail(model, stroke, application.railLength);
  const span = application.screwSpan ?? rail.length;

  const railLoads = duty.phases.map(({ load, distance }) => ({
    load: equivalentLoad(model, load),
    distance,
  }));
  const meanRailLoad = cubicMean(
    railLoads,
    ({ load }) => load,
    ({ distance }) => distance,
  );
  const livesKm = {
    rail: railLifeKm({ rating: model.rail.dynamic, meanLoad: meanRailLoad, loadFactor }),
    screw: screwLifeKm({ rating: screw.rating.dynamic, meanLoad: duty.meanAxialLoad, loadFactor, lead }),
    bearing: screwLifeKm({ rating: size.bearing.dynamic, meanLoad: duty.meanAxialLoad, loadFactor, lead }),
  };
  const hours = (lifeKm: number): number => lifeHours({ lifeKm, stroke, cyclesPerMinute });
  const life = (name: LxCheckName, km: number, doubtful = false): LxFinding =>
    judge({ name, value: hours(km), limit: requiredLife, unit: "h", atLeast: true, doubtful });
  const safety = (name: LxCheckName, rating: number, load: number): LxFinding =>
    judge({
      name,
      value: rating / load,
      limit: requiredStaticSafety,
      unit: "",
      atLeast: true,
      doubtful: false,
    });
  const atMost = (
    name: LxCheckName,
    value: number,
    limit: number,
    unit: string,
    doubtful = false,
  ): LxFinding => judge({ name, value, limit, unit, atLeast: false, doubtful });

  // Past the longest listed rail the top speed is unknown, but no higher than that rail's.
  const speedRail = listedRails(model).find((listed) => listed >= rail.length) ?? rail.longest;
  const railLength = railLengthFinding(model, rail, stroke);
  const others = [
    life("Rail life", livesKm.rail, lacksHeight(application)),
    life("Screw life", livesKm.screw),
    life("Bearing life", livesKm.bearing),
    safety(
      "Rail static safety",
      model.rail.static,
      peak(railLoads, ({ load }) => load),
    ),
    safety("Screw static safety", screw.rating.static, peaks.axial),
    safety("Bearing static safety", size.bearing.static, peaks.axial),
    atMost("Pitch moment", peaks.pitch, limits.pitch, "N·m"),
    atMost("Yaw moment", peaks.yaw, limits.yaw, "N·m"),
    atMost("Roll moment", peaks.roll, limits.roll, "N·m"),
    atMost("Buckling", peaks.axial, bucklingLoad({ rootDiameter, span }), "N"),
    atMost("Tension/compression", peaks.axial, allowableAxialLoad(screw), "N"),
    atMost("Critical speed", screwRpm({ speed, lead }), criticalSpeed({ rootDiameter, span }), "rpm"),
    atMost("DN", dnValue(screw, speed), DN_LIMIT, "mm·rpm"),
    atMost("Travel speed", speed, speedAtListedRail(screw, speedRail), "mm/s", rail.length > rail.longest),
  ];
  const findings = [...others, railLength];
  const lifeKm = Math.min(livesKm.rail, livesKm.screw, livesKm.bearing);
  return {
    model,
    duty,
    rail,
    span,
    livesKm,
    lifeKm,
    lifeHours: hours(lifeKm),
    findings,
    verdict: worstVerdict(findings),
    // A rail near its longest is no weaker for it, so that row governs only when it fails.
    governing: mostUtilised(railLength.verdict === "fail" ? findings : others) ?? railLength,
  };
}
