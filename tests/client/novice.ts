import { advise } from '../../client/driver/advise';
import { reportHints } from '../../client/driver/duties';
import { NOTCHES, notchOf } from '../../client/driver/figures';
import { FRESH_MEMORY, remember } from '../../client/driver/memory';
import type { Cab } from '../../client/driver/road-ahead';
import { asTyped, readParticulars } from '../../client/telephone/particulars';
import type { Advice } from '../../client/ui/advice';
import { setSeatHeld, submit, viewOf, type Railway } from '../../server/railway';
import type { Command } from '../../shared/commands';
import { SYMPTOM_SUBJECTS } from '../../shared/rules';
import { driverSeat } from '../../shared/sheet';
import type { Notice, TextKey } from '../../shared/texts';
import type { DriverView } from '../../shared/views';

const powerOff: Command = { type: 'power', level: 0 };
const brake = (notch: number): Command => ({ type: 'brake', level: notch / NOTCHES });

const PLAIN: Partial<Record<TextKey, Command[]>> = {
  'driver.todo.forward': [{ type: 'reverser', position: 'forward' }],
  'driver.todo.back': [{ type: 'reverser', position: 'reverse' }],
  'driver.todo.release': [brake(0)],
  'driver.todo.too-early': [brake(0)],
  'driver.todo.slow': [powerOff, brake(3)],
  'driver.todo.secure': [powerOff, brake(3)],
  'driver.todo.full-brake': [powerOff, brake(NOTCHES)],
  'driver.todo.coast': [powerOff],
  'driver.forced.shut-off': [powerOff],
  'driver.todo.emergency': [{ type: 'emergency-brake', on: true }],
  'driver.emergency.release': [{ type: 'emergency-brake', on: false }],
  'driver.cab.lost.todo': [{ type: 'cab-acknowledge' }],
  'driver.forced.cab.reset': [brake(3), { type: 'cab-reset' }],
  'driver.forced.radio.reset': [{ type: 'radio-release' }],
  'driver.forced.magnet.reset': [{ type: 'magnet-reset' }],
  'driver.todo.call': [{ type: 'position' }],
  'driver.asked.todo': [{ type: 'position' }],
  'driver.ramp-wrong.todo': [{ type: 'radio-ramp-switch' }],
  'driver.isolate.todo': [{ type: 'radio-isolate', on: true }],
  'driver.isolated.todo': [{ type: 'radio-isolate', on: false }],
  'driver.override.todo': [{ type: 'cab-override' }],
  'driver.examine.todo': [{ type: 'examine' }],
  'driver.wind.todo': [{ type: 'wind-points' }],
  'driver.flag.todo': [{ type: 'flag-crossing' }],
  'driver.touching.todo': [{ type: 'couple', on: true }],
  'driver.delivered.todo': [{ type: 'couple', on: false }],
};

function obey({ todo }: Advice, cab: Cab): Command[] {
  const { handles, orders } = cab.view;
  const power = (by: number): Command => ({
    type: 'power',
    level: Math.min(NOTCHES, notchOf(handles.power) + by) / NOTCHES,
  });
  switch (todo.key) {
    case 'driver.todo.power':
    case 'driver.todo.hill-start':
    case 'driver.todo.more-power':
      return [power(1)];
    case 'driver.todo.ease':
      return [power(-1)];
    case 'driver.todo.shut-off-and-brake':
    case 'driver.todo.notch':
      return [powerOff, brake(Number(todo.params?.notch))];
    case 'driver.order.given.todo': {
      const { number, particulars } = orders.find(({ status }) => status === 'given')!;
      return [{ type: 'read-back', number, particulars }];
    }
    case 'driver.todo.report': {
      const { likely, subject } = reportHints(cab);
      const { given } = readParticulars(SYMPTOM_SUBJECTS[likely!], asTyped(subject));
      return [{ type: 'report', symptom: likely!, subject: given }];
    }
    default:
      return PLAIN[todo.key] ?? [];
  }
}

/** A driver who knows nothing of trains, and takes the advice at its word. */
export class Novice {
  readonly told: Advice[] = [];
  readonly refused: Notice[] = [];
  private memory = FRESH_MEMORY;

  constructor(
    private readonly railway: Railway,
    private readonly id: string,
  ) {
    setSeatHeld(railway, driverSeat(id), true);
  }

  get view(): DriverView {
    return viewOf(this.railway, driverSeat(this.id)) as DriverView;
  }

  act(): void {
    const { view } = this;
    const { sheet } = this.railway.scenario;
    this.memory = remember(this.memory, sheet.line, view);
    const cab = { sheet, train: sheet.trains.find(({ id }) => id === this.id)!, view, memory: this.memory };
    const advice = advise(cab);
    this.told.push(advice);
    for (const command of obey(advice, cab)) {
      const refusal = submit(this.railway, driverSeat(this.id), command, 'person');
      if (refusal) this.refused.push(refusal);
    }
  }
}
