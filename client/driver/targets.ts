/** The places ahead where the train must be down to a speed, or stand. */
import {
  ON_SIGHT_KMH,
  SIDING_KMH,
  lieFor,
  loopAt,
  meansStop,
  pointsName,
  signOf,
  type Line,
} from '../../shared/line';
import { at } from '../../shared/lists';
import { inForce, mayPassSignal } from '../../shared/rules';
import type { BookedTrain } from '../../shared/sheet';
import { notice, type Notice } from '../../shared/texts';
import { toMetres } from '../../shared/units';
import { isStalled } from '../ui/road';
import { isFetching, movingOrder, shuntingOrder } from './movement';
import { knownAspect, signalsAhead, trackAt, type Cab } from './road-ahead';
import { aheadOf, limitChanges } from './route';

/** A place where the train must be down to a speed. */
export interface Target {
  kind: 'signal' | 'dark' | 'danger' | 'obstruction' | 'coupling' | 'order' | 'stop' | 'limit';
  aheadM: number;
  kmh: number;
  what: Notice;
  /** Cab control's own reckoning, which counts on no help from a rising line. */
  supervised?: boolean;
}

/** How far short to stop. A start signal may stand only 10 m beyond the stop mark. */
export const SHORT_OF_M = { start: 10, signal: 25, danger: 40, coupling: 20, orderLimit: 10 };

/** Further than any train needs to stop. */
const LOOK_AHEAD_M = 4000;

function signalTargets(cab: Cab): Target[] {
  return signalsAhead(cab, LOOK_AHEAD_M).flatMap(({ index, signal, aheadM }): Target[] => {
    const aspect = knownAspect(cab, index);
    const params = { signal: signal.name };
    if (aspect === 'restricting') {
      return [
        { kind: 'limit', aheadM, kmh: ON_SIGHT_KMH, what: notice('driver.target.restricting', params) },
      ];
    }
    if (!aspect || !meansStop(aspect) || mayPassSignal(cab.view.orders, signal.name)) return [];
    const seen = cab.view.outlook.signals.some((each) => each.signal === index);
    const shortM = SHORT_OF_M[signal.kind === 'start' ? 'start' : 'signal'];
    if (aspect === 'dark')
      return [{ kind: 'dark', aheadM: aheadM - shortM, kmh: 0, what: notice('driver.target.dark', params) }];
    const what = notice(seen ? 'driver.target.signal' : 'driver.target.expected', params);
    return [{ kind: 'signal', aheadM: aheadM - shortM, kmh: 0, what }];
  });
}

function limitTargets(cab: Cab): Target[] {
  const { sheet, train, view } = cab;
  const limits = limitChanges(sheet.line, train.heading).map(({ atM, kmh }): Target => {
    return {
      kind: 'limit',
      aheadM: aheadOf(train, view, atM),
      kmh,
      what: notice('driver.target.limit', { kmh }),
    };
  });
  const sidings = sheet.line.ends
    .filter((end) => end.side !== train.heading && trackAt(cab, end.station) === 'siding')
    .map((end): Target => {
      const what = notice('driver.target.siding', { kmh: SIDING_KMH });
      return { kind: 'limit', aheadM: aheadOf(train, view, end.pointsM), kmh: SIDING_KMH, what };
    });
  return [...limits, ...sidings].filter((target) => target.aheadM > 0 && target.aheadM < LOOK_AHEAD_M);
}

const bufferM = (line: Line, train: BookedTrain): number =>
  train.heading === 'east' ? line.eastBufferM : line.westBufferM;

function dangerTargets(cab: Cab): Target[] {
  const { sheet, train, view } = cab;
  const { line } = sheet;
  const stopShort = (kind: Target['kind'], atM: number, what: Notice): Target[] => {
    const aheadM = aheadOf(train, view, atM);
    const shortM = kind === 'coupling' ? SHORT_OF_M.coupling : SHORT_OF_M.danger;
    // Vehicles that touch are no distance ahead, or a hair less.
    return aheadM > -1 && aheadM < LOOK_AHEAD_M ? [{ kind, aheadM: aheadM - shortM, kmh: 0, what }] : [];
  };
  const shunting = shuntingOrder(view);
  const toFlag = inForce(view.orders, 'flag-crossing').map(({ particulars }) => particulars.crossing);
  const flagged = view.outlook.crossings.filter((seen) => seen.flagged).map((seen) => seen.crossing);
  // No signal vouches for the points under an order.
  const points = movingOrder(view) ? view.outlook.points : [];
  return [
    ...stopShort('signal', bufferM(line, train), notice('driver.target.buffer')),
    ...view.outlook.crossings.flatMap((seen) => {
      const { name, atM } = at(line.crossings, seen.crossing);
      if (seen.roadUsers.some(isStalled))
        return stopShort('danger', atM, notice('driver.target.stalled', { name }));
      return seen.dangerSignal ? stopShort('danger', atM, notice('driver.target.danger', { name })) : [];
    }),
    ...line.crossings.flatMap(({ name, atM }, crossing) =>
      toFlag.includes(name) && !flagged.includes(crossing)
        ? stopShort('order', atM, notice('driver.target.flag', { name }))
        : [],
    ),
    ...points.flatMap(({ end, lie }) => {
      const its = at(line.ends, end);
      const against = its.side === train.heading && lie !== lieFor(trackAt(cab, its.station));
      const what = notice('driver.target.points', { name: pointsName(its) });
      return lie === null || against ? stopShort('obstruction', its.pointsM, what) : [];
    }),
    ...view.outlook.trains.flatMap((other) => {
      const station = loopAt(line, other.westM, other.eastM);
      if (station !== null && other.track !== trackAt(cab, station)) return [];
      const nearM = signOf(train.heading) === 1 ? other.westM : other.eastM;
      if (shunting && !shunting.used && other.velocityMps === 0)
        return stopShort('coupling', nearM, notice('driver.target.coupling'));
      return stopShort('obstruction', nearM, notice('driver.target.obstruction'));
    }),
  ];
}

function orderTargets({ sheet, train, view }: Cab): Target[] {
  const crossings = inForce(view.orders, 'slow-crossing').flatMap(({ particulars: { crossing, kmh = 0 } }) =>
    sheet.line.crossings
      .filter(({ name, atM }) => name === crossing && aheadOf(train, view, atM) > 0)
      .map(({ name, atM }): Target => {
        const what = notice('driver.target.slow', { name, kmh });
        return { kind: 'limit', aheadM: aheadOf(train, view, atM), kmh, what };
      }),
  );
  // At the end of any other order the signals take over again, so only these end in a stop.
  const order = shuntingOrder(view);
  const km = order?.particulars.to_km;
  if (!order || km === undefined || isFetching(order)) return crossings;
  const aheadM = aheadOf(train, view, toMetres(km)) - SHORT_OF_M.orderLimit;
  return [...crossings, { kind: 'order', aheadM, kmh: 0, what: notice('driver.target.order', { km }) }];
}

/** Nearest first, as far as the first place where the train must stand. */
export function targetsAhead(cab: Cab): Target[] {
  const { train, view } = cab;
  const call = view.dwellS === null ? train.calls[view.nextStop] : undefined;
  const stop: Target[] = call
    ? [
        {
          kind: 'stop',
          aheadM: aheadOf(train, view, call.markM),
          kmh: 0,
          what: notice('driver.target.stop', { name: call.name }),
        },
      ]
    : [];
  const targets = [
    ...stop,
    ...signalTargets(cab),
    ...limitTargets(cab),
    ...dangerTargets(cab),
    ...orderTargets(cab),
  ];
  targets.sort((a, b) => a.aheadM - b.aheadM);
  const stand = targets.findIndex((target) => target.kmh === 0);
  return stand < 0 ? targets : targets.slice(0, stand + 1);
}

/** Cab control's stopping point is nearer its signal than a driver should aim. */
const SHORT_OF_CAB_STOP_M = 4;
const SAME_TARGET_M = 60;

/** Adds the display's target, which may lie beyond sight. One that the driver already knows keeps its name. */
export function withCabTarget({ view }: Cab, targets: Target[]): Target[] {
  if (!view.cab?.target) return targets;
  const { kmh, distanceM } = view.cab.target;
  const aheadM = distanceM - (kmh === 0 ? SHORT_OF_CAB_STOP_M : 0);
  const known = targets.find((each) => each.kmh === kmh && Math.abs(each.aheadM - aheadM) < SAME_TARGET_M);
  const what = notice(kmh === 0 ? 'driver.target.cab-stop' : 'driver.target.cab-limit', { kmh });
  const shown: Target = {
    kind: kmh === 0 ? 'signal' : 'limit',
    what,
    ...known,
    kmh,
    aheadM,
    supervised: true,
  };
  return [...targets, shown].sort((a, b) => a.aheadM - b.aheadM);
}
