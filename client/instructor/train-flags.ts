/** The flags that name the trains on the true line, kept from covering one another. */
import { endOf, loopAt, type Line, type Track } from '../../shared/line';
import { say } from '../../shared/texts';
import { clamp, toKmh } from '../../shared/units';
import type { TrueTrain } from '../../shared/views';
import type { Point } from '../diagram/places';
import { TRACK_Y_PX, type Scale } from '../diagram/scale';
import { spread } from '../diagram/spread';

export const FLAG_WIDTH_PX = 136;
const FLAG_Y_PX: Record<Track, number> = { main: 14, siding: 152 };

export interface Flag {
  train: TrueTrain;
  place: Point;
}

/** Follows the turnout into the siding. */
export function railYPx(line: Line, track: Track | null, atM: number): number {
  const station = track === 'siding' ? loopAt(line, atM, atM) : null;
  if (station === null) return TRACK_Y_PX.main;
  const across = (['west', 'east'] as const).map((side) => {
    const { pointsM, startM } = endOf(line, station, side);
    return (atM - pointsM) / (startM - pointsM);
  });
  return TRACK_Y_PX.main + clamp(Math.min(...across), 0, 1) * (TRACK_Y_PX.siding - TRACK_Y_PX.main);
}

export function flagsFor(scale: Scale, trains: TrueTrain[]): Flag[] {
  return (['main', 'siding'] as const).flatMap((row) => {
    const here = trains
      .filter(({ track }) => (track ?? 'main') === row)
      .toSorted((a, b) => a.westM - b.westM);
    const wantedPx = here.map(({ westM, eastM }) => scale.xPx((westM + eastM) / 2));
    const placesPx = spread(wantedPx, FLAG_WIDTH_PX + 4, scale.widthPx);
    return here.map((train, index) => ({ train, place: { xPx: placesPx[index] ?? 0, yPx: FLAG_Y_PX[row] } }));
  });
}

/** The most pressing thing to say of a train, and whether it is trouble. */
export function trainState(train: TrueTrain): { words: string; trouble: boolean } {
  const trouble = train.wrecked
    ? 'wrecked'
    : !train.headlamp
      ? 'rear'
      : (train.forcedBrakes[0] ?? (train.tailLamp ? null : 'front'));
  if (trouble) return { words: say(`instructor.train.${trouble}`), trouble: true };
  const kmh = Math.round(toKmh(Math.abs(train.velocityMps)));
  return {
    words: say(kmh === 0 ? 'instructor.train.standing' : 'instructor.train.speed', { kmh }),
    trouble: false,
  };
}
