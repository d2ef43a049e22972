/** A telegram's bits, cut into their fields and put into words. */
import { DISTANCE_STEP_M, SPEED_STEP_KMH, TELEGRAM_BITS, type TelegramKind } from '../../shared/cab';
import type { Sheet } from '../../shared/sheet';
import { say } from '../../shared/texts';
import type { CabDisplay } from '../../shared/views';

export type FieldName = keyof (typeof TELEGRAM_BITS)[TelegramKind];
export const FIELD_NAMES = Object.keys(TELEGRAM_BITS.distance) as FieldName[];

export const fieldTitle = (kind: TelegramKind, name: FieldName): string =>
  say(name === 'place' ? `telegram.field.${kind}` : `telegram.field.${name}`);

export function readFields(
  { trains }: Sheet,
  kind: TelegramKind,
  heard: NonNullable<CabDisplay['heard']>,
): { name: FieldName; bits: string; meaning: string }[] {
  const meaningOf = (name: FieldName, bits: string): string => {
    if (name === 'check') return say(heard.good ? 'telegram.check.good' : 'telegram.check.bad');
    if (!heard.good) return say('telegram.ignored');
    const value = parseInt(bits, 2);
    if (name === 'address') return say('telegram.train', { train: trains[value]?.id ?? value });
    if (name !== 'place') return say('telegram.kmh', { kmh: value * SPEED_STEP_KMH });
    return say(bits.includes('0') ? 'driver.metres' : 'telegram.far', { metres: value * DISTANCE_STEP_M });
  };
  let read = 0;
  return FIELD_NAMES.map((name) => {
    const bits = heard.bits.slice(read, (read += TELEGRAM_BITS[kind][name]));
    return { name, bits, meaning: meaningOf(name, bits) };
  });
}
