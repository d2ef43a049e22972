/** How the automatic driver works the handles to hold a speed and meet the targets ahead. */
import { meanGradientPermille, signOf } from '../../../../shared/line';
import { SIGHT_M } from '../../../../shared/sheet';
import { clamp, toMps, toSeconds } from '../../../../shared/units';
import { brakingDistanceM, gradientMps2, netBrakeMps2, resistanceMps2, tractionMps2 } from '../../motion';
import type { Running } from './running';

export const DRIVER_THINKS_EVERY_TICKS = 5;
/** Stops are planned with this share of the brake, so that there is some in hand. */
const PLANNED_SHARE = 0.75;
/** A brake application goes on until the need falls this far below the plan. */
const EASE_OFF_SHARE = 0.55;
const NOTCHES = 20;
/** Near enough to a stopping place to stay put. */
const CLOSE_ENOUGH_M = 6;
const CRAWL_MPS = 1;

export interface Target {
  distanceM: number;
  speedMps: number;
  /** For a danger that is in plain sight: how far there is before it is too late. */
  dangerM?: number;
  /** For cab control's target: a rate that stays under its curve, which has allowed for the gradient. */
  rateMps2?: number;
}

export interface Handling {
  power: number;
  brake: number;
  emergency: boolean;
  braking: boolean;
}

function risePermille({ line, train, view }: Running, fromM: number, toM: number): number {
  const sign = signOf(train.heading);
  const [a, b] = [view.frontM + sign * fromM, view.frontM + sign * toM];
  return sign * meanGradientPermille(line.gradients, Math.min(a, b), Math.max(a, b));
}

/** The mean rise that the middle of the train climbs on its way to a place ahead. */
function riseAheadPermille(running: Running, distanceM: number): number {
  const { lengthM } = running.train.stock;
  return Math.min(
    risePermille(running, -lengthM / 2, Math.max(1, distanceM) - lengthM / 2),
    risePermille(running, distanceM - lengthM, distanceM),
  );
}

/** The driver runs this far under a limit, so that a ripple does not take the train over it. */
export const underLimitMps = (kmh: number): number => toMps(kmh - 1);

/** How fast the train slows with neither power nor brake. */
export function coastMps2(running: Running): number {
  const { stock } = running.train;
  return (
    resistanceMps2(stock, Math.max(0, running.view.speedMps)) +
    gradientMps2(stock, risePermille(running, -stock.lengthM, 0))
  );
}

/** The speed v that stops in half the distance seen: v·t/2 + v²/2a = d/2. */
export function halfSightMps(running: Running): number {
  const { stock } = running.train;
  const seenM = SIGHT_M[running.weather].object;
  const netMps2 = Math.max(0.05, netBrakeMps2(stock, riseAheadPermille(running, seenM / 2)));
  const lagMps = (stock.serviceBrakeMps2 * stock.brakeBuildUpS) / 2;
  return Math.sqrt(lagMps ** 2 + netMps2 * seenM) - lagMps;
}

/** How far ahead a target can matter. */
export const lookAheadM = ({ train, view }: Running): number =>
  600 + brakingDistanceM(train.stock, Math.max(0, view.speedMps), 0.07);

const notch = (level: number): number => Math.round(clamp(level, 0, 1) * NOTCHES) / NOTCHES;

/** Enough brake to stand on this gradient, and little enough to get away smartly. */
export function hold(running: Running): Handling {
  const { stock } = running.train;
  const slopeMps2 = Math.abs(gradientMps2(stock, risePermille(running, -stock.lengthM, 0)));
  return {
    power: 0,
    brake: notch(0.4 + slopeMps2 / stock.serviceBrakeMps2),
    emergency: false,
    braking: false,
  };
}

export const STOP_NOW: Handling = { power: 0, brake: 1, emergency: false, braking: true };

export function handleTrain(
  running: Running,
  ceilingMps: number,
  targets: readonly Target[],
  wasBraking: boolean,
): Handling {
  const { stock } = running.train;
  const { speedMps, brakeGauge } = running.view;
  const stopM = Math.min(
    ...targets.filter((target) => target.speedMps === 0).map((target) => target.distanceM),
  );
  if (speedMps === 0 && stopM < CLOSE_ENOUGH_M) return hold(running);
  // The last metres are finished on the brake. On a rise, power alone would balance the train there for ever.
  if (speedMps < CRAWL_MPS && stopM < (speedMps < 0 ? CLOSE_ENOUGH_M : CLOSE_ENOUGH_M / 2)) return STOP_NOW;

  const mps = Math.max(0, speedMps);
  const coastingMps2 = coastMps2(running);
  const slowingMps2 = coastingMps2 + brakeGauge * stock.serviceBrakeMps2;
  const buildUpMps3 = stock.serviceBrakeMps2 / stock.brakeBuildUpS;

  let allowedMps = ceilingMps;
  let neededMps2: number | null = null;
  let emergency = false;
  for (const target of targets) {
    const netMps2 = Math.max(0.05, netBrakeMps2(stock, riseAheadPermille(running, target.distanceM)));
    const plannedMps2 = Math.min(PLANNED_SHARE * netMps2, target.rateMps2 ?? Infinity);
    // The distance that goes by while the brake builds up from where it is now.
    const shortMps2 = Math.max(0, plannedMps2 - slowingMps2);
    const lostS =
      (shortMps2 * shortMps2) / (2 * buildUpMps3 * plannedMps2) + toSeconds(DRIVER_THINKS_EVERY_TICKS);
    const roomM = Math.max(0, target.distanceM - mps * lostS);
    allowedMps = Math.min(allowedMps, Math.sqrt(target.speedMps ** 2 + 2 * plannedMps2 * roomM));
    if (mps <= target.speedMps) continue;

    // Close to a limit, what is left is lost over the next few seconds rather than all at once.
    const rateMps2 = (mps * mps - target.speedMps ** 2) / (2 * Math.max(roomM, 0.2, 3 * target.speedMps));
    if (rateMps2 >= plannedMps2 * (wasBraking ? EASE_OFF_SHARE : 1))
      neededMps2 = Math.max(neededMps2 ?? 0, rateMps2);
    if (
      target.dangerM !== undefined &&
      mps > 2 &&
      (mps * mps) / (2 * Math.max(0.1, target.dangerM)) > netMps2
    )
      emergency = true;
  }

  // A slow brake needs a patient hand, or the speed swings.
  const settleS = Math.max(2, stock.brakeBuildUpS / 2);
  const cruiseMps2 = mps > allowedMps ? (Math.min(ceilingMps, mps) - mps) / settleS : (allowedMps - mps) / 2;
  const wantedMps2 = Math.min(cruiseMps2, -(neededMps2 ?? -Infinity)) + coastingMps2;
  const power = wantedMps2 > 0 ? notch(wantedMps2 / tractionMps2(stock, mps)) : 0;
  const brake = wantedMps2 < 0 ? notch(-wantedMps2 / stock.serviceBrakeMps2) : 0;
  return { power, brake, emergency, braking: neededMps2 !== null };
}
