/** The shortest running time over a path, by the motion code that moves every train in the game. */
import { at } from '../../shared/lists';
import type { Stock } from '../../shared/stock';
import { DAY_S, TICK_S, clamp, toMps } from '../../shared/units';
import { gradientMps2, moveOneTick, resistanceMps2, tractionMps2 } from './motion';
import type { Movement } from './motion';

/** It holds up to the next row. The last row marks the end. */
export interface PathRow {
  atM: number;
  limitKmh: number;
  risePermille: number;
}

export type RunningTime = { seconds: number } | { stalledAtM: number; risePermille: number };

/** A train that has taken this long is not going to arrive. */
const LONGEST_S = 7 * DAY_S;

/** For each row, the speed at its start from which every later limit, and the end, can just be braked for. */
function entrySpeedsMps(rows: readonly PathRow[], brakingMps2: number): number[] {
  const speedsMps = rows.map(() => 0);
  for (let row = rows.length - 2; row >= 0; row--) {
    const { atM, limitKmh } = at(rows, row);
    const reachM = at(rows, row + 1).atM - atM;
    speedsMps[row] = Math.min(
      toMps(limitKmh),
      Math.sqrt(at(speedsMps, row + 1) ** 2 + 2 * brakingMps2 * reachM),
    );
  }
  return speedsMps;
}

/** The highest speed a tick from now that still lies on the braking parabola to a place ahead. */
function onParabolaMps(speedMps: number, distanceM: number, thereMps: number, brakingMps2: number): number {
  const stepMps = brakingMps2 * TICK_S;
  const square = stepMps ** 2 / 4 + thereMps ** 2 + 2 * brakingMps2 * distanceM - stepMps * speedMps;
  return Math.max(thereMps, Math.sqrt(Math.max(0, square)) - stepMps / 2);
}

/**
 * Flat out from rest to rest, on the terms of a running-time calculation: the brake answers at once and gives its
 * service rate net of everything else, the rail's grip is no limit, and the gradient is taken at the front.
 */
export function shortestRunningTime(given: Stock, rows: readonly PathRow[]): RunningTime {
  const stock = { ...given, brakeBuildUpS: 0, brakeReleaseS: 0 };
  const brakingMps2 = stock.serviceBrakeMps2;
  const entriesMps = entrySpeedsMps(rows, brakingMps2);
  const endM = at(rows, rows.length - 1).atM;
  const movement: Movement = { speedMps: 0, brakeMps2: 0 };
  let [frontM, frontRow, tailRow] = [at(rows, 0).atM, 0, 0];

  for (let seconds = 0; ; seconds += TICK_S) {
    const { speedMps } = movement;
    // The stop comes part of the way through a tick.
    if (endM - frontM <= (speedMps * TICK_S) / 2) return { seconds: seconds + speedMps / brakingMps2 };
    while (at(rows, frontRow + 1).atM <= frontM) frontRow++;
    while (at(rows, tailRow + 1).atM <= frontM - stock.lengthM) tailRow++;

    let wantedMps = toMps(stock.topSpeedKmh);
    for (let row = tailRow; row <= frontRow; row++)
      wantedMps = Math.min(wantedMps, toMps(at(rows, row).limitKmh));
    const toNextM = at(rows, frontRow + 1).atM - frontM;
    wantedMps = Math.min(
      wantedMps,
      onParabolaMps(speedMps, toNextM, at(entriesMps, frontRow + 1), brakingMps2),
    );

    const { risePermille } = at(rows, frontRow);
    const neededMps2 =
      (wantedMps - speedMps) / TICK_S + resistanceMps2(stock, speedMps) + gradientMps2(stock, risePermille);
    const fullMps2 = tractionMps2(stock, speedMps, stock.massKg, Infinity);
    const demand = {
      power: neededMps2 > 0 ? clamp(neededMps2 / fullMps2, 0, 1) : 0,
      brakeMps2: Math.max(0, -neededMps2),
    };
    frontM += moveOneTick(movement, stock, demand, {
      risePermille,
      massKg: stock.massKg,
      adhesion: Infinity,
      brakeShare: 1,
    });
    if ((movement.speedMps <= 0 && neededMps2 > fullMps2) || seconds > LONGEST_S)
      return { stalledAtM: frontM, risePermille };
  }
}
