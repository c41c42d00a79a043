import { MISUMI_SOURCE, type ReferenceTable } from "../sources";
import { LOAD_FACTOR_BANDS, SCREWS } from "./catalog";
import { type Configuration, CONFIGURATIONS } from "./configurations";
import { headingOf, propertyNamed } from "./properties";
import { speedAtListedRail } from "./rail-length";

type Body = Pick<ReferenceTable, "headings" | "rows">;

function tabulate(
  keyHeading: string,
  keyOf: (configuration: Configuration) => string,
  names: string[],
): Body {
  const properties = names.map(propertyNamed);
  const byKey = new Map(CONFIGURATIONS.map((configuration) => [keyOf(configuration), configuration]));
  return {
    headings: [keyHeading, ...properties.map(headingOf)],
    rows: [...byKey].map(([key, configuration]) => [key, ...properties.map(({ of }) => of(configuration))]),
  };
}

const arrangement = ({ size, blocks }: Configuration): string => `${size.name}-${blocks}`;
const coefficients = tabulate("Size and blocks", arrangement, ["Kp", "Ky", "Kr"]);
const derived = new Set<unknown>(CONFIGURATIONS.filter((each) => each.coefficients.derived).map(arrangement));

export const LX_TABLES: readonly ReferenceTable[] = [
  {
    name: "ratings",
    title: "LX load ratings",
    source: `${MISUMI_SOURCE}, Table 1`,
    note: "Rail ratings are per block. B is a long block, S a short one.",
    ...tabulate("Model", ({ name }) => name, [
      ...["rail C", "rail C0", "screw Ca", "screw C0a", "bearing Ca", "bearing C0a", "lead"],
      ...["shaft diameter", "root diameter", "ball centre diameter", "radial clearance"],
    ]),
  },
  {
    name: "coefficients",
    title: "LX moment coefficients",
    source: `${MISUMI_SOURCE}, Table 2`,
    note: "Multiply by a moment in N·mm. MISUMI gives none for short blocks; those are derived from Table 5.",
    headings: [...coefficients.headings, "Origin"],
    rows: coefficients.rows.map((row) => [...row, derived.has(row[0]) ? "derived" : "catalog"]),
  },
  {
    name: "section",
    title: "LX rail section",
    source: `${MISUMI_SOURCE}, Table 3`,
    note: "Second moments of area, mass and centre of gravity of the rail.",
    ...tabulate("Size", ({ size }) => size.name, ["Ix", "Iy", "rail mass", "centre of gravity"]),
  },
  {
    name: "static",
    title: "LX static limits",
    source: `${MISUMI_SOURCE}, Tables 4 and 5`,
    note: "For the whole arrangement. The source heads the load column kg; it is N.",
    ...tabulate("Size and blocks", arrangement, ["static load", "Ma", "Mb", "Mc"]),
  },
  {
    name: "speed",
    title: "LX top speeds",
    source: `${MISUMI_SOURCE}, Table 6`,
    note: "The DN limit of 70 000 applies as well, and is the lower for LX2001 and LX2602.",
    headings: ["Model", "Rail length (mm)", "Max speed (mm/s)"],
    rows: SCREWS.flatMap((screw): ReferenceTable["rows"] =>
      screw.size.railLengths.length === 0
        ? [[screw.model, "", screw.maxSpeed]]
        : screw.size.railLengths.map((length) => [screw.model, length, speedAtListedRail(screw, length)]),
    ),
  },
  {
    name: "load factor",
    title: "LX load factor",
    source: `${MISUMI_SOURCE}, Table 7`,
    note: "The default load factor is the top of the band.",
    headings: ["Vibration or impact", "Speed above (mm/s)", "Speed up to (mm/s)", "Lowest fw", "Highest fw"],
    rows: LOAD_FACTOR_BANDS.map(({ impact, upToSpeed, lowest, highest }, index) => [
      impact,
      LOAD_FACTOR_BANDS[index - 1]?.upToSpeed ?? 0,
      upToSpeed === Infinity ? "" : upToSpeed,
      lowest,
      highest,
    ]),
  },
];
