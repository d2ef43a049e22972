/** The dispatcher's dealings with each driver: who is asked where they are, and who is given which order. */
import { at } from '../../../../shared/lists';
import { inForce, isShunting } from '../../../../shared/rules';
import { toSeconds, toTicks } from '../../../../shared/units';
import { isPending } from '../telephone';
import { crossingOrderFor, lostTailLamp } from './crossings';
import { allLegs, homeEnd, stretchOf } from './legs';
import { hearCall, unprovedPlace } from './proving';
import { onSightTo, remedyFor } from './remedies';
import type { Remedy } from './remedies';
import { askWhere, giveOrder, lasts, ordersFor, report } from './shift';
import type { Shift } from './shift';
import type { Movement } from './traffic-picture';

/** A slow freight takes this long to draw its tail out of a place that its front has left. */
const DRAWING_CLEAR_S = 150;
/** A complete train creeps to its last stop board under any limit, stands its minute, and is gone by then. */
const FINISHING_S = 360;
const UNHEARD_S = 300;
const UNANSWERED_S = 90;
/** A driver has to stop the train before reading an order back. */
const UNREAD_S = 240;
/** Work on foot is over by then, unless it was ordered for somewhere that the train has yet to reach. */
const ON_FOOT_TICKS = toTicks(180);
const FRESH_CALL_TICKS = toTicks(30);

/** Whether anything suggests that the train has left a part of itself behind. */
function doubtsTail(shift: Shift, movement: Movement): boolean {
  const { train, described, notes } = movement;
  const { berth, completeTick } = notes;
  const place = unprovedPlace(shift, movement);
  const atLast = berth !== null && 'station' in berth && berth.station === train.to;
  const lingers =
    place !== null && lasts(shift, `${train.id} behind ${place} ${completeTick}`, DRAWING_CLEAR_S);
  const stays = atLast && lasts(shift, `${train.id} stays ${completeTick}`, FINISHING_S);
  const marked = described.codesMissing && completeTick < shift.watch(`${train.id} marked`);
  if (described.codesMissing && !marked && shift.view.tick - completeTick < FRESH_CALL_TICKS)
    report(shift, 'codes-missing', { train: train.id });
  return lingers || stays || marked || lostTailLamp(shift, movement);
}

/** After a section reset, the next train runs through the stretch on sight. */
function provingOrder(shift: Shift, movement: Movement): Remedy | null {
  const { unprovedStretches } = shift.memory;
  const leg = movement.notes.legs.find((it) => unprovedStretches[stretchOf(it)]);
  if (!leg) return null;
  const particulars = onSightTo(at(shift.sheet.line.ends, homeEnd(leg.to, movement.train.heading)).homeM);
  const given = inForce(ordersFor(shift, movement), 'on-sight').some(
    (order) => order.particulars.to_km === particulars.to_km,
  );
  if (given) unprovedStretches[stretchOf(leg)] = false;
  return given ? null : { kind: 'on-sight', particulars };
}

function keepInTouch(shift: Shift, movement: Movement): void {
  const { train, described, notes } = movement;
  const { askedTick, position } = described;
  const waitedS = (sinceTick: number): number => toSeconds(shift.view.tick - sinceTick);
  const unread = ordersFor(shift, movement).some(
    ({ status, tick }) => status === 'given' && waitedS(tick) > UNREAD_S,
  );
  if (unread || (askedTick !== null && waitedS(askedTick) > UNANSWERED_S))
    report(shift, 'driver-silent', { train: train.id });
  const awaited = notes.legs.length > 0 || notes.settingBack;
  const state = `${train.id} ${JSON.stringify(notes.berth)} ${position?.tick}`;
  if (awaited && lasts(shift, state, UNHEARD_S)) askWhere(shift, movement);
}

export function dealWithDriver(shift: Shift, movement: Movement): void {
  const { train, described, notes } = movement;
  const { tick } = shift.view;
  if (!hearCall(shift, movement)) return;
  keepInTouch(shift, movement);

  const orders = ordersFor(shift, movement);
  if (orders.some(({ status, particulars }) => status === 'in-force' && particulars.to_km !== undefined))
    for (const leg of allLegs(notes)) leg.alone = true;
  const { position } = described;
  const lastOrderTick = Math.max(0, ...orders.map((order) => order.tick));
  const isFresh = (afterTick = 0): boolean =>
    position !== null && position.tick >= Math.max(afterTick, lastOrderTick, tick - FRESH_CALL_TICKS);

  // These are weighed at every glance, for each keeps its own timers.
  const doubt = doubtsTail(shift, movement) && !notes.parted && !notes.settingBack;
  const caution = provingOrder(shift, movement) ?? crossingOrderFor(shift, movement);
  const remedy = position?.standing ? remedyFor(shift, movement, position) : null;
  const busy =
    orders.some(isPending) ||
    inForce(orders, 'examine-train', 'hand-points').some((order) => tick - order.tick < ON_FOOT_TICKS);
  if (busy) return;

  if (notes.settingBack && !inForce(orders).some(isShunting)) {
    askWhere(shift, movement);
  } else if (doubt) {
    // A train that has not moved since it was examined need not be walked again.
    if (position?.complete) askWhere(shift, movement);
    else giveOrder(shift, movement, 'examine-train', { train: train.id });
  } else if (caution) {
    giveOrder(shift, movement, caution.kind, caution.particulars);
  } else if (remedy && tick >= (remedy.afterTick ?? 0)) {
    // A call that has been answered with an order to move says nothing of what holds the train now.
    const answered = orders.some(
      (order) =>
        order.particulars.to_km !== undefined &&
        (order.kind !== 'set-back' || remedy.kind === 'on-sight') &&
        order.tick > (position?.tick ?? 0),
    );
    if (isFresh(remedy.afterTick)) giveOrder(shift, movement, remedy.kind, remedy.particulars);
    else if (!answered) askWhere(shift, movement);
  }
}
