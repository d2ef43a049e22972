/** Who is given which seat when nobody has chosen. */
import type { SeatCard } from '../../shared/protocol';
import { OBSERVER_SEAT } from '../../shared/sheet';

/** A driver with longer than this to wait has less to do than a keeper. */
const SOON_S = 600;

/** The seats worth giving out, best first: dispatcher, drivers due soon, keepers, later drivers. */
export function usefulSeats(seats: readonly SeatCard[], clockS: number): string[] {
  const rank = (seat: SeatCard): number => {
    if (seat.role === 'dispatcher') return 0;
    if (seat.departClockS === null) return 2;
    return seat.departClockS <= clockS + SOON_S ? 1 : 3;
  };
  return seats
    .filter((seat) => !seat.finished)
    .sort((a, b) => rank(a) - rank(b) || (a.departClockS ?? 0) - (b.departClockS ?? 0))
    .map((seat) => seat.id);
}

export function firstFreeSeat(useful: readonly string[], taken: readonly string[]): string {
  return useful.find((seat) => !taken.includes(seat)) ?? OBSERVER_SEAT;
}

/** Each person's seat in a new exercise: the same one if it is there, else the best one free. */
export function carrySeatsOver(before: readonly string[], useful: readonly string[]): string[] {
  const taken = before.filter((seat) => useful.includes(seat));
  return before.map((seat) => {
    if (useful.includes(seat)) return seat;
    const given = firstFreeSeat(useful, taken);
    taken.push(given);
    return given;
  });
}

/** Each takes the next person's seat, so that in time all have had all. Someone alone moves down the list. */
export function rotateSeats(seats: readonly string[], useful: readonly string[]): string[] {
  const [first, ...rest] = seats;
  if (first === undefined) return [];
  if (rest.length > 0) return [...rest, first];
  return [useful[(useful.indexOf(first) + 1) % useful.length] ?? first];
}
