/** mm, mm/s, mm/s². */
export interface Motion {
  stroke: number;
  speed: number;
  acceleration: number;
  deceleration?: number;
}

export interface ProfilePhase {
  name: "Accelerate" | "Cruise" | "Decelerate";
  time: number;
  distance: number;
  acceleration: number;
  endSpeed: number;
}

export interface Profile {
  peakSpeed: number;
  /** One way, s. */
  time: number;
  phases: [ProfilePhase, ProfilePhase, ProfilePhase];
}

/** The speed diagram of one stroke. A stroke too short to reach the speed is a triangle. */
export function speedProfile({ stroke, speed, acceleration, deceleration = acceleration }: Motion): Profile {
  const reachable = Math.sqrt((2 * stroke * acceleration * deceleration) / (acceleration + deceleration));
  const peakSpeed = Math.min(speed, reachable);
  const ramp = (name: ProfilePhase["name"], rate: number, endSpeed: number): ProfilePhase => ({
    name,
    time: peakSpeed / Math.abs(rate),
    distance: (peakSpeed * peakSpeed) / (2 * Math.abs(rate)),
    acceleration: rate,
    endSpeed,
  });
  const up = ramp("Accelerate", acceleration, peakSpeed);
  const down = ramp("Decelerate", -deceleration, 0);
  const distance = speed < reachable ? Math.max(0, stroke - up.distance - down.distance) : 0;
  const cruise: ProfilePhase = {
    name: "Cruise",
    time: distance / peakSpeed,
    distance,
    acceleration: 0,
    endSpeed: peakSpeed,
  };
  return { peakSpeed, time: up.time + cruise.time + down.time, phases: [up, cruise, down] };
}
