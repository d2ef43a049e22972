/** The road at a crossing, as both the driver and the keeper see it. Traffic keeps to the right. */
import { at } from '../../shared/lists';
import { clamp } from '../../shared/units';
import { ROAD_USER_LENGTH_M, STOP_LINE_M, type SeenRoadUser } from '../../shared/views';
import { tint, type Colour } from './palette';
import { scatter } from './scatter';

export const ROAD_HALF_WIDTH_M = 3.6;
export const FOOTWAY_M = 1.6;
export const GATE_M = STOP_LINE_M - 1;
/** From the middle of the road to the gate's post. */
export const GATE_POST_M = ROAD_HALF_WIDTH_M + FOOTWAY_M + 0.5;
/** A half barrier: it closes the footway and the lane that leads in, and leaves the way out open. */
export const GATE_ARM_M = GATE_POST_M - 0.2;
export const ROAD_USER_WIDTH_M = { car: 1.8, lorry: 2.5, walker: 0.6 } as const;

const LANE_M = ROAD_HALF_WIDTH_M / 2;
const FLASHES_PER_MINUTE = 50;
const PAINTS: Colour[] = ['cream', 'express', 'brick', 'enamel', 'brass', 'steel', 'sky', 'railcar'];

/** Which of a pair of road lights is lit. They keep real time, so that fast play does not make them strobe. */
export const litLight = (realMs: number): -1 | 1 =>
  ((realMs / 60_000) * FLASHES_PER_MINUTE) % 1 < 0.5 ? -1 : 1;

export const paintOf = (user: SeenRoadUser): number =>
  tint(at(PAINTS, Math.floor(scatter(0, user.id, 0) * PAINTS.length)));

/** The middle of a road user, from the middle of the crossing, `aheadS` after it was seen. */
export function placeOf(user: SeenRoadUser, aheadS: number): { eastM: number; southM: number } {
  const northward = user.heading === 'north' ? 1 : -1;
  const frontM = user.frontM + user.speedMps * aheadS;
  const middleM = frontM - ROAD_USER_LENGTH_M[user.kind] / 2;
  const ownLaneM = user.kind === 'walker' ? ROAD_HALF_WIDTH_M + FOOTWAY_M / 2 : LANE_M;
  // Out into the other lane to pass the near gate, and back again before the far one.
  const swerve = Math.min(clamp((frontM + STOP_LINE_M) / 2, 0, 1), clamp((GATE_M - 1 - frontM) / 5, 0, 1));
  const rightM = user.dodging ? ownLaneM - swerve * (ownLaneM + LANE_M) : ownLaneM;
  return { eastM: rightM * northward, southM: -middleM * northward };
}

/** Gates are reported ten times a second; this moves each one's picture through the steps between. */
export class GateMotion {
  private readonly shown = new Map<number, number>();

  follow(crossing: number, gate: number, frameS: number): number {
    const last = this.shown.get(crossing) ?? gate;
    const now = Math.abs(gate - last) > 0.5 ? gate : last + (gate - last) * (1 - Math.exp(-frameS / 0.12));
    this.shown.set(crossing, now);
    return now;
  }
}

/** Nobody stops on the rails by choice. */
export const isStalled = ({ kind, speedMps, frontM }: SeenRoadUser): boolean =>
  kind !== 'walker' && speedMps === 0 && frontM > 0 && frontM < ROAD_USER_LENGTH_M[kind];
