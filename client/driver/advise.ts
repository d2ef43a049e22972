/** The plain line under the windscreen: the one thing that matters most just now, and what to do about it. */
import { ON_SIGHT_KMH, meanGradientPermille, signOf } from '../../shared/line';
import { at } from '../../shared/lists';
import { notice, type Notice } from '../../shared/texts';
import { GRAVITY_MPS2, clamp, formatClock, toKmh, toMps } from '../../shared/units';
import type { Advice } from '../ui/advice';
import { NOTCHES, distanceText } from './figures';
import { runsOnSight } from './memory';
import { targetsAhead, withCabTarget, type Cab, type Target } from './road-ahead';
import { limitHereKmh } from './route';

/** Braking is called for when it takes this share of the full service brake, which leaves room for error. */
const PLANNED_BRAKE_SHARE = 0.55;
/** Below this share, a brake that is already on would stop the train well short. */
const LEAST_BRAKE_SHARE = 0.13;
const REACTION_S = 1;
const FOREWARNING_S = 12;
const OVERSPEED_KMH = 3;
/** A train this near to where it must stand need not draw up any further. */
const CLOSE_ENOUGH_M = 120;
/** This near, a crawling train needs almost no brake, but letting it off would roll it past the mark. */
const LAST_M = 15;
/** More power is asked for while the train is this far under the limit. */
const DAWDLING_KMH = 12;

const calm = (what: Notice, todo: Notice): Advice => ({ urgency: 'calm', what, todo });
const act = (what: Notice, todo: Notice): Advice => ({ urgency: 'act', what, todo });
const alarm = (what: Notice, todo: Notice): Advice => ({ urgency: 'alarm', what, todo });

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
    return calm(notice('driver.finished', params), notice('driver.finished.todo'));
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

function adviseTrouble({ sheet, view }: Cab): Advice | null {
  const standing = view.speedMps === 0;
  const forced = view.forcedBrakes.find((brake) => brake !== 'cab');
  if (forced) {
    const todo = standing
      ? notice(`driver.forced.${forced}.reset`, { kmh: ON_SIGHT_KMH })
      : notice(view.handles.power > 0 ? 'driver.forced.shut-off' : 'driver.forced.wait');
    return alarm(notice(`driver.forced.${forced}`), todo);
  }
  if (view.handles.emergency) {
    return act(
      notice('driver.emergency'),
      notice(standing ? 'driver.emergency.release' : 'driver.emergency.wait'),
    );
  }
  if (view.speedMps < 0 && view.handles.reverser !== 'reverse') {
    return alarm(notice('driver.rolling-back'), notice('driver.todo.brake'));
  }
  if (view.lastSignal?.aspect === 'stop' && view.speedMps >= 0) {
    const what = notice('driver.passed', { signal: at(sheet.line.signals, view.lastSignal.signal).name });
    return alarm(what, notice(standing ? 'driver.passed.stand' : 'driver.todo.emergency'));
  }
  if (view.speedMps < 0) return act(notice('driver.backing'), notice('driver.backing.todo'));
  return null;
}

function adviseDwell({ train, view }: Cab): Advice | null {
  if (view.dwellS === null) return null;
  const { name } = at(train.calls, view.nextStop);
  const seconds = Math.ceil(view.dwellS);
  if (view.nextStop === train.calls.length - 1) {
    return calm(notice('driver.terminus', { name }), notice('driver.terminus.todo', { seconds }));
  }
  if (seconds === 0) return null;
  const wait = formatClock(seconds).replace(/^00:0?/, '');
  return calm(notice('driver.dwell', { name }), notice('driver.dwell.todo', { wait }));
}

/** A train on a rise this steep runs back if its brake comes off before its power is on. */
const HILL_START_PERMILLE = 3;

function standsOnRise({ sheet, train, view }: Cab): boolean {
  const sign = signOf(train.heading);
  const ends = [view.frontM, view.frontM - sign * train.stock.lengthM];
  return (
    sign * meanGradientPermille(sheet.line.gradients, Math.min(...ends), Math.max(...ends)) >=
    HILL_START_PERMILLE
  );
}

function adviseStanding(cab: Cab, targets: Target[]): Advice {
  const { view } = cab;
  const stand = targets.find((target) => target.kmh === 0);
  if (stand && stand.kind !== 'stop' && stand.aheadM < CLOSE_ENOUGH_M) {
    return calm(stand.what, notice(stand.kind === 'obstruction' ? 'driver.todo.stay' : 'driver.todo.wait'));
  }
  if (view.cab?.target?.kmh === 0 && view.cab.target.distanceM < LAST_M && (stand?.aheadM ?? 0) >= 0)
    return calm(
      notice(view.cab.held ? 'driver.cab.held' : 'driver.target.cab-stop'),
      notice('driver.todo.wait'),
    );
  if (stand?.kind === 'stop' && stand.aheadM < 0)
    return act(notice('driver.overshot'), notice('driver.overshot.todo'));
  const near = stand && stand.aheadM < CLOSE_ENOUGH_M * 5;
  const what = near ? notice('driver.draw-up') : notice('driver.may-go');
  if (view.handles.reverser !== 'forward') return act(what, notice('driver.todo.forward'));
  if (view.handles.brake > 0 && view.handles.power < 1 && standsOnRise(cab))
    return act(what, notice('driver.todo.hill-start'));
  if (view.handles.brake > 0) return act(what, notice('driver.todo.release'));
  if (view.handles.power === 0) return act(what, notice('driver.todo.power'));
  return calm(what, notice(view.brakeGauge > 0 ? 'driver.todo.releasing' : 'driver.todo.more-power'));
}

/** The share of the full service brake that would just meet a target, if applied `afterS` from now. */
function brakeShare({ sheet, train, view }: Cab, target: Target, afterS: number): number {
  const { speedMps, frontM } = view;
  const lossMps2 = speedMps ** 2 - toMps(target.kmh) ** 2;
  if (lossMps2 <= 0) return 0;
  const { stock } = train;
  const toBuildUp = Math.max(0, PLANNED_BRAKE_SHARE - view.brakeGauge);
  const lostS = afterS + (toBuildUp * stock.brakeBuildUpS) / 2 + (view.handles.brake > 0 ? 0 : REACTION_S);
  const roomM = Math.max(0.5, target.aheadM - speedMps * lostS);
  const sign = signOf(train.heading);
  const farM = frontM + sign * roomM;
  const risePermille =
    sign * meanGradientPermille(sheet.line.gradients, Math.min(frontM, farM), Math.max(frontM, farM));
  const countedPermille = target.supervised ? Math.min(0, risePermille) : risePermille;
  return (lossMps2 / (2 * roomM) - (GRAVITY_MPS2 * countedPermille) / 1000) / stock.serviceBrakeMps2;
}

function mostPressing(
  cab: Cab,
  targets: Target[],
  afterS: number,
): { target: Target; share: number } | undefined {
  return targets
    .map((target) => ({ target, share: brakeShare(cab, target, afterS) }))
    .sort((a, b) => b.share - a.share)[0];
}

function adviseBraking(cab: Cab, targets: Target[]): Advice | null {
  const pressing = mostPressing(cab, targets, 0);
  const hazard = targets.find((target) => target.kind === 'danger' || target.kind === 'obstruction');
  const threshold = cab.view.handles.brake > 0 ? LEAST_BRAKE_SHARE : PLANNED_BRAKE_SHARE;
  if (!pressing || pressing.share < threshold) return null;
  const { target, share } = pressing;
  // At a walk, the margin short of the signal is room enough.
  if (share > 1.1 && target.kind !== 'stop' && target.kind !== 'limit' && cab.view.speedMps > 4) {
    return alarm(target.what, notice('driver.todo.emergency'));
  }
  const notch = clamp(Math.round(share * NOTCHES + 0.1), 1, NOTCHES);
  const todo = notice(cab.view.handles.power > 0 ? 'driver.todo.shut-off-and-brake' : 'driver.todo.notch', {
    notch,
    distance: distanceText(target.aheadM),
  });
  return (target === hazard ? alarm : act)(target.what, todo);
}

function adviseRunning(cab: Cab, targets: Target[]): Advice {
  const { sheet, train, view, memory } = cab;
  const onSight = runsOnSight(view, memory);
  const allowedKmh = view.cab?.allowedKmh ?? Infinity;
  const limitKmh = limitHereKmh(sheet.line, train, view, onSight);
  const kmh = Math.min(limitKmh, Math.floor(allowedKmh));
  const spareKmh = kmh - toKmh(view.speedMps);
  const braking = adviseBraking(cab, targets);
  if (braking?.urgency === 'alarm') return braking;
  if (view.cab?.warning) return alarm(notice('driver.cab.warning'), notice('driver.todo.full-brake'));
  if (braking && spareKmh > -OVERSPEED_KMH) return braking;
  // The curve falls all the time, and what is read aloud holds no running figure.
  const onCurve = view.cab?.announcing ?? false;
  if (spareKmh <= -OVERSPEED_KMH && onCurve)
    return alarm(notice('driver.cab.warning'), notice('driver.todo.full-brake'));
  if (spareKmh <= -OVERSPEED_KMH)
    return alarm(notice('driver.overspeed', { kmh }), notice('driver.todo.slow'));

  const stand = targets.find((target) => target.kmh === 0);
  if (stand && stand.aheadM < LAST_M) {
    const braked = view.handles.brake > 0 && view.handles.power === 0;
    return act(stand.what, notice(braked ? 'driver.todo.hold' : 'driver.todo.slow'));
  }

  const coming = mostPressing(cab, targets, FOREWARNING_S);
  if (coming && coming.share >= PLANNED_BRAKE_SHARE) {
    const todo = view.handles.brake > 0 ? 'driver.todo.too-early' : 'driver.todo.get-ready';
    return act(coming.target.what, notice(todo, { distance: distanceText(coming.target.aheadM) }));
  }
  const bySignals = view.cab?.allowedKmh === null;
  const running = bySignals ? 'driver.cab.by-signals' : 'driver.running';
  const what =
    onCurve && !onSight
      ? notice('driver.cab.on-curve')
      : notice(onSight ? 'driver.on-sight' : running, { kmh: onSight ? limitKmh : kmh });
  if (view.handles.brake > 0) return calm(what, notice('driver.todo.release'));
  if (spareKmh < 3 && view.handles.power > 0) return act(what, notice('driver.todo.ease'));
  // One notch is enough to draw up to a stand that is near.
  const mostPower = stand && stand.aheadM < CLOSE_ENOUGH_M * 5 ? 1 / NOTCHES : 1;
  if (spareKmh > DAWDLING_KMH && view.handles.power < mostPower)
    return calm(what, notice('driver.todo.power'));
  return calm(what, notice(onSight ? 'driver.todo.look-out' : 'driver.todo.watch'));
}

export function advise(cab: Cab): Advice {
  const first = adviseOffLine(cab) ?? adviseCabControl(cab) ?? adviseTrouble(cab) ?? adviseDwell(cab);
  if (first) return first;
  const targets = targetsAhead(cab);
  return cab.view.speedMps === 0
    ? adviseStanding(cab, targets)
    : adviseRunning(cab, withCabTarget(cab, targets));
}
