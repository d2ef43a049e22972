/** A telegram as bits on the track conductor. Every value is rounded down, which is the safe side. */
import { DISTANCE_STEP_M, SPEED_STEP_KMH, TELEGRAM_BITS } from '../../../shared/cab';
import type { TelegramKind } from '../../../shared/cab';
import { clamp } from '../../../shared/units';

export interface Telegram {
  address: number;
  /** The speed allowed where the train is. */
  allowedKmh: number;
  targetKmh: number;
  /** To the target point: from the train, or in the older telegram from the zone boundary. */
  placeM: number;
}

/** x⁸ + x² + x + 1. It shows up any one, two or odd number of wrong bits, and any burst of up to eight. */
const CHECK_POLYNOMIAL = 0x107;

/** What is left over on dividing by the polynomial. The register starts full, so that silence is no telegram. */
function checkSum(bits: string): number {
  let register = 0xff;
  for (const bit of bits) {
    register = (register << 1) ^ (bit === '1' ? 0x100 : 0);
    if (register & 0x100) register ^= CHECK_POLYNOMIAL;
  }
  return register;
}

/** A value too large for its field saturates. */
const field = (steps: number, width: number): string =>
  clamp(Math.floor(steps), 0, 2 ** width - 1)
    .toString(2)
    .padStart(width, '0');

export function packTelegram(kind: TelegramKind, telegram: Telegram): string {
  const widths = TELEGRAM_BITS[kind];
  const bits =
    field(telegram.address, widths.address) +
    field(telegram.allowedKmh / SPEED_STEP_KMH, widths.allowed) +
    field(telegram.targetKmh / SPEED_STEP_KMH, widths.target) +
    field(telegram.placeM / DISTANCE_STEP_M, widths.place);
  return bits + field(checkSum(bits), widths.check);
}

/** Null if the check sum does not fit. */
export function unpackTelegram(kind: TelegramKind, bits: string): Telegram | null {
  const widths = TELEGRAM_BITS[kind];
  let read = 0;
  const take = (width: number): number => parseInt(bits.slice(read, (read += width)), 2);
  const telegram = {
    address: take(widths.address),
    allowedKmh: take(widths.allowed) * SPEED_STEP_KMH,
    targetKmh: take(widths.target) * SPEED_STEP_KMH,
    placeM: take(widths.place) * DISTANCE_STEP_M,
  };
  return checkSum(bits.slice(0, read)) === take(widths.check) ? telegram : null;
}
