import { sentences } from "../../src/checks";
import { DRIVE_MEASURES } from "../../src/exlar/application";
import { BACK_DRIVE_NOTE } from "../../src/exlar/check";
import { cyclePhases } from "../../src/exlar/cycle";
import { readCandidates, readCycle } from "../../src/exlar/read";
import { type ExlarSizing, rankActuators, sizeActuator } from "../../src/exlar/select";
import { EXLAR_SOURCE } from "../../src/sources";
import { BY_SYSTEM, type Measure, toSystem } from "../../src/units/measures";
import { define, THK_EXAMPLE } from "../definition";
import { UNITS } from "../parameters/names";
import { range } from "../parameters/ranges";
import { checkTable, orUnlimited } from "../spilled";

const APPLICATION = range(
  "application",
  "Rows of label, value and optionally unit: Weight and Lead, or Drive and Load inertia, and any others",
);
const MOVES = range(
  "moves",
  "A table headed Distance and Time, and optionally Ramp time, Decel time, Force, Dwell and Hold force",
);

const CONVEYOR = [
  ["Weight", 80],
  ["Lead", 40],
  ["Efficiency", 0.9],
  ["Motor inertia", 0.001],
  ["Screw inertia", 0.000148],
];
const CONVEYOR_MOVES = [
  ["Distance", "Time", "Ramp time", "Force", "Dwell"],
  [1000, 1.15, 0.15, 17, 2.6],
  [-1000, 1.15, 0.15, 17, 2.6],
];
const TWO_ACTUATORS = [
  ["Model", "Max force"],
  ["Light", 500],
  ["Heavy", 1000],
];

function rankingNote({ checks, demand }: ExlarSizing): string {
  const named = (verdict: string): string =>
    checks
      .filter((check) => check.verdict === verdict)
      .map(({ name }) => name)
      .join(", ");
  const [failing, open] = [named("fail"), named("confirm")];
  return sentences(
    failing && `Fails: ${failing}.`,
    open && `To confirm: ${open}.`,
    demand.backDrives && BACK_DRIVE_NOTE,
  );
}

export const EXLAR_CYCLE = [
  define({
    name: "EXLAR.CYCLE",
    summary:
      "Spills each phase of each move: time, distance, velocity, thrust, torque and current. Positive is extending.",
    equation: "EXLAR.THRUST, EXLAR.TORQUE and EXLAR.ACCELTORQUE for each phase",
    source: EXLAR_SOURCE,
    parameters: [APPLICATION, MOVES, UNITS],
    result: "table",
    compute(block, table, units) {
      const { application, moves } = readCycle(block, table, units);
      const { drive = "screw", torqueConstant } = application;
      const { distance, speed, load } = DRIVE_MEASURES[drive];
      const bare = (value: number, measure: Measure): number => toSystem(value, measure, units.system);
      const heading = (name: string, measure: Measure): string =>
        `${name} (${measure.symbols[units.system]})`;
      return [
        [
          "Move",
          "Phase",
          "Time (s)",
          heading("Distance", distance),
          heading("End velocity", speed),
          heading("Thrust", load),
          heading("Torque", BY_SYSTEM.torque),
          "Current (A)",
        ],
        ...cyclePhases(application, moves).map((phase) => [
          phase.move,
          phase.name,
          phase.time,
          bare(phase.distance, distance),
          bare(phase.endVelocity, speed),
          bare(phase.thrust, load),
          bare(phase.torque, BY_SYSTEM.torque),
          torqueConstant ? phase.torque / torqueConstant : "",
        ]),
      ];
    },
    examples: [{ args: [CONVEYOR, CONVEYOR_MOVES, "mm"], at: [1, 5], result: 550, origin: THK_EXAMPLE }],
  }),
  define({
    name: "EXLAR.CHECK",
    summary: 'Spills every check of a duty cycle. A row with no limit given is "confirm", never "pass".',
    equation: "Utilisation = demand / capacity; above 1 fails",
    source: EXLAR_SOURCE,
    parameters: [APPLICATION, MOVES, UNITS],
    result: "table",
    compute(block, table, units) {
      const { application, moves } = readCycle(block, table, units);
      return checkTable(sizeActuator(application, moves, units.system).checks);
    },
    examples: [{ args: [CONVEYOR, CONVEYOR_MOVES, "mm"], at: [5, 1], result: 1.3, origin: THK_EXAMPLE }],
  }),
  define({
    name: "EXLAR.SELECT",
    summary:
      "Ranks your own table of actuators: pass, confirm, then fail, and the nearest to its limit first.",
    equation: "The verdict is the worst of EXLAR.CHECK's",
    source: EXLAR_SOURCE,
    parameters: [
      APPLICATION,
      MOVES,
      range(
        "actuators",
        "A table with a Model column, and columns headed with any application labels. A blank takes the application's value",
      ),
      UNITS,
    ],
    result: "table",
    compute: (block, moves, actuators, units) => [
      ["Model", "Verdict", "Governing check", "Utilisation", "Life (h)", "Note"],
      ...rankActuators(readCandidates(block, moves, actuators, units), units.system).map((each) => [
        each.model,
        each.verdict,
        each.governing?.name ?? "",
        each.governing?.utilisation ?? "",
        orUnlimited(each.demand.life?.hours),
        rankingNote(each),
      ]),
    ],
    examples: [
      {
        args: [CONVEYOR, CONVEYOR_MOVES, TWO_ACTUATORS, "mm"],
        at: [1, 0],
        result: "Heavy",
        origin: `${THK_EXAMPLE}, with two made-up actuators`,
      },
    ],
  }),
];
