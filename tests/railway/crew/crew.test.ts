import { everyTrainCanFinish } from '../../../server/railway/crew/dispatcher/deadlock';
import { Bench, HEADINGS, train } from '../bench';

const THREE = {
  stations: ['A', 'B', 'C'].map((name, index) => ({ name, km: 1 + 6 * index })),
  block_signals_km: [4, 10],
};

test('two full stations facing each other are a deadlock, and one free track is a way out', () => {
  const east = { station: 1, destination: 3 };
  const west = { station: 2, destination: 0 };
  expect(everyTrainCanFinish(4, [east, east, west, west])).toBe(false);
  expect(everyTrainCanFinish(4, [east, east, west])).toBe(true);
});

describe.each(HEADINGS)('the automatic crew, running %s', (heading) => {
  const expectClean = (bench, trains) => {
    expect(bench.finished()).toHaveLength(trains);
    expect([bench.incidents(), bench.all('radio.braked')]).toEqual([[], []]);
  };

  test.each(['railcar', 'express', 'freight'])('a %s keeps to limits and stops at its halt', (stock) => {
    const line = {
      halts: [{ name: 'Ford', km: 8 }],
      limits: [{ from_km: 4, to_km: 4.6, kmh: 40 }],
      gradients: [{ from_km: 3, to_km: 7, permille: -12 }],
    };
    const bench = new Bench(heading, { line, trains: [train('1', { stock, stops: ['Ford'] })] });
    bench.until(() => bench.km('1') > 4);
    const tailOutKm = 4.6 + bench.body('1').lengthM / 1000;
    let fastestKmh = 0;
    while (bench.run(0.5).km('1') < tailOutKm) fastestKmh = Math.max(fastestKmh, bench.kmh('1'));
    expect(fastestKmh).toBeLessThan(42);
    expect(bench.until({ type: 'train.arrived', station: 'Ford' }).km('1')).toBeCloseTo(8, 1.7);
    const arrivedS = bench.t;
    expect(bench.until('train.departed').t - arrivedS).toBeGreaterThanOrEqual(30);
    expectClean(bench.finish(), 1);
  });

  test('a freight finishes its stop on a rise, and does not balance short of the mark', () => {
    const line = { gradients: [{ from_km: 11, to_km: 14, permille: 14 }] };
    expectClean(new Bench(heading, { line, trains: [train('1', { stock: 'freight' })] }).finish(), 1);
  });

  test('in fog the driver stops at a signal on what its distant said', () => {
    const bench = new Bench(heading, {
      weather: 'fog',
      line: { speed_kmh: 160 },
      trains: [train('1', { stock: 'express' })],
    });
    bench.hold('dispatcher').accept('1').control('A', 'east', 'normal', 'east').until('train.stopped');
    expect(bench.km('1')).toBeGreaterThan(12.2);
    expect(bench.incidents()).toEqual([]);
  });

  test('trains from both sides of a station whose tracks are both needed all get through', () => {
    const trains = [1, 2, 3].flatMap((n) => [
      train(`e${n}`, { to: 'C' }),
      train(`w${n}`, { from: 'C', to: 'A' }),
    ]);
    trains.push(train('b1', { from: 'B', to: 'C' }), train('b2', { from: 'B', to: 'A' }));
    expectClean(new Bench(heading, { line: THREE, trains, minutes: 120 }).finish(), 8);
  });

  test('the crew takes over from people in mid-run, and finishes', () => {
    const trains = [train('1', { to: 'C' }), train('2', { from: 'C', to: 'A' })];
    const bench = new Bench(heading, { line: THREE, trains }).hold('dispatcher', 'driver:1');
    bench.accept('1', 'siding').control('A', 'east', 'reverse', 'east').run(10).handles('1', 0.3, 0);
    bench.control('C', 'east', 'reverse', 'west').until(() => bench.km('1') > 2);
    expectClean(bench.release('dispatcher', 'driver:1').finish(), 2);
  });

  test('after the radio has braked it, a driver reports and stands until ordered on, and then runs on sight', () => {
    const bench = new Bench(heading, { trains: [train('1'), train('2', { from: 'B', to: 'A' })] });
    bench.hold('dispatcher').accept('1').accept('2').control('A', 'east', 'normal', 'east');
    bench.until('radio.braked').control('B', 'west', 'reverse', 'east').until('train.stopped').run(120);
    expect([bench.kmh('1'), bench.first('report.made').symptom]).toEqual([0, 'radio-braked']);
    expect(bench.order('1', 'reset-radio', { to_km: 12.7, kmh: 30 }).run(40).kmh('1')).toBeCloseTo(29, -0.5);
  });

  test.each(['zoned', 'none'])('an express overtakes a freight, with radio %s', (radio) => {
    const trains = [
      train('f', { stock: 'freight', to: 'C' }),
      train('e', { stock: 'express', to: 'C', depart: '08:06' }),
    ];
    const bench = new Bench(heading, {
      line: { ...THREE, speed_kmh: 140 },
      systems: { radio },
      trains,
    }).finish();
    expect(bench.all({ type: 'train.departed', station: 'A' }).map((event) => event.train)).toEqual([
      'f',
      'e',
    ]);
    expect(bench.finished()).toEqual(['e', 'f']);
    expectClean(bench, 2);
  });

  test.each([
    ['at a signal', { block_signals_km: [5.3] }, []],
    ['at a halt', { halts: [{ name: 'Ford', km: 5.3 }] }, ['Ford']],
  ])(
    'a train waiting %s inside an approach keeps the road closed, and flagged if for long',
    (_, line, stops) => {
      const bench = new Bench(heading, {
        line: { ...line, crossings: [{ name: 'Lane', km: 5.7 }] },
        figures: { dwell_s: 300 },
        trains: [train('1', { stops })],
      });
      if (stops.length === 0) {
        // The section ahead shows occupied until it is reset.
        bench.hold('dispatcher').accept('1').control('A', 'east', 'normal', 'east').run(10);
        for (const section of bench.state.blocks[0].sections.slice(heading === 'east' ? 1 : 0).slice(0, 1))
          section.occupied = true;
      }
      bench.until('train.stopped').run(280);
      expect(bench.crossing()).toMatchObject({ gate: 1, flagged: true });
      if (stops.length === 0)
        bench.send('dispatcher', { type: 'reset-section', km: 8 }).release('dispatcher');
      expect(bench.until('crossing.reached').first('crossing.reached').warning_s).toBeGreaterThan(280);
      expectClean(bench.finish(), 1);
      expect(bench.crossing()).toMatchObject({ gate: 0, flagged: false });
    },
  );

  test('a train that stops on a crossing keeps it closed, and one that backs off it opens the road', () => {
    const bench = new Bench(heading, { line: { crossings: [{ name: 'Lane', km: 3 }], speed_kmh: 40 } });
    bench
      .until(() => bench.km('1') > 2.95)
      .hold('driver:1')
      .handles('1', 0, 1)
      .until('train.stopped');
    expect(bench.km('1') - 3).toBeCloseTo(0.03, 1.5);
    expect(bench.run(400).crossing()).toMatchObject({ gate: 1, relays: { island: false } });
    bench
      .reverse('1', 'reverse')
      .until(() => bench.km('1') < 2.3)
      .handles('1', 0, 1)
      .run(30);
    expect(bench.crossing()).toMatchObject({ gate: 0, lights: false });
    expect(bench.incidents()).toEqual([]);
  });
});
