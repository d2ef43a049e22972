/** Cases that random testing found, each cut down to what it needs. */
import { Bench, HEADINGS, train } from '../bench';

describe.each(HEADINGS)('running %s', (heading) => {
  test('a rear part that stands on the home points is gone back for, once', () => {
    const script = [{ when: { train: '1', passes_km: 12.52 }, fault: 'train-parts', train: '1' }];
    const bench = new Bench(heading, { script }).hold('dispatcher').accept('1');
    bench
      .control('A', 'east', 'normal', 'east')
      .control('B', 'west', 'reverse', 'east')
      .release('dispatcher')
      .finish();
    expect([bench.finished(), bench.all({ type: 'order.given', kind: 'set-back' }).length]).toEqual([
      ['1'],
      1,
    ]);
  });

  test('a driver who sleeps through an order is reported', () => {
    const bench = new Bench(heading, { systems: { cab: true } });
    bench
      .until(() => bench.km('1') > 11)
      .fire({ fault: 'driver-asleep', train: '1' })
      .fire({ fault: 'lamp-out', signal: bench.signalName(12.3) });
    bench.until('train.stopped').hold('dispatcher');
    bench.send('dispatcher', {
      type: 'order',
      to: 'driver:1',
      kind: 'examine-train',
      particulars: { train: '1' },
    });
    const givenS = bench.t;
    expect(bench.release('dispatcher').until({ symptom: 'driver-silent' }).t - givenS).toBeLessThan(250);
    expect(bench.finish().finished()).toEqual(['1']);
  });

  test('a train that has signed off gets no order, although a failed circuit keeps its number on the panel', () => {
    const bench = new Bench(heading)
      .until('train.arrived')
      .fire({ fault: 'track-circuit-fails', station: 'B', part: 'main' });
    const order = { type: 'order', to: 'driver:1', kind: 'examine-train', particulars: { train: '1' } };
    expect(bench.until('train.finished').run(10).view('dispatcher').trains[0].status).toBe('running');
    expect(bench.try('dispatcher', order)).toBe('refusal.train-finished');
  });

  test('a start signal that a person left clear for the other track is put back, and the points thrown', () => {
    const bench = new Bench(heading).hold('dispatcher').accept('1', 'siding').run(120).release('dispatcher');
    bench.until(() => bench.lamps('B', 'west').signal === 'east').control('A', 'east', 'normal', 'east');
    expect(bench.finish().finished()).toEqual(['1']);
    expect(bench.all('order.given')).toEqual([]);
  });

  test('a train that a person sent toward a station full of trains coming its way is set back', () => {
    const west = { from: 'B', to: 'A' };
    const bench = new Bench(heading, {
      minutes: 120,
      trains: [train('1'), train('2', west), train('3', west)],
    }).hold('dispatcher');
    bench
      .accept('1')
      .accept('2')
      .accept('3', 'siding')
      .control('A', 'east', 'normal', 'east')
      .until('train.stopped');
    expect([
      bench.release('dispatcher').finish().finished().length,
      bench.incidents().includes('collision'),
    ]).toEqual([3, false]);
  });

  test('a section is not reset under a train whose number a person put in the wrong place', () => {
    const bench = new Bench(heading).hold('dispatcher').accept('1').control('A', 'east', 'normal', 'east');
    bench
      .until(() => bench.km('1') > 1.8)
      .send('dispatcher', { type: 'describe', train: '1', km: 13, track: 'main' });
    expect(bench.release('dispatcher').finish().finished()).toEqual(['1']);
    expect([bench.all('block.reset'), bench.incidents()]).toEqual([[], []]);
  });

  test('an order to wind points that are out of reach does not keep a train from its other orders', () => {
    const bench = new Bench(heading);
    bench
      .fire({ fault: 'lamp-out', signal: bench.signalName(5) })
      .until('train.departed')
      .hold('dispatcher');
    bench.order('1', 'hand-points', { points: `${bench.end('B', 'west') + 1}W`, position: 'normal' });
    expect(
      bench.release('dispatcher').until({ type: 'order.given', kind: 'pass-signal' }, 500).km('1'),
    ).toBeCloseTo(5, 1);
  });

  test('a freight that creeps into its last station under a limit is not taken for a parted one', () => {
    const stations = [
      { name: 'A', km: 1 },
      { name: 'B', km: 13, siding_m: 800 },
    ];
    const line = { stations, limits: [{ from_km: 12, to_km: 13.6, kmh: 20 }] };
    const bench = new Bench(heading, { line, trains: [train('1', { stock: 'freight' })] }).finish();
    expect([bench.finished(), bench.all('order.given')]).toEqual([['1'], []]);
  });
});
