import { signOf } from '../../shared/line';
import type { Vehicle } from '../../shared/stock';
import type { SeenTrain } from '../../shared/views';
import { darker, mix } from './colour';
import { tint } from './palette';
import { scatter } from './scatter';

/** Left at each end of a vehicle for its buffers. */
const BUFFER_M = 0.45;

export interface PlacedVehicle {
  kind: Vehicle['kind'];
  /** Its body, west end first. */
  along: readonly [number, number];
  paint: number;
}

function paintOf(train: SeenTrain, kind: Vehicle['kind'], position: number): number {
  if (kind === 'locomotive' && train.stock === 'freight') return tint('enamel');
  if (kind !== 'wagon') return tint(train.stock);
  // No two wagons have weathered alike, which lets the eye count them past.
  return darker(mix(tint('freight'), tint('brick'), scatter(1, position, 0)), scatter(1, position, 1) * 0.25);
}

/** A train's vehicles from its head, `aheadS` after it was seen. */
export function placeVehicles(train: SeenTrain, aheadS: number): PlacedVehicle[] {
  const sign = signOf(train.heading);
  let frontM = (sign === 1 ? train.eastM : train.westM) + train.velocityMps * aheadS;
  return train.vehicles.map(({ kind, lengthM }, position) => {
    const westM = sign === 1 ? frontM - lengthM : frontM;
    frontM -= sign * lengthM;
    return {
      kind,
      along: [westM + BUFFER_M, westM + lengthM - BUFFER_M],
      paint: paintOf(train, kind, position),
    };
  });
}
