/** Whether every train on a single line could still finish. */
import { at } from '../../../../shared/lists';

const TRACKS_PER_STATION = 2;

/** A train at the farthest station that it has a track in. */
export interface Placing {
  station: number;
  destination: number;
}

/**
 * Looks for an order of moves that finishes every train, so true is a proof. It tries two kinds of move:
 * a run to the end through stations with a track free, and one step to a station that holds no train going the same way.
 */
export function everyTrainCanFinish(stationCount: number, placings: readonly Placing[]): boolean {
  let trains = placings.map((placing) => ({
    ...placing,
    step: Math.sign(placing.destination - placing.station),
  }));
  const held = new Array<number>(stationCount).fill(0);
  for (const { station } of trains) held[station] = at(held, station) + 1;
  const hasRoom = (station: number): boolean => at(held, station) < TRACKS_PER_STATION;

  const canRunThrough = ({ station, destination, step }: (typeof trains)[number]): boolean => {
    for (let next = station; next !== destination; next += step) if (!hasRoom(next + step)) return false;
    return true;
  };

  while (trains.length > 0) {
    const finishing = trains.find(canRunThrough);
    const moving =
      finishing ??
      trains.find(
        ({ station, step }) =>
          hasRoom(station + step) &&
          !trains.some((other) => other.station === station + step && other.step === step),
      );
    if (!moving) return false;
    held[moving.station] = at(held, moving.station) - 1;
    if (finishing) {
      trains = trains.filter((train) => train !== finishing);
    } else {
      moving.station += moving.step;
      held[moving.station] = at(held, moving.station) + 1;
    }
  }
  return true;
}
