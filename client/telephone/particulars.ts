/** The particulars of an order or a report, between a form's fields and a command. */
import { pointsName } from '../../shared/line';
import { nameKey } from '../../shared/lists';
import { particularsSchema, subjectSchema, type Particulars, type Subject } from '../../shared/rules';
import type { Sheet } from '../../shared/sheet';
import { notice, say, type Notice } from '../../shared/texts';
import { readNumber } from '../ui/typed';

export type Given = Particulars & Subject;
export type Particular = keyof Given;
export type Typed = Partial<Record<Particular, string>>;

const givenSchema = particularsSchema.extend(subjectSchema.shape);

export const isNumeric = (key: Particular): boolean => ['km', 'to_km', 'kmh', 'order'].includes(key);

export const asTyped = (given: Given): Typed =>
  Object.fromEntries(
    Object.entries<string | number | undefined>(given).map(([key, value]) => [key, String(value ?? '')]),
  );

/** Null for a number. */
export function choicesFor({ line, trains }: Sheet, key: Particular): string[] | null {
  if (key === 'train') return trains.map(({ id }) => id);
  if (key === 'points') return line.ends.map(pointsName);
  if (key === 'position') return ['normal', 'reverse'];
  if (key === 'signal' || key === 'crossing' || key === 'station')
    return line[`${key}s`].map(({ name }) => name);
  return null;
}

/** Names in the line's own spelling, so that a difference of letter case is not heard as a wrong read-back. */
export function respelt(sheet: Sheet, keys: readonly Particular[], typed: Typed): Typed {
  const known = (key: Particular): string | undefined =>
    choicesFor(sheet, key)?.find((name) => nameKey(name) === nameKey(typed[key] ?? ''));
  return Object.fromEntries(keys.map((key) => [key, known(key) ?? typed[key]]));
}

/** Whatever can be read, and the first field that cannot. Only the form is checked, never the sense. */
export function readParticulars(
  keys: readonly Particular[],
  typed: Typed,
): { given: Given; problem: Notice | null } {
  const given: Given = {};
  let problem: Notice | null = null;
  for (const key of keys) {
    const text = (typed[key] ?? '').trim();
    const read = givenSchema.safeParse({ [key]: isNumeric(key) ? readNumber(text) : text });
    const flaw = text === '' ? 'missing' : isNumeric(key) ? 'not-a-number' : 'not-a-name';
    if (read.success) Object.assign(given, read.data);
    else problem ??= notice(`form.${flaw}`, { what: say(`particular.${key}`) });
  }
  return { given, problem };
}
