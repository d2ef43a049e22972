/** What a keeper makes of the trains in sight, and of those in the timetable. */
import { signOf, type Side } from '../../shared/line';
import type { BookedTrain, Sheet } from '../../shared/sheet';
import type { SeenTrain } from '../../shared/views';

export interface Sighting {
  train: SeenTrain;
  /** Null while it is on the crossing. */
  side: Side | null;
  /** From the road to its nearer end. */
  distanceM: number;
  movement: 'coming' | 'passing' | 'leaving' | 'standing';
  /** Its tail end is toward the keeper, and there is no lamp on it. */
  tailLampMissing: boolean;
}

function sight(train: SeenTrain, roadM: number): Sighting {
  const side = train.eastM < roadM ? 'west' : train.westM > roadM ? 'east' : null;
  const distanceM = Math.max(0, roadM - train.eastM, train.westM - roadM);
  const away = side && Math.sign(train.velocityMps) === signOf(side);
  const moving = side === null ? 'passing' : away ? 'leaving' : 'coming';
  const movement = train.velocityMps === 0 ? 'standing' : moving;
  return { train, side, distanceM, movement, tailLampMissing: side === train.heading && !train.tailLamp };
}

/** Nearest first. */
export const sightings = (trains: readonly SeenTrain[], roadM: number): Sighting[] =>
  trains.map((train) => sight(train, roadM)).sort((a, b) => a.distanceM - b.distanceM);

export interface Passage {
  train: BookedTrain;
  /** Seconds from the start, at an even speed between the calls on either side. */
  dueS: number;
}

export function bookedPassages(sheet: Sheet, roadM: number): Passage[] {
  return sheet.trains
    .flatMap((train) =>
      train.calls.flatMap((call, index) => {
        const next = train.calls[index + 1];
        if (!next) return [];
        const share = (roadM - call.markM) / (next.markM - call.markM);
        return share >= 0 && share < 1
          ? [{ train, dueS: call.departS + share * (next.arriveS - call.departS) }]
          : [];
      }),
    )
    .sort((a, b) => a.dueS - b.dueS);
}
