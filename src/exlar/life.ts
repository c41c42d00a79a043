import { cube } from "../maths";

/** Life factor by reliability. */
export const RELIABILITY_FACTORS = [
  { reliability: 0.9, factor: 1 },
  { reliability: 0.95, factor: 0.62 },
  { reliability: 0.96, factor: 0.53 },
  { reliability: 0.97, factor: 0.44 },
  { reliability: 0.98, factor: 0.33 },
  { reliability: 0.99, factor: 0.21 },
] as const;

export const DEFAULT_RELIABILITY = 0.9;
/** A preloaded screw's share of the standard rating. */
export const PRELOADED_SHARE = 0.63;
/** A million turns of a lead in m, in km. */
export const KM_PER_RATED_LEAD = 1000;

/** The table's straight pieces: from each reliability to the next, the factor changes at `slope`. */
export const RELIABILITY_SLOPES = RELIABILITY_FACTORS.flatMap((from, index) => {
  const to = RELIABILITY_FACTORS[index + 1];
  if (!to) return [];
  return {
    ...from,
    upTo: to.reliability,
    slope: (to.factor - from.factor) / (to.reliability - from.reliability),
  };
});

/** Linear between Exlar's points; `reliability` is from 0.9 to 0.99. */
export function reliabilityFactor(reliability: number): number {
  const piece = RELIABILITY_SLOPES.find(({ upTo }) => reliability < upTo);
  return piece
    ? piece.factor + piece.slope * (reliability - piece.reliability)
    : RELIABILITY_FACTORS[5].factor;
}

/** N and m; the load is the cubic mean. */
export interface ScrewDuty {
  load: number;
  lead: number;
  reliability?: number;
  preloaded?: boolean;
}

/** L10 = (C / F)³ · lead, derated for reliability and preload. */
export function travelLifeKm(duty: ScrewDuty & { rating: number }): number {
  const { rating, load, lead, reliability = DEFAULT_RELIABILITY, preloaded } = duty;
  const share = preloaded ? PRELOADED_SHARE : 1;
  return reliabilityFactor(reliability) * cube((share * rating) / load) * lead * KM_PER_RATED_LEAD;
}

/** The standard dynamic rating that gives a life, N. */
export function requiredRating(duty: ScrewDuty & { lifeKm: number }): number {
  return duty.load * Math.cbrt(duty.lifeKm / travelLifeKm({ ...duty, rating: 1, load: 1 }));
}

/** Both lives in any one unit. */
export function splitNutLife({ extend, retract }: { extend: number; retract: number }): number {
  return (extend ** (-10 / 9) + retract ** (-10 / 9)) ** (-9 / 10);
}
