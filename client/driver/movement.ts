/** Which way the train is to go, and the cab as it is for a driver who goes that way. */
import { signOf, type Side } from '../../shared/line';
import { inForce, isShunting, type Order } from '../../shared/rules';
import type { DriverView } from '../../shared/views';
import type { Cab } from './road-ahead';

export const shuntingOrder = ({ orders }: DriverView): Order | undefined =>
  inForce(orders).findLast(isShunting);

/** An order to assist names where to take the other train, which says nothing of where to find it. */
export const isFetching = ({ kind, used }: Order): boolean => kind === 'assist' && !used;

/** The order that the train runs under, if it runs under one. */
export const movingOrder = (view: DriverView): Order | undefined =>
  shuntingOrder(view) ?? inForce(view.orders).findLast(({ toward }) => toward !== null);

export function wayToGo({ train, view }: Cab): Side {
  const order = movingOrder(view);
  if (order && isFetching(order)) return view.facing;
  return order?.toward ?? train.heading;
}

/** The leading end becomes the front, so that braking and limits are worked out one way for both directions. */
export function fromLookout(cab: Cab): Cab {
  const { train, view } = cab;
  const turned = view.facing !== train.heading;
  const calls = turned || shuntingOrder(view) ? [] : train.calls;
  return {
    ...cab,
    train: { ...train, heading: view.facing, calls },
    view: {
      ...view,
      frontM: view.eyeM,
      speedMps: signOf(view.facing) * signOf(train.heading) * view.speedMps + 0,
    },
  };
}
