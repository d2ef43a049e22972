import { FAULT_NAMES } from '../../../shared/faults';
import { isOpen } from '../../../shared/rules';
import { CASES, benchFor } from './cases';

/** Reports by their symptom, orders by their kind, and other events and commands by their type, in order of time. */
const doings = ({ events, commands }) =>
  [
    ...events.map(({ t, type, symptom, kind }) => ({
      t,
      what: { 'report.made': symptom, 'order.confirmed': kind }[type] ?? type,
    })),
    ...commands.map(({ tick, command }) => ({ t: tick / 10, what: command.type })),
  ]
    .sort((a, b) => a.t - b.t)
    .map(({ what }) => what);

test.each(FAULT_NAMES)('the automatic crew works through %s, and the traffic finishes', (name) => {
  const { answer } = CASES[name];
  const bench = benchFor(name, { crew: 'trained', faulty: true }).finish();
  expect([...new Set(doings(bench).filter((what) => answer.includes(what)))]).toEqual(answer);
  expect(bench.finished().sort()).toEqual(['1', '2', '3']);
  expect(bench.incidents().filter((kind) => /collision|derailment/.test(kind))).toEqual([]);

  // Normal working: the fault is gone, nothing is worked by hand, and the last train needed no help.
  expect(bench.all('fault.ended')).toHaveLength(1);
  const { orders, emergency, lamps } = bench.run(10).view('dispatcher');
  expect([orders.filter(isOpen), emergency]).toEqual([[], null]);
  expect([...lamps.sections, ...lamps.failures]).not.toContain(true);
  expect(bench.crossing()).toMatchObject({ lights: false, flagged: false, dangerSignal: false });
  expect(bench.all({ type: 'order.given', to: 'driver:3' })).toEqual([]);
});
