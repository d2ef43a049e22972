import { Bench, HEADINGS, train } from '../bench';

const CROSSING = { crossings: [{ name: 'Lane', km: 3.2 }] };

describe.each(HEADINGS)('an order to pass a dark signal, running %s', (heading) => {
  /** Train 1 stands at the dark block signal at km 5, with people in both seats. */
  function atDarkSignal() {
    const bench = new Bench(heading);
    const signal = bench.signalName(5);
    bench.fire({ fault: 'lamp-out', signal }).until('train.stopped').hold('dispatcher', 'driver:1');
    const particulars = { signal, to_km: 6, kmh: 25 };
    bench.send('dispatcher', { type: 'order', to: 'driver:1', kind: 'pass-signal', particulars });
    return { bench, particulars };
  }
  const driveBy = (bench) =>
    bench
      .handles('1', 0.2, 0)
      .until(() => bench.km('1') > 5.02)
      .incidents();

  test('counts once it is read back and confirmed, and ends at its limit', () => {
    const { bench, particulars } = atDarkSignal();
    bench.send('driver:1', { type: 'read-back', number: 1, particulars });
    expect(driveBy(bench.send('dispatcher', { type: 'confirm', number: 1 }))).toEqual([]);
    bench.release('driver:1').until(() => bench.km('1') > 5.9);
    expect(bench.kmh('1')).toBeCloseTo(24, -0.3);
    expect(bench.until('order.done').km('1')).toBeCloseTo(6, 2);
    expect(bench.all({ type: /^order/ }).map(({ type }) => type.slice(6))).toEqual([
      'given',
      'read-back',
      'confirmed',
      'done',
    ]);
  });

  test('does not count unread, or read back but not confirmed', () => {
    const unread = atDarkSignal().bench;
    expect(unread.try('dispatcher', { type: 'confirm', number: 1 })).toBe('refusal.not-read-back');
    expect(driveBy(unread)).toEqual(['signal-passed']);
    const { bench, particulars } = atDarkSignal();
    expect(driveBy(bench.send('driver:1', { type: 'read-back', number: 1, particulars }))).toEqual([
      'signal-passed',
    ]);
  });

  test.each([{ signal: 'B9R' }, { to_km: 9 }, { kmh: 30 }, { kmh: undefined }])(
    'cannot be confirmed after a read-back with %j',
    (slip) => {
      const { bench, particulars } = atDarkSignal();
      bench.send('driver:1', { type: 'read-back', number: 1, particulars: { ...particulars, ...slip } });
      expect(bench.try('dispatcher', { type: 'confirm', number: 1 })).toBe('refusal.read-back-wrong');
      expect(driveBy(bench)).toEqual(['signal-passed']);
    },
  );

  test('is given again by the automatic dispatcher after a wrong read-back, and confirmed after a right one', () => {
    const { bench, particulars } = atDarkSignal();
    bench
      .release('dispatcher')
      .send('driver:1', { type: 'read-back', number: 1, particulars: { ...particulars, kmh: 30 } });
    bench.until('order.corrected', 30).send('driver:1', { type: 'read-back', number: 1, particulars });
    expect(driveBy(bench.until('order.confirmed', 30))).toEqual([]);
  });

  test('no longer counts once it is cancelled', () => {
    const { bench, particulars } = atDarkSignal();
    bench
      .send('driver:1', { type: 'read-back', number: 1, particulars })
      .send('dispatcher', { type: 'confirm', number: 1 });
    expect(bench.try('dispatcher', { type: 'withdraw', number: 1 })).toBe('refusal.already-in-force');
    expect(driveBy(bench.order('1', 'cancel', { order: 1 }))).toEqual(['signal-passed']);
  });

  test("sets the referee's limit", () => {
    const { bench, particulars } = atDarkSignal();
    bench
      .send('driver:1', { type: 'read-back', number: 1, particulars })
      .send('dispatcher', { type: 'confirm', number: 1 });
    expect(bench.handles('1', 1, 0).until('incident').incidents()).toEqual(['overspeed']);
    expect(bench.kmh('1')).toBeCloseTo(37, -0.3);
  });
});

describe('the order pad', () => {
  const running = () => {
    const bench = new Bench('east', {
      line: CROSSING,
      trains: [train('1'), train('2', { depart: '09:00' })],
    });
    return bench.until(() => bench.km('1') > 2).hold('dispatcher', 'driver:1', 'keeper:1');
  };
  const order = (to, kind, particulars) => ({ type: 'order', to, kind, particulars });

  test.each([
    [order('driver:9', 'on-sight', { to_km: 5, kmh: 30 }), 'unknown-seat'],
    [order('dispatcher', 'on-sight', { to_km: 5, kmh: 30 }), 'unknown-seat'],
    [order('driver:2', 'on-sight', { to_km: 5, kmh: 30 }), 'train-waiting'],
    [order('driver:1', 'on-sight', { to_km: 5 }), 'needs-particular'],
    [order('driver:1', 'on-sight', { to_km: 5, kmh: 30, signal: 'B5R' }), 'extra-particular'],
    [order('driver:1', 'on-sight', { to_km: 5, kmh: 60 }), 'order-speed'],
    [order('driver:1', 'on-sight', { to_km: 50, kmh: 30 }), 'off-the-line'],
    [order('driver:1', 'pass-signal', { signal: 'B7R', to_km: 8, kmh: 30 }), 'unknown-signal'],
    [order('driver:1', 'pass-signal', { signal: 'B5R', to_km: 4, kmh: 30 }), 'not-beyond'],
    [order('driver:1', 'hand-points', { points: '9W', position: 'normal' }), 'unknown-points'],
    [order('driver:1', 'assist', { train: '1', to_km: 8, kmh: 30 }), 'assist-itself'],
    [order('driver:1', 'cancel', { order: 7 }), 'unknown-order'],
    [order('keeper:1', 'on-sight', { to_km: 5, kmh: 30 }), 'not-for-keeper'],
  ])('refuses %j', (command, why) => {
    expect(running().try('dispatcher', command)).toBe(`refusal.${why}`);
  });

  test('only the receiver reads back, and a driver only at a stand', () => {
    const bench = running().send('dispatcher', order('driver:1', 'examine-train', { train: '1' }));
    const readBack = { type: 'read-back', number: 1, particulars: { train: '1' } };
    expect(bench.try('keeper:1', readBack)).toBe('refusal.unknown-order');
    expect(bench.try('driver:1', readBack)).toBe('refusal.not-at-a-stand');
    expect(bench.try('driver:1', { type: 'confirm', number: 1 })).toBe('refusal.not-your-job');
    expect(bench.release('driver:1').until('order.read-back').kmh('1')).toBe(0);
  });

  test('an order is heard by its two parties and the instructor, and nobody else', () => {
    const bench = running().send('dispatcher', order('driver:1', 'examine-train', { train: '1' }));
    const knows = (seat) => bench.view(seat).orders.length + bench.view(seat).heard.length;
    expect(['dispatcher', 'driver:1', 'instructor', 'driver:2', 'keeper:1'].map(knows)).toEqual([
      2, 2, 2, 0, 0,
    ]);
  });
});
