import type { RailwayEvent } from '../../shared/events';
import { toSeconds } from '../../shared/units';
import { allFinished, createRailway, isTimeUp, stepRailway, summaryOf, takeOutput } from '../railway';
import type { Scenario } from '../railway';

/** The event log of a lesson played by the automatic crew, until its time is up or every train has finished. */
export function* play(scenario: Scenario): Generator<RailwayEvent> {
  const railway = createRailway(scenario);
  while (!isTimeUp(railway) && !allFinished(railway)) {
    stepRailway(railway);
    yield* takeOutput(railway).events;
  }
  yield { t: toSeconds(railway.state.tick), ...summaryOf(railway) };
}
