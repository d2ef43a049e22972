/**
 * People in every seat who do only what their screens suggest: the advice, the hints and the pad's defaults.
 *
 *   Alder ──╫── B4 ──── Birch
 *         km 2.9
 */
import { freeTracks } from '../../client/dispatcher/next-move';
import { suggestKind, suggestParticulars } from '../../client/dispatcher/suggest-order';
import { moveInAnyCase } from '../../client/dispatcher/trouble';
import { asTyped, readParticulars } from '../../client/telephone/particulars';
import { setSeatHeld } from '../../server/railway';
import { parseLesson } from '../../server/teaching/lessons';
import type { ScriptEntry } from '../../shared/faults';
import { at } from '../../shared/lists';
import { ORDER_PARTICULARS, type OrderKind } from '../../shared/rules';
import { driverSeat } from '../../shared/sheet';
import type { TextKey } from '../../shared/texts';
import { toSeconds } from '../../shared/units';
import type { DispatcherView } from '../../shared/views';
import { Exercise } from './exercise';
import { Novice } from './novice';

interface Case {
  stock?: string;
  cab?: boolean;
  follower?: boolean;
  westward?: boolean;
  script?: ScriptEntry[];
}

class Shift {
  readonly exercise: Exercise<DispatcherView>;
  readonly drivers: Novice[];

  constructor({ stock = 'railcar', cab = false, follower = false, westward = false, script = [] }: Case) {
    const way = westward ? { from: 'Birch', to: 'Alder' } : { from: 'Alder', to: 'Birch' };
    const lesson = {
      format: 1,
      title: 'By order',
      start: '08:00',
      minutes: 70,
      line: {
        speed_kmh: 80,
        stations: [
          { name: 'Alder', km: 1, siding_m: 600 },
          { name: 'Birch', km: 7, siding_m: 600 },
        ],
        block_signals_km: [4],
        crossings: [{ name: 'Mill Road', km: 2.9 }],
      },
      systems: { cab },
      trains: [
        { id: '1', stock, ...way, depart: '08:01' },
        ...(follower ? [{ id: '2', stock, ...way, depart: '08:04' }] : []),
      ],
      script,
    };
    const loaded = parseLesson(JSON.stringify(lesson), 'by-order.json');
    if (!('scenario' in loaded)) throw new Error(JSON.stringify(loaded));
    this.exercise = new Exercise(loaded.scenario, 'dispatcher');
    setSeatHeld(this.exercise.railway, 'keeper:1', true);
    this.drivers = lesson.trains.map(({ id }) => new Novice(this.exercise.railway, id));
  }

  order(train: string, wanted?: OrderKind): void {
    const { sheet, view } = this.exercise;
    const to = driverSeat(train);
    const kind = wanted ?? suggestKind(sheet, view, to);
    const typed = asTyped(suggestParticulars(sheet, view, to, kind));
    const { given } = readParticulars(ORDER_PARTICULARS[kind], typed);
    this.exercise.send({ type: 'order', to, kind, particulars: given });
  }

  playUntil(done: () => boolean): void {
    this.exercise.play(1, (view) => {
      if (done()) return true;
      for (const driver of this.drivers) driver.act();
      if (toSeconds(view.tick) % 12 === 0) this.dispatch();
      return false;
    });
  }

  /** Until the first driver is told this, or to the end. */
  play(until?: TextKey): void {
    this.playUntil(() => until !== undefined && at(this.drivers, 0).told.at(-1)?.what.key === until);
  }

  playFor(seconds: number): void {
    const { state } = this.exercise.railway;
    const untilS = toSeconds(state.tick) + seconds;
    this.playUntil(() => toSeconds(state.tick) >= untilS);
  }

  private dispatch(): void {
    const { exercise } = this;
    const { sheet, view } = exercise;
    for (const { status, number } of view.orders)
      if (status === 'read-back') exercise.send({ type: 'confirm', number });
    sheet.trains.forEach(({ id, from }, index) => {
      const move = moveInAnyCase(sheet, view, index);
      const [track] = freeTracks(sheet.line, view.lamps, from);
      if (move.kind === 'accept' && track) exercise.send({ type: 'accept', train: id, track });
      if (move.kind === 'order') this.order(id);
      if (move.kind === 'work') exercise.workPlate(move);
    });
  }

  expectHome(...kinds: OrderKind[]): void {
    const { exercise, drivers } = this;
    expect(drivers.map(({ view }) => view.status)).toEqual(drivers.map(() => 'finished'));
    expect(drivers.flatMap(({ refused }) => refused)).toEqual([]);
    expect(exercise.view.orders.map(({ kind }) => kind)).toEqual(expect.arrayContaining(kinds));
    // A parted train's front clears a section falsely, whatever anyone does.
    const incidents = exercise.events('incident').filter((it) => 'kind' in it && it.kind !== 'false-clear');
    expect(incidents).toEqual([]);
  }
}

const atKm = (passes_km: number): Pick<ScriptEntry, 'when'> => ({ when: { train: '1', passes_km } });

test.each<[string, Case, OrderKind[]]>([
  ['a dark start signal', { script: [{ fault: 'lamp-out', signal: '2RA' }] }, ['pass-signal']],
  [
    'a dark block signal',
    { westward: true, script: [{ fault: 'lamp-out', signal: 'B4L' }] },
    ['pass-signal'],
  ],
  [
    'a dark home signal, with cab control',
    { cab: true, script: [{ fault: 'lamp-out', signal: '3R' }] },
    ['pass-signal'],
  ],
  ['interference', { script: [{ fault: 'interference', km: 4 }] }, ['reset-radio', 'isolate-radio']],
  ['a roll back', { script: [{ fault: 'rolls-back', train: '1', metres: 50, ...atKm(3.3) }] }, ['on-sight']],
  ['a missed ramp', { script: [{ fault: 'ramp-missed', train: '1' }] }, []],
  ['a dead engine', { script: [{ fault: 'engine-fails', train: '1', ...atKm(4.3) }] }, []],
])('%s is worked through', (_, lesson, kinds) => {
  const shift = new Shift(lesson);
  shift.play();
  shift.expectHome(...kinds);
});

test.each<Case>([
  { stock: 'freight' },
  { stock: 'express', cab: true },
  { stock: 'railcar', westward: true },
])('a parted $stock sets back for its rear', (lesson) => {
  const script: ScriptEntry[] = [{ fault: 'train-parts', train: '1', ...atKm(lesson.westward ? 5.5 : 3.4) }];
  const shift = new Shift({ ...lesson, script });
  shift.play();
  expect(shift.exercise.events('train.rejoined')).toHaveLength(1);
  shift.expectHome('set-back');
});

test('a failed train is pushed on by the next', () => {
  const shift = new Shift({ follower: true, script: [{ fault: 'engine-fails', train: '1', ...atKm(2) }] });
  shift.play('driver.no-power');
  const { exercise } = shift;
  shift.playFor(90);
  shift.order('2', 'assist');
  // The helper stands in the siding, and will not run through points that lie for the main track.
  shift.playFor(90);
  expect(at(shift.drivers, 1).told.at(-1)?.what.key).toBe('driver.target.points');
  exercise.send({ type: 'points-lever', station: 'Alder', end: 'east', position: 'reverse' });
  exercise.send({ type: 'start', station: 'Alder', end: 'east' });
  shift.play('driver.hauled');
  shift.playUntil(() => exercise.events('train.uncoupled').length > 0);
  expect(at(shift.drivers, 0).view.track).toBe('main');
  expect(exercise.events('incident')).toEqual([]);
});

test.each<OrderKind>(['flag-crossing', 'slow-crossing', 'examine-train'])(
  'an order to %s is carried out',
  (kind) => {
    const shift = new Shift({});
    shift.play('driver.running');
    shift.order('1', kind);
    shift.play();
    shift.expectHome(kind);
    expect(at(shift.drivers, 0).told.map(({ what }) => what.key)).toContain(
      { 'flag-crossing': 'driver.task.flag-crossing', 'slow-crossing': 'driver.target.slow' }[
        kind as string
      ] ?? 'driver.task.examine',
    );
  },
);

test('a driver stops for an emergency call, and goes on after the all clear', () => {
  const shift = new Shift({});
  shift.play('driver.running');
  shift.playFor(30);
  shift.exercise.send({ type: 'emergency-call' });
  shift.playFor(60);
  expect(at(shift.drivers, 0).view.speedMps).toBe(0);
  shift.exercise.send({ type: 'all-clear' });
  shift.play();
  shift.expectHome();
});

test('a missing tail lamp points the hint and the pad at examining the train that passed, until that is ordered', () => {
  const shift = new Shift({
    stock: 'freight',
    follower: true,
    script: [{ fault: 'train-parts', train: '1', ...atKm(2.2) }],
  });
  const { exercise } = shift;
  setSeatHeld(exercise.railway, 'keeper:1', false);
  const hints = (): string[] =>
    [0, 1].map((train) => moveInAnyCase(exercise.sheet, exercise.view, train).words.key);
  shift.playUntil(() => exercise.view.reports.length > 0);
  expect(hints()).toEqual(['dispatcher.move.examine', 'dispatcher.move.line-taken']);
  expect(suggestKind(exercise.sheet, exercise.view, 'driver:1')).toBe('examine-train');
  shift.playUntil(() => exercise.events('train.rejoined').length > 0);
  expect(exercise.view.orders.filter(({ to }) => to === 'driver:1').map(({ kind }) => kind)).toEqual([
    'examine-train',
    'set-back',
  ]);
});

test('no hint suggests passing a dark signal while the line beyond is taken, or waiting for points that the train is on', () => {
  const shift = new Shift({ follower: true, script: [{ fault: 'lamp-out', signal: '2RA', ...atKm(1.8) }] });
  const { exercise } = shift;
  const seen = new Set<string>();
  shift.playUntil(() => {
    for (const train of [0, 1])
      seen.add(`${train + 1} ${moveInAnyCase(exercise.sheet, exercise.view, train).words.key}`);
    return exercise.events('train.arrived').length > 0;
  });
  expect([...seen]).toEqual(
    expect.arrayContaining(['1 dispatcher.move.leaving', '2 dispatcher.move.line-taken']),
  );
  expect([...seen].filter((hint) => /^1 .*points-busy/.test(hint))).toEqual([]);
  expect(exercise.view.reports.map(({ from }) => from)).toEqual(['driver:2']);
  expect(exercise.view.orders).toEqual([]);
});
