/** The order that gets a standing train going again, or back to where it belongs. */
import { ON_SIGHT_KMH, berthAt, lieFor, opposite, pointsName, signOf } from '../../../../shared/line';
import type { Line, Side, Signal, Track } from '../../../../shared/line';
import { at } from '../../../../shared/lists';
import { inForce } from '../../../../shared/rules';
import type { OrderKind, Particulars, Position } from '../../../../shared/rules';
import { driverSeat } from '../../../../shared/sheet';
import { toKm, toMetres, toTicks } from '../../../../shared/units';
import { passed } from '../../places';
import { stopMarkM } from '../../plan/timetable';
import { openReport } from '../telephone';
import { FIRST_SECTION_PLACE, allLegs, homeEnd, placeIn, placesOf, startEnd } from './legs';
import { ordersFor } from './shift';
import type { Shift } from './shift';
import { endLamps, holdsTrack, leads, opposers, reach, showsRoute } from './traffic-picture';
import type { Movement } from './traffic-picture';

export interface Remedy {
  kind: OrderKind;
  particulars: Particulars;
  /** It is given only on a call made since then. */
  afterTick?: number;
}

/** A second radio brake within this time is not met with another reset, and points wound within it still lie. */
const LATELY_TICKS = toTicks(600);
const SLACK_TICKS = toTicks(20);

export const onSightTo = (metres: number): Particulars => ({ to_km: toKm(metres), kmh: ON_SIGHT_KMH });

/** The first signal beyond a place that a train going this way must obey. */
function nextSignalM(line: Line, heading: Side, metres: number): number {
  const bufferM = heading === 'east' ? line.eastBufferM : line.westBufferM;
  const signals = passed(line.signals, metres + signOf(heading), bufferM).map((it) => at(line.signals, it));
  return signals.find((signal) => signal.heading === heading)?.atM ?? bufferM;
}

/** Where the rear of the train has to go back to, if it has to. */
function setBackM(shift: Shift, movement: Movement, frontM: number): number | null {
  const { line } = shift.sheet;
  const { train, notes } = movement;
  const { heading, stock } = train;
  const sign = signOf(heading);
  const rearOfTrack = (station: number): number => at(line.stations, station)[`${opposite(heading)}M`];
  const atMark = (station: number): number =>
    stopMarkM(line, station, heading, stock.lengthM) - sign * stock.lengthM;
  const [oldest] = allLegs(notes);
  const { station } = reach(movement);

  if (notes.parted) {
    const toM =
      oldest && oldest.proved > 0
        ? at(placesOf(line, shift.view.lamps, oldest), oldest.proved - 1).endM
        : rearOfTrack(oldest?.from ?? station);
    return sign * (frontM - toM) > stock.lengthM / 2 ? toM : null;
  }
  const [leg] = notes.legs;
  if (leg?.unauthorised && (leg.track === null || opposers(shift, movement, leg).length > 0))
    return atMark(leg.from);
  const overran = sign * (frontM - at(line.ends, startEnd(station, heading)).startM) > 0;
  return overran ? atMark(station) : null;
}

/** Has the points wound over, unless that has just been done. */
function windFirst(shift: Shift, movement: Movement, end: number, track: Track): Remedy | null {
  const particulars = { points: pointsName(at(shift.sheet.line.ends, end)), position: lieFor(track) };
  const wound = ordersFor(shift, movement).some(
    (order) =>
      order.status === 'done' &&
      order.particulars.points === particulars.points &&
      order.particulars.position === particulars.position &&
      shift.view.tick - order.tick < LATELY_TICKS,
  );
  return wound ? null : { kind: 'hand-points', particulars };
}

/** The points that a train already past their signal has still to run over, where the lamps do not show them right. */
function pointsAhead(shift: Shift, movement: Movement, frontM: number): Remedy | null {
  const { line } = shift.sheet;
  const { heading } = movement.train;
  const between = (a: number, b: number): boolean => (frontM - a) * (frontM - b) < 0;
  for (const leg of allLegs(movement.notes)) {
    for (const [end, track, signalAt] of [
      [startEnd(leg.from, heading), leg.fromTrack, 'startM'],
      [homeEnd(leg.to, heading), leg.track, 'homeM'],
    ] as const) {
      const { pointsM, [signalAt]: signalM } = at(line.ends, end);
      if (track && between(signalM, pointsM) && endLamps(shift, end).points !== lieFor(track))
        return windFirst(shift, movement, end, track);
    }
  }
  return null;
}

/** A train that is setting back stops short of points that would not let it out of its station track. */
function pointsBehind(shift: Shift, movement: Movement, { km, track }: Position): Remedy | null {
  const berth = track && berthAt(shift.sheet.line, toMetres(km), track);
  if (!berth || 'section' in berth) return null;
  const end = homeEnd(berth.station, movement.train.heading);
  return endLamps(shift, end).points === lieFor(track) ? null : windFirst(shift, movement, end, track);
}

function meetNeed(shift: Shift, movement: Movement, { needs, km }: Position): Remedy | null {
  const { line } = shift.sheet;
  const { heading } = movement.train;
  const frontM = toMetres(km);
  const orders = ordersFor(shift, movement);
  const [setBack] = inForce(orders, 'set-back');
  const [leg] = movement.notes.legs;
  const onItsLeg = leg && signOf(heading) * (frontM - at(line.ends, startEnd(leg.from, heading)).startM) > 0;
  if (!setBack && onItsLeg && !leads(shift, movement, leg)) return null;
  const wind = setBack ? null : pointsAhead(shift, movement, frontM);
  if (wind) return wind;

  const onward = setBack?.particulars ?? onSightTo(nextSignalM(line, heading, frontM));
  if (needs !== 'radio') return { kind: needs === 'cab' ? 'override-cab' : 'on-sight', particulars: onward };
  const again = orders.some(
    ({ kind, status, tick }) =>
      kind === 'reset-radio' && (status === 'in-force' || shift.view.tick - tick < LATELY_TICKS),
  );
  if (!again) return { kind: 'reset-radio', particulars: onward };
  const inStationM = onItsLeg ? at(line.ends, homeEnd(leg.to, heading)).startM : null;
  return {
    kind: 'isolate-radio',
    particulars: setBack || inStationM === null ? onward : onSightTo(inStationM),
  };
}

/** What a signal protects, if the train stands at it with the right to go on. */
function rightAt(
  shift: Shift,
  movement: Movement,
  signal: Signal,
): { end: number | null; track: Track | null; litAhead: boolean } | null {
  const { line, systems } = shift.sheet;
  const { berth, legs } = movement.notes;
  const [leg] = legs;
  if (!leg?.track || !leads(shift, movement, leg)) return null;
  const { heading } = movement.train;
  const places = placesOf(line, shift.view.lamps, leg);
  const place = placeIn(line, leg, berth);
  const home = homeEnd(leg.to, heading);

  if (signal.kind === 'block')
    return placeIn(line, leg, signal) === place + 1 ? { end: null, track: null, litAhead: false } : null;
  if (signal.kind === 'home') {
    const { to, track } = leg;
    const taken = shift.movements.some((other) => other !== movement && holdsTrack(other, to, track));
    const litAhead = at(shift.view.lamps.tracks, to)[track] === true;
    return signal.end === home && place === places.length - 2 && !taken
      ? { end: home, track, litAhead }
      : null;
  }
  const roadSet = systems.radio === 'none' || showsRoute(endLamps(shift, home), heading, leg.track);
  if (signal.end !== startEnd(leg.from, heading) || place !== 0 || !roadSet) return null;
  return { end: signal.end, track: signal.track, litAhead: at(places, FIRST_SECTION_PLACE).lamp === true };
}

/** The levers get their chance first, then call-on. Only then is the train talked past the signal. */
function passFailedSignal(shift: Shift, movement: Movement, name: string): Remedy | null {
  const { sheet, view, patienceTicks } = shift;
  const { id, heading } = movement.train;
  const signal = sheet.line.signals.find((it) => it.name === name);
  const right = signal && rightAt(shift, movement, signal);
  if (!signal || !right) return null;
  const { end, track, litAhead } = right;
  const lamps = end === null ? null : endLamps(shift, end);
  if (lamps?.timeLocking) return null;

  const sinceTick = shift.watch(`${id} held at ${name}`);
  if (end !== null && litAhead && view.tick > sinceTick + patienceTicks) shift.callingOn.add(end);
  const dark = openReport(view, 'signal-failed', { signal: name })?.from === driverSeat(id);
  const onlyDark = dark && (!lamps || !track || showsRoute(lamps, heading, track));
  const afterTick = onlyDark ? 0 : sinceTick + SLACK_TICKS + (lamps ? 3 : 1) * patienceTicks;
  const particulars = { signal: name, ...onSightTo(nextSignalM(sheet.line, heading, signal.atM)) };
  const wind = end !== null && track && !onlyDark ? windFirst(shift, movement, end, track) : null;
  return { ...(wind ?? { kind: 'pass-signal', particulars }), afterTick };
}

export function remedyFor(shift: Shift, movement: Movement, position: Position): Remedy | null {
  const orders = ordersFor(shift, movement);
  if (inForce(orders, 'assist').length > 0) return null;
  if (inForce(orders, 'set-back').length > 0)
    return position.needs ? meetNeed(shift, movement, position) : pointsBehind(shift, movement, position);
  const backM = setBackM(shift, movement, toMetres(position.km));
  if (backM !== null) return { kind: 'set-back', particulars: onSightTo(backM) };
  if (position.needs) return meetNeed(shift, movement, position);
  const { signal } = position;
  const passing = inForce(orders, 'pass-signal').some(({ particulars }) => particulars.signal === signal);
  return signal === null || passing ? null : passFailedSignal(shift, movement, signal);
}
