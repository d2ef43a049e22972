/** How to work the handles for the road ahead. */
import { meanGradientPermille, signOf } from '../../shared/line';
import { notice, type Notice } from '../../shared/texts';
import { GRAVITY_MPS2, clamp, toKmh, toMps } from '../../shared/units';
import { act, alarm, calm, type Advice } from '../ui/advice';
import { adviseClosingUp, askForHelp } from './advise-rules';
import { NOTCHES, distanceText } from './figures';
import { onSightKmh } from './memory';
import { isFetching, movingOrder } from './movement';
import type { Cab } from './road-ahead';
import { limitHereKmh } from './route';
import { SHORT_OF_M, targetsAhead, withCabTarget, type Target } from './targets';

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

function underOrder({ view }: Cab): Notice | null {
  const order = movingOrder(view);
  if (!order) return null;
  const { to_km: km = 0, kmh = 0, train = '' } = order.particulars;
  const doing = isFetching(order) ? 'fetch' : order.kind === 'set-back' ? 'set-back' : 'run';
  return notice(`driver.order.${doing}`, { number: order.number, km, kmh, train });
}

function adviseStanding(cab: Cab, targets: Target[]): Advice {
  const { view } = cab;
  const stand = targets.find((target) => target.kmh === 0);
  if (stand && stand.aheadM < CLOSE_ENOUGH_M) {
    if (stand.kind === 'signal') return calm(stand.what, notice('driver.todo.wait'));
    if (stand.kind === 'dark') return askForHelp(cab, stand.what);
    if (stand.kind === 'danger' || stand.kind === 'obstruction')
      return askForHelp(cab, stand.what, notice('driver.todo.stay'));
  }
  if (view.cab?.target?.kmh === 0 && view.cab.target.distanceM < LAST_M && (stand?.aheadM ?? 0) >= 0)
    return calm(
      notice(view.cab.held ? 'driver.cab.held' : 'driver.target.cab-stop'),
      notice('driver.todo.wait'),
    );
  if (stand?.kind === 'stop' && stand.aheadM < 0)
    return act(notice('driver.overshot'), notice('driver.overshot.todo'));
  const near = stand && stand.aheadM < CLOSE_ENOUGH_M * 5;
  const what = underOrder(cab) ?? notice(near ? 'driver.draw-up' : 'driver.may-go');
  if (view.handles.reverser === 'neutral') return act(what, notice('driver.todo.forward'));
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
  const sightKmh = onSightKmh(view, memory);
  const onSight = sightKmh !== null;
  const allowedKmh = view.cab?.allowedKmh ?? Infinity;
  const limitKmh = limitHereKmh(sheet.line, train, view, sightKmh);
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
      : (underOrder(cab) ?? notice(onSight ? 'driver.on-sight' : running, { kmh: onSight ? limitKmh : kmh }));
  if (view.handles.brake > 0) return calm(what, notice('driver.todo.release'));
  if (spareKmh < Math.min(3, kmh * 0.2) && view.handles.power > 0)
    return act(what, notice('driver.todo.ease'));
  // One notch is enough to draw up to a stand that is near.
  const mostPower = stand && stand.aheadM < CLOSE_ENOUGH_M * 5 ? 1 / NOTCHES : 1;
  if (spareKmh > Math.min(DAWDLING_KMH, kmh * 0.6) && view.handles.power < mostPower)
    return calm(what, notice('driver.todo.power'));
  return calm(what, notice(onSight ? 'driver.todo.look-out' : 'driver.todo.watch'));
}

/** From where vehicles are to be coupled, the train creeps. */
const CLOSING_UP_M = 35;

/** `cab` is as seen from the leading end. */
export function adviseDriving(cab: Cab): Advice {
  const targets = targetsAhead(cab);
  const coupling = targets.find(({ kind }) => kind === 'coupling');
  if (
    coupling &&
    coupling.aheadM + SHORT_OF_M.coupling < CLOSING_UP_M &&
    cab.view.handles.reverser !== 'neutral'
  )
    return adviseClosingUp(cab, coupling.aheadM + SHORT_OF_M.coupling);
  return cab.view.speedMps === 0
    ? adviseStanding(cab, targets)
    : adviseRunning(cab, withCabTarget(cab, targets));
}
