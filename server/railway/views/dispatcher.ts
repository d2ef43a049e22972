/** A dispatcher knows the office and nothing outside it. */
import { at } from '../../../shared/lists';
import { DISPATCHER_SEAT } from '../../../shared/sheet';
import { toTicks } from '../../../shared/units';
import type { DispatcherView, Office } from '../../../shared/views';
import { CYCLE_STEPS } from '../ctc/control-line';
import { COUNTER, stepOf } from '../ctc/office-decoder';
import { telephoneOf } from '../rules/exchange';
import type { Railway } from '../state';

export function officeView(railway: Railway, seat: string): Office {
  const { scenario, state } = railway;
  const { office, controlLine, indicationLine } = state;
  const { cycle, waiting } = controlLine;
  const indicationStep = stepOf(indicationLine.office, toTicks(scenario.figures.code_step_s));
  return {
    lamps: office.lamps,
    levers: office.levers.map((levers) => ({ ...levers })),
    codeLine: {
      control: cycle && { field: cycle.field, step: Math.min(CYCLE_STEPS, cycle.received.length + 1) },
      waitingControls: waiting.map((control) => control.field),
      indicationStep,
      counter: at(COUNTER, indicationStep),
      sending: indicationLine.office.receivers.flatMap(({ registered }, field) =>
        registered ? [field] : [],
      ),
    },
    trains: office.describer.map(({ train, status, berth, codesMissing, position, askedTick, trace }) => {
      return { train, status, berth, codesMissing, position, askedTick, trace };
    }),
    ...telephoneOf(
      railway,
      seat,
      () => true,
      () => true,
    ),
  };
}

export function dispatcherView(railway: Railway, stations: number[]): DispatcherView {
  const { tick, office } = railway.state;
  return {
    role: 'dispatcher',
    tick,
    stations,
    ignored: office.ignored,
    ...officeView(railway, DISPATCHER_SEAT),
  };
}
