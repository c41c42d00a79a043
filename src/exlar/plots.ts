import { toSystem, type UnitSystem } from "../units/measures";
import { DRIVE_MEASURES, type ExlarApplication, type Move } from "./application";
import { cyclePhases } from "./cycle";

export type Point = [x: number, y: number];

/** Velocity against time, and the load at the output against the distance travelled. */
export function cyclePlots(
  application: ExlarApplication,
  moves: readonly Move[],
  system: UnitSystem,
): Record<"velocity" | "load", Point[]> {
  const measures = DRIVE_MEASURES[application.drive ?? "screw"];
  const velocity: Point[] = [[0, 0]];
  const load: Point[] = [[0, 0]];
  let [time, travelled] = [0, 0];
  for (const phase of cyclePhases(application, moves)) {
    const thrust = toSystem(phase.thrust, measures.load, system);
    load.push([travelled, thrust]);
    time += phase.time;
    travelled += toSystem(Math.abs(phase.distance), measures.distance, system);
    velocity.push([time, toSystem(phase.endVelocity, measures.speed, system)]);
    load.push([travelled, thrust]);
  }
  return { velocity, load };
}
