/** What a train needs of the dispatcher next, worked out from the lamps alone, as the dispatcher would. */
import {
  endIndex,
  lieFor,
  opposite,
  SIDES,
  signOf,
  TRACKS,
  twinEnd,
  type Line,
  type Side,
  type Track,
} from '../../shared/line';
import { at } from '../../shared/lists';
import { ACCEPT_AHEAD_S, type BookedTrain, type Sheet } from '../../shared/sheet';
import { notice, say, type Notice } from '../../shared/texts';
import { formatClock } from '../../shared/units';
import type { Lamps, Office } from '../../shared/views';
import { endFailed, pointsName } from '../diagram/readings';

export interface Move {
  /** The first four wait for the dispatcher's hand. A `held` train can be accepted, but had better not be. */
  kind: 'confirm' | 'order' | 'accept' | 'work' | 'held' | 'watch' | 'later' | 'finished';
  words: Notice;
  /** The station end to look at. */
  end: number;
}

/** Timetables give minutes. */
export const formatMinute = (sheet: Sheet, fromStartS: number): string =>
  formatClock(sheet.startClockS + fromStartS).slice(0, 5);

type Indications = Pick<Office, 'lamps' | 'trains'>;

/** `train` is an index into the timetable. */
export function nextMove(sheet: Sheet, office: Indications, train: number, nowS: number): Move {
  const { line } = sheet;
  const { lamps } = office;
  const booked = at(sheet.trains, train);
  const { heading } = booked;
  const { berth, status } = at(office.trains, train);
  const first = endIndex(booked.from, heading);
  if (status === 'finished') {
    return { kind: 'finished', words: notice('dispatcher.move.finished'), end: endIndex(booked.to, heading) };
  }
  if (status === 'waiting') {
    const fromS = booked.departS - ACCEPT_AHEAD_S;
    if (nowS >= fromS) {
      return hasRoom(sheet, office, booked)
        ? { ...watch(line, 'offered', first), kind: 'accept' }
        : { ...watch(line, 'held', first), kind: 'held' };
    }
    const time = formatMinute(sheet, Math.ceil(fromS / 60) * 60);
    return { kind: 'later', words: notice('dispatcher.move.later', { time }), end: first };
  }
  if (berth === null) return watch(line, 'unseen', first);
  if ('section' in berth) {
    const { stretch } = at(line.sections, berth.section);
    const entry = endIndex(heading === 'east' ? stretch + 1 : stretch, opposite(heading));
    const arriving = at(lamps.ends, entry).pointsSection === true;
    return (arriving ? null : roadIn(line, lamps, booked, entry, 'let-in')) ?? watch(line, 'running', entry);
  }
  const exit = endIndex(berth.station, heading);
  if (berth.station === booked.to || at(line.ends, exit).stretch === null) return watch(line, 'ending', exit);
  return roadOut(sheet, office, booked, exit, berth.track, nowS);
}

/** A station that never holds two trains going the same way always has a track for a meet, so the line cannot lock. */
const holdsTrainGoing = (sheet: Sheet, { trains }: Indications, station: number, heading: Side): boolean =>
  trains.some(
    ({ berth }, index) =>
      berth && 'station' in berth && berth.station === station && at(sheet.trains, index).heading === heading,
  );

function hasRoom(sheet: Sheet, office: Indications, { from, heading }: BookedTrain): boolean {
  const behind = at(office.lamps.ends, endIndex(from, opposite(heading)));
  const awaited = behind.signal === heading || behind.pointsSection === true;
  return (
    !awaited &&
    !holdsTrainGoing(sheet, office, from, heading) &&
    freeTracks(sheet.line, office.lamps, from).length > 0
  );
}

function roadOut(
  sheet: Sheet,
  office: Indications,
  booked: BookedTrain,
  exit: number,
  track: Track,
  nowS: number,
): Move {
  const { line } = sheet;
  const { lamps } = office;
  const { heading } = booked;
  const entry = exit + signOf(heading);
  const here = at(lamps.ends, exit);
  if (endFailed(line, lamps, exit)) return watch(line, 'dark', exit);
  if (here.pointsSection) {
    // Another train on those points would have them lying its way, or the traffic set inward.
    const ours = here.points === lieFor(track) && here.outbound === true;
    return watch(line, ours ? 'leaving' : 'points-busy', exit);
  }

  const cleared = here.signal === heading && here.points === lieFor(track);
  if (!cleared && stretchTaken(line, office, exit, entry)) {
    return { ...watch(line, 'line-taken', entry), end: exit };
  }
  if (!cleared && holdsTrainGoing(sheet, office, at(line.ends, entry).station, heading)) {
    return { ...watch(line, 'keep-for-meet', entry), end: exit };
  }
  const ahead = roadIn(line, lamps, booked, entry, 'set-ahead');
  if (ahead) return ahead;
  if (!cleared) return work(line, 'send', exit, track, heading);

  const call = booked.calls.find(({ station }) => station === at(line.ends, exit).station);
  if (!call?.stops || call.departS <= nowS) return watch(line, 'cleared', exit);
  const time = formatMinute(sheet, call.departS);
  return {
    kind: 'watch',
    words: notice('dispatcher.move.cleared-early', { station: call.name, time }),
    end: exit,
  };
}

/**
 * A follower is held back too: the lamps cannot show that it would stay out of radio range.
 * A dark lamp proves nothing free, nor does a clear one under a train's number.
 */
function stretchTaken(line: Line, { lamps, trains }: Indications, exit: number, entry: number): boolean {
  const { sections } = at(line.stretches, Math.floor(Math.min(exit, entry) / 2));
  const { side } = at(line.ends, exit);
  const far = at(lamps.ends, entry);
  return (
    at(lamps.ends, exit).signal === side ||
    far.signal === opposite(side) ||
    far.pointsSection === true ||
    sections.some((section) => at(lamps.sections, section) !== false) ||
    trains.some(({ berth }) => berth && 'section' in berth && sections.includes(berth.section))
  );
}

/** Null once the home signal is clear. */
function roadIn(
  line: Line,
  lamps: Lamps,
  booked: BookedTrain,
  entry: number,
  why: 'set-ahead' | 'let-in',
): Move | null {
  if (endFailed(line, lamps, entry)) return watch(line, 'dark', entry);
  if (at(lamps.ends, entry).signal === booked.heading) return null;
  const track = TRACKS.find((candidate) => trackFree(line, lamps, entry, candidate));
  return track ? work(line, why, entry, track, booked.heading) : watch(line, 'no-track', entry);
}

/** Neither occupied, nor promised to a train that is coming in at the station's other end. */
function trackFree(line: Line, lamps: Lamps, entry: number, track: Track): boolean {
  const { station, side } = at(line.ends, entry);
  const other = at(lamps.ends, twinEnd(entry));
  const promised = other.points === lieFor(track) && (other.signal === side || other.pointsSection === true);
  return at(lamps.tracks, station)[track] === false && !promised;
}

/** The tracks that the lamps show to be fit for an appearing train. */
export const freeTracks = (line: Line, lamps: Lamps, station: number): Track[] =>
  TRACKS.filter((track) => SIDES.every((side) => trackFree(line, lamps, endIndex(station, side), track)));

function work(
  line: Line,
  why: 'set-ahead' | 'let-in' | 'send',
  end: number,
  track: Track,
  heading: Side,
): Move {
  const params = {
    ...namesOf(line, end),
    points: say(`dispatcher.points.${lieFor(track)}.letter`),
    signal: say(`dispatcher.signal.${heading}.letter`),
  };
  return { kind: 'work', words: notice(`dispatcher.move.${why}`, params), end };
}

type Sight =
  | 'offered'
  | 'held'
  | 'keep-for-meet'
  | 'unseen'
  | 'running'
  | 'ending'
  | 'dark'
  | 'leaving'
  | 'points-busy'
  | 'line-taken'
  | 'cleared'
  | 'no-track';

const watch = (line: Line, sight: Sight, end: number): Move => ({
  kind: 'watch',
  words: notice(`dispatcher.move.${sight}`, namesOf(line, end)),
  end,
});

function namesOf(line: Line, end: number): { station: string; number: number; name: string } {
  const { station, number } = at(line.ends, end);
  return { station: at(line.stations, station).name, number, name: pointsName(line, end) };
}
