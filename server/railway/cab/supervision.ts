/** The on-board arithmetic: whether a train at this speed is safe under what it was last told. */
import { CAB_INTERVENTION_KMH, curveDistanceM, curveSpeedMps } from '../../../shared/cab';
import type { BrakingFigures } from '../../../shared/cab';
import { toMps } from '../../../shared/units';

/** What the train was last told, with the distance counted down since. */
export interface Authority {
  allowedKmh: number;
  targetKmh: number;
  distanceM: number;
}

/** The train's own instruments. */
export interface Motion {
  speedMps: number;
  /** What the brake gauge stands for, if the brakes and the rail are good. */
  brakeMps2: number;
  /** From an inclinometer: positive where the track falls ahead. */
  slopeMps2: number;
}

/** One tick to notice, one for the valve, and one in hand. */
const REACTION_S = 0.3;
/** The referee books 12 km/h over, and the slope may steepen while the brake builds up. */
const MOST_OVER_KMH = 11;
/** Only at the start of a limit is the next target sent, so some of the margin is kept for that one. */
const MOST_OVER_AT_TARGET_KMH = 7;

const buildUpMps3 = (figures: BrakingFigures): number => figures.emergencyBrakeMps2 / figures.brakeBuildUpS;

/** The speed that a fall gives before an emergency application made now has caught it. */
function peakMps(figures: BrakingFigures, { speedMps, brakeMps2, slopeMps2 }: Motion): number {
  const gainMps2 = Math.max(0, slopeMps2 - brakeMps2);
  return speedMps + gainMps2 * REACTION_S + gainMps2 ** 2 / (2 * buildUpMps3(figures));
}

/** How far an emergency application made now runs to get down to a speed. On the level, as the distances are. */
function emergencyRunM(figures: BrakingFigures, motion: Motion, downToMps: number): number {
  const fromMps = peakMps(figures, motion);
  if (fromMps <= downToMps) return 0;
  const [fullMps2, nowMps2] = [figures.emergencyBrakeMps2, motion.brakeMps2];
  const jerkMps3 = buildUpMps3(figures);
  const slowedS = (Math.sqrt(nowMps2 ** 2 + 2 * jerkMps3 * (fromMps - downToMps)) - nowMps2) / jerkMps3;
  const risingS = Math.min(slowedS, Math.max(0, fullMps2 - nowMps2) / jerkMps3);
  const leftMps = fromMps - nowMps2 * risingS - (jerkMps3 * risingS ** 2) / 2;
  const risingM = fromMps * risingS - (nowMps2 * risingS ** 2) / 2 - (jerkMps3 * risingS ** 3) / 6;
  return fromMps * REACTION_S + risingM + (leftMps ** 2 - downToMps ** 2) / (2 * fullMps2);
}

/** The parabola, down to the target speed and no further. */
export const targetCurveMps = (figures: BrakingFigures, { targetKmh, distanceM }: Authority): number =>
  Math.max(toMps(targetKmh), curveSpeedMps(figures, distanceM));

export const permittedMps = (figures: BrakingFigures, authority: Authority): number =>
  Math.min(toMps(authority.allowedKmh), targetCurveMps(figures, authority));

/** To the place where the target speed must be reached. For a limit, the target point lies beyond it. */
export const toTargetSpeedM = (figures: BrakingFigures, { targetKmh, distanceM }: Authority): number =>
  Math.max(0, distanceM - curveDistanceM(figures, toMps(targetKmh)));

function missesTarget(figures: BrakingFigures, authority: Authority, motion: Motion): boolean {
  const { targetKmh, distanceM } = authority;
  if (motion.speedMps <= toMps(targetKmh)) return false;
  return (
    motion.speedMps > targetCurveMps(figures, authority) + toMps(CAB_INTERVENTION_KMH) ||
    // A fictitious stop is guarded like a real one, for a real one may lie just behind it, unsent.
    emergencyRunM(figures, motion, 0) > distanceM ||
    emergencyRunM(figures, motion, toMps(targetKmh + MOST_OVER_AT_TARGET_KMH)) >
      toTargetSpeedM(figures, authority)
  );
}

/** What the train must be braked for now, if anything. */
export function mustBrakeFor(
  figures: BrakingFigures,
  authority: Authority,
  motion: Motion,
): 'stop' | 'limit' | null {
  if (missesTarget(figures, authority, motion)) return authority.targetKmh === 0 ? 'stop' : 'limit';
  const tooFast =
    motion.speedMps > toMps(authority.allowedKmh + CAB_INTERVENTION_KMH) ||
    peakMps(figures, motion) > toMps(authority.allowedKmh + MOST_OVER_KMH);
  return tooFast ? 'limit' : null;
}
