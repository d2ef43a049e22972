/** What everyone knows of continuous cab control: its zones, its telegrams and its braking curve. */
import type { Stock } from './stock';

export const TELEGRAMS = ['distance', 'coordinate'] as const;
/** `distance` is the invention. `coordinate` is the older telegram, which gives the target's place in the zone. */
export type TelegramKind = (typeof TELEGRAMS)[number];

export interface CabSystem {
  telegram: TelegramKind;
  bitsPerS: number;
  /** West to east: zone n lies between boundaries n and n + 1. */
  boundaries: { atM: number }[];
}

/** A telegram's fields in the order they are sent, and the bits that each takes. */
export const TELEGRAM_BITS = {
  distance: { address: 11, allowed: 6, target: 6, place: 8, check: 8 },
  coordinate: { address: 11, allowed: 6, target: 6, place: 11, check: 8 },
} as const;

export const telegramBits = (kind: TelegramKind): number =>
  Object.values<number>(TELEGRAM_BITS[kind]).reduce((sum, bits) => sum + bits);

/** How many trains one control station can call in a second. */
export const callsPerS = (kind: TelegramKind, bitsPerS: number): number =>
  Math.floor(bitsPerS / telegramBits(kind));

export const SPEED_STEP_KMH = 5;
export const DISTANCE_STEP_M = 12.5;
/** A target farther off than eight bits can say is sent as this far. */
export const FARTHEST_TARGET_M = (2 ** TELEGRAM_BITS.distance.place - 1) * DISTANCE_STEP_M;

export const CAB_WARNING_KMH = 5;
export const CAB_INTERVENTION_KMH = 9;

export type BrakingFigures = Pick<
  Stock,
  'lengthM' | 'topSpeedKmh' | 'serviceBrakeMps2' | 'emergencyBrakeMps2' | 'brakeBuildUpS'
>;

/** The curve asks for this share of the service brake, so that a driver who is late can still get under it. */
const CURVE_SHARE = 0.7;

export const curveRateMps2 = (figures: BrakingFigures): number => CURVE_SHARE * figures.serviceBrakeMps2;
/** A second to act, and the half of the build-up that a steadily rising brake loses. */
export const curveLeadS = (figures: BrakingFigures): number => 1 + figures.brakeBuildUpS / 2;

/** The braking parabola: how far before its stop, real or fictitious, a train may have this speed. */
export const curveDistanceM = (figures: BrakingFigures, speedMps: number): number =>
  speedMps * curveLeadS(figures) + speedMps ** 2 / (2 * curveRateMps2(figures));

/** The same parabola, read the other way. */
export function curveSpeedMps(figures: BrakingFigures, distanceM: number): number {
  const rateMps2 = curveRateMps2(figures);
  const leadMps = rateMps2 * curveLeadS(figures);
  return Math.sqrt(leadMps ** 2 + 2 * rateMps2 * Math.max(0, distanceM)) - leadMps;
}
