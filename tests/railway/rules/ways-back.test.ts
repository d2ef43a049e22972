import { Bench, HEADINGS, train } from '../bench';

const passing = (km) => ({ when: { train: '1', passes_km: km } });
const SLOW = { kmh: 30 };

describe.each(HEADINGS)('the ways back, running %s', (heading) => {
  const expectAllHome = (bench, ids) => {
    expect(bench.release('dispatcher').finish().finished().sort()).toEqual(ids);
    expect(bench.incidents().filter((kind) => kind !== 'false-clear')).toEqual([]);
  };
  const failedAt = (km, second) =>
    new Bench(heading, {
      figures: { repair_s: 7200 },
      minutes: 180,
      trains: [train('1'), train('2', { stock: 'express', ...second })],
      script: [{ fault: 'engine-fails', train: '1', ...passing(km) }],
    })
      .hold('dispatcher')
      .accept('1')
      .control('A', 'east', 'normal', 'east');

  test('a failed train is pushed on to its station by one from behind, called on into its section', () => {
    const bench = failedAt(3).until('train.stopped').accept('2', 'siding');
    bench.control('A', 'east', 'reverse', 'east', true).control('B', 'west', 'normal', 'east');
    bench.order('2', 'assist', { train: '1', to_km: 13.28, ...SLOW }).until('train.coupled');
    expect([bench.run(60).kmh('1'), bench.view('driver:1').coupling]).toEqual([bench.kmh('2'), 'hauled']);
    expect(bench.until('train.uncoupled').km('1')).toBeCloseTo(13.28, 1.5);
    expectAllHome(bench, ['1', '2']);
  });

  test('a failed train is drawn in by one from ahead, which then goes on its own way', () => {
    const bench = failedAt(10, { from: 'B', to: 'A' }).until('train.stopped').accept('2');
    bench.order('2', 'assist', { train: '1', to_km: 13.28, ...SLOW }).until('train.coupled');
    expect(bench.until('train.uncoupled').km('1')).toBeCloseTo(13.125, 1.5);
    expectAllHome(bench, ['1', '2']);
  });

  test('another train fetches the rear of a parted one, and its own front couples to it', () => {
    const bench = new Bench(heading, {
      minutes: 180,
      trains: [train('1', { stock: 'express' }), train('2')],
      script: [{ fault: 'train-parts', train: '1', ...passing(3) }],
    }).hold('dispatcher');
    bench.accept('1').control('A', 'east', 'normal', 'east').control('B', 'west', 'normal', 'east');
    bench
      .until({ type: 'train.arrived', train: '1' })
      .accept('2', 'siding')
      .control('A', 'east', 'reverse', 'east', true);
    bench.order('2', 'assist', { train: '1', to_km: 13.1, ...SLOW }).until('train.uncoupled');
    expect(bench.finished()).toEqual([]);
    bench.order('1', 'set-back', { to_km: 12.9, ...SLOW }).until('train.rejoined');
    expect(bench.body('1').lengthM).toBe(155);
    expectAllHome(bench, ['1', '2']);
  });

  test('a permissive train proves a section that a dead reader left occupied', () => {
    const bench = new Bench(heading, {
      trains: [train('1'), train('2')],
      script: [{ fault: 'reader-dead', km: 5.2, for_s: 400 }],
    }).hold('dispatcher');
    bench
      .accept('1')
      .control('A', 'east', 'normal', 'east')
      .control('B', 'west', 'normal', 'east')
      .until('train.finished');
    expect([3, 7, 11].map((km) => bench.sectionLamp(km))).toEqual([true, true, false]);
    bench
      .accept('2')
      .control('A', 'east', 'normal', 'east', true)
      .until(() => bench.km('2') > 4.9);
    expect(bench.kmh('2')).toBeLessThan(30);
    bench
      .order('2', 'pass-signal', { signal: bench.signalName(5), to_km: 9, ...SLOW })
      .until(() => bench.km('2') > 9.5);
    expect([3, 7, 11].map((km) => bench.sectionLamp(km))).toEqual([false, false, true]);
  });

  test('a reset is recorded and goes through the code line, and nothing checks it', () => {
    const bench = new Bench(heading);
    bench
      .until(() => bench.km('1') > 3)
      .hold('dispatcher')
      .send('dispatcher', { type: 'reset-section', km: 3 });
    const askedS = bench.t;
    expect(bench.until('block.reset').t - askedS).toBeCloseTo(3, 0);
    expect(bench.run(1).incidents()).toEqual(['false-clear']);
  });

  test('points are wound by hand only under an order, from a stand, and within reach', () => {
    const bench = new Bench(heading, { script: [{ fault: 'points-jam', station: 'A', end: 'east' }] });
    bench
      .hold('dispatcher', 'driver:1')
      .accept('1', 'siding')
      .control('A', 'east', 'reverse', 'east')
      .run(20);
    const points = (station, end) => ({ points: `${bench.end(station, end) + 1}W`, position: 'reverse' });
    expect(bench.try('driver:1', { type: 'wind-points' })).toBe('refusal.needs-order');
    expect(
      bench.order('1', 'hand-points', points('B', 'west')).try('driver:1', { type: 'wind-points' }),
    ).toBe('refusal.too-far');
    bench.order('1', 'cancel', { order: 1 }).order('1', 'hand-points', points('A', 'east'));
    bench.send('driver:1', { type: 'wind-points' }).handles('1', 1, 0).run(55);
    expect([bench.kmh('1'), bench.lamps('A', 'east').points]).toEqual([0, null]);
    expect(bench.handles('1', 0, 1).run(15).lamps('A', 'east').points).toBe('reverse');
  });

  test('cab control is overridden only under an order, and for one stop', () => {
    const bench = new Bench(heading, { systems: { cab: true } });
    for (const km of [5, 9]) bench.fire({ fault: 'lamp-out', signal: bench.signalName(km) });
    bench.until('train.stopped').hold('dispatcher', 'driver:1');
    expect(bench.try('driver:1', { type: 'cab-override' })).toBe('refusal.needs-order');
    bench.order('1', 'pass-signal', { signal: bench.signalName(5), to_km: 5.1, ...SLOW });
    bench
      .send('driver:1', { type: 'cab-override' })
      .handles('1', 0.5, 0)
      .until(() => bench.km('1') > 6);
    expect(bench.until('train.stopped').km('1')).toBeCloseTo(8.95, 1);
    expect(bench.incidents()).toEqual([]);
  });

  test('after a collision the instructor clears the line, and the crew gets the rest of the traffic through', () => {
    const bench = new Bench(heading, {
      systems: { radio: 'none' },
      trains: [
        train('1'),
        train('2', { from: 'B', to: 'A', depart: '08:02' }),
        train('3', { depart: '08:15' }),
      ],
      script: [{ fault: 'driver-asleep', train: '2' }],
    });
    bench.until({ type: 'incident', kind: 'collision' }).run(60).send('instructor', { type: 'clear-line' });
    expect(bench.all('train.withdrawn').map((event) => event.train)).toEqual(['1', '2']);
    expect(bench.finish().finished()).toEqual(['3']);
    expect(['1', '3'].map((id) => bench.view(`driver:${id}`).withdrawn)).toEqual([true, false]);
    expect(bench.view('driver:1').frontM).toBeCloseTo(
      bench.metres(bench.first({ kind: 'collision' }).km),
      -1.5,
    );
    expect(bench.incidents().filter((kind) => kind === 'collision')).toHaveLength(1);
  });

  test('the crew, relieving a person, finds that a train has parted and brings it back for its rear', () => {
    const bench = new Bench(heading, { script: [{ fault: 'train-parts', train: '1', ...passing(10) }] }).hold(
      'dispatcher',
    );
    bench
      .accept('1')
      .control('A', 'east', 'normal', 'east')
      .control('B', 'west', 'normal', 'east')
      .until('train.arrived');
    expectAllHome(bench, ['1']);
    expect(bench.all('block.reset')).toEqual([]);
  });
});
