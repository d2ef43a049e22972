/** The things beside the rails that a passing train works, each listed west to east. */
import { SIDES, signOf } from '../../../shared/line';
import type { Line, Side } from '../../../shared/line';
import { at } from '../../../shared/lists';
import { westToEast } from '../places';
import { OVERLAP_M, READER_TO_MAGNET_M } from './geometry';

export interface Reader {
  atM: number;
  stretch: number;
  /** Counted from the stretch's west end reader, which is 0. */
  boundary: number;
  /** The direction whose chain it belongs to. The two end readers serve both. */
  chain: Side | null;
}

/** Magnets, points and ramps are one to a station end, so their index is the end's. */
export interface Trackside {
  readers: Reader[];
  magnets: { atM: number }[];
  points: { atM: number }[];
  ramps: { atM: number }[];
}

/** Where a chain's reader stands for one boundary of a stretch. */
export function readerM(line: Line, stretch: number, boundary: number, chain: Side): number {
  const { sections } = at(line.stretches, stretch);
  if (boundary === sections.length) return at(line.sections, at(sections, boundary - 1)).eastM;
  return at(line.sections, at(sections, boundary)).westM + (boundary === 0 ? 0 : signOf(chain) * OVERLAP_M);
}

export function layTrackside(line: Line): Trackside {
  const readers: Reader[] = [];
  line.stretches.forEach(({ sections }, stretch) => {
    for (let boundary = 0; boundary <= sections.length; boundary++) {
      for (const chain of boundary === 0 || boundary === sections.length ? [null] : SIDES) {
        readers.push({ atM: readerM(line, stretch, boundary, chain ?? 'east'), stretch, boundary, chain });
      }
    }
  });
  return {
    readers: readers.sort(westToEast),
    magnets: line.ends.map((end) => ({ atM: end.readerM + signOf(end.side) * READER_TO_MAGNET_M })),
    points: line.ends.map((end) => ({ atM: end.pointsM })),
    ramps: line.ends.map((end) => ({ atM: end.startM })),
  };
}
