/** Which main signals the trains passed in this tick, and what each showed. */
import { meansStop } from '../../../shared/line';
import type { Aspect } from '../../../shared/line';
import { at } from '../../../shared/lists';
import { aspectOf } from '../ctc/aspects';
import { passed } from '../places';
import { mayPass, ordersOf } from '../rules/orders';
import type { Railway } from '../state';
import { leadingEndBehindM, movedToward, pointM, previousPointM } from '../world/body';
import { driverOf, leads } from '../world/coupling';

export interface SignalPassing {
  /** The train whose driver passed it. */
  train: number;
  signal: number;
  aspect: Aspect;
  /** An order in force allowed it, whatever it showed. */
  authorised: boolean;
}

export function passSignals(railway: Railway): SignalPassing[] {
  const { scenario, state } = railway;
  const { line, trains } = scenario.sheet;
  const passings: SignalPassing[] = [];
  for (const body of state.world.bodies) {
    const behindM = leadingEndBehindM(body);
    for (const index of passed(line.signals, previousPointM(body, behindM), pointM(body, behindM))) {
      const signal = at(line.signals, index);
      const train = driverOf(body);
      const faces =
        signal.heading === movedToward(body) && (signal.kind !== 'start' || signal.track === body.track);
      if (train === null || !faces || !leads(state.world, body)) continue;
      const aspect = aspectOf(line, state, index);
      const authorised = mayPass(railway, train, index);
      passings.push({ train, signal: index, aspect, authorised });

      for (const order of ordersOf(railway, train, 'pass-signal'))
        order.used ||= order.particulars.signal === signal.name;
      const driven = at(state.trains, train);
      driven.lastSignal = signal.heading === at(trains, train).heading ? { signal: index, aspect } : null;
      if (meansStop(aspect) && !authorised) driven.awaitsOrder = true;
    }
  }
  return passings;
}
