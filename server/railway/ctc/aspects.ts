/** What each signal shows, from the routes and the block. */
import { opposite, endOf } from '../../../shared/line';
import type { Aspect, DistantAspect, Line } from '../../../shared/line';
import { at } from '../../../shared/lists';
import type { StretchBlock } from '../block/responder-block';
import { sectionOccupied } from './interlocking';
import type { EndInterlocking } from './interlocking';

export interface Signalling {
  ends: EndInterlocking[];
  blocks: StretchBlock[];
  /** A fault: the signals whose lamps are out. Each lamp is proved, so its distant knows. */
  lampsOut: number[];
}

export function aspectOf(line: Line, { ends, blocks, lampsOut }: Signalling, index: number): Aspect {
  if (lampsOut.includes(index)) return 'dark';
  const signal = at(line.signals, index);
  if (signal.kind === 'block') {
    const { direction } = at(blocks, at(line.sections, signal.section).stretch);
    return direction === signal.heading && !sectionOccupied(line, blocks, signal.section) ? 'clear' : 'stop';
  }
  const { route } = at(ends, signal.end);
  if (route?.phase !== 'clear' || route.heading !== signal.heading) return 'stop';
  if (signal.kind === 'start' && signal.track !== route.track) return 'stop';
  const towardsBuffer = signal.kind === 'start' && at(line.ends, signal.end).stretch === null;
  if (route.callOn || towardsBuffer) return 'restricting';
  return route.track === 'siding' ? 'clear-slow' : 'clear';
}

const WARNING_OF: Record<Aspect, DistantAspect> = {
  stop: 'expect-stop',
  dark: 'expect-stop',
  restricting: 'expect-stop',
  'clear-slow': 'expect-slow',
  clear: 'expect-clear',
};

export function distantAspectOf(line: Line, signalling: Signalling, distant: number): DistantAspect {
  const index = at(at(line.distants, distant).signals, 0);
  const signal = at(line.signals, index);
  if (signal.kind !== 'start') return WARNING_OF[aspectOf(line, signalling, index)];

  // It repeats the start signal of the track that the home signal leads to, and only once that is clear.
  const { station, startSignals } = at(line.ends, signal.end);
  const home = aspectOf(line, signalling, endOf(line, station, opposite(signal.heading)).homeSignal);
  if (WARNING_OF[home] === 'expect-stop') return 'expect-stop';
  return WARNING_OF[aspectOf(line, signalling, startSignals[home === 'clear' ? 'main' : 'siding'])];
}
