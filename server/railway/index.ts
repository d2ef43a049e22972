/** The simulation's face to the rest of the server. It has no I/O and no wall clock. */
import type { Summary } from '../../shared/events';
import { at } from '../../shared/lists';
import { toSeconds, toTicks } from '../../shared/units';
import type { TrainStatus } from '../../shared/views';
import { stepScript } from './faults/script';
import { trainIndex } from './faults/targets';
import { stepJourneys } from './journeys';
import type { Scenario } from './plan/scenario';
import { delayPercentiles } from './referee/indication-delays';
import { watchEquipment, watchMovements } from './referee/referee';
import { stepMaintainer } from './rules/maintainer';
import { stepOrders } from './rules/orders';
import { workEmptySeats } from './seats';
import { createState } from './state';
import type { Output, Railway, RailwayState } from './state';
import { stepBlock } from './wiring/block';
import { stepCab } from './wiring/cab';
import { stepCrossings } from './wiring/crossings';
import { stepCtc } from './wiring/ctc';
import { stepPhysics } from './wiring/physics';
import { stepRadio } from './wiring/radio';
import { passSignals } from './wiring/signals';

export { submit } from './door/door';
export type { Scenario } from './plan/scenario';
export { offeredSeats, setSeatHeld, viewOf } from './seats';
export type { Output, Railway, RailwayState, RecordedCommand } from './state';

/** Starts an exercise, or goes on from a copy of its state. */
export function createRailway(scenario: Scenario, state: RailwayState = createState(scenario)): Railway {
  return { scenario, state, output: { events: [], commands: [] } };
}

/** The one way through a tick: commands, physics, sensors and equipment, with the referee looking on. */
export function stepRailway(railway: Railway): void {
  stepScript(railway);
  workEmptySeats(railway);

  railway.state.tick++;
  const mishaps = stepPhysics(railway);
  watchMovements(railway, mishaps, passSignals(railway));

  stepBlock(railway);
  stepCrossings(railway);
  stepRadio(railway);
  stepCtc(railway);
  stepCab(railway);

  watchEquipment(railway);
  stepJourneys(railway);
  stepOrders(railway);
  stepMaintainer(railway);
}

export function takeOutput(railway: Railway): Output {
  const { output } = railway;
  railway.output = { events: [], commands: [] };
  return output;
}

export const isTimeUp = ({ scenario, state }: Railway): boolean =>
  state.tick >= toTicks(scenario.sheet.durationS);

/** False for a lesson with no trains, which runs its full time. */
export const allFinished = ({ state }: Railway): boolean =>
  state.trains.length > 0 && state.trains.every((train) => train.status === 'finished');

export const trainStatus = ({ scenario, state }: Railway, id: string): TrainStatus =>
  at(state.trains, trainIndex(scenario.sheet, id)).status;

export function summaryOf({ state }: Railway): Summary {
  return {
    type: 'summary',
    trains: state.trains.length,
    finished: state.trains.filter(
      ({ status, journey }) => status === 'finished' && journey.withdrawnAtM === null,
    ).length,
    incidents: state.notebook.incidents,
    train_seconds: toSeconds(state.notebook.trainTicks),
    indication_delay_s: delayPercentiles(state.notebook),
  };
}
