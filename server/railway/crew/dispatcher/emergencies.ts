/** The dispatcher's emergency call for two trains facing each other, and the end of anyone's. */
import { at } from '../../../../shared/lists';
import { orderedKmh } from '../../../../shared/rules';
import { DISPATCHER_SEAT } from '../../../../shared/sheet';
import { toTicks } from '../../../../shared/units';
import { isPending } from '../telephone';
import { homeEnd, stretchOf } from './legs';
import { onSightTo } from './remedies';
import { askWhere, giveOrder, ordersFor } from './shift';
import type { Shift } from './shift';
import { opposers } from './traffic-picture';
import type { Movement } from './traffic-picture';

/** By now every train stands, and whoever called has had time to protect the place. */
const OTHERS_CALL_TICKS = toTicks(300);

/** Held by its own equipment or by the rules, or bound to run on sight. */
function isTamed(shift: Shift, movement: Movement): boolean {
  const { position } = movement.described;
  const orders = ordersFor(shift, movement);
  const held =
    position !== null && position.needs !== null && orders.every(({ tick }) => tick <= position.tick);
  return held || orderedKmh(orders) !== null;
}

export function mindEmergencies(shift: Shift): void {
  const { sheet, view, movements, commands } = shift;
  let danger = false;
  for (const intruder of movements) {
    const [leg] = intruder.notes.legs;
    if (!leg?.unauthorised || intruder.notes.settingBack) continue;
    for (const met of opposers(shift, intruder, leg)) {
      const wild = [intruder, met].filter((movement) => !isTamed(shift, movement));
      danger ||= wild.length > 0;
      if (!view.emergency) continue;
      for (const movement of wild) {
        const { position } = movement.described;
        const to = met.notes.legs.find((it) => stretchOf(it) === stretchOf(leg))?.to ?? leg.from;
        if (!position?.standing || position.tick < view.emergency.tick) {
          if (view.tick - (position?.tick ?? 0) > toTicks(30)) askWhere(shift, movement);
        } else if (movement === met && !ordersFor(shift, met).some(isPending)) {
          const { homeM } = at(sheet.line.ends, homeEnd(to, met.train.heading));
          giveOrder(shift, met, 'on-sight', onSightTo(homeM));
        }
      }
    }
  }
  const { emergency, tick } = view;
  if (danger && !emergency) commands.push({ type: 'emergency-call' });
  if (
    !danger &&
    emergency &&
    (emergency.from === DISPATCHER_SEAT || tick - emergency.tick > OTHERS_CALL_TICKS)
  )
    commands.push({ type: 'all-clear' });
}
