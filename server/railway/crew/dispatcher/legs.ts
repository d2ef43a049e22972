/** The dispatcher's record of authorities: the legs that a train has been given, or has taken. */
import { OVERLAP_M } from '../../plan/geometry';
import { endIndex, opposite, signOf } from '../../../../shared/line';
import type { Berth, Line, Side, Track } from '../../../../shared/line';
import { at } from '../../../../shared/lists';
import type { Lamp, Lamps } from '../../../../shared/views';
import type { Leg, TrainNotes } from '../memory';

export const stretchOf = ({ from, to }: Pick<Leg, 'from' | 'to'>): number => Math.min(from, to);
export const headingOf = ({ from, to }: Leg): Side => (to > from ? 'east' : 'west');
export const startEnd = (station: number, heading: Side): number => endIndex(station, heading);
export const homeEnd = (station: number, heading: Side): number => endIndex(station, opposite(heading));

export const newLeg = (from: number, heading: Side, fromTrack: Track | null, track: Track | null): Leg => ({
  from,
  to: from + signOf(heading),
  fromTrack,
  track,
  homeTick: null,
  startTick: null,
  proved: 0,
  alone: false,
  unauthorised: false,
});

export const allLegs = ({ behind, legs }: TrainNotes): Leg[] => [...behind, ...legs];

/** The station that a berth is in, or that a train in it has last left. */
export const stationBehind = (line: Line, berth: Berth, heading: Side): number =>
  'station' in berth
    ? berth.station
    : at(line.sections, berth.section).stretch + (heading === 'east' ? 0 : 1);

/** A leg's places are its first track, the points section beyond, each block section, and the last points section. */
export const FIRST_SECTION_PLACE = 2;

export interface Place {
  lamp: Lamp;
  /** A train is clear of it once its tail is past here. */
  endM: number;
}

export function placesOf(line: Line, lamps: Lamps, leg: Leg): Place[] {
  const heading = headingOf(leg);
  const [start, home] = [startEnd(leg.from, heading), homeEnd(leg.to, heading)];
  const sections = at(line.stretches, stretchOf(leg)).sections.map((section) => ({
    lamp: lamps.sections[section] ?? null,
    endM: at(line.sections, section)[`${heading}M`] + signOf(heading) * OVERLAP_M,
  }));
  return [
    {
      lamp: leg.fromTrack ? at(lamps.tracks, leg.from)[leg.fromTrack] : false,
      endM: at(line.ends, start).startM,
    },
    { lamp: at(lamps.ends, start).pointsSection, endM: at(line.ends, start).homeM },
    ...(heading === 'east' ? sections : sections.reverse()),
    { lamp: at(lamps.ends, home).pointsSection, endM: at(line.ends, home).startM },
  ];
}

/** The place of a leg that a berth is in: -1 short of the leg, and Infinity beyond it. */
export function placeIn(line: Line, leg: Leg, berth: Berth | null): number {
  if (berth === null) return -1;
  const heading = headingOf(leg);
  const stations = signOf(heading) * (stationBehind(line, berth, heading) - leg.from);
  if (stations !== 0) return stations < 0 ? -1 : Infinity;
  if ('station' in berth) return 0;
  const { sections } = at(line.stretches, stretchOf(leg));
  return FIRST_SECTION_PLACE + Math.abs(berth.section - (sections.at(heading === 'east' ? 0 : -1) ?? 0));
}

/** Adds the legs that a train must have run to be where its number now stands, and sorts them round that place. */
export function followBerth(line: Line, heading: Side, notes: TrainNotes, berth: Berth): void {
  const sign = signOf(heading);
  const from = stationBehind(line, berth, heading);
  const bound = 'station' in berth ? from : from + sign;
  const was = notes.berth && 'station' in notes.berth ? notes.berth : null;
  // A leg that was only taken gives no right to go on once the train is back short of it.
  const legs = allLegs(notes).filter((leg) => !leg.unauthorised || placeIn(line, leg, berth) > 0);

  const first = legs[0]?.from ?? was?.station ?? from;
  for (let to = first; sign * (to - from) > 0; to -= sign) {
    const track = to === first ? (legs[0]?.fromTrack ?? was?.track ?? null) : null;
    legs.unshift({ ...newLeg(to - sign, heading, null, track), alone: true });
  }
  for (let next = legs.at(-1)?.to ?? first; sign * (bound - next) > 0; next += sign) {
    const fromTrack = legs.at(-1)?.track ?? (next === was?.station ? was.track : null);
    legs.push({ ...newLeg(next, heading, fromTrack, null), unauthorised: true });
  }

  for (const leg of legs) {
    leg.proved = Math.max(0, Math.min(leg.proved, placeIn(line, leg, berth)));
    if ('station' in berth && leg.to === from) leg.track = berth.track;
    if ('station' in berth && leg.from === from) leg.fromTrack = berth.track;
  }
  notes.berth = berth;
  notes.behind = legs.filter((leg) => sign * (leg.from - from) < 0);
  notes.legs = legs.slice(notes.behind.length);
}
