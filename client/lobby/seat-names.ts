import type { SeatCard } from '../../shared/protocol';
import { driverSeat, INSTRUCTOR_SEAT, type Role } from '../../shared/sheet';
import { say } from '../../shared/texts';
import { formatClock } from '../../shared/units';

/** Read from the id, because the instructor can look through cabs that are not among the seats on offer. */
const trainOf = (seatId: string): string | null =>
  seatId.startsWith(driverSeat('')) ? seatId.slice(driverSeat('').length) : null;

export function roleOf(seatId: string, seats: readonly SeatCard[]): Role {
  if (trainOf(seatId) !== null) return 'driver';
  return (
    seats.find(({ id }) => id === seatId)?.role ?? (seatId === INSTRUCTOR_SEAT ? 'instructor' : 'observer')
  );
}

export function seatName(seatId: string, seats: readonly SeatCard[]): string {
  const seat = seats.find(({ id }) => id === seatId);
  const train = trainOf(seatId);
  if (train !== null) return say('seat.driver', { train });
  if (seat?.role !== 'keeper') return say(`seat.role.${roleOf(seatId, seats)}`);
  const [place = '', ...others] = seat.places;
  return say(others.length > 0 ? 'seat.keeper-of-several' : 'seat.keeper', { place, more: others.length });
}

/** The name, with what someone choosing the seat wants to know. */
export function seatDetails(seat: SeatCard): string {
  const name = seatName(seat.id, [seat]);
  if (seat.finished) return say('seat.finished', { seat: name });
  if (seat.departClockS === null) return name;
  const [from = '', to = ''] = seat.places;
  return say('seat.journey', { seat: name, from, to, time: formatClock(seat.departClockS).slice(0, 5) });
}
