/** The engine for scripts. Every function here refuses bad input as the worksheet functions do. */
import type { Check, Verdict } from "./checks";
import * as exlarInput from "./exlar/application";
import { requiredRating, travelLifeKm } from "./exlar/life";
import { rankActuators, sizeActuator } from "./exlar/select";
import { EXLAR_TABLES } from "./exlar/tables";
import { thrust } from "./exlar/thrust";
import { screwTorque } from "./exlar/torque";
import { type Field, validateFields } from "./input/fields";
import { LX_FIELDS, type LxApplication } from "./lx/application";
import type { LxCheckName } from "./lx/assess";
import { lifeHours, railLifeKm, screwLifeKm } from "./lx/life";
import { largestMass } from "./lx/max-load";
import { rankingNote } from "./lx/notes";
import { readModel } from "./lx/part-number";
import { propertyNamed } from "./lx/properties";
import { checkModel, rankModels, utilisationOf } from "./lx/select";
import { LX_TABLES } from "./lx/tables";
import { BY_SYSTEM, FIXED } from "./units/measures";
import { positive, type Quantity, signed } from "./units/quantity";

export type { Check, Verdict } from "./checks";
export { InputError, NotAvailableError } from "./errors";
export type { ExlarApplication, Move } from "./exlar/application";
export type { Candidate, ExlarSizing, RankedActuator } from "./exlar/select";
export type { LxApplication } from "./lx/application";
export type { ReferenceTable } from "./sources";
export type { UnitSystem } from "./units/measures";
export { convert } from "./units/units";

export interface RankedModel {
  model: string;
  verdict: Verdict;
  governingCheck: LxCheckName;
  utilisation: number;
  lifeKm: number;
  lifeHours: number;
  note: string;
}

type Rule = Pick<Field, "quantity" | "required">;
const required = (quantity: Quantity): Rule => ({ quantity, required: true });

function guarded<Input extends object>(
  equation: (input: Input) => number,
  rules: Record<keyof Input, Rule>,
): (input: Input) => number {
  const entries = Object.entries<Rule>(rules).map(([label, rule]) => [
    label,
    { ...rule, label, description: "" },
  ]);
  const fields = Object.fromEntries(entries);
  return (input) => {
    validateFields(fields, input, "the input");
    return equation(input);
  };
}

const newtons = required(positive(FIXED.newtons));
const lifeRules = { rating: newtons, meanLoad: newtons, loadFactor: required(LX_FIELDS.loadFactor.quantity) };

/** MISUMI's LX method: kg, mm, s, N, N·m and degrees. An unloaded part's life is Infinity. */
export const lx = {
  tables: LX_TABLES,
  spec: (model: string, property: string): number => propertyNamed(property).of(readModel(model)),
  check: (model: string, application: LxApplication): Check<LxCheckName>[] =>
    checkModel(readModel(model), application),
  select: (application: LxApplication): RankedModel[] =>
    rankModels(application).map((assessment) => ({
      model: assessment.model.name,
      verdict: assessment.verdict,
      governingCheck: assessment.governing.name,
      utilisation: utilisationOf(assessment),
      lifeKm: assessment.lifeKm,
      lifeHours: assessment.lifeHours,
      note: rankingNote(assessment),
    })),
  largestMass: (model: string, application: Omit<LxApplication, "mass">): number =>
    largestMass(readModel(model), application),
  railLifeKm: guarded(railLifeKm, lifeRules),
  screwLifeKm: guarded(screwLifeKm, { ...lifeRules, lead: required(positive(FIXED.mm)) }),
  lifeHours: guarded(lifeHours, {
    lifeKm: required(positive(FIXED.km)),
    stroke: required(LX_FIELDS.stroke.quantity),
    cyclesPerMinute: required(LX_FIELDS.cyclesPerMinute.quantity),
  }),
};

const screwRules = {
  load: newtons,
  lead: required(exlarInput.SCREW_LEAD),
  reliability: { quantity: exlarInput.RELIABILITY },
  preloaded: {},
};

/** Exlar's method: SI units, with degrees, and lives in hours and km. */
export const exlar = {
  tables: EXLAR_TABLES,
  size: sizeActuator,
  select: rankActuators,
  thrust: guarded(thrust, {
    mass: required(positive(FIXED.kg)),
    acceleration: { quantity: signed(BY_SYSTEM.acceleration) },
    friction: { quantity: exlarInput.FRICTION },
    angle: { quantity: exlarInput.ANGLE },
    applied: { quantity: signed(FIXED.newtons) },
  }),
  screwTorque: guarded(screwTorque, {
    force: required(signed(FIXED.newtons)),
    lead: required(positive(BY_SYSTEM.length)),
    efficiency: { quantity: exlarInput.EFFICIENCY },
  }),
  travelLifeKm: guarded(travelLifeKm, { ...screwRules, rating: newtons }),
  requiredRating: guarded(requiredRating, { ...screwRules, lifeKm: required(positive(FIXED.km)) }),
};
