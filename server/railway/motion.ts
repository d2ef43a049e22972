/** The forces on a train and the motion that follows. Pure formulae, so the crew and the planner may use them too. */
import { at } from '../../shared/lists';
import type { Stock } from '../../shared/stock';
import { GRAVITY_MPS2, TICK_S } from '../../shared/units';

/** The coefficient of adhesion on dry rail. */
export const DRY_ADHESION = 0.33;
/** Brakes without slide protection can use about half of the grip that traction can. */
const BRAKING_SHARE_OF_ADHESION = 0.5;

export function effortN({ effortCurve }: Pick<Stock, 'effortCurve'>, speedMps: number): number {
  const above = effortCurve.findIndex((point) => point[0] >= speedMps);
  if (above <= 0) return at(effortCurve, above === 0 ? 0 : effortCurve.length - 1)[1];
  const low = at(effortCurve, above - 1);
  const high = at(effortCurve, above);
  return low[1] + ((high[1] - low[1]) * (speedMps - low[0])) / (high[0] - low[0]);
}

/** What full power gives a train of this mass, before resistance and gradient. */
export function tractionMps2(
  stock: Stock,
  speedMps: number,
  massKg = stock.massKg,
  adhesion = DRY_ADHESION,
): number {
  const gripN = adhesion * stock.drivenMassKg * GRAVITY_MPS2;
  return Math.min(effortN(stock, speedMps), gripN) / (stock.rotatingFactor * massKg);
}

export function resistanceMps2(stock: Stock, speedMps: number): number {
  const { a, b, c } = stock.resistance;
  return (a + b * speedMps + c * speedMps * speedMps) / (stock.rotatingFactor * stock.massKg);
}

/** Positive where the line rises ahead, and so holds the train back. */
export const gradientMps2 = (stock: Stock, risePermille: number): number =>
  (GRAVITY_MPS2 * risePermille) / 1000 / stock.rotatingFactor;

const gripLimitMps2 = (adhesion: number): number => adhesion * BRAKING_SHARE_OF_ADHESION * GRAVITY_MPS2;

/** The brake one tick later. It builds up and releases at a steady rate, faster for an emergency application. */
function nextBrakeMps2(stock: Stock, nowMps2: number, demandMps2: number): number {
  if (demandMps2 > nowMps2) {
    const fullMps2 = Math.max(stock.serviceBrakeMps2, demandMps2);
    return Math.min(demandMps2, nowMps2 + (fullMps2 * TICK_S) / stock.brakeBuildUpS);
  }
  return Math.max(demandMps2, nowMps2 - (stock.serviceBrakeMps2 * TICK_S) / stock.brakeReleaseS);
}

/**
 * The speed one tick later. `push` is traction and gravity, signed like the speed.
 * `drag` is brakes and resistance, which can hold a train but never drive it backward.
 */
function nextSpeedMps(speedMps: number, pushMps2: number, dragMps2: number): number {
  const free = speedMps + pushMps2 * TICK_S;
  const left = Math.abs(free) - dragMps2 * TICK_S;
  return left > 0 ? Math.sign(free) * left : 0;
}

/** What the driver, and whatever overrules the driver, ask of a train. */
export interface Demand {
  /** -1 to 1: full power backward to full power forward. */
  power: number;
  brakeMps2: number;
}

export interface Movement {
  /** Negative when running backward. */
  speedMps: number;
  /** As the gauge shows it. */
  brakeMps2: number;
}

/** What a train meets with, which its figures do not tell. */
export interface Conditions {
  risePermille: number;
  massKg: number;
  adhesion: number;
  /** The share of the gauge's reading that the brakes really give. */
  brakeShare: number;
}

/** One tick of any train's motion. Returns the metres run. */
export function moveOneTick(
  movement: Movement,
  stock: Stock,
  demand: Demand,
  conditions: Conditions,
): number {
  const { risePermille, massKg, adhesion, brakeShare } = conditions;
  const wasMps = movement.speedMps;
  const speedMps = Math.abs(wasMps);
  movement.brakeMps2 = nextBrakeMps2(stock, movement.brakeMps2, demand.brakeMps2);
  const pullMps2 = demand.power === 0 ? 0 : demand.power * tractionMps2(stock, speedMps, massKg, adhesion);
  const dragMps2 =
    Math.min(brakeShare * movement.brakeMps2, gripLimitMps2(adhesion)) + resistanceMps2(stock, speedMps);
  movement.speedMps = nextSpeedMps(wasMps, pullMps2 - gradientMps2(stock, risePermille), dragMps2);
  return ((wasMps + movement.speedMps) * TICK_S) / 2;
}

/** The full service rate that is left on a gradient. A rise is not counted on. */
export const netBrakeMps2 = (stock: Stock, risePermille: number): number =>
  stock.serviceBrakeMps2 + Math.min(0, gradientMps2(stock, risePermille));

/** From the handle to a stand with the full service brake, a little on the long side. */
export function brakingDistanceM(stock: Stock, speedMps: number, netMps2: number): number {
  // A steady build-up loses half its time, and on a fall the train gathers speed meanwhile.
  const lostS = stock.brakeBuildUpS / 2;
  const gainedMps = (stock.serviceBrakeMps2 - netMps2) * lostS;
  return (speedMps + gainedMps / 2) * lostS + (speedMps + gainedMps) ** 2 / (2 * netMps2);
}
