import { advise } from '../../client/driver/advise';
import { NOTCHES, notchOf } from '../../client/driver/figures';
import { FRESH_MEMORY, remember } from '../../client/driver/memory';
import type { Advice } from '../../client/ui/advice';
import type { DriverCommand } from '../../shared/commands';
import type { DriverView } from '../../shared/views';
import { Exercise } from './exercise';

const powerOff: DriverCommand = { type: 'power', level: 0 };
const brake = (notch: number): DriverCommand => ({ type: 'brake', level: notch / NOTCHES });

/** What someone does who knows nothing of trains and takes the advice at its word. */
function obey({ todo }: Advice, { handles }: DriverView): DriverCommand[] {
  const power = (by: number): DriverCommand => ({
    type: 'power',
    level: Math.min(NOTCHES, notchOf(handles.power) + by) / NOTCHES,
  });
  switch (todo.key) {
    case 'driver.todo.forward':
      return [{ type: 'reverser', position: 'forward' }];
    case 'driver.todo.release':
    case 'driver.todo.too-early':
      return [brake(0)];
    case 'driver.todo.power':
    case 'driver.todo.more-power':
      return [power(1)];
    case 'driver.todo.ease':
      return [power(-1)];
    case 'driver.todo.shut-off-and-brake':
    case 'driver.todo.notch':
      return [powerOff, brake(Number(todo.params?.notch))];
    case 'driver.todo.slow':
    case 'driver.todo.brake':
      return [powerOff, brake(3)];
    case 'driver.todo.emergency':
      return [{ type: 'emergency-brake', on: true }];
    case 'driver.emergency.release':
      return [{ type: 'emergency-brake', on: false }];
    case 'driver.forced.shut-off':
      return [powerOff];
    default:
      return [];
  }
}

function driveByAdvice(lesson: string, id: string): { exercise: Exercise<DriverView>; told: Advice[] } {
  const exercise = new Exercise<DriverView>(lesson, `driver:${id}`);
  const { sheet } = exercise;
  const train = sheet.trains.find((booked) => booked.id === id)!;
  const told: Advice[] = [];
  let memory = FRESH_MEMORY;
  exercise.play(1, (view) => {
    memory = remember(memory, view);
    const advice = advise({ sheet, train, view, memory });
    told.push(advice);
    for (const command of obey(advice, view)) exercise.send(command);
  });
  return { exercise, told };
}

test.each(['101', '202'])('a driver who only follows the advice brings %s home with no alarm', (id) => {
  const { exercise, told } = driveByAdvice('first-meet', id);
  expect(exercise.view.status).toBe('finished');
  expect(exercise.events('incident')).toEqual([]);
  expect(told.filter(({ urgency }) => urgency === 'alarm')).toEqual([]);
});

test('a radio-braked driver is told to wait for the stand, and then how to release', () => {
  const { told } = driveByAdvice('head-on', '101');
  const steps = told.filter(({ what }) => what.key === 'driver.forced.radio').map(({ todo }) => todo.key);
  expect([...new Set(steps)].slice(-2)).toEqual(['driver.forced.wait', 'driver.forced.radio.reset']);
});
