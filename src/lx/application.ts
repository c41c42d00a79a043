import type { Fields } from "../input/fields";
import { FIXED } from "../units/measures";
import { between, positive, signed } from "../units/quantity";

/** kg, mm, s, N and degrees. `LX_FIELDS` says what each one means. */
export interface LxApplication {
  mass: number;
  stroke: number;
  speed: number;
  acceleration: number;
  deceleration?: number;
  incline?: number;
  roll?: number;
  height?: number;
  offsetAlong?: number;
  offsetAcross?: number;
  axialForce?: number;
  returnForce?: number;
  forceHeight?: number;
  forceOffset?: number;
  friction?: number;
  loadFactor?: number;
  cyclesPerMinute?: number;
  requiredLife?: number;
  requiredStaticSafety?: number;
  railLength?: number;
  screwSpan?: number;
}

export const LX_DEFAULTS = { friction: 0.01, requiredLife: 20_000, requiredStaticSafety: 2 };

// prettier-ignore
export const LX_FIELDS = {
  mass: { label: "Mass", required: true, quantity: positive(FIXED.kg), description: "All that the block carries" },
  stroke: { label: "Stroke", required: true, quantity: positive(FIXED.mm), description: "Travel one way" },
  speed: { label: "Speed", required: true, quantity: positive(FIXED.mmPerSecond), description: "Top speed asked for" },
  acceleration: { label: "Acceleration", required: true, quantity: positive(FIXED.mmPerSecondSquared), description: "Rate of speeding up" },
  deceleration: { label: "Deceleration", quantity: positive(FIXED.mmPerSecondSquared), description: "Default: as the acceleration" },
  incline: { label: "Incline", quantity: between(FIXED.degrees, -90, 90), description: "0 is level; at 90 the outward stroke is up" },
  roll: { label: "Roll", quantity: between(FIXED.degrees, -360, 360), description: "0 floor, 90 wall, 180 ceiling" },
  height: { label: "Height", quantity: signed(FIXED.mm), description: "Centre of gravity above the screw axis, not above the block's top" },
  offsetAlong: { label: "Offset along", quantity: signed(FIXED.mm), description: "Centre of gravity ahead of the middle of the block or pair" },
  offsetAcross: { label: "Offset across", quantity: signed(FIXED.mm), description: "Centre of gravity beside the screw axis" },
  axialForce: { label: "Axial force", quantity: signed(FIXED.newtons), description: "Resists the outward stroke" },
  returnForce: { label: "Return force", quantity: signed(FIXED.newtons), description: "Resists the return stroke" },
  forceHeight: { label: "Force height", quantity: signed(FIXED.mm), description: "Where those forces act, above the screw axis. Default: as Height" },
  forceOffset: { label: "Force offset", quantity: signed(FIXED.mm), description: "Where they act, beside the screw axis. Default: as Offset across" },
  friction: { label: "Friction", quantity: between(FIXED.number, 0, 1), description: `Friction coefficient of the guide. Default: ${LX_DEFAULTS.friction}` },
  loadFactor: { label: "Load factor", aliases: ["fw"], quantity: { measure: FIXED.number, min: 1 }, description: "Default: the top of MISUMI's band for the peak speed" },
  cyclesPerMinute: { label: "Cycles per minute", quantity: positive(FIXED.cyclesPerMinute), description: "Out and back. Default: back to back" },
  requiredLife: { label: "Required life", quantity: positive(FIXED.hours), description: `Default: ${LX_DEFAULTS.requiredLife} h` },
  requiredStaticSafety: { label: "Required static safety", quantity: positive(FIXED.number), description: `Default: ${LX_DEFAULTS.requiredStaticSafety}` },
  railLength: { label: "Rail length", quantity: positive(FIXED.mm), description: "Default: the stroke plus 100 mm a block, up to a listed length" },
  screwSpan: { label: "Screw span", quantity: positive(FIXED.mm), description: "Between the screw's supports. Default: the rail length" },
} satisfies Fields<LxApplication>;

/** No real payload sits on the screw axis, and on such an axis its height decides the rail's life. */
export function lacksHeight({ incline = 0, roll = 0, height = 0 }: Partial<LxApplication>): boolean {
  return height === 0 && (incline !== 0 || roll % 360 !== 0);
}
