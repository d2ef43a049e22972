/** The field interlocking, where safety lives. It knows track circuits, points detection and the block. */
import { lieFor, opposite, pointsName, sectionBeyond, trackOf, twinEnd } from '../../../shared/line';
import type { Line, PointsLie, Side, Track } from '../../../shared/line';
import { at } from '../../../shared/lists';
import { notice } from '../../../shared/texts';
import type { Notice } from '../../../shared/texts';
import type { Levers } from '../../../shared/views';
import { isEmpty, setDirection } from '../block/responder-block';
import type { StretchBlock } from '../block/responder-block';

export interface Route {
  heading: Side;
  track: Track;
  callOn: boolean;
  /**
   * `clear`: the signal shows proceed. `entered`: a train is on the points section.
   * `timing`: the signal was put back in front of a train, and the locks hold until the time has run.
   */
  phase: 'clear' | 'entered' | 'timing';
  /** The train has been seen beyond the points section too, so it was a train and not a flicker. */
  proved: boolean;
  timerTicks: number;
}

export interface EndInterlocking {
  commanded: PointsLie;
  /** Until the motor's cut-out trips. The motor is off at 0. */
  motorTicks: number;
  /** A signal request that waits for the throw which came in the same control. */
  waiting: { heading: Side; callOn: boolean } | null;
  route: Route | null;
}

export const createEndInterlocking = (): EndInterlocking => ({
  commanded: 'normal',
  motorTicks: 0,
  waiting: null,
  route: null,
});

export interface TrackReadings {
  /** For each station end. */
  pointsDetected: (PointsLie | null)[];
  pointsSectionOccupied: boolean[];
  /** For each station. */
  trackOccupied: Record<Track, boolean>[];
}

/** The interlockings of the whole line, and what they are wired to. */
export interface Field {
  line: Line;
  ends: EndInterlocking[];
  blocks: StretchBlock[];
  readings: TrackReadings;
  throwTicks: number;
  timeLockTicks: number;
}

export function sectionOccupied(line: Line, blocks: readonly StretchBlock[], section: number): boolean {
  const { stretch } = at(line.sections, section);
  return at(at(blocks, stretch).sections, section - at(at(line.stretches, stretch).sections, 0)).occupied;
}

const isOutbound = (field: Field, end: number, heading: Side): boolean =>
  at(field.line.ends, end).side === heading;

/** The route that the home signal at this end holds, if any. */
function inboundRoute(field: Field, end: number): Route | null {
  const { route } = at(field.ends, end);
  return route && !isOutbound(field, end, route.heading) ? route : null;
}

function holdsOutboundRoute(field: Field, end: number): boolean {
  const { route } = at(field.ends, end);
  return route !== null && isOutbound(field, end, route.heading);
}

/** The station end at the other end of this one's stretch. */
const facingEnd = (field: Field, end: number): number =>
  end + (at(field.line.ends, end).side === 'east' ? 1 : -1);

export const trackReserved = (field: Field, station: number, track: Track): boolean =>
  [station * 2, station * 2 + 1].some((end) => inboundRoute(field, end)?.track === track);

/** The track or section that the route leads into. */
function occupiedAhead(field: Field, end: number, heading: Side, track: Track): boolean {
  const stationEnd = at(field.line.ends, end);
  if (!isOutbound(field, end, heading)) return at(field.readings.trackOccupied, stationEnd.station)[track];
  const section = sectionBeyond(field.line, stationEnd);
  return section !== null && sectionOccupied(field.line, field.blocks, section);
}

/** Whether a driver could have seen this signal, or its distant, at clear. */
function trainApproaching(field: Field, end: number, route: Route): boolean {
  const { station, stretch } = at(field.line.ends, end);
  if (isOutbound(field, end, route.heading)) {
    return (
      at(field.readings.trackOccupied, station)[route.track] ||
      inboundRoute(field, twinEnd(end))?.track === route.track
    );
  }
  // No sensor watches the spur to a buffer stop, so a train is assumed there.
  return (
    stretch === null ||
    !isEmpty(at(field.blocks, stretch)) ||
    holdsOutboundRoute(field, facingEnd(field, end))
  );
}

function putBack(field: Field, end: number, route: Route): void {
  if (trainApproaching(field, end, route)) startTiming(field, route);
  else at(field.ends, end).route = null;
}

function startTiming(field: Field, route: Route): void {
  route.phase = 'timing';
  route.timerTicks = field.timeLockTicks;
}

function signalName({ line }: Field, end: number, heading: Side, track: Track): string {
  const { side, homeSignal, startSignals } = at(line.ends, end);
  return at(line.signals, side === heading ? startSignals[track] : homeSignal).name;
}

function clearSignal(field: Field, end: number, heading: Side, callOn: boolean): Notice | null {
  const interlocking = at(field.ends, end);
  const { stretch } = at(field.line.ends, end);
  const track = trackOf(interlocking.commanded);
  const signal = signalName(field, end, heading, track);
  const outbound = isOutbound(field, end, heading);

  if (at(field.readings.pointsSectionOccupied, end))
    return notice('ignored.signal.points-section', { signal });
  // The same route may be cleared again while its time runs; the opposite one may not.
  if (interlocking.route && interlocking.route.heading !== heading)
    return notice('ignored.signal.time-locking', { signal });
  if (at(field.readings.pointsDetected, end) !== interlocking.commanded)
    return notice('ignored.signal.undetected', { signal });
  if (!outbound && inboundRoute(field, twinEnd(end))?.track === track) {
    return notice('ignored.signal.reserved', {
      signal,
      other: signalName(field, twinEnd(end), opposite(heading), track),
    });
  }
  const block = outbound && stretch !== null ? at(field.blocks, stretch) : null;
  if (block && block.direction !== heading) {
    const opposing = at(field.ends, facingEnd(field, end)).route;
    if (opposing && opposing.heading !== heading) {
      return notice('ignored.signal.direction-locked', {
        signal,
        other: signalName(field, facingEnd(field, end), opposing.heading, opposing.track),
      });
    }
    if (!isEmpty(block)) return notice('ignored.signal.stretch-occupied', { signal });
  }
  if (!callOn && occupiedAhead(field, end, heading, track)) {
    return notice(outbound ? 'ignored.signal.section-occupied' : 'ignored.signal.track-occupied', { signal });
  }

  if (block) setDirection(block, heading);
  interlocking.route = { heading, track, callOn, phase: 'clear', proved: false, timerTicks: 0 };
  return null;
}

/** Obeys a control or ignores it. The reason is for teaching: the real field says nothing. */
export function obeyControl(field: Field, end: number, { points, signal, callOn }: Levers): Notice | null {
  const interlocking = at(field.ends, end);
  interlocking.waiting = null;
  if (interlocking.route?.phase === 'clear' && interlocking.route.heading !== signal)
    putBack(field, end, interlocking.route);

  if (points === interlocking.commanded && at(field.readings.pointsDetected, end) === points) {
    return signal === 'stop' ? null : clearSignal(field, end, signal, callOn);
  }
  const params = { points: pointsName(at(field.line.ends, end)) };
  if (at(field.readings.pointsSectionOccupied, end)) return notice('ignored.points.occupied', params);
  if (interlocking.route) {
    return notice(
      interlocking.route.phase === 'timing' ? 'ignored.points.time-locking' : 'ignored.points.locked',
      params,
    );
  }
  interlocking.commanded = points;
  interlocking.motorTicks = 2 * field.throwTicks;
  if (signal !== 'stop') interlocking.waiting = { heading: signal, callOn };
  return null;
}

function stepRoute(field: Field, end: number, route: Route): void {
  const interlocking = at(field.ends, end);
  const aheadOccupied = occupiedAhead(field, end, route.heading, route.track);
  if (at(field.readings.pointsSectionOccupied, end)) {
    route.phase = 'entered';
    route.proved ||= aheadOccupied || at(field.line.ends, end).stretch === null;
  } else if (route.phase === 'entered') {
    if (route.proved) interlocking.route = null;
    else startTiming(field, route);
  } else if (route.phase === 'timing') {
    if (--route.timerTicks <= 0) interlocking.route = null;
  } else if (
    at(field.readings.pointsDetected, end) !== lieFor(route.track) ||
    (aheadOccupied && !route.callOn)
  ) {
    putBack(field, end, route);
  }
}

/** One tick at one station end. Returns why a request that was waiting for the points came to nothing. */
export function stepInterlocking(field: Field, end: number): Notice | null {
  const interlocking = at(field.ends, end);
  if (interlocking.route) stepRoute(field, end, interlocking.route);
  if (interlocking.motorTicks === 0) return null;

  const arrived = at(field.readings.pointsDetected, end) === interlocking.commanded;
  if (!arrived && !at(field.readings.pointsSectionOccupied, end) && --interlocking.motorTicks > 0)
    return null;
  const { waiting } = interlocking;
  interlocking.motorTicks = 0;
  interlocking.waiting = null;
  if (!arrived) return notice('ignored.points.failed', { points: pointsName(at(field.line.ends, end)) });
  return waiting && clearSignal(field, end, waiting.heading, waiting.callOn);
}
