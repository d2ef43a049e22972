import type { Advice } from '../../client/ui/advice';
import type { Scenario } from '../../server/railway';
import { parseLesson } from '../../server/teaching/lessons';
import type { DriverView } from '../../shared/views';
import { Exercise } from './exercise';
import { Novice } from './novice';

function driveByAdvice(
  lesson: string | Scenario,
  id: string,
): { exercise: Exercise<DriverView>; told: Advice[] } {
  const exercise = new Exercise<DriverView>(lesson, `driver:${id}`);
  const novice = new Novice(exercise.railway, id);
  exercise.play(1, () => novice.act());
  return { exercise, told: novice.told };
}

test.each(['101', '202'])('a driver who only follows the advice brings %s home with no alarm', (id) => {
  const { exercise, told } = driveByAdvice('first-meet', id);
  expect(exercise.view.status).toBe('finished');
  expect(exercise.events('incident')).toEqual([]);
  expect(told.filter(({ urgency }) => urgency === 'alarm')).toEqual([]);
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
