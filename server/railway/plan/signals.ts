/** Where the main and distant signals stand, and what they are called. */
import { SIDES, TRACKS, endOf, opposite, signOf } from '../../../shared/line';
import type { Distant, Line, Section, Side, Signal, StationEnd } from '../../../shared/line';
import { at } from '../../../shared/lists';
import type { Stock } from '../../../shared/stock';
import { toKm, toMps } from '../../../shared/units';
import { brakingDistanceM, netBrakeMps2 } from '../motion';
import { westToEast } from '../places';

const letterOf = (heading: Side): string => (heading === 'east' ? 'R' : 'L');

export function placeSignals(
  ends: readonly Omit<StationEnd, 'homeSignal' | 'startSignals'>[],
  sections: readonly Section[],
): Signal[] {
  const signals: Signal[] = [];
  ends.forEach(({ number, side, homeM, startM }, end) => {
    const inward = opposite(side);
    signals.push({ kind: 'home', end, name: `${number}${letterOf(inward)}`, atM: homeM, heading: inward });
    for (const track of TRACKS) {
      const name = `${number}${letterOf(side)}${track === 'main' ? 'A' : 'B'}`;
      signals.push({ kind: 'start', end, track, name, atM: startM, heading: side });
    }
  });
  sections.forEach(({ stretch, westM }, index) => {
    if (sections[index - 1]?.stretch !== stretch) return;
    for (const heading of SIDES) {
      const section = heading === 'east' ? index : index - 1;
      signals.push({
        kind: 'block',
        section,
        name: `B${toKm(westM)}${letterOf(heading)}`,
        atM: westM,
        heading,
      });
    }
  });
  return signals.sort(westToEast);
}

/** A driver who brakes at the distant with most of the service brake stops in time. */
const WARNING_MARGIN = 1.15;
/** No lesson may run a train with less braking than this left on a fall. */
export const LEAST_NET_BRAKE_MPS2 = 0.1;

function warningDistanceM(line: Line, signal: Signal, stocks: readonly Stock[]): number {
  const sign = signOf(signal.heading);
  let distanceM = 300;
  // A longer run-up can take in a steeper fall, so repeat until the distance holds.
  for (let previousM = 0; distanceM > previousM;) {
    previousM = distanceM;
    const farM = signal.atM - sign * distanceM;
    const [westM, eastM] = [Math.min(farM, signal.atM), Math.max(farM, signal.atM)];
    const rises = line.gradients
      .filter((g) => g.westM < eastM && g.eastM > westM)
      .map((g) => sign * g.permille);
    for (const stock of stocks) {
      const speedMps = toMps(Math.min(stock.topSpeedKmh, line.speedKmh));
      const netMps2 = Math.max(LEAST_NET_BRAKE_MPS2, netBrakeMps2(stock, Math.min(0, ...rises)));
      const neededM = WARNING_MARGIN * brakingDistanceM(stock, speedMps, netMps2);
      distanceM = Math.max(distanceM, Math.ceil(neededM / 50) * 50);
    }
  }
  return distanceM;
}

export function placeDistants(line: Line, stocks: readonly Stock[]): Distant[] {
  const distants: Distant[] = [];
  line.signals.forEach((signal, index) => {
    const { heading } = signal;
    const atM = signal.atM - signOf(heading) * warningDistanceM(line, signal, stocks);
    const onLine = atM > line.westBufferM && atM < line.eastBufferM;
    if (signal.kind !== 'start') {
      if (onLine) distants.push({ atM, heading, signals: [index] });
    } else if (signal.track === 'main') {
      const { station, startSignals } = at(line.ends, signal.end);
      const { homeM } = endOf(line, station, opposite(heading));
      // It shares the home signal's mast wherever that is far enough out.
      const beforeHome = onLine && (homeM - atM) * signOf(heading) > 0;
      distants.push({
        atM: beforeHome ? atM : homeM,
        heading,
        signals: [startSignals.main, startSignals.siding],
      });
    }
  });
  return distants.sort(westToEast);
}
