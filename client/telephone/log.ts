/** A view holds only the last things said. The page keeps the earlier ones that it has seen. */
import type { Telephone } from '../../shared/rules';

export type Heard = Telephone['heard'][number];

/** The log, with whatever in `latest` comes after their longest overlap. */
export function extendLog(log: Heard[], latest: Heard[]): Heard[] {
  const ending = log.slice(-latest.length).map((said) => JSON.stringify(said));
  const start = latest.map((said) => JSON.stringify(said));
  const overlaps = (count: number): boolean =>
    ending.slice(ending.length - count).every((said, index) => said === start[index]);
  let overlap = Math.min(log.length, latest.length);
  while (overlap > 0 && !overlaps(overlap)) overlap--;
  return overlap === latest.length ? log : [...log, ...latest.slice(overlap)];
}
