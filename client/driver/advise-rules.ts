/** Advice for when the rules of working, and not the road ahead, say what the driver does next. */
import { meansStop } from '../../shared/line';
import { at } from '../../shared/lists';
import { inForce, mayResetRadio, mustIsolateRadio, orderedKmh } from '../../shared/rules';
import { notice, say, type Notice } from '../../shared/texts';
import { round, toKmh, toMetres, toSeconds } from '../../shared/units';
import type { DriverView } from '../../shared/views';
import { act, alarm, calm, type Advice } from '../ui/advice';
import {
  crossingInReach,
  hasCalled,
  overrideDue,
  owedReport,
  pointsInReach,
  rampSwitchWrong,
} from './duties';
import { distanceText } from './figures';
import { cabIsAmiss } from './memory';
import { fromLookout, shuntingOrder, wayToGo } from './movement';
import type { Cab } from './road-ahead';
import { aheadOf } from './route';

/** A hauled train is where it was to be taken once it is this near. */
const DELIVERED_M = 30;

/** What comes first for anything that is done at a stand; null once the train is held. */
function toStand({ speedMps, handles }: DriverView): Notice | null {
  if (speedMps !== 0) {
    const braked = handles.brake === 1 && handles.power === 0;
    return notice(braked ? 'driver.todo.hold' : 'driver.todo.full-brake');
  }
  return handles.brake === 0 || handles.power > 0 ? notice('driver.todo.secure') : null;
}

const atAStand = (view: DriverView, what: Notice, todo: Notice): Advice => act(what, toStand(view) ?? todo);

/** Report it, say where the train is, and wait. */
export function askForHelp(cab: Cab, what: Notice, waiting = notice('driver.todo.await-order')): Advice {
  const { view } = cab;
  const first =
    toStand(view) ??
    (owedReport(cab) && notice('driver.todo.report')) ??
    (view.asked || !hasCalled(view) ? notice('driver.todo.call') : null);
  return first ? act(what, first) : calm(what, waiting);
}

/** These outrank even a forced brake, which is reset only when they are done with. */
export function adviseTelephone({ view }: Cab): Advice | null {
  if (view.task) {
    return calm(
      notice(`driver.task.${view.task.kind}`),
      notice('driver.task.todo', { seconds: view.task.leftS }),
    );
  }
  const hauled = view.coupling === 'hauled';
  if (view.emergency && !hauled)
    return alarm(notice('driver.emergency-call'), toStand(view) ?? notice('driver.emergency-call.todo'));
  const given = view.orders.find(({ status }) => status === 'given');
  if (given && !(hauled && view.speedMps !== 0))
    return atAStand(
      view,
      notice('driver.order.given', { number: given.number }),
      notice('driver.order.given.todo'),
    );
  if (hauled) {
    const todo = view.handles.emergency ? 'driver.emergency.release' : 'driver.hauled.todo';
    return calm(notice('driver.hauled'), notice(todo));
  }
  const readBack = view.orders.find(({ status }) => status === 'read-back');
  if (!readBack) return null;
  const what = notice('driver.order.read-back', { number: readBack.number });
  return calm(what, toStand(view) ?? notice('driver.order.read-back.todo'));
}

export function adviseForcedBrake(cab: Cab): Advice | null {
  const { view } = cab;
  const forced = view.forcedBrakes.find((brake) => brake !== 'cab');
  if (!forced) return null;
  const what = notice(`driver.forced.${forced}`);
  if (view.speedMps !== 0)
    return alarm(what, notice(view.handles.power > 0 ? 'driver.forced.shut-off' : 'driver.forced.wait'));
  const allowed = forced === 'radio' ? mayResetRadio(view.orders) : orderedKmh(view.orders) !== null;
  return allowed ? atAStand(view, what, notice(`driver.forced.${forced}.reset`)) : askForHelp(cab, what);
}

/** Work that an order asks for, and that is done at a stand. */
export function adviseOrderedWork(cab: Cab): Advice | null {
  const { view } = cab;
  const { orders, radio } = view;
  if (radio && !radio.isolated && mustIsolateRadio(orders))
    return act(notice('driver.isolate'), notice('driver.isolate.todo'));
  if (inForce(orders, 'examine-train').length > 0)
    return atAStand(view, notice('driver.examine'), notice('driver.examine.todo'));
  if (pointsInReach(cab)) return atAStand(view, notice('driver.wind'), notice('driver.wind.todo'));
  const name = crossingInReach(cab);
  if (name && inForce(orders, 'flag-crossing').some(({ particulars }) => particulars.crossing === name))
    return atAStand(view, notice('driver.target.flag', { name }), notice('driver.flag.todo'));

  const shunting = shuntingOrder(view);
  if (shunting && !shunting.used && view.coupling === 'touching')
    return atAStand(view, notice('driver.touching'), notice('driver.touching.todo'));
  if (view.coupling !== 'hauling') return null;
  const { train, view: lookout } = fromLookout(cab);
  const leftM = aheadOf(train, lookout, toMetres(shunting?.particulars.to_km ?? 0));
  if (!shunting || (view.facing === shunting.toward && leftM < DELIVERED_M && view.speedMps === 0))
    return atAStand(view, notice('driver.delivered'), notice('driver.delivered.todo'));
  return null;
}

/** The train cannot go on, or may not. */
export function adviseHeld(cab: Cab): Advice | null {
  const { sheet, view, memory } = cab;
  const { lastSignal, position } = view;
  if (!view.engineRunning) return askForHelp(cab, notice('driver.no-power'), notice('driver.no-power.todo'));
  if (position.complete === false && orderedKmh(view.orders) === null)
    return askForHelp(cab, notice('driver.parted'));
  if (position.needs === 'cab' && cabIsAmiss(memory)) return askForHelp(cab, notice('driver.cab.false-stop'));
  if (!memory.awaitsOrder) return null;
  if (!lastSignal || !meansStop(lastSignal.aspect) || view.orders.some(({ used }) => used))
    return askForHelp(cab, notice('driver.no-authority'));
  const what = notice('driver.passed', { signal: at(sheet.line.signals, lastSignal.signal).name });
  return view.speedMps === 0 ? askForHelp(cab, what) : alarm(what, notice('driver.todo.emergency'));
}

/** The reverser and cab control must agree with an order before the train moves under it. */
export function adviseSettingOff(cab: Cab): Advice | null {
  const { train, view } = cab;
  const way = wayToGo(cab);
  if (way !== train.heading && view.facing !== way)
    return atAStand(view, notice('driver.go-back'), notice('driver.todo.back'));
  if (view.speedMps === 0 && view.facing === way && overrideDue(cab))
    return act(notice('driver.override'), notice('driver.override.todo'));
  return null;
}

const KEPT_WAITING_S = 120;

/** Things that can wait until the handles need nothing. */
export function reminder(cab: Cab): Advice | null {
  const { view, memory } = cab;
  const { signal } = view.position;
  if (view.asked) return act(notice('driver.asked'), notice('driver.asked.todo'));
  if (signal && toSeconds(view.tick - memory.busyTick) > KEPT_WAITING_S && !hasCalled(view))
    return act(notice('driver.kept-waiting', { signal }), notice('driver.todo.call'));
  if (rampSwitchWrong(cab)) return act(notice('driver.ramp-wrong'), notice('driver.ramp-wrong.todo'));
  if (view.radio?.isolated && !mustIsolateRadio(view.orders))
    return act(notice('driver.isolated'), notice('driver.isolated.todo'));
  const owed = owedReport(cab);
  if (!owed) return null;
  const what = notice('driver.defect', { what: say(`symptom.${owed}.title`) });
  return act(what, notice('driver.todo.report'));
}

/** Fast enough to get there, and well under what the buffers take. */
const CLOSING_KMH = { least: 1.5, most: 4 };

/** The last metres up to vehicles that are to be coupled. */
export function adviseClosingUp({ view: { speedMps, handles } }: Cab, gapM: number): Advice {
  const kmh = round(toKmh(speedMps), 1);
  const distance = distanceText(gapM);
  const what = notice('driver.closing-up');
  if (kmh > CLOSING_KMH.most + 1) return act(what, notice('driver.todo.slow'));
  if (handles.brake > 0)
    return act(
      what,
      notice(kmh < CLOSING_KMH.most ? 'driver.todo.release' : 'driver.todo.creep', { distance }),
    );
  if (kmh > CLOSING_KMH.most - 1 && handles.power > 0) return act(what, notice('driver.todo.coast'));
  if (kmh < CLOSING_KMH.least && handles.power === 0) return act(what, notice('driver.todo.power'));
  return calm(what, notice('driver.todo.creep', { distance }));
}
