/** A train's cab-control unit. It knows its own wheels and instruments, and the telegrams that reach it. */
import { CAB_WARNING_KMH, DISTANCE_STEP_M, FARTHEST_TARGET_M, curveRateMps2 } from '../../../shared/cab';
import type { BrakingFigures, TelegramKind } from '../../../shared/cab';
import { ON_SIGHT_KMH } from '../../../shared/line';
import { round, toKmh, toMps, toSeconds, toTicks } from '../../../shared/units';
import type { CabBrake, CabDisplay } from '../../../shared/views';
import { mustBrakeFor, permittedMps, targetCurveMps, toTargetSpeedM } from './supervision';
import type { Authority, Motion } from './supervision';
import { unpackTelegram } from './telegram';

const ALARM_AFTER_TICKS = toTicks(3);
const BRAKE_AFTER_TICKS = ALARM_AFTER_TICKS + toTicks(10);
const MOST_BACKWARD_M = 5;
/** Standing this near a stop, the train is held: there is no room left to start and stop again. */
const HELD_WITHIN_M = 1;
/** An override lapses if no stop has been passed in this far. */
const OVERRIDE_M = 250;
const ANNOUNCE_S = 10;
/** A brake that comes before 9 km/h over is still warned of, by this long. */
const FOREWARNING_S = 2;

export interface OnBoard {
  odometerM: number;
  /** Null before the first telegram, and after the driver has acknowledged their loss. */
  authority: Authority | null;
  silentTicks: number;
  acknowledged: boolean;
  /** Since the farthest point reached, or the last reset. */
  backwardM: number;
  /** How much farther a stop is overridden for, and whether running backward is allowed. */
  overrideM: number;
  reversing: boolean;
  brake: CabBrake | null;
  /** What it asks of the brakes. Anything above 0 cuts traction. */
  brakeMps2: number;
  /** The last bits heard, good or not. */
  heard: { bits: string; good: boolean } | null;
}

export const createOnBoard = (): OnBoard => ({
  odometerM: 0,
  authority: null,
  silentTicks: 0,
  acknowledged: false,
  backwardM: 0,
  overrideM: 0,
  reversing: false,
  brake: null,
  brakeMps2: 0,
  heard: null,
});

/** Counts what the wheels have rolled, which is negative when they run backward. */
export function countWheels(unit: OnBoard, rolledM: number): void {
  unit.odometerM += rolledM;
  unit.backwardM = unit.reversing ? 0 : Math.max(0, unit.backwardM - rolledM);
  if (rolledM > 0) unit.overrideM = Math.max(0, unit.overrideM - rolledM);
  if (unit.authority && rolledM > 0)
    unit.authority.distanceM = Math.max(0, unit.authority.distanceM - rolledM);
}

export function hear(unit: OnBoard, address: number, kind: TelegramKind, bits: string): void {
  const telegram = unpackTelegram(kind, bits);
  unit.heard = { bits, good: telegram !== null };
  if (telegram?.address !== address) return;
  const { allowedKmh, targetKmh, placeM } = telegram;
  const toldM = Math.max(0, placeM - (kind === 'coordinate' ? unit.odometerM : 0));
  // The telegram is rounded down to a step. The unit's own count is finer, and is kept while the two agree.
  const countedM = unit.authority?.targetKmh === targetKmh ? unit.authority.distanceM : 0;
  const agree = countedM > toldM && countedM < toldM + DISTANCE_STEP_M;
  // A target that jumps away is the next one, so the stop that was overridden has been passed.
  if (toldM > (unit.authority?.distanceM ?? 0) + DISTANCE_STEP_M) unit.overrideM = 0;
  unit.authority = { allowedKmh, targetKmh, distanceM: agree ? countedM : toldM };
  unit.silentTicks = 0;
  unit.acknowledged = false;
}

export const alarmSounds = (unit: OnBoard): boolean =>
  unit.silentTicks > ALARM_AFTER_TICKS && !unit.acknowledged;

/** The driver goes on by the signals, until telegrams come again. */
export function acknowledge(unit: OnBoard): void {
  unit.acknowledged = true;
  unit.authority = null;
}

/** For a brake that holds. The caller has seen that the train stands. */
export function resetBrake(unit: OnBoard): void {
  if (alarmSounds(unit)) acknowledge(unit);
  unit.brake = null;
  unit.backwardM = 0;
}

/** The caller has seen that the train stands. */
export function override(unit: OnBoard, reversing: boolean): void {
  resetBrake(unit);
  unit.reversing = reversing;
  unit.overrideM = reversing ? 0 : OVERRIDE_M;
}

/** While overridden, the unit sees only that the train keeps to on-sight speed. */
const authorityOf = ({ authority, overrideM, reversing }: OnBoard): Authority | null =>
  overrideM > 0 || reversing
    ? {
        allowedKmh: Math.min(ON_SIGHT_KMH, authority?.allowedKmh ?? Infinity),
        targetKmh: 0,
        distanceM: FARTHEST_TARGET_M,
      }
    : authority;

const later = (authority: Authority, { speedMps }: Motion, seconds: number): Authority => ({
  ...authority,
  distanceM: authority.distanceM - speedMps * seconds,
});

/** The curve is under the allowed speed, or soon will be. */
const brakingIsDue = (figures: BrakingFigures, authority: Authority, motion: Motion): boolean =>
  targetCurveMps(figures, later(authority, motion, ANNOUNCE_S)) < toMps(authority.allowedKmh);

function nextBrake(unit: OnBoard, figures: BrakingFigures, motion: Motion): CabBrake | null {
  const [authority, { brake }] = [authorityOf(unit), unit];
  if (brake !== null && brake !== 'limit') return brake;
  if (unit.backwardM > MOST_BACKWARD_M) return 'backward';
  if (alarmSounds(unit) && unit.silentTicks > BRAKE_AFTER_TICKS) return 'silence';
  if (!authority) return null;
  const needed = mustBrakeFor(figures, authority, motion);
  if (needed || brake === null) return needed;
  const forTarget = authority.targetKmh > 0 && brakingIsDue(figures, authority, motion);
  const releaseMps = forTarget ? toMps(authority.targetKmh) : permittedMps(figures, authority);
  return motion.speedMps > releaseMps ? 'limit' : null;
}

function isHeld(unit: OnBoard, { speedMps }: Motion): boolean {
  const authority = authorityOf(unit);
  return speedMps === 0 && authority?.targetKmh === 0 && authority.distanceM < HELD_WITHIN_M;
}

function demandMps2(unit: OnBoard, figures: BrakingFigures, motion: Motion): number {
  const [authority, { brake }] = [authorityOf(unit), unit];
  if (brake === null) return isHeld(unit, motion) ? figures.serviceBrakeMps2 : 0;
  const underCurve =
    brake === 'limit' &&
    authority !== null &&
    motion.speedMps <= permittedMps(figures, authority) &&
    !mustBrakeFor(figures, authority, motion);
  // Once it is back under the parabola, the train is brought down along it.
  const alongMps2 = underCurve ? curveRateMps2(figures) + Math.max(0, motion.slopeMps2) : Infinity;
  return Math.min(figures.emergencyBrakeMps2, alongMps2);
}

/** One tick, after any telegram has been heard. */
export function stepOnBoard(unit: OnBoard, figures: BrakingFigures, motion: Motion): void {
  unit.silentTicks++;
  unit.brake = nextBrake(unit, figures, motion);
  unit.brakeMps2 = demandMps2(unit, figures, motion);
}

export function cabDisplay(unit: OnBoard, figures: BrakingFigures, motion: Motion): CabDisplay {
  const [authority, { brake, heard }] = [authorityOf(unit), unit];
  const alarmS = alarmSounds(unit)
    ? Math.max(0, Math.ceil(toSeconds(BRAKE_AFTER_TICKS - unit.silentTicks)))
    : null;
  const lamps = {
    brake,
    heard,
    alarmS,
    held: isHeld(unit, motion),
    overridden: authority !== unit.authority,
  };
  if (!authority) return { ...lamps, allowedKmh: null, target: null, announcing: false, warning: false };

  const { targetKmh, distanceM } = authority;
  const allowedMps = permittedMps(figures, authority);
  const announcing = brakingIsDue(figures, authority, motion);
  // What a saturated telegram says is only that nothing is nearer.
  const inRange =
    announcing ||
    distanceM + motion.speedMps * toSeconds(unit.silentTicks) < FARTHEST_TARGET_M - 2 * DISTANCE_STEP_M;
  return {
    ...lamps,
    allowedKmh: round(toKmh(allowedMps), 1),
    target: inRange ? { kmh: targetKmh, distanceM: Math.floor(toTargetSpeedM(figures, authority)) } : null,
    announcing,
    warning:
      motion.speedMps > allowedMps + toMps(CAB_WARNING_KMH) ||
      mustBrakeFor(figures, later(authority, motion, FOREWARNING_S), motion) !== null,
  };
}
