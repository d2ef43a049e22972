/** The automatic dispatcher's decisions: which train is accepted, and which goes next, onto which track. */
import type { DispatcherCommand } from '../../../shared/commands';
import { signOf } from '../../../shared/line';
import type { Side, Track } from '../../../shared/line';
import { at } from '../../../shared/lists';
import type { BookedTrain } from '../../../shared/sheet';
import { toSeconds, toTicks } from '../../../shared/units';
import type { DispatcherMemory } from './memory';
import {
  endLamps,
  freeTracks,
  homeEnd,
  newLeg,
  reach,
  startEnd,
  staysSafe,
  stretchOf,
} from './traffic-picture';
import type { Movement, Picture } from './traffic-picture';

const ACCEPT_LEAD_S = 120;
/** Time for two controls and their indications before a standing train is due out. */
const START_LEAD_S = 60;
/** A running train needs its road set before it sights the distant. */
const THROUGH_LEAD_S = 180;
/** After this long a train may join another going its way in a station, so long as all can still finish. */
const LONG_WAIT_TICKS = toTicks(300);

const bookedAwayS = (train: BookedTrain, station: number): number =>
  train.calls.find((call) => call.station === station)?.departS ?? 0;

/** Two trains going one way fill a station, and nothing can meet them there. */
const wouldFill = ({ movements }: Picture, station: number, heading: Side): boolean =>
  movements.some(
    (other) =>
      other.train.heading === heading && other.train.to !== station && reach(other).station === station,
  );

/** The main track is the fast one, so it is left to the opposing train where one is close behind us to the meet. */
function chooseTrack(
  picture: Picture,
  free: readonly Track[],
  station: number,
  heading: Side,
): Track | undefined {
  const meeting = picture.movements.some(
    (other) =>
      other.train.heading !== heading &&
      reach(other).station === station + signOf(heading) &&
      other.train.to !== reach(other).station,
  );
  return free.find((track) => track === (meeting ? 'siding' : 'main')) ?? free[0];
}

function stretchIsFree(picture: Picture, from: number, heading: Side): boolean {
  const { sheet, view, movements } = picture;
  const to = from + signOf(heading);
  const stretch = stretchOf({ from, to });
  const { sections } = at(sheet.line.stretches, stretch);
  const first = at(sections, heading === 'east' ? 0 : sections.length - 1);
  const users = movements.filter(({ legs }) => legs.some((leg) => stretchOf(leg) === stretch));
  const [near, far] = [endLamps(picture, startEnd(from, heading)), endLamps(picture, homeEnd(to, heading))];
  if (near.signal !== 'stop' || near.pointsSection !== false) return false;

  if (users.length === 0) {
    const farEndReady = (far.signal === 'stop' || far.signal === heading) && far.pointsSection === false;
    return farEndReady && sections.every((section) => view.lamps.sections[section] === false);
  }
  // Block signals cannot keep a follower out of radio range, so with radio a stretch takes one train at a time.
  if (sheet.systems.radio !== 'none' || view.lamps.sections[first] !== false) return false;
  return users.every(({ train, berth }) => {
    const ahead = berth && 'section' in berth && berth.section !== first && sections.includes(berth.section);
    return train.heading === heading && ahead;
  });
}

function isReady({ sheet, view }: Picture, { train, berth, legs }: Movement): boolean {
  if (berth === null) return false;
  const nowS = toSeconds(view.tick);
  if ('station' in berth)
    return legs.length === 0 && nowS >= bookedAwayS(train, berth.station) - START_LEAD_S;
  const [leg] = legs;
  if (!leg?.track || legs.length > 1) return false;
  const { sections } = at(sheet.line.stretches, stretchOf(leg));
  const inLastSection = berth.section === sections.at(train.heading === 'east' ? -1 : 0);
  return inLastSection && nowS >= bookedAwayS(train, leg.to) - THROUGH_LEAD_S;
}

/** Gives each train that is ready the next stretch and a track beyond it, the earliest booked first. */
export function grantLegs(picture: Picture, memory: DispatcherMemory): void {
  const { tick } = picture.view;
  const ready = picture.movements
    .filter(
      (movement) =>
        signOf(movement.train.heading) * (movement.train.to - reach(movement).station) > 0 &&
        isReady(picture, movement),
    )
    .sort((a, b) => bookedAwayS(a.train, reach(a).station) - bookedAwayS(b.train, reach(b).station));

  for (const movement of ready) {
    const { index, train } = movement;
    const { heading } = train;
    const from = reach(movement).station;
    const to = from + signOf(heading);
    const waitedLong = tick - (memory.waitingSinceTick[index] ??= tick) > LONG_WAIT_TICKS;
    if (
      !stretchIsFree(picture, from, heading) ||
      (to !== train.to && !waitedLong && wouldFill(picture, to, heading))
    )
      continue;

    const free = freeTracks(picture, to, heading);
    const home = endLamps(picture, homeEnd(to, heading));
    const alreadySet =
      home.signal === heading
        ? free.find((track) => (track === 'main') === (home.points === 'normal'))
        : undefined;
    const track = alreadySet ?? chooseTrack(picture, free, to, heading);
    // Where someone else has left a jam that this cannot prove a way out of, any move is better than none.
    if (!track || !(staysSafe(picture, index, to) || (waitedLong && !staysSafe(picture, index, from))))
      continue;
    movement.legs.push(newLeg(from, heading, track));
    memory.waitingSinceTick[index] = null;
  }
}

/** Accepts the trains that are due, the earliest first. */
export function acceptTrains(picture: Picture): DispatcherCommand[] {
  const { sheet, view, movements } = picture;
  const due = [...sheet.trains.entries()]
    .filter(
      ([index, { departS }]) =>
        at(view.trains, index).status === 'waiting' && toSeconds(view.tick) >= departS - ACCEPT_LEAD_S,
    )
    .sort(([, a], [, b]) => a.departS - b.departS);

  const commands: DispatcherCommand[] = [];
  for (const [index, train] of due) {
    const { from, heading } = train;
    if (!view.stations.includes(from) || wouldFill(picture, from, heading)) continue;
    const track = chooseTrack(picture, freeTracks(picture, from, null), from, heading);
    if (!track || !staysSafe(picture, index, from)) continue;
    commands.push({ type: 'accept', train: train.id, track });
    movements.push({ index, train, berth: null, legs: [] });
  }
  return commands;
}
