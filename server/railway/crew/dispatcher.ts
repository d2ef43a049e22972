/** The automatic dispatcher: a player that reads the lamps and works the levers and start buttons. */
import type { DispatcherCommand } from '../../../shared/commands';
import type { Figures } from '../../../shared/lesson';
import { lieFor, signOf } from '../../../shared/line';
import type { PointsLie, Side, Track } from '../../../shared/line';
import { at } from '../../../shared/lists';
import type { Sheet } from '../../../shared/sheet';
import { toTicks } from '../../../shared/units';
import type { DispatcherView } from '../../../shared/views';
import { CYCLE_STEPS } from '../ctc/control-line';
import type { DispatcherMemory, Leg } from './memory';
import { acceptTrains, grantLegs } from './regulation';
import { endLamps, homeEnd, readPanel, showsRoute, startEnd, stretchOf } from './traffic-picture';
import type { Movement, Picture } from './traffic-picture';

interface Shift {
  picture: Picture;
  /** The longest that a control can take to show on the lamps, once it has gone. */
  patienceTicks: number;
  /** The station ends whose signal some train needs. */
  wanted: Set<number>;
  commands: DispatcherCommand[];
}

function patienceTicks({ line, systems }: Sheet, figures: Figures): number {
  const cycles = systems.codeLine === 'serial' ? line.fields.length + 2 : 3;
  return toTicks(figures.points_throw_s + cycles * CYCLE_STEPS * figures.code_step_s + 2);
}

function sendControl(
  { picture, commands }: Shift,
  end: number,
  points: PointsLie,
  signal: Side | 'stop',
): void {
  const { line } = picture.sheet;
  const { station: index, side } = at(line.ends, end);
  const address = { station: at(line.stations, index).name, end: side };
  const levers = at(picture.view.levers, end);
  if (levers.points !== points) commands.push({ type: 'points-lever', ...address, position: points });
  if (levers.signal !== signal) commands.push({ type: 'signal-lever', ...address, position: signal });
  if (levers.callOn) commands.push({ type: 'call-on', ...address, on: false });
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
  const { view } = shift.picture;
  const lamps = endLamps(shift.picture, end);
  if (showsRoute(lamps, heading, track)) return view.tick;
  if (onItsWay(view, end) || lamps.pointsSection !== false || lamps.timeLocking !== false)
    return lastTick === null ? null : view.tick;
  if (lastTick !== null && view.tick - lastTick <= shift.patienceTicks) return lastTick;
  sendControl(shift, end, lieFor(track), heading);
  return view.tick;
}

/** With no radio, trains follow each other through a stretch, and the home signal is the leader's. */
function followsAnother({ movements }: Picture, { berth, train }: Movement, leg: Leg): boolean {
  return movements.some((other) => {
    const [first] = other.legs;
    if (
      !first ||
      first === leg ||
      stretchOf(first) !== stretchOf(leg) ||
      other.train.heading !== train.heading
    )
      return false;
    if (!other.berth || !('section' in other.berth)) return false;
    const inStretch =
      berth && 'section' in berth && leg === movements.find((it) => it.train === train)?.legs[0];
    return !inStretch || signOf(train.heading) * (other.berth.section - berth.section) > 0;
  });
}

function workLegs(shift: Shift, movement: Movement): void {
  const { picture } = shift;
  const { berth, legs } = movement;
  const { heading } = movement.train;
  let fromTrack = berth && 'station' in berth ? berth.track : null;

  for (const leg of legs) {
    const [start, home] = [startEnd(leg.from, heading), homeEnd(leg.to, heading)];
    shift.wanted.add(home);
    if (fromTrack) shift.wanted.add(start);
    if (leg.track === null) return;

    const trackFree = at(picture.view.lamps.tracks, leg.to)[leg.track] === false;
    if (trackFree && !followsAnother(picture, movement, leg))
      leg.homeTick = keepRoute(shift, home, heading, leg.track, leg.homeTick);
    // The road at the next station is set first, or its transmitter might brake the train on the way in.
    const roadSet =
      picture.sheet.systems.radio === 'none' || showsRoute(endLamps(picture, home), heading, leg.track);
    if (fromTrack && roadSet) leg.startTick = keepRoute(shift, start, heading, fromTrack, leg.startTick);
    fromTrack = leg.track;
  }
}

/** Puts back any signal that has stayed clear for no train longer than a late lamp could explain. */
function putBackStraySignals(shift: Shift, memory: DispatcherMemory): void {
  const { view } = shift.picture;
  view.lamps.ends.forEach(({ signal, points }, end) => {
    const stray = signal !== null && signal !== 'stop' && !shift.wanted.has(end);
    const sinceTick = stray ? (memory.straySinceTick[end] ?? view.tick) : null;
    const overdue = sinceTick !== null && view.tick - sinceTick > shift.patienceTicks;
    if (overdue) sendControl(shift, end, points ?? 'normal', 'stop');
    memory.straySinceTick[end] = overdue ? null : sinceTick;
  });
}

export function dispatch(
  sheet: Sheet,
  figures: Figures,
  view: DispatcherView,
  memory: DispatcherMemory,
): DispatcherCommand[] {
  const patience = patienceTicks(sheet, figures);
  if (memory.tookOverTick !== null) {
    // The person's last controls must have shown on the lamps before the lamps can be believed.
    if (view.codeLine.control) memory.tookOverTick = view.tick;
    if (view.tick - memory.tookOverTick <= patience) return [];
    memory.tookOverTick = null;
  }
  const picture = readPanel(sheet, view, memory);
  const shift: Shift = { picture, patienceTicks: patience, wanted: new Set(), commands: [] };
  grantLegs(picture, memory);
  for (const movement of picture.movements) workLegs(shift, movement);
  putBackStraySignals(shift, memory);
  return [...shift.commands, ...acceptTrains(picture)];
}
