import { advise } from '../../client/driver/advise';
import { NOTCHES, notchOf } from '../../client/driver/figures';
import { FRESH_MEMORY, remember } from '../../client/driver/memory';
import type { Advice } from '../../client/ui/advice';
import type { Scenario } from '../../server/railway';
import { parseLesson } from '../../server/teaching/lessons';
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
    case 'driver.todo.hill-start':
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
    case 'driver.todo.full-brake':
      return [powerOff, brake(NOTCHES)];
    case 'driver.cab.lost.todo':
      return [{ type: 'cab-acknowledge' }];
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

function driveByAdvice(
  lesson: string | Scenario,
  id: string,
): { exercise: Exercise<DriverView>; told: Advice[] } {
  const exercise = new Exercise<DriverView>(lesson, `driver:${id}`);
  const { sheet } = exercise;
  const train = sheet.trains.find((booked) => booked.id === id)!;
  const told: Advice[] = [];
  let memory = FRESH_MEMORY;
  exercise.play(1, (view) => {
    memory = remember(memory, sheet.line, view);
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

/** A limit, a block signal and a meet, so that the train is also stopped by signals and sent into a siding. */
function fittedLine(stock: string, permille: number, script: object[] = []): Scenario {
  const lesson = {
    format: 1,
    title: 'Fitted',
    start: '08:00',
    minutes: 70,
    line: {
      speed_kmh: 100,
      stations: [
        { name: 'Alder', km: 1 },
        { name: 'Birch', km: 8 },
        { name: 'Cedar', km: 15 },
      ],
      block_signals_km: [5],
      limits: [
        { from_km: 3.6, to_km: 4.2, kmh: 47 },
        { from_km: 11, to_km: 11.5, kmh: 30 },
      ],
      gradients: [{ from_km: 2, to_km: 14, permille }],
    },
    systems: { radio: 'none', cab: true },
    trains: [
      { id: '1', stock, from: 'Alder', to: 'Cedar', depart: '08:01' },
      { id: '2', stock, from: 'Cedar', to: 'Alder', depart: '08:03' },
    ],
    script,
  };
  const loaded = parseLesson(JSON.stringify(lesson), 'fitted.json');
  if (!('scenario' in loaded)) throw new Error(JSON.stringify(loaded));
  return loaded.scenario;
}

const interventions = (exercise: Exercise<DriverView>, id: string): unknown[] =>
  exercise.events('cab.intervened').filter((event) => 'train' in event && event.train === id);

describe.each(['railcar', 'express', 'freight'])('a fitted %s driven by the advice', (stock) => {
  test.each([
    ['1', 0],
    ['2', 0],
    ['1', 10],
    ['2', 10],
    ['1', -10],
    ['2', -10],
  ])('is never braked: train %s, %d per mille', (id, permille) => {
    const { exercise } = driveByAdvice(fittedLine(stock, permille), id);
    expect(interventions(exercise, id)).toEqual([]);
    expect(exercise.events('incident')).toEqual([]);
    expect(exercise.view.status).toBe('finished');
  });
});

test('a driver who loses the telegrams is told to acknowledge, and then to drive by the signals', () => {
  const broken = { fault: 'conductor-broken', from_km: 2, to_km: 3.4 };
  const { exercise, told } = driveByAdvice(fittedLine('railcar', 0, [broken]), '1');
  expect(told.map(({ what }) => what.key)).toEqual(
    expect.arrayContaining(['driver.cab.lost', 'driver.cab.by-signals']),
  );
  expect(interventions(exercise, '1')).toEqual([]);
});
