/** Proving that the whole of a train has left each place: by the lamps behind it, or by its driver's word. */
import { berthAt, signOf } from '../../../../shared/line';
import { inForce, isOpen, isShunting } from '../../../../shared/rules';
import type { Position } from '../../../../shared/rules';
import { toMetres } from '../../../../shared/units';
import { allLegs, placeIn, placesOf, stretchOf } from './legs';
import type { Place } from './legs';
import { ordersFor } from './shift';
import type { Shift } from './shift';
import { usersOf } from './traffic-picture';
import type { Movement } from './traffic-picture';
import type { Leg } from '../memory';

/** Places are proved in running order only: the front of a parted train clears the ones ahead of its rear. */
function proveWhile(
  { sheet, view }: Shift,
  { notes }: Movement,
  isClear: (place: Place, leg: Leg) => boolean,
): void {
  for (const leg of allLegs(notes)) {
    const reached = placeIn(sheet.line, leg, notes.berth);
    if (leg.proved >= reached) return;
    const places = placesOf(sheet.line, view.lamps, leg);
    for (const place of places.slice(leg.proved, reached)) {
      if (!isClear(place, leg)) return;
      leg.proved++;
    }
    if (leg.proved < places.length) return;
    notes.behind = notes.behind.slice(1);
  }
}

export function proveByLamps(shift: Shift, movement: Movement): void {
  const { line } = shift.sheet;
  // A follower that has gone in on a clear signal shows that the place was clear, though its lamp never seemed so.
  const followedInto = (leg: Leg): boolean =>
    usersOf(shift, stretchOf(leg)).some(
      (other) =>
        other.leg !== leg &&
        other.leg.from === leg.from &&
        !other.leg.unauthorised &&
        leg.proved > 0 &&
        placeIn(line, other.leg, other.movement.notes.berth) >= leg.proved &&
        placeIn(line, other.leg, other.movement.notes.berth) < placeIn(line, leg, movement.notes.berth),
    );
  if (movement.notes.settingBack || movement.notes.parted) return;
  proveWhile(
    shift,
    movement,
    ({ lamp }, leg) => (!leg.unauthorised || leg.track !== null) && (lamp === false || followedInto(leg)),
  );
}

/** The first place behind a train that it is not yet known to have left. */
export function unprovedPlace({ sheet }: Shift, { notes }: Movement): string | null {
  const [leg] = allLegs(notes);
  return leg && leg.proved < placeIn(sheet.line, leg, notes.berth) ? `${leg.from}/${leg.proved}` : null;
}

/** Moves the number to where the driver says the train stands. Returns false if it was there already. */
function describe(shift: Shift, { train, described, notes }: Movement, position: Position): boolean {
  const { line } = shift.sheet;
  let berth = berthAt(line, toMetres(position.km), position.track ?? 'main');
  if ('station' in berth && position.track === null) {
    // Outside the points, a train belongs to the track that it has left or is bound for.
    const { station } = berth;
    const legs = allLegs(notes);
    const track =
      legs.find(({ to }) => to === station)?.track ?? legs.find(({ from }) => from === station)?.fromTrack;
    const shown = notes.berth && 'station' in notes.berth ? notes.berth.track : 'main';
    berth = { station, track: track ?? shown };
  }
  if (!notes.settingBack && JSON.stringify(berth) === JSON.stringify(described.berth)) return false;
  shift.commands.push({
    type: 'describe',
    train: train.id,
    km: position.km,
    ...('station' in berth && { track: berth.track }),
  });
  return true;
}

/** Acts on a driver's latest call. Returns false while the panel has yet to show what it said. */
export function hearCall(shift: Shift, movement: Movement): boolean {
  const { train, described, notes } = movement;
  const { position } = described;
  const orders = ordersFor(shift, movement);
  if (inForce(orders, 'set-back', 'assist').length > 0) notes.settingBack = true;
  if (!position || position.tick <= notes.heardTick) return true;
  if (position.complete !== null) notes.parted = !position.complete;

  const stillBacking = orders.some(
    (order) => isShunting(order) && (isOpen(order) || order.tick > position.tick),
  );
  if (position.standing && !stillBacking && shift.watch(`described ${train.id}`) === shift.view.tick) {
    const moved = describe(shift, movement, position);
    notes.settingBack = false;
    if (moved) return false;
  }
  notes.heardTick = position.tick;
  if (position.complete && !notes.settingBack) {
    const sign = signOf(train.heading);
    const tailM = toMetres(position.km) - sign * train.stock.lengthM;
    notes.completeTick = position.tick;
    proveWhile(shift, movement, ({ endM }) => sign * (tailM - endM) > -1);
  }
  return true;
}
