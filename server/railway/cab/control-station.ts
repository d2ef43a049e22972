/** A zone's control station. It knows the signals, the line, and what each train says of itself. */
import { telegramBits } from '../../../shared/cab';
import type { BrakingFigures, CabSystem } from '../../../shared/cab';
import { meansOnSight, signOf } from '../../../shared/line';
import type { Line, Side, Track } from '../../../shared/line';
import { at } from '../../../shared/lists';
import { TICK_S, toTicks } from '../../../shared/units';
import { allowedHereKmh, firstTarget, followRoad } from './targets';
import type { Believed, RoadAhead, SignalRepeaters } from './targets';
import { packTelegram } from './telegram';

const CALL_EVERY_TICKS = toTicks(0.2);

export interface ControlStation {
  /** Time on the conductor that it has not used, in bits. */
  spareBits: number;
  /** A fault: it has no power. */
  down: boolean;
}

export const createControlStation = (): ControlStation => ({ spareBits: 0, down: false });

/** What the stations hold about one address. Each hands it on to the next. */
export interface CallRecord {
  calledTick: number | null;
  track: Track;
  nextSignal: RoadAhead['nextSignal'];
  onSight: boolean;
}

export const createCallRecord = (): CallRecord => ({
  calledTick: null,
  track: 'main',
  nextSignal: null,
  onSight: false,
});

export interface Answer {
  address: number;
  heading: Side;
  /** From the boundary by which a train heading this way enters the zone. */
  odometerM: number;
  figures: BrakingFigures;
  /** A station's two tracks have a conductor each. Null on the single line. */
  conductor: Track | null;
}

export const entryBoundaryM = ({ boundaries }: CabSystem, zone: number, heading: Side): number =>
  at(boundaries, heading === 'east' ? zone : zone + 1).atM;

/** Of the trains in its zone, those that there is time to call in this tick, the longest waiting first. */
export function trainsToCall(
  station: ControlStation,
  system: CabSystem,
  addresses: readonly number[],
  records: readonly CallRecord[],
  tick: number,
): number[] {
  const bits = telegramBits(system.telegram);
  // Idle time cannot be saved up: what is carried over is the telegram that is still going out.
  station.spareBits = Math.min(station.spareBits, bits) + system.bitsPerS * TICK_S;
  if (station.down) return [];
  const calledTick = (address: number): number => at(records, address).calledTick ?? -CALL_EVERY_TICKS;
  const called = addresses
    .filter((address) => tick - calledTick(address) >= CALL_EVERY_TICKS)
    .sort((a, b) => calledTick(a) - calledTick(b))
    .slice(0, Math.floor(station.spareBits / bits));
  station.spareBits -= called.length * bits;
  for (const address of called) at(records, address).calledTick = tick;
  return called;
}

/** The telegram that replies to a train's answer, as bits. */
export function composeTelegram(
  line: Line,
  system: CabSystem,
  zone: number,
  wires: SignalRepeaters,
  answer: Answer,
  record: CallRecord,
): string {
  const { address, heading, odometerM, figures } = answer;
  const frontM = entryBoundaryM(system, zone, heading) + signOf(heading) * odometerM;
  record.track = answer.conductor ?? record.track;
  const last = record.nextSignal;
  if (last && signOf(heading) * (frontM - at(line.signals, last.signal).atM) >= 0)
    record.onSight = meansOnSight(last.aspect);

  const train: Believed = { frontM, heading, figures, track: record.track, onSight: record.onSight };
  const road = followRoad(line, wires, train);
  record.nextSignal = road.nextSignal;
  const target = firstTarget(line, train, road.restrictions);
  return packTelegram(system.telegram, {
    address,
    allowedKmh: allowedHereKmh(line, train),
    targetKmh: target.kmh,
    placeM: target.distanceM + (system.telegram === 'coordinate' ? odometerM : 0),
  });
}
