/** The train numbers on the panel. The line centre says which train; a number moves only with the lamps. */
import { TRACKS, endIndex, sectionBeyond, trackOf } from '../../../shared/line';
import type { Line, Side, Track } from '../../../shared/line';
import { at } from '../../../shared/lists';
import type { Berth, DescribedTrain, Lamps } from '../../../shared/views';
import { whatIsAt } from '../block/line-centre';
import type { LineCentre } from '../block/line-centre';

export interface Description extends DescribedTrain {
  /** The line centre's place for where the number stands, or will once its first lamp lights. */
  place: number | null;
  /** The track that it was accepted onto. */
  firstTrack: Track | null;
  signedOffS: number | null;
}

export const createDescriber = (trains: readonly string[]): Description[] =>
  trains.map((train) => ({
    train,
    status: 'waiting',
    berth: null,
    trace: [],
    place: null,
    firstTrack: null,
    signedOffS: null,
    codesMissing: false,
    position: null,
    askedTick: null,
  }));

export function describeAccepted(description: Description, place: number, track: Track): void {
  description.status = 'running';
  description.place = place;
  description.firstTrack = track;
}

/** A lamp that stays lit this long after its train has signed off is lit for some other reason. */
const STAYS_AFTER_SIGN_OFF_S = 90;

export function describeByHand(
  description: Description,
  place: number,
  berth: Berth,
  point: [number, number],
): void {
  Object.assign(description, { berth, place, trace: [...description.trace, point] });
}

const isLit = (lamps: Lamps, berth: Berth): boolean =>
  ('section' in berth ? lamps.sections[berth.section] : at(lamps.tracks, berth.station)[berth.track]) ===
  true;

const onTrack = ({ berth }: Description, station: number, track: Track): boolean =>
  berth !== null && 'station' in berth && berth.station === station && berth.track === track;

function trackEntered(
  line: Line,
  lamps: Lamps,
  all: readonly Description[],
  station: number,
  from: Side,
): Track | undefined {
  const end = endIndex(station, from);
  const { points, pointsSection } = at(lamps.ends, end);
  if (points === null) {
    return TRACKS.find(
      (track) => at(lamps.tracks, station)[track] && !all.some((other) => onTrack(other, station, track)),
    );
  }
  // The points lamp may be old. It is trusted once that end has shown the train going in.
  const behind = sectionBeyond(line, at(line.ends, end));
  return pointsSection === true || (behind !== null && lamps.sections[behind] === false)
    ? trackOf(points)
    : undefined;
}

function moveNumber(
  line: Line,
  lamps: Lamps,
  all: readonly Description[],
  description: Description,
  reported: number,
  nowS: number,
): void {
  const shown = description.place ?? reported;
  const from: Side = reported > shown ? 'west' : 'east';
  // The farthest lit place wins, for a slow code line can miss a short occupancy altogether.
  for (
    let place = reported;
    place !== shown || description.berth === null;
    place += from === 'west' ? -1 : 1
  ) {
    const there = whatIsAt(line, place);
    let berth: Berth | null = null;
    if ('section' in there) berth = there;
    else {
      const track =
        place === shown ? description.firstTrack : trackEntered(line, lamps, all, there.station, from);
      if (track) berth = { station: there.station, track };
    }
    if (berth && isLit(lamps, berth)) {
      const atM =
        'section' in berth
          ? at(line.sections, berth.section)[`${from}M`]
          : at(line.stations, berth.station).middleM;
      description.berth = berth;
      description.place = place;
      description.trace = [...description.trace, [nowS, atM]];
      return;
    }
    if (place === shown) return;
  }
}

export function stepDescriber(
  all: Description[],
  line: Line,
  centre: LineCentre,
  lamps: Lamps,
  nowS: number,
): void {
  all.forEach((description, train) => {
    const { place, signedOff, codesMissing } = at(centre, train);
    if (description.status !== 'running' || place === null) return;
    const { berth } = description;
    description.codesMissing = codesMissing;
    if (!signedOff) {
      if (place !== description.place || berth === null)
        moveNumber(line, lamps, all, description, place, nowS);
      return;
    }
    const displaced =
      berth !== null &&
      'station' in berth &&
      all.some((other) => other !== description && onTrack(other, berth.station, berth.track));
    const overdue = nowS - (description.signedOffS ??= nowS) > STAYS_AFTER_SIGN_OFF_S;
    if (berth === null || !isLit(lamps, berth) || displaced || overdue) {
      description.status = 'finished';
      description.berth = null;
    }
  });
}
