/** What a driver can tell of the road ahead, from route knowledge, the outlook and memory. */
import { ON_SIGHT_KMH, SIDING_KMH, endOf, loopAt, opposite, signOf, trackOf } from '../../shared/line';
import type { Aspect, DistantAspect, Line, Signal, Track } from '../../shared/line';
import { at } from '../../shared/lists';
import type { BookedTrain, Sheet } from '../../shared/sheet';
import { notice, type Notice } from '../../shared/texts';
import type { DriverView } from '../../shared/views';
import type { Memory } from './memory';
import { aheadOf, limitChanges } from './route';

export interface Cab {
  sheet: Sheet;
  train: BookedTrain;
  view: DriverView;
  memory: Memory;
}

/** A place where the train must be down to a speed. */
export interface Target {
  kind: 'signal' | 'danger' | 'obstruction' | 'stop' | 'limit';
  aheadM: number;
  kmh: number;
  what: Notice;
  /** Cab control's own reckoning, which counts on no help from a rising line. */
  supervised?: boolean;
}

/** How far short to stop. A start signal may stand only 10 m beyond the stop mark. */
const SHORT_OF_M = { start: 10, signal: 25, danger: 40 };
const EXPECTED: Record<DistantAspect, Aspect> = {
  'expect-stop': 'stop',
  'expect-slow': 'clear-slow',
  'expect-clear': 'clear',
};

/** Seen, just passed, or foretold by its distant. Null while there is still a distant to come. */
function knownAspect({ sheet, train, view, memory }: Cab, signal: number): Aspect | null {
  const seen = view.outlook.signals.find((each) => each.signal === signal);
  if (seen) return seen.aspect;
  if (view.lastSignal?.signal === signal) return view.lastSignal.aspect;
  const distant = sheet.line.distants.findIndex((each) => each.signals.includes(signal));
  const warning = memory.distants[distant];
  if (warning) return EXPECTED[warning];
  // A driver who took over beyond the distant must expect the worst.
  return distant >= 0 && aheadOf(train, view, at(sheet.line.distants, distant).atM) > 0 ? null : 'stop';
}

/** The track that the train is on or is being led to at a station. */
function trackAt(cab: Cab, station: number): Track {
  const { sheet, train, view } = cab;
  const entry = endOf(sheet.line, station, opposite(train.heading));
  if (view.track && aheadOf(train, view, entry.pointsM) <= 0) return view.track;
  const home = knownAspect(cab, entry.homeSignal);
  const lie = view.outlook.points.find((points) => points.end === entry.number - 1)?.lie;
  if (home === 'restricting' && lie) return trackOf(lie);
  return home === 'clear-slow' ? 'siding' : 'main';
}

export interface SignalAhead {
  index: number;
  signal: Signal;
  aheadM: number;
}

/** The main signals that apply to this train, nearest first. */
export function signalsAhead(cab: Cab, withinM: number): SignalAhead[] {
  const { sheet, train, view } = cab;
  return sheet.line.signals
    .map((signal, index) => ({ index, signal, aheadM: aheadOf(train, view, signal.atM) }))
    .filter(({ signal, aheadM }) => signal.heading === train.heading && aheadM >= 0 && aheadM <= withinM)
    .filter(
      ({ signal }) =>
        signal.kind !== 'start' || signal.track === trackAt(cab, at(sheet.line.ends, signal.end).station),
    )
    .sort((a, b) => a.aheadM - b.aheadM);
}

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
    if (aspect !== 'stop') return [];
    const seen = cab.view.outlook.signals.some((each) => each.signal === index);
    const shortM = SHORT_OF_M[signal.kind === 'start' ? 'start' : 'signal'];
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
    return aheadM > 0 && aheadM < LOOK_AHEAD_M
      ? [{ kind, aheadM: aheadM - SHORT_OF_M.danger, kmh: 0, what }]
      : [];
  };
  return [
    ...stopShort('signal', bufferM(line, train), notice('driver.target.buffer')),
    ...view.outlook.crossings.flatMap((seen) => {
      const { name, atM } = at(line.crossings, seen.crossing);
      return seen.dangerSignal ? stopShort('danger', atM, notice('driver.target.danger', { name })) : [];
    }),
    ...view.outlook.trains.flatMap((other) => {
      const station = loopAt(line, other.westM, other.eastM);
      if (station !== null && other.track !== trackAt(cab, station)) return [];
      const nearM = signOf(train.heading) === 1 ? other.westM : other.eastM;
      return stopShort('obstruction', nearM, notice('driver.target.obstruction'));
    }),
  ];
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
  const targets = [...stop, ...signalTargets(cab), ...limitTargets(cab), ...dangerTargets(cab)];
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
