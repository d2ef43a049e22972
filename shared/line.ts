/**
 * The fixed layout of a line: what every railway worker knows by heart.
 * Places are metres, rising eastward. Parts refer to each other by their index in `Line`.
 */
import { at } from './lists';

/** A side of something, and also a direction of travel. */
export type Side = 'west' | 'east';
export type Track = 'main' | 'siding';
/** Normal points lead to the main track, reverse points to the siding. */
export type PointsLie = 'normal' | 'reverse';
/** `dark` is a signal whose lamp is out. */
export type Aspect = 'stop' | 'clear' | 'clear-slow' | 'restricting' | 'dark';
export type DistantAspect = 'expect-stop' | 'expect-slow' | 'expect-clear';

export const SIDES = ['west', 'east'] as const;
export const TRACKS = ['main', 'siding'] as const;

export const signOf = (side: Side): 1 | -1 => (side === 'east' ? 1 : -1);
export const opposite = (side: Side): Side => (side === 'east' ? 'west' : 'east');
export const otherTrack = (track: Track): Track => (track === 'main' ? 'siding' : 'main');
export const trackOf = (lie: PointsLie): Track => (lie === 'normal' ? 'main' : 'siding');
export const lieFor = (track: Track): PointsLie => (track === 'main' ? 'normal' : 'reverse');

export const meansStop = (aspect: Aspect): boolean => aspect === 'stop' || aspect === 'dark';
/** Past a signal that showed this, a train runs on sight. */
export const meansOnSight = (aspect: Aspect): boolean => aspect === 'restricting' || meansStop(aspect);

/** The limit through a siding, from points to points. */
export const SIDING_KMH = 40;
export const ON_SIGHT_KMH = 30;

export interface Station {
  name: string;
  middleM: number;
  /** The ends of its two tracks, where the start signals and the radio ramps stand. */
  westM: number;
  eastM: number;
}

/** Going outward from the station tracks: start signals, points, reader, home signal. */
export interface StationEnd {
  /** As engraved on the panel: 1 is the west end of the first station. Its points are `1W`. */
  number: number;
  station: number;
  side: Side;
  startM: number;
  pointsM: number;
  readerM: number;
  homeM: number;
  /** Null at the two ends of the line, where only a buffer stop lies beyond. */
  stretch: number | null;
  homeSignal: number;
  startSignals: Record<Track, number>;
}

/** Stretch n lies between stations n and n + 1. */
export interface Stretch {
  /** West to east. */
  sections: number[];
}

/** Its boundaries are block signals or a station's end reader. */
export interface Section {
  stretch: number;
  westM: number;
  eastM: number;
}

export type Signal = { name: string; atM: number; heading: Side } & (
  | { kind: 'home'; end: number }
  | { kind: 'start'; end: number; track: Track }
  | { kind: 'block'; section: number }
);

/** Warns of one main signal, or of whichever of a pair of start signals the route leads to. */
export interface Distant {
  atM: number;
  heading: Side;
  signals: number[];
}

export interface Halt {
  name: string;
  atM: number;
}

export interface Crossing {
  name: string;
  atM: number;
  approachM: number;
}

export interface Span {
  westM: number;
  eastM: number;
}

export const inAnySpan = (spans: readonly Span[], metres: number): boolean =>
  spans.some(({ westM, eastM }) => westM <= metres && metres <= eastM);

export interface SpeedLimit extends Span {
  kmh: number;
}

export interface Gradient extends Span {
  /** Positive rises eastward. */
  permille: number;
}

/** One contact in the field, and so one lamp in the office. A space on the code line means yes. */
export type Contact =
  | {
      kind:
        | 'points-reverse'
        | 'signal-east'
        | 'signal-west'
        | 'points-undetected'
        | 'points-section'
        | 'outbound'
        | 'time-locking';
      end: number;
    }
  | { kind: 'track'; station: number; track: Track }
  | { kind: 'section'; section: number }
  | { kind: 'crossing-alarm'; crossing: number };

/** A place on the code line. Field n belongs to station end n; those after them serve long stretches. */
export interface FieldStation {
  /** The station end that it belongs to, or that begins its stretch. */
  end: number;
  /** Sent at steps 2, 3, 4 and so on. */
  contacts: Contact[];
}

export interface Line {
  speedKmh: number;
  westBufferM: number;
  eastBufferM: number;
  stations: Station[];
  ends: StationEnd[];
  stretches: Stretch[];
  sections: Section[];
  /** West to east. */
  signals: Signal[];
  /** West to east. */
  distants: Distant[];
  halts: Halt[];
  crossings: Crossing[];
  limits: SpeedLimit[];
  gradients: Gradient[];
  fields: FieldStation[];
}

export const endIndex = (station: number, side: Side): number => station * 2 + (side === 'east' ? 1 : 0);
export const endOf = (line: Line, station: number, side: Side): StationEnd =>
  at(line.ends, endIndex(station, side));
export const pointsName = ({ number }: StationEnd): string => `${number}W`;
/** The other end of the same station. */
export const twinEnd = (end: number): number => end ^ 1;

/** The section that a train leaving by this end enters first; null at a buffer stop. */
export function sectionBeyond(line: Line, end: StationEnd): number | null {
  if (end.stretch === null) return null;
  const { sections } = at(line.stretches, end.stretch);
  return at(sections, end.side === 'east' ? 0 : sections.length - 1);
}

/** The stretch that a place is on, or the nearest one, taking each station's middle as the boundary. */
export const stretchNear = (line: Line, metres: number): number =>
  Math.max(
    0,
    line.stations.slice(0, -1).findLastIndex(({ middleM }) => middleM <= metres),
  );

/** The field station that sends a section's lamp, and takes its reset. */
export const fieldOfSection = (line: Line, section: number): number =>
  line.fields.findIndex(({ contacts }) =>
    contacts.some((it) => it.kind === 'section' && it.section === section),
  );

/** -1 between a station's two readers. */
export const sectionAt = (line: Line, metres: number): number =>
  line.sections.findIndex(({ westM, eastM }) => westM <= metres && metres <= eastM);

/** Where a train's number can stand on the panel. */
export type Berth = { section: number } | { station: number; track: Track };

export function berthAt(line: Line, metres: number, track: Track): Berth {
  const section = sectionAt(line, metres);
  if (section >= 0) return { section };
  const awayM = line.stations.map(({ westM, eastM }) => Math.max(westM - metres, metres - eastM));
  return { station: awayM.indexOf(Math.min(...awayM)), track };
}

/** The lowest line or posted limit anywhere between two places. It leaves sidings out. */
export function lowestLimitKmh(line: Line, westM: number, eastM: number): number {
  let kmh = line.speedKmh;
  for (const limit of line.limits) {
    if (limit.westM < eastM && limit.eastM > westM) kmh = Math.min(kmh, limit.kmh);
  }
  return kmh;
}

/** The mean rise eastward between two places. */
export function meanGradientPermille(gradients: readonly Gradient[], westM: number, eastM: number): number {
  let sum = 0;
  for (const gradient of gradients) {
    const sharedM = Math.min(eastM, gradient.eastM) - Math.max(westM, gradient.westM);
    if (sharedM > 0) sum += sharedM * gradient.permille;
  }
  return sum === 0 ? 0 : sum / (eastM - westM);
}

/** The station whose two tracks, from points to points, lie beside any of this span; else null. */
export function loopAt(line: Line, westM: number, eastM: number): number | null {
  for (let station = 0; station < line.stations.length; station++) {
    if (endOf(line, station, 'west').pointsM >= eastM) return null;
    if (endOf(line, station, 'east').pointsM > westM) return station;
  }
  return null;
}
