import { byVerdict, type Check } from "../checks";
import { InputError } from "../errors";
import { lacksHeight, type LxApplication } from "./application";
import { assess, type Assessment, type LxCheckName } from "./assess";
import { SIZES } from "./catalog";
import { dutyOf } from "./duty";
import { checkNotes } from "./notes";
import { type Model, MODELS } from "./part-number";

export function checksOf(assessment: Assessment): Check<LxCheckName>[] {
  const notes = checkNotes(assessment);
  return assessment.findings.map((finding) => ({ ...finding, note: notes[finding.name] }));
}

export function checkModel(model: Model, application: LxApplication): Check<LxCheckName>[] {
  return checksOf(assess(model, dutyOf(application)));
}

export const utilisationOf = ({ governing }: Assessment): number => governing.utilisation ?? 0;

/** Every configuration: by verdict, then smaller size, fewer blocks and lower utilisation. */
export function rankModels(application: LxApplication): Assessment[] {
  const duty = dutyOf(application);
  return MODELS.map((model) => assess(model, duty)).sort(
    (a, b) =>
      byVerdict(a, b) ||
      SIZES.indexOf(a.model.size) - SIZES.indexOf(b.model.size) ||
      a.model.blockCount - b.model.blockCount ||
      utilisationOf(a) - utilisationOf(b),
  );
}

/** The least of the three lives, km. A bare number cannot say `confirm`, so a missing height is an error. */
export function actuatorLifeKm(model: Model, application: LxApplication): number {
  if (lacksHeight(application)) {
    throw new InputError(
      "height is needed on an inclined axis: the centre of gravity above the screw axis, in mm; got 0 or a blank",
    );
  }
  return assess(model, dutyOf(application)).lifeKm;
}
