import { LONG_LIFE_NOTE, LONGEST_CREDIBLE_HOURS, sentences } from "../checks";
import { show } from "../errors";
import { lacksHeight } from "./application";
import type { Assessment, LxCheckName } from "./assess";
import { RAIL_PER_BLOCK } from "./rail-length";

export const HEIGHT_NOTE = "Height is 0: give the height of the centre of gravity above the screw axis.";
export const DERIVED_NOTE = "The moment coefficients of short blocks are derived, not MISUMI's.";
export const STROKE_NOTE = "Check the effective stroke on the product page.";
const PRECISION_NOTE = "Confirm the ratings for precision grade: the sources give one set.";

function railDoubt({ model, duty, rail }: Assessment): string {
  const { length, needed, longest } = rail;
  const { name, confirmRailAbove = Infinity } = model.size;
  if (length <= duty.application.stroke) return "The rail is not longer than the stroke.";
  if (length > longest) return `No rail longer than ${longest} mm is listed.`;
  return sentences(
    length < needed && `The rail is shorter than the stroke plus ${RAIL_PER_BLOCK} mm a block.`,
    length > confirmRailAbove && `Confirm that ${name} is made longer than ${confirmRailAbove} mm.`,
  );
}

function railNote(assessment: Assessment): string {
  const { assumed, length } = assessment.rail;
  return sentences(assumed && `Rail length assumed: ${show(length)} mm.`, railDoubt(assessment), STROKE_NOTE);
}

export function checkNotes(assessment: Assessment): Record<LxCheckName, string> {
  const { model, duty, livesKm, rail, span, findings } = assessment;
  const { application, profile } = duty;
  const grade = model.precision && PRECISION_NOTE;
  const derived = model.coefficients.derived && DERIVED_NOTE;
  const rate = `${show(duty.cyclesPerMinute)} cycles/min${application.cyclesPerMinute ? "" : ", back to back"}`;
  const life = (name: LxCheckName, km: number): string => {
    if (km === Infinity) return sentences("Unloaded.", grade);
    const hours = findings.find((finding) => finding.name === name)?.value ?? 0;
    return sentences(
      `${show(km)} km with load factor ${show(duty.loadFactor)}, at ${rate}.`,
      hours > LONGEST_CREDIBLE_HOURS && LONG_LIFE_NOTE,
      grade,
    );
  };
  const spanNote = `span ${show(span)} mm${application.screwSpan ? "" : " (assumed: the rail length)"}.`;
  const axial = sentences(`Largest axial load ${show(duty.peaks.axial)} N.`, grade);
  return {
    "Rail life": sentences(lacksHeight(application) && HEIGHT_NOTE, life("Rail life", livesKm.rail), derived),
    "Screw life": life("Screw life", livesKm.screw),
    "Bearing life": life("Bearing life", livesKm.bearing),
    "Rail static safety": sentences(derived, grade),
    "Screw static safety": axial,
    "Bearing static safety": axial,
    "Pitch moment": "",
    "Yaw moment": "",
    "Roll moment": "",
    Buckling: `Fixed-fixed, ${spanNote}`,
    "Tension/compression": "",
    "Critical speed": `Fixed-supported, ${spanNote}`,
    DN: "",
    "Travel speed": sentences(
      profile.peakSpeed < application.speed &&
        `The stroke is too short to reach ${show(application.speed)} mm/s.`,
      rail.length > rail.longest && "No top speed is listed for so long a rail.",
    ),
    "Rail length": railNote(assessment),
  };
}

/** What a reader of the ranking must know of one configuration. */
export function rankingNote(assessment: Assessment): string {
  const { model, duty, lifeHours } = assessment;
  return sentences(
    lacksHeight(duty.application) && HEIGHT_NOTE,
    railNote(assessment),
    model.coefficients.derived && DERIVED_NOTE,
    lifeHours > LONGEST_CREDIBLE_HOURS && LONG_LIFE_NOTE,
  );
}
