import type { LxApplication } from "./application";
import { assess, type Assessment } from "./assess";
import { dutyOf } from "./duty";
import { lastAccepted } from "./max-load";
import { utilisationOf } from "./select";

const REDUCIBLE = [
  "mass",
  "speed",
  "acceleration",
  "stroke",
  "height",
  "offsetAlong",
  "offsetAcross",
  "axialForce",
  "returnForce",
  "cyclesPerMinute",
  "requiredLife",
] as const;

/** A change of one input after which the model fails no check. */
export interface Remedy {
  input: (typeof REDUCIBLE)[number];
  value: number;
}

/** Less than this share of an input is another application, not a remedy. */
const SMALLEST_SHARE = 0.01;

export function nearestToPassing(ranking: readonly Assessment[]): Assessment {
  return ranking.reduce((best, each) => (utilisationOf(each) < utilisationOf(best) ? each : best));
}

/** Three significant digits, toward zero. */
function roundDown(value: number): number {
  const step = 10 ** (Math.floor(Math.log10(Math.abs(value))) - 2);
  return Number((Math.trunc(value / step + Math.sign(value) * 1e-6) * step).toPrecision(3));
}

export function remediesFor({ model, duty, findings }: Assessment): Remedy[] {
  const current = {
    ...duty.application,
    cyclesPerMinute: duty.cyclesPerMinute,
    requiredLife: findings[0]?.limit,
  };
  const passes = (change: Partial<LxApplication>): boolean => {
    const changed = { ...duty.application, ...change };
    const backToBack = dutyOf({ ...changed, cyclesPerMinute: undefined }).cyclesPerMinute;
    return (changed.cyclesPerMinute ?? 0) <= backToBack && assess(model, dutyOf(changed)).verdict !== "fail";
  };
  return REDUCIBLE.flatMap((input) => {
    const now = current[input];
    if (!now) return [];
    const passesAt = (share: number): boolean => passes({ [input]: now * share });
    const share = [0.8, 0.5, 0.2, SMALLEST_SHARE].find(passesAt);
    if (share === undefined) return [];
    const value = roundDown(now * lastAccepted(share, 1, passesAt));
    return passes({ [input]: value }) ? [{ input, value }] : [];
  });
}
