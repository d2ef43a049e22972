import fc from 'fast-check';
import { decodeControl, encodeControl } from '../../../server/railway/ctc/control-line';
import {
  createIndicationLine,
  officeBits,
  stepIndicationLine,
} from '../../../server/railway/ctc/indication-line';
import { COUNTER } from '../../../server/railway/ctc/office-decoder';
import { draw, openStream } from '../../../server/railway/random';
import { Bench, HEADINGS } from '../bench';

/** Flips contacts at random for half an hour, and returns each delay to its lamp in seconds, sorted. */
function delaysS(method, stations, changesPerMinute, seed = 1) {
  const line = createIndicationLine(stations);
  const random = openStream(seed, 'changes');
  const contacts = new Array(stations).fill(0);
  const changedTick = new Map();
  const delays = [];
  for (let tick = 0; tick < 18_000 || changedTick.size > 0; tick++) {
    if (tick < 18_000 && draw(random) < changesPerMinute / 600) {
      const [field, contact] = [stations, 13].map((count) => Math.floor(draw(random) * count));
      if (!changedTick.has(`${field}/${contact}`)) {
        contacts[field] ^= 1 << contact;
        changedTick.set(`${field}/${contact}`, tick);
      }
    }
    for (const { field, contact } of stepIndicationLine(line, contacts, method, 2).changes) {
      delays.push((tick + 1 - changedTick.get(`${field}/${contact}`)) / 10);
      changedTick.delete(`${field}/${contact}`);
    }
  }
  expect(officeBits(line)).toEqual(contacts);
  return delays.sort((a, b) => a - b);
}

const p95 = (delays) => delays[Math.floor(delays.length * 0.95)];

describe('the code line', () => {
  test('simultaneous: no indication is over 6.2 s late, however many stations and changes', () => {
    const traffic = [fc.integer({ min: 1, max: 60 }), fc.integer({ min: 5, max: 600 }), fc.nat()];
    fc.assert(
      fc.property(...traffic, (stations, perMinute, seed) => {
        expect(delaysS('simultaneous', stations, perMinute, seed).at(-1)).toBeLessThanOrEqual(6.2);
      }),
      { seed: 1959, numRuns: 8 },
    );
  });

  test('serial: the delay grows with traffic', () => {
    const [light, medium, heavy] = [5, 15, 25].map((perMinute) => p95(delaysS('serial', 22, perMinute)));
    expect(medium).toBeGreaterThan(light * 1.5);
    expect(heavy).toBeGreaterThan(medium * 1.5);
    expect(heavy).toBeGreaterThan(4 * p95(delaysS('simultaneous', 22, 25)));
  });

  test('the counter moves one relay at each step, and never repeats a state', () => {
    const moves = COUNTER.map((state, step) => parseInt(state, 2) ^ parseInt(COUNTER[(step + 1) % 16], 2));
    expect(moves.every((move) => [1, 2, 4, 8].includes(move))).toBe(true);
    expect(new Set(COUNTER).size).toBe(16);
  });

  test('a control goes through 15 pulses and comes out the same', () => {
    const levers = fc.record({
      points: fc.constantFrom('normal', 'reverse'),
      signal: fc.constantFrom('west', 'stop', 'east'),
      callOn: fc.boolean(),
    });
    fc.assert(
      fc.property(fc.nat(511), fc.option(levers), (field, set) => {
        const pulses = encodeControl({ field, levers: set });
        expect(pulses).toHaveLength(15);
        expect(decodeControl(pulses)).toEqual({ field, levers: set && { ...set } });
      }),
      { seed: 1959 },
    );
  });
});

describe.each(HEADINGS)('the code line, for a train running %s', (heading) => {
  const office = () => new Bench(heading).hold('dispatcher');

  test('a signal clears one control cycle after the start button, and its lamp follows at its own step', () => {
    const bench = office().control('A', 'east', 'normal', 'east');
    expect(bench.until(() => bench.aspect(1.3) === 'clear').t).toBe(3);
    expect(bench.lamps('A', 'east').signal).toBe('stop');
    bench.until(() => bench.lamps('A', 'east').signal === 'east');
    expect(bench.t).toBe(heading === 'east' ? 3.5 : 3.7);
    expect(bench.first('code.indicated')).toMatchObject({ station: 'A', end: 'east' });
  });

  test('levers do nothing without the start button, and controls wait their turn', () => {
    const bench = office().send('dispatcher', {
      type: 'signal-lever',
      station: 'A',
      end: 'east',
      position: 'east',
    });
    expect(bench.run(10).aspect(1.3)).toBe('stop');
    bench.control('B', 'west', 'normal', 'east').control('A', 'east', 'normal', 'east');
    expect(bench.until(() => bench.aspect(1.3) === 'clear').t).toBe(16);
  });

  test('a lost carrier reads as yes, then darkens that end alone; controls still arrive; mended, it sends again', () => {
    const bench = office().fire({ fault: 'carrier-lost', station: 'A', end: 'east', for_s: 30 });
    expect(bench.run(2.8).lamps('A', 'east').pointsSection).toBe(true);
    expect(Object.values(bench.run(1).lamps('A', 'east'))).toEqual([null, null, null, null, null]);
    expect(bench.view('dispatcher').lamps.failures.filter(Boolean)).toHaveLength(1);

    bench.control('A', 'east', 'normal', 'east').control('B', 'west', 'normal', 'east').run(15);
    expect(bench.aspect(1.3)).toBe('clear');
    expect([bench.lamps('A', 'east').signal, bench.lamps('B', 'west').signal]).toEqual([null, 'east']);
    expect(bench.run(20).lamps('A', 'east')).toMatchObject({ signal: 'east', pointsSection: false });
  });

  test('a recall makes a station send although nothing has changed', () => {
    const bench = office().send('dispatcher', { type: 'recall', station: 'B', end: 'west' });
    expect(bench.run(4).view('dispatcher').codeLine.sending).toEqual([bench.end('B', 'west')]);
  });

  test('a stretch with too many sections for its two ends gets a field station of its own', () => {
    const block_signals_km = Array.from({ length: 18 }, (_, index) => 2.5 + index / 2);
    const bench = new Bench(heading, { line: { block_signals_km } });
    const lit = new Set();
    while (bench.finished().length === 0)
      bench
        .run(1)
        .view('dispatcher')
        .lamps.sections.forEach((lamp, section) => lamp && lit.add(section));
    expect(bench.line.fields.length).toBeGreaterThan(4);
    expect(lit.size).toBe(19);
  });
});
