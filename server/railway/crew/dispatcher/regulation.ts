/** The automatic dispatcher's decisions: which train is accepted, and which goes next, onto which track. */
import { signOf } from '../../../../shared/line';
import type { Side, Track } from '../../../../shared/line';
import { at } from '../../../../shared/lists';
import type { BookedTrain } from '../../../../shared/sheet';
import { toSeconds, toTicks } from '../../../../shared/units';
import { FIRST_SECTION_PLACE, homeEnd, newLeg, startEnd, stretchOf } from './legs';
import type { Shift } from './shift';
import { endLamps, freeTracks, reach, staysSafe, usersOf } from './traffic-picture';
import type { Movement, Picture } from './traffic-picture';

const ACCEPT_LEAD_S = 120;
/** Time for two controls and their indications before a standing train is due out. */
const START_LEAD_S = 60;
/** A running train needs its road set before it sights the distant. */
const THROUGH_LEAD_S = 180;
/** After this long a train may join another going its way in a station, so long as all can still finish. */
const LONG_WAIT_TICKS = toTicks(300);
/** A train is held for another to overtake it, if that one is this much faster and due within this time. */
const OVERTAKING = { fasterKmh: 20, withinS: 240 };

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

/** Whether the first train is to go by the second in a station. */
function overtakes({ sheet, view }: Picture, fast: Movement, slow: Movement, station: number): boolean {
  const { heading } = slow.train;
  const runsAtKmh = ({ train }: Movement): number => Math.min(train.stock.topSpeedKmh, sheet.line.speedKmh);
  const goesBeyond = ({ train }: Movement): boolean => signOf(heading) * (train.to - station) > 0;
  return (
    fast.train.heading === heading &&
    runsAtKmh(fast) >= runsAtKmh(slow) + OVERTAKING.fasterKmh &&
    reach(slow).station === station &&
    [station, station - signOf(heading)].includes(reach(fast).station) &&
    goesBeyond(fast) &&
    goesBeyond(slow) &&
    bookedAwayS(fast.train, station) <=
      Math.max(toSeconds(view.tick), bookedAwayS(slow.train, station)) + OVERTAKING.withinS
  );
}

function stretchIsFree(picture: Picture, from: number, heading: Side): boolean {
  const { sheet, view } = picture;
  const to = from + signOf(heading);
  const { sections } = at(sheet.line.stretches, stretchOf({ from, to }));
  const users = usersOf(picture, stretchOf({ from, to }));
  const [near, far] = [endLamps(picture, startEnd(from, heading)), endLamps(picture, homeEnd(to, heading))];
  if (near.signal !== 'stop' || near.pointsSection !== false) return false;

  if (users.length === 0) {
    const farEndReady = (far.signal === 'stop' || far.signal === heading) && far.pointsSection === false;
    return farEndReady && sections.every((section) => view.lamps.sections[section] === false);
  }
  // Block signals cannot keep a follower out of radio range, so with radio a stretch takes one train at a time.
  const first = at(sections, heading === 'east' ? 0 : sections.length - 1);
  if (sheet.systems.radio !== 'none' || view.lamps.sections[first] !== false) return false;
  return users.every(({ leg }) => leg.from === from && leg.proved > FIRST_SECTION_PLACE && !leg.alone);
}

function isReady({ sheet, view }: Picture, { train, notes }: Movement): boolean {
  const { berth, behind, legs } = notes;
  if (berth === null || notes.parted || notes.settingBack) return false;
  const nowS = toSeconds(view.tick);
  if ('station' in berth)
    return (
      legs.length === 0 && behind.length <= 1 && nowS >= bookedAwayS(train, berth.station) - START_LEAD_S
    );
  const [leg] = legs;
  // A train that may have left something a whole stretch behind is let no farther.
  if (!leg?.track || legs.length > 1 || behind.length > 0) return false;
  const { sections } = at(sheet.line.stretches, stretchOf(leg));
  const inLastSection = berth.section === sections.at(train.heading === 'east' ? -1 : 0);
  return inLastSection && nowS >= bookedAwayS(train, leg.to) - THROUGH_LEAD_S;
}

/** Gives each train that is ready the next stretch and a track beyond it, the earliest booked first. */
export function grantLegs(picture: Picture): void {
  const { tick } = picture.view;
  const ready = picture.movements
    .filter(
      (movement) =>
        signOf(movement.train.heading) * (movement.train.to - reach(movement).station) > 0 &&
        isReady(picture, movement),
    )
    .sort((a, b) => bookedAwayS(a.train, reach(a).station) - bookedAwayS(b.train, reach(b).station));

  for (const movement of ready) {
    const { index, train, notes } = movement;
    const { heading } = train;
    const { station: from, track: fromTrack } = reach(movement);
    const to = from + signOf(heading);
    const waitedLong = tick - (notes.waitingSinceTick ??= tick) > LONG_WAIT_TICKS;
    const others = picture.movements.filter((other) => other !== movement);
    const givesWay =
      others.some((other) => overtakes(picture, other, movement, from)) ||
      (to !== train.to &&
        wouldFill(picture, to, heading) &&
        !others.some((other) => overtakes(picture, movement, other, to)));
    if (!stretchIsFree(picture, from, heading) || (givesWay && !waitedLong)) continue;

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
    notes.legs.push(newLeg(from, heading, fromTrack, track));
    notes.waitingSinceTick = null;
  }
}

/** Accepts the trains that are due, the earliest first. */
export function acceptTrains(picture: Shift): void {
  const { sheet, view, movements, memory, commands } = picture;
  const due = [...sheet.trains.entries()]
    .filter(
      ([index, { departS }]) =>
        at(view.trains, index).status === 'waiting' && toSeconds(view.tick) >= departS - ACCEPT_LEAD_S,
    )
    .sort(([, a], [, b]) => a.departS - b.departS);

  for (const [index, train] of due) {
    const { from, heading } = train;
    if (!view.stations.includes(from) || wouldFill(picture, from, heading)) continue;
    const track = chooseTrack(picture, freeTracks(picture, from, null), from, heading);
    if (!track || !staysSafe(picture, index, from)) continue;
    commands.push({ type: 'accept', train: train.id, track });
    movements.push({ index, train, described: at(view.trains, index), notes: at(memory.trains, index) });
  }
}
