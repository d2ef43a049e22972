/** What the automatic driver makes of the line ahead: route knowledge, and what the outlook has shown. */
import { FARTHEST_TARGET_M, curveLeadS, curveRateMps2 } from '../../../../shared/cab';
import {
  ON_SIGHT_KMH,
  SIDING_KMH,
  endOf,
  lieFor,
  loopAt,
  lowestLimitKmh,
  meansStop,
  opposite,
  signOf,
  trackOf,
} from '../../../../shared/line';
import type { Aspect, DistantAspect, Signal, Track } from '../../../../shared/line';
import { at } from '../../../../shared/lists';
import { mayPassSignal } from '../../../../shared/rules';
import { SIGHT_M } from '../../../../shared/sheet';
import { passed } from '../../places';
import { FOULING_M } from '../../plan/geometry';
import { stopMarkM } from '../../plan/timetable';
import type { DriverMemory } from '../memory';
import { aheadM } from './running';
import type { Running } from './running';
import { isSought } from './shunting';
import type { Shunt } from './shunting';
import { lookAheadM, underLimitMps } from './train-handling';
import type { Target } from './train-handling';

const SHORT_OF_SIGNAL_M = 25;
const SHORT_OF_OBSTRUCTION_M = 40;
const OVERSHOT_M = 15;
const UNDER_CURVE_SHARE = 0.9;
/** Well under what the buffers take, and reached this far short of them. */
const BUFFERING_UP = { speedMps: 0.8, lastM: 20 };

const EXPECTED: Record<DistantAspect, Aspect> = {
  'expect-stop': 'stop',
  'expect-slow': 'clear-slow',
  'expect-clear': 'clear',
};

export function noteDistants({ line, view }: Running, memory: DriverMemory): void {
  // A warning goes stale while the train stands, for the signal may have been put back since.
  if (view.speedMps === 0) memory.warnings = {};
  for (const { distant, aspect } of view.outlook.distants) {
    for (const signal of at(line.distants, distant).signals) memory.warnings[signal] = aspect;
  }
}

/** The track that the train is on or will take in a station, where the driver can tell. */
function trackAt(running: Running, station: number): Track | null {
  const { line, train, view } = running;
  const entry = endOf(line, station, opposite(train.heading));
  if (aheadM(running, entry.pointsM) <= 0) return view.track;
  const lie = view.outlook.points.find(({ end }) => at(line.ends, end) === entry)?.lie;
  if (lie) return trackOf(lie);
  if (view.lastSignal?.signal !== entry.homeSignal) return null;
  return view.lastSignal.aspect === 'clear'
    ? 'main'
    : view.lastSignal.aspect === 'clear-slow'
      ? 'siding'
      : null;
}

function stopShortOf(running: Running, signal: Signal): number {
  const { line, train } = running;
  if (signal.kind !== 'start') return aheadM(running, signal.atM) - SHORT_OF_SIGNAL_M;
  return aheadM(
    running,
    stopMarkM(line, at(line.ends, signal.end).station, train.heading, train.stock.lengthM),
  );
}

/** How far cab control vouches for the signals ahead. */
function cabClearM({ view: { cab } }: Running): number {
  if (!cab || cab.allowedKmh === null || cab.alarmS !== null || cab.overridden) return 0;
  return cab.target?.distanceM ?? FARTHEST_TARGET_M - SHORT_OF_SIGNAL_M;
}

function cabTargets({ train: { stock }, view: { cab, speedMps } }: Running): Target[] {
  if (!cab?.target) return [];
  const targetMps = Math.max(0, underLimitMps(cab.target.kmh));
  const leadM = Math.max(0, speedMps - targetMps) * curveLeadS(stock);
  return [
    {
      distanceM: cab.target.distanceM - leadM,
      speedMps: targetMps,
      rateMps2: UNDER_CURVE_SHARE * curveRateMps2(stock),
    },
  ];
}

/** A signal is taken to be at stop until it, or its distant, has been seen to say otherwise. */
function signalTargets(running: Running, memory: DriverMemory, reachM: number): Target[] {
  const { line, train, view } = running;
  const targets: Target[] = [];
  for (const index of passed(line.signals, view.frontM, view.frontM + signOf(train.heading) * reachM)) {
    const signal = at(line.signals, index);
    if (signal.heading !== train.heading) continue;
    const track = signal.kind === 'start' ? trackAt(running, at(line.ends, signal.end).station) : null;
    if (signal.kind === 'start' && signal.track !== (track ?? 'main')) continue;

    const distanceM = aheadM(running, signal.atM);
    // A lamp that should be in sight and is not must be out.
    const unlit = distanceM < SIGHT_M[running.weather].lamp - 1 ? 'dark' : undefined;
    const seen =
      signal.kind === 'start' && track === null
        ? undefined
        : (view.outlook.signals.find((it) => it.signal === index)?.aspect ?? unlit);
    // Cab control knows of a signal that has cleared since its distant was passed.
    if (!seen && distanceM < cabClearM(running)) continue;
    const shown = seen ?? EXPECTED[memory.warnings[index] ?? 'expect-stop'];
    const aspect = meansStop(shown) && mayPassSignal(view.orders, signal.name) ? 'restricting' : shown;
    if (meansStop(aspect)) {
      targets.push({
        distanceM: stopShortOf(running, signal),
        speedMps: 0,
        ...(seen && { dangerM: distanceM }),
      });
      break;
    }
    if (aspect === 'restricting') targets.push({ distanceM, speedMps: underLimitMps(ON_SIGHT_KMH) });
    if (aspect === 'clear-slow' && signal.kind === 'home') {
      targets.push({
        distanceM: aheadM(running, at(line.ends, signal.end).pointsM),
        speedMps: underLimitMps(SIDING_KMH),
      });
    }
  }
  return targets;
}

const obstruction = (distanceM: number): Target => ({
  distanceM: distanceM - SHORT_OF_OBSTRUCTION_M,
  speedMps: 0,
  dangerM: distanceM,
});

function sightTargets(running: Running, onSight: boolean, shunt: Shunt | null): Target[] {
  const { line, train, view } = running;
  const targets: Target[] = [];
  for (const other of view.outlook.trains) {
    const nearM = train.heading === 'east' ? other.westM : other.eastM;
    const station = loopAt(line, nearM, nearM);
    const ownTrack = station === null ? null : trackAt(running, station);
    // In a station, a train whose track cannot be told from ours is left to the signals.
    if (station !== null && (ownTrack === null ? !onSight : ownTrack !== other.track)) {
      const toFoulingM = aheadM(running, endOf(line, station, train.heading).pointsM) - FOULING_M;
      if (onSight && toFoulingM > 0 && aheadM(running, other[`${train.heading}M`]) > toFoulingM)
        targets.push(obstruction(toFoulingM));
      continue;
    }
    const gapM = aheadM(running, nearM);
    if (isSought(shunt, other))
      targets.push({
        distanceM: gapM - BUFFERING_UP.lastM,
        speedMps: gapM > 0.5 ? BUFFERING_UP.speedMps : 0,
      });
    else if (gapM > -1) targets.push(obstruction(gapM));
  }
  for (const { crossing, dangerSignal } of view.outlook.crossings) {
    if (dangerSignal) targets.push(obstruction(aheadM(running, at(line.crossings, crossing).atM)));
  }
  // With no signal to vouch for them, points are looked at before they are run over.
  for (const { end, lie } of onSight ? view.outlook.points : []) {
    const { side, pointsM, station } = at(line.ends, end);
    const ownTrack = side === train.heading ? trackAt(running, station) : null;
    if (lie === null || (ownTrack !== null && lie !== lieFor(ownTrack)))
      targets.push(obstruction(aheadM(running, pointsM) - SHORT_OF_SIGNAL_M));
  }
  return targets;
}

export function targetsAhead(
  running: Running,
  memory: DriverMemory,
  onSight: boolean,
  shunt: Shunt | null,
): Target[] {
  const { line, train, view } = running;
  const reachM = lookAheadM(running);
  const targets = [
    ...signalTargets(running, memory, reachM),
    ...sightTargets(running, onSight, shunt),
    ...cabTargets(running),
  ];

  for (const limit of line.limits) {
    const distanceM = aheadM(running, limit[`${opposite(train.heading)}M`]);
    if (distanceM > 0 && distanceM < reachM) targets.push({ distanceM, speedMps: underLimitMps(limit.kmh) });
  }
  const home = view.lastSignal?.aspect === 'clear-slow' ? at(line.signals, view.lastSignal.signal) : null;
  const toPointsM = home?.kind === 'home' ? aheadM(running, at(line.ends, home.end).pointsM) : 0;
  if (toPointsM > 0) targets.push({ distanceM: toPointsM, speedMps: underLimitMps(SIDING_KMH) });

  const last = view.nextStop === train.calls.length - 1;
  if (!shunt && (view.dwellS !== 0 || last)) {
    const distanceM = aheadM(running, at(train.calls, view.nextStop).markM);
    // A stop that has been overshot is given up, unless the train's journey ends there.
    if (distanceM < reachM && (distanceM > -OVERSHOT_M || last)) targets.push({ distanceM, speedMps: 0 });
  }
  return targets;
}

/** The lowest limit under any part of the train. */
export function limitHereKmh({ line, train, view }: Running): number {
  const tailM = view.frontM - signOf(train.heading) * train.stock.lengthM;
  const posted = lowestLimitKmh(line, Math.min(view.frontM, tailM), Math.max(view.frontM, tailM));
  return Math.min(posted, train.stock.topSpeedKmh, view.track === 'siding' ? SIDING_KMH : Infinity);
}
