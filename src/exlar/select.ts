import { byVerdict, type Check, mostUtilised, type Verdict, worstVerdict } from "../checks";
import { within } from "../errors";
import { UNIT_SYSTEMS, type UnitSystem } from "../units/measures";
import type { ExlarApplication, Move } from "./application";
import { checkDemand, type ExlarCheckName } from "./check";
import { type Demand, demandOf } from "./demand";

export interface ExlarSizing {
  demand: Demand;
  checks: Check<ExlarCheckName>[];
  verdict: Verdict;
  /** Undefined while no check has both a value and a limit. */
  governing: Check<ExlarCheckName> | undefined;
}

/** The inputs and the demand are in SI units; the checks are in those of `system`. */
export function sizeActuator(
  application: ExlarApplication,
  moves: Iterable<Move>,
  system: UnitSystem = "SI",
): ExlarSizing {
  const demand = demandOf(application, moves);
  const checks = checkDemand(application, demand, UNIT_SYSTEMS.read(system, "units"));
  return { demand, checks, verdict: worstVerdict(checks), governing: mostUtilised(checks) };
}

export interface Candidate {
  model: string;
  /** The application with this actuator's datasheet values. */
  application: ExlarApplication;
  moves: readonly Move[];
}

export type RankedActuator = ExlarSizing & { model: string };

/** By verdict, then nearest to its limit: the snuggest fit of those that pass, the closest miss of those that fail. */
export function rankActuators(candidates: readonly Candidate[], system: UnitSystem = "SI"): RankedActuator[] {
  const margin = ({ governing }: ExlarSizing): number => Math.abs(1 - (governing?.utilisation ?? 0));
  return candidates
    .map(({ model, application, moves }) => ({
      model,
      ...within(`actuator ${model}`, () => sizeActuator(application, moves, system)),
    }))
    .sort((a, b) => byVerdict(a, b) || margin(a) - margin(b));
}
