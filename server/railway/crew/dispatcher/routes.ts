/** Levers and start buttons: the routes that the legs need, and no others. */
import { lieFor } from '../../../../shared/line';
import type { PointsLie, Side, Track } from '../../../../shared/line';
import { at } from '../../../../shared/lists';
import type { DispatcherView } from '../../../../shared/views';
import { homeEnd, placeIn, startEnd, stretchOf } from './legs';
import { lasts } from './shift';
import type { Shift } from './shift';
import { endLamps, leads, opposers, showsRoute } from './traffic-picture';
import type { Movement } from './traffic-picture';

function sendControl(shift: Shift, end: number, points: PointsLie, signal: Side | 'stop'): void {
  const { sheet, view, commands } = shift;
  const { station: index, side } = at(sheet.line.ends, end);
  const address = { station: at(sheet.line.stations, index).name, end: side };
  const levers = at(view.levers, end);
  const callOn = shift.callingOn.has(end);
  if (levers.points !== points) commands.push({ type: 'points-lever', ...address, position: points });
  if (levers.signal !== signal) commands.push({ type: 'signal-lever', ...address, position: signal });
  if (levers.callOn !== callOn) commands.push({ type: 'call-on', ...address, on: callOn });
  commands.push({ type: 'start', ...address });
}

const onItsWay = ({ codeLine }: DispatcherView, end: number): boolean =>
  codeLine.control?.field === end || codeLine.waitingControls.includes(end);

/** Asks for a route, and again if the lamps never show it. Returns when it was last asked for or seen in order. */
function keepRoute(
  shift: Shift,
  end: number,
  heading: Side,
  track: Track,
  lastTick: number | null,
): number | null {
  const { sheet, view } = shift;
  const lamps = endLamps(shift, end);
  const { side, homeSignal, startSignals } = at(sheet.line.ends, end);
  const shown = showsRoute(lamps, heading, track);
  shift.wanted.set(end, { signal: side === heading ? startSignals[track] : homeSignal, shown });
  if (shown) return view.tick;
  if (onItsWay(view, end) || lamps.pointsSection !== false || lamps.timeLocking !== false)
    return lastTick === null ? null : view.tick;
  if (lastTick !== null && view.tick - lastTick <= shift.patienceTicks) return lastTick;
  sendControl(shift, end, lieFor(track), heading);
  return view.tick;
}

export function workLegs(shift: Shift, movement: Movement): void {
  const { line, systems } = shift.sheet;
  const { berth, legs, settingBack, parted } = movement.notes;
  const { heading } = movement.train;
  if (settingBack || parted) return;

  for (const leg of legs) {
    const [start, home] = [startEnd(leg.from, heading), homeEnd(leg.to, heading)];
    if (leg.track === null || opposers(shift, movement, leg).length > 0) return;
    // The home signal is the leader's. Its request is ignored while the track is lit, and that is then reported.
    if (leads(shift, movement, leg)) leg.homeTick = keepRoute(shift, home, heading, leg.track, leg.homeTick);
    // The road at the next station is set first, or its transmitter might brake the train on the way in.
    const roadSet = systems.radio === 'none' || showsRoute(endLamps(shift, home), heading, leg.track);
    const toStart = leg.fromTrack !== null && placeIn(line, leg, berth) <= 0;
    const ready = roadSet && !shift.memory.unprovedStretches[stretchOf(leg)];
    if (leg.fromTrack && toStart && (ready || leg.startTick !== null))
      leg.startTick = keepRoute(shift, start, heading, leg.fromTrack, leg.startTick);
  }
}

/** Puts back any signal that has stayed clear for no train longer than a late lamp could explain. */
export function putBackStraySignals(shift: Shift): void {
  const { sheet, view, commands, wanted } = shift;
  view.lamps.ends.forEach(({ signal, points }, end) => {
    if (wanted.has(end) || onItsWay(view, end)) return;
    if (signal !== null && signal !== 'stop') {
      if (lasts(shift, `stray ${end}`, 1)) sendControl(shift, end, points ?? 'normal', 'stop');
    } else if (at(view.levers, end).signal !== 'stop') {
      // The lever is left as the signal is, for whoever takes the seat next.
      const { station, side } = at(sheet.line.ends, end);
      commands.push({
        type: 'signal-lever',
        station: at(sheet.line.stations, station).name,
        end: side,
        position: 'stop',
      });
    }
  });
}
