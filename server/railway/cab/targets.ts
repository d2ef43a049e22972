/** What a control station finds ahead of a train, from the signals, the points and the posted limits. */
import { FARTHEST_TARGET_M, SPEED_STEP_KMH, curveDistanceM } from '../../../shared/cab';
import type { BrakingFigures } from '../../../shared/cab';
import {
  ON_SIGHT_KMH,
  SIDING_KMH,
  endOf,
  loopAt,
  lowestLimitKmh,
  meansStop,
  opposite,
  signOf,
  trackOf,
} from '../../../shared/line';
import type { Aspect, Line, PointsLie, Side, Track } from '../../../shared/line';
import { at } from '../../../shared/lists';
import { GRAVITY_MPS2, clamp, toMps } from '../../../shared/units';
import { passed } from '../places';

/** A stopping point lies this far before its signal. */
export const SHORT_OF_SIGNAL_M = 5;
/** A fall can bring a target into the telegram's range from several times as far. */
const LOOKS_AHEAD_M = 5 * FARTHEST_TARGET_M;

/** A control station's wires to the interlockings and the block. */
export interface SignalRepeaters {
  aspect: (signal: number) => Aspect;
  points: (end: number) => PointsLie | null;
}

/** A train as its control station believes it to be. */
export interface Believed {
  frontM: number;
  heading: Side;
  /** In the station that it is in, or has last left. */
  track: Track;
  onSight: boolean;
  figures: BrakingFigures;
}

export interface Target {
  kmh: number;
  /** To the real or fictitious stop, less what falling gradients take. */
  distanceM: number;
}

interface Restriction {
  atM: number;
  kmh: number;
}

export function allowedHereKmh(line: Line, { frontM, heading, track, onSight, figures }: Believed): number {
  const tailM = frontM - signOf(heading) * figures.lengthM;
  const [westM, eastM] = [Math.min(frontM, tailM), Math.max(frontM, tailM)];
  return Math.min(
    lowestLimitKmh(line, westM, eastM),
    figures.topSpeedKmh,
    track === 'siding' && loopAt(line, westM, eastM) !== null ? SIDING_KMH : Infinity,
    onSight ? ON_SIGHT_KMH : Infinity,
  );
}

export interface RoadAhead {
  restrictions: Restriction[];
  nextSignal: { signal: number; aspect: Aspect } | null;
}

/** Follows the road as far as the first signal at stop. */
export function followRoad(line: Line, wires: SignalRepeaters, train: Believed): RoadAhead {
  const { frontM, heading } = train;
  const sign = signOf(heading);
  const stopBefore = (atM: number): Restriction => ({ atM: atM - sign * SHORT_OF_SIGNAL_M, kmh: 0 });
  const restrictions = [stopBefore(line[`${heading}BufferM`])];
  let nextSignal: RoadAhead['nextSignal'] = null;

  for (const index of passed(line.signals, frontM, frontM + sign * LOOKS_AHEAD_M)) {
    const signal = at(line.signals, index);
    if (signal.heading !== heading) continue;
    if (signal.kind === 'start') {
      const { number, pointsM } = endOf(line, at(line.ends, signal.end).station, opposite(heading));
      const entering = sign * (pointsM - frontM) > 0;
      // Points with no detection may lead either way, so the slower is assumed.
      const track = entering ? trackOf(wires.points(number - 1) ?? 'reverse') : train.track;
      if (signal.track !== track) continue;
      if (entering && track === 'siding') restrictions.push({ atM: pointsM, kmh: SIDING_KMH });
    }
    const aspect = wires.aspect(index);
    nextSignal ??= { signal: index, aspect };
    if (meansStop(aspect)) {
      restrictions.push(stopBefore(signal.atM));
      break;
    }
    if (aspect === 'restricting') restrictions.push({ atM: signal.atM, kmh: ON_SIGHT_KMH });
  }
  for (const limit of line.limits) {
    const atM = limit[`${opposite(heading)}M`];
    if (sign * (atM - frontM) > 0) restrictions.push({ atM, kmh: limit.kmh });
  }
  return { restrictions, nextSignal };
}

/** How far the middle of the train drops on its way. A rise is not counted on. */
function dropM(line: Line, { frontM, heading, figures }: Believed, runM: number): number {
  const sign = signOf(heading);
  // The metres run past a place, averaged over every part of the train.
  const pastM = (frontPastM: number): number =>
    clamp(frontPastM, 0, figures.lengthM) ** 2 / (2 * figures.lengthM) +
    Math.max(0, frontPastM - figures.lengthM);
  const runPastM = (placeM: number): number =>
    pastM(sign * (frontM - placeM) + runM) - pastM(sign * (frontM - placeM));
  let sum = 0;
  for (const gradient of line.gradients) {
    if (sign * gradient.permille >= 0) continue;
    const onItM = runPastM(gradient[`${opposite(heading)}M`]) - runPastM(gradient[`${heading}M`]);
    sum += (onItM * Math.abs(gradient.permille)) / 1000;
  }
  return sum;
}

/** Of all targets ahead, the one whose real or fictitious stop comes first. */
export function firstTarget(line: Line, train: Believed, restrictions: readonly Restriction[]): Target {
  const { frontM, heading, figures } = train;
  // With nothing in range, the end of the range stands for a stop.
  let first: Target = { kmh: 0, distanceM: FARTHEST_TARGET_M };
  for (const restriction of restrictions) {
    const runM = Math.max(0, signOf(heading) * (restriction.atM - frontM));
    if (runM > LOOKS_AHEAD_M || restriction.kmh >= Math.min(line.speedKmh, figures.topSpeedKmh)) continue;
    const kmh = restriction.kmh - (restriction.kmh % SPEED_STEP_KMH);
    // The metres of braking that it takes to undo the drop.
    const lostM = (GRAVITY_MPS2 * dropM(line, train, runM)) / figures.serviceBrakeMps2;
    const distanceM = Math.max(0, runM - lostM) + curveDistanceM(figures, toMps(kmh));
    if (distanceM < first.distanceM) first = { kmh, distanceM };
  }
  return first;
}
