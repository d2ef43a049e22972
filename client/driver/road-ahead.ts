/** What a driver can tell of the road ahead, from route knowledge, the outlook and memory. */
import { endOf, meansOnSight, opposite, trackOf } from '../../shared/line';
import type { Aspect, DistantAspect, Signal, Track } from '../../shared/line';
import { at } from '../../shared/lists';
import type { BookedTrain, Sheet } from '../../shared/sheet';
import type { DriverView } from '../../shared/views';
import type { Memory } from './memory';
import { aheadOf } from './route';

export interface Cab {
  sheet: Sheet;
  train: BookedTrain;
  view: DriverView;
  memory: Memory;
}

const EXPECTED: Record<DistantAspect, Aspect> = {
  'expect-stop': 'stop',
  'expect-slow': 'clear-slow',
  'expect-clear': 'clear',
};

/** Seen, just passed, or foretold by its distant. Null while there is still a distant to come. */
export function knownAspect({ sheet, train, view, memory }: Cab, signal: number): Aspect | null {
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
export function trackAt(cab: Cab, station: number): Track {
  const { sheet, train, view } = cab;
  const entry = endOf(sheet.line, station, opposite(train.heading));
  if (view.track && aheadOf(train, view, entry.pointsM) <= 0) return view.track;
  const home = knownAspect(cab, entry.homeSignal);
  const lie = view.outlook.points.find((points) => points.end === entry.number - 1)?.lie;
  if (home && meansOnSight(home) && lie) return trackOf(lie);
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
