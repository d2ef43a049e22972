/** Which main signals the trains passed in this tick, and what each showed. */
import type { Aspect } from '../../../shared/line';
import { at } from '../../../shared/lists';
import { aspectOf } from '../ctc/aspects';
import { passed } from '../places';
import type { Railway } from '../state';
import { leadingEndBehindM, movedToward, pointM, previousPointM } from '../world/body';
import type { Body } from '../world/body';

export interface SignalPassing {
  body: Body;
  signal: number;
  aspect: Aspect;
}

export function passSignals({ scenario, state }: Railway): SignalPassing[] {
  const { line } = scenario.sheet;
  const passings: SignalPassing[] = [];
  for (const body of state.world.bodies) {
    const behindM = leadingEndBehindM(body);
    for (const index of passed(line.signals, previousPointM(body, behindM), pointM(body, behindM))) {
      const signal = at(line.signals, index);
      if (
        !body.hasHead ||
        signal.heading !== movedToward(body) ||
        (signal.kind === 'start' && signal.track !== body.track)
      )
        continue;
      const aspect = aspectOf(line, state, index);
      passings.push({ body, signal: index, aspect });
      if (signal.heading === body.heading)
        at(state.trains, body.train).lastSignal = { signal: index, aspect };
    }
  }
  return passings;
}
