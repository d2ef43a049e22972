/** A station's half of the radio system. It knows the ramps that were struck and how its points lie. */
import { trackOf } from '../../../shared/line';
import type { PointsLie, Track } from '../../../shared/line';

/** Which tracks hold a train, by the count of ramp passages. */
export type RampRecord = Record<Track, boolean>;

export function recordRampPassage(record: RampRecord, track: Track): void {
  record[track] = !record[track];
}

/** The transmitter at a set of points sends while they lead into an occupied track. */
export const transmitterSends = (record: RampRecord, lie: PointsLie | null): boolean =>
  lie !== null && record[trackOf(lie)];
