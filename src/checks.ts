import { exceeds } from "./maths";

/** From best to worst. */
const VERDICTS = ["pass", "confirm", "fail"] as const;
export type Verdict = (typeof VERDICTS)[number];

export interface Finding<Name extends string = string> {
  name: Name;
  /** Infinity for the life or safety of an unloaded part; undefined if an input for it is missing. */
  value: number | undefined;
  limit: number | undefined;
  unit: string;
  /** Demand over capacity, so above 1 fails. */
  utilisation: number | undefined;
  verdict: Verdict;
}

export interface Check<Name extends string = string> extends Finding<Name> {
  note: string;
}

/** Beyond this, fatigue is not what ends an actuator's life. */
export const LONGEST_CREDIBLE_HOURS = 100_000;
export const LONG_LIFE_NOTE = "Beyond 100 000 h, grease and wear will end the life before fatigue does.";

export interface Comparison<Name extends string> {
  name: Name;
  value: number | undefined;
  limit: number | undefined;
  unit: string;
  /** The limit is a minimum, as for a life. */
  atLeast?: boolean;
  /** Something is unconfirmed, so the verdict is `confirm` at best. */
  doubtful?: boolean;
}

export function judge<Name extends string>(comparison: Comparison<Name>): Finding<Name> {
  const { name, value, limit, unit, atLeast, doubtful } = comparison;
  if (value === undefined || limit === undefined) {
    return { name, value, limit, unit, utilisation: undefined, verdict: "confirm" };
  }
  const utilisation = atLeast ? limit / value : value / limit;
  const verdict = exceeds(utilisation, 1) ? "fail" : doubtful ? "confirm" : "pass";
  return { name, value, limit, unit, utilisation, verdict };
}

export function worstVerdict(findings: readonly Finding[]): Verdict {
  if (findings.some(({ verdict }) => verdict === "fail")) return "fail";
  return findings.some(({ verdict }) => verdict === "confirm") ? "confirm" : "pass";
}

export function byVerdict(a: { verdict: Verdict }, b: { verdict: Verdict }): number {
  return VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict);
}

/** The first finding with the highest utilisation, if any has one. */
export function mostUtilised<T extends Finding>(findings: readonly T[]): T | undefined {
  let most: T | undefined;
  for (const finding of findings) {
    if ((finding.utilisation ?? -1) > (most?.utilisation ?? -1)) most = finding;
  }
  return most;
}

/** Joins the sentences that apply. */
export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}
