import { pointsName } from '../../../shared/line';
import { nameKey } from '../../../shared/lists';
import type { Particulars, Subject } from '../../../shared/rules';
import type { Sheet } from '../../../shared/sheet';
import { notice, say } from '../../../shared/texts';
import type { Notice } from '../../../shared/texts';
import { toKm } from '../../../shared/units';
import { isOnLine, knownNames } from '../faults/targets';

type Given = Particulars & Subject;

export const offTheLine = ({ line }: Sheet, km: number): Notice =>
  notice('refusal.off-the-line', { km, from_km: toKm(line.westBufferM), to_km: toKm(line.eastBufferM) });

/** Exactly the particulars that are needed, in their order and in the line's own spelling; or why not. */
export function settleParticulars<Settled extends Given>(
  sheet: Sheet,
  needed: readonly (keyof Given)[],
  given: Settled,
): Settled | Notice {
  const extra = (Object.keys(given) as (keyof Given)[]).find(
    (key) => given[key] !== undefined && !needed.includes(key),
  );
  if (extra) return notice('refusal.extra-particular', { what: say(`particular.${extra}`) });

  const known = { ...knownNames(sheet), points: sheet.line.ends.map(pointsName) };
  const entries: [string, string | number][] = [];
  for (const key of needed) {
    let value: string | number | undefined = given[key];
    if (value === undefined) return notice('refusal.needs-particular', { what: say(`particular.${key}`) });
    if (key === 'km' || key === 'to_km') {
      if (!isOnLine(sheet.line, Number(value))) return offTheLine(sheet, Number(value));
    } else if (key !== 'kmh' && key !== 'order' && key !== 'position') {
      const name = String(value);
      value = known[key].find((candidate) => nameKey(candidate) === nameKey(name));
      if (value === undefined) return notice(`refusal.unknown-${key}`, { name });
    }
    entries.push([key, value]);
  }
  return Object.fromEntries(entries) as Settled;
}
