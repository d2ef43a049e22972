/** Setting back and assisting: which way to go, how far, and when to couple. */
import { inForce } from '../../../../shared/rules';
import type { Order } from '../../../../shared/rules';
import type { BookedTrain } from '../../../../shared/sheet';
import { toMetres } from '../../../../shared/units';
import type { DriverView, SeenTrain } from '../../../../shared/views';

export interface Shunt {
  reverser: 'forward' | 'reverse';
  /** Null while an assisting train is still looking for the failed one. */
  toM: number | null;
  /** What it is to buffer up to: any train, or only wagons with no locomotive. */
  seeks: 'train' | 'wagons' | null;
}

const limitOf = ({ particulars }: Order): number => toMetres(particulars.to_km ?? 0);

export function shuntOf(train: BookedTrain, { orders }: DriverView): Shunt | null {
  if (orders.length === 0) return null;
  const [assist] = inForce(orders, 'assist');
  const [setBack] = inForce(orders, 'set-back');
  if (assist?.used) {
    const reverser = assist.toward === train.heading ? 'forward' : 'reverse';
    return { reverser, toM: limitOf(assist), seeks: null };
  }
  if (setBack) return { reverser: 'reverse', toM: limitOf(setBack), seeks: assist ? 'train' : 'wagons' };
  return assist ? { reverser: 'forward', toM: null, seeks: 'train' } : null;
}

export const isSought = (shunt: Shunt | null, { headlamp }: SeenTrain): boolean =>
  shunt?.seeks === 'train' || (shunt?.seeks === 'wagons' && !headlamp);
