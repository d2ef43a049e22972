/** The plain line under the windscreen: the one thing that matters most just now, and what to do about it. */
import { at } from '../../shared/lists';
import { notice, type TextKey } from '../../shared/texts';
import { formatClock } from '../../shared/units';
import { act, alarm, calm, type Advice } from '../ui/advice';
import { adviseDriving } from './advise-driving';
import {
  adviseForcedBrake,
  adviseHeld,
  adviseOrderedWork,
  adviseSettingOff,
  adviseTelephone,
  reminder,
} from './advise-rules';
import { fromLookout, shuntingOrder, wayToGo } from './movement';
import type { Cab } from './road-ahead';
import { aheadOf } from './route';

function adviseOffLine({ sheet, train, view }: Cab): Advice | null {
  const params = {
    train: train.id,
    from: at(sheet.line.stations, train.from).name,
    to: at(sheet.line.stations, train.to).name,
    time: formatClock(sheet.startClockS + train.departS),
  };
  if (view.status === 'waiting')
    return calm(notice('driver.waiting', params), notice('driver.waiting.todo', params));
  if (view.status === 'wrecked')
    return alarm(notice('driver.wrecked', params), notice('driver.wrecked.todo'));
  if (view.status === 'finished')
    return calm(
      notice(view.withdrawn ? 'driver.lifted' : 'driver.finished', params),
      notice('driver.finished.todo'),
    );
  return null;
}

function adviseCabControl({ view: { cab, speedMps, handles } }: Cab): Advice | null {
  if (!cab) return null;
  if (cab.alarmS !== null && cab.brake !== 'silence')
    return alarm(notice('driver.cab.lost'), notice('driver.cab.lost.todo', { seconds: cab.alarmS }));
  if (!cab.brake) return null;
  const what = notice(`driver.forced.cab.${cab.brake}`);
  if (handles.power > 0) return alarm(what, notice('driver.forced.shut-off'));
  if (cab.brake === 'limit') return alarm(what, notice('driver.forced.cab.releases'));
  return alarm(what, notice(speedMps === 0 ? 'driver.forced.cab.reset' : 'driver.forced.wait'));
}

function adviseEmergencyBrake({ view }: Cab): Advice | null {
  if (!view.handles.emergency) return null;
  const todo = view.speedMps === 0 ? 'driver.emergency.release' : 'driver.emergency.wait';
  return act(notice('driver.emergency'), notice(todo));
}

function adviseWrongWay(cab: Cab): Advice | null {
  const { train, view } = cab;
  if (fromLookout(cab).view.speedMps < 0)
    return alarm(notice('driver.rolling-back'), notice('driver.todo.slow'));
  if (view.facing === wayToGo(cab)) return null;
  const markM = train.calls[view.nextStop]?.markM ?? view.frontM;
  const overshot = view.dwellS === null && aheadOf(train, view, markM) < 0;
  if (overshot) return act(notice('driver.backing'), notice('driver.backing.todo'));
  return act(
    notice('driver.reversed'),
    notice(view.speedMps === 0 ? 'driver.todo.forward' : 'driver.todo.slow'),
  );
}

/** A train that stands this near to its last stop board, and has not arrived, is not all there. */
const AT_BOARD_M = 20;

function adviseDwell({ train, view }: Cab): Advice | null {
  const call = train.calls[view.nextStop];
  if (!call || shuntingOrder(view)) return null;
  const { name, markM } = call;
  const last = call === train.calls.at(-1);
  if (view.dwellS === null) {
    const there = last && view.speedMps === 0 && Math.abs(markM - view.frontM) < AT_BOARD_M;
    return there && view.position.complete === null
      ? act(notice('driver.not-arrived', { name }), notice('driver.examine.todo'))
      : null;
  }
  const seconds = Math.ceil(view.dwellS);
  if (last) {
    return calm(notice('driver.terminus', { name }), notice('driver.terminus.todo', { seconds }));
  }
  if (seconds === 0) return null;
  const wait = formatClock(seconds).replace(/^00:0?/, '');
  return calm(notice('driver.dwell', { name }), notice('driver.dwell.todo', { wait }));
}

/** With these the driver has a hand free. */
const IDLE: TextKey[] = [
  'driver.todo.watch',
  'driver.todo.look-out',
  'driver.todo.wait',
  'driver.dwell.todo',
];

export function advise(cab: Cab): Advice {
  const advice =
    adviseOffLine(cab) ??
    adviseCabControl(cab) ??
    adviseTelephone(cab) ??
    adviseForcedBrake(cab) ??
    adviseEmergencyBrake(cab) ??
    adviseOrderedWork(cab) ??
    adviseHeld(cab) ??
    adviseSettingOff(cab) ??
    adviseWrongWay(cab) ??
    adviseDwell(cab) ??
    adviseDriving(fromLookout(cab));
  // Gathering speed can wait, too.
  const free =
    IDLE.includes(advice.todo.key) ||
    (advice.todo.key === 'driver.todo.power' && cab.view.speedMps !== 0 && !shuntingOrder(cab.view));
  return (free ? reminder(cab) : null) ?? advice;
}
