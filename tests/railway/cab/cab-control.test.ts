import { unpackTelegram } from '../../../server/railway/cab/telegram';
import { Bench, HEADINGS, train } from '../bench';
import { driveRecklessly } from './reckless-driver';

const ASLEEP = { fault: 'driver-asleep', train: '1' };
const causes = (bench) => bench.all('cab.intervened').map(({ cause }) => cause);
const cabOf = (bench) => bench.view('driver:1').cab;
const toldOf = (bench) => unpackTelegram('distance', cabOf(bench).heard.bits);

//   ==1.0==-------------------- zone boundary 7.0 ----------------3R 12.3--==13.0==
describe.each(HEADINGS)('continuous cab control, running %s', (heading) => {
  /** Train 1 has its start signal, and the home signal at km 12.3 stays at stop. */
  function open({ line, systems, ...lesson } = {}) {
    const bench = new Bench(heading, {
      crew: 'unaware',
      ...lesson,
      line: { block_signals_km: [], ...line },
      systems: { cab: true, radio: 'none', ...systems },
    });
    return bench.hold('dispatcher').accept('1').control('A', 'east', 'normal', 'east');
  }

  //   V  ───────╮ BA1
  //              ╲
  //   VZ          ╰──────────────┊──╮ BA2
  //                ╲ HF          ┊   ╲ H
  //      R1        BE      R2    BG
  test.each(['distance', 'coordinate'])("the patent's drawing, with %s telegrams", (cab_telegram) => {
    const bench = new Bench(heading, {
      line: {
        stations: [
          { name: 'A', km: 1 },
          { name: 'B', km: 9 },
        ],
        block_signals_km: [],
        limits: [{ from_km: 4.5, to_km: 9, kmh: 60 }],
      },
      figures: { cab_zone_m: 3300 },
      systems: { cab: true, radio: 'none', cab_telegram },
      trains: [train('1', { stock: 'express' })],
      script: [ASLEEP],
    });
    bench.hold('dispatcher').accept('1').control('A', 'east', 'normal', 'east');
    const told = () => bench.train('1').cab.authority;
    const pointKm = () => bench.km('1') + told().distanceM / 1000;

    // R1: full speed, and the distance to a fictitious stop. From 60 km/h the parabola is 3 s + v²/2a long.
    bench.until(() => bench.km('1') > 3);
    expect(bench.kmh('1')).toBeCloseTo(100, 0);
    expect(told()).toMatchObject({ allowedKmh: 100, targetKmh: 60 });
    const fictitiousKm = 4.5 + (3 * (60 / 3.6) + (60 / 3.6) ** 2 / (2 * 0.56)) / 1000;
    expect(fictitiousKm - pointKm()).toBeGreaterThan(-1e-6);
    expect(fictitiousKm - pointKm()).toBeLessThan(0.0125);

    // BA1 to BE: braked toward it, and released at the target speed, before the limit.
    bench.until('cab.intervened').until('cab.released');
    expect(bench.kmh('1')).toBeCloseTo(60, 0);
    expect(bench.km('1')).toBeGreaterThan(4.3);
    expect(bench.km('1')).toBeLessThan(4.5);

    // R2: the target speed is now the allowed one, and a real stop lies in the next zone, which begins at km 6.633.
    bench.until(() => bench.km('1') > 6);
    expect(told()).toMatchObject({ allowedKmh: 60, targetKmh: 0 });
    expect(pointKm()).toBeCloseTo(8.29, 1);

    // BA2 to H.
    bench.until({ type: 'cab.intervened', cause: 'stop' }).until('train.stopped').run(60);
    expect(bench.km('1')).toBeGreaterThan(8.1);
    expect(bench.km('1')).toBeLessThan(8.3);
    expect([bench.kmh('1'), cabOf(bench).brake, bench.incidents()]).toEqual([0, 'stop', []]);
  });

  test('it warns at 5 km/h over, brakes at 9 over against full power, and lets go by itself', () => {
    const bench = open({ line: { speed_kmh: 60 } })
      .run(5)
      .hold('driver:1')
      .handles('1', 1, 0);
    expect(
      bench
        .until(() => bench.kmh('1') > 30)
        .until(() => cabOf(bench).warning)
        .kmh('1'),
    ).toBeCloseTo(65, 0);
    expect(bench.until('cab.intervened').kmh('1')).toBeCloseTo(69, 0);
    expect(bench.try('driver:1', { type: 'cab-reset' })).toBe('refusal.releases-itself');
    expect(bench.until('cab.released').kmh('1')).toBeCloseTo(60, 0);
  });

  test('the display announces braking, and counts the distance down', () => {
    const bench = open({ script: [ASLEEP] });
    bench.until(() => bench.km('1') > 8);
    expect(cabOf(bench)).toMatchObject({ allowedKmh: 100, target: null, announcing: false });
    expect(toldOf(bench).placeM).toBe(3187.5);
    bench.until(() => cabOf(bench).announcing);
    expect(cabOf(bench)).toMatchObject({ allowedKmh: 100, target: { kmh: 0 }, warning: false });
    for (let tick = 0; tick < 50; tick++)
      expect(Math.abs(cabOf(bench.run(0.1)).target.distanceM - (12.295 - bench.km('1')) * 1000)).toBeLessThan(
        3,
      );
  });

  test('a brake for a stop holds, even when the signal clears, until it is reset at a stand', () => {
    const bench = open()
      .run(5)
      .hold('driver:1')
      .handles('1', 1, 0)
      .until({ type: 'cab.intervened', cause: 'stop' });
    expect(bench.try('driver:1', { type: 'cab-reset' })).toBe('refusal.reset-moving');
    expect(bench.control('B', 'west', 'normal', 'east').run(90).kmh('1')).toBe(0);
    expect(bench.send('driver:1', { type: 'cab-reset' }).run(10).kmh('1')).toBeGreaterThan(5);
  });

  test('a falling gradient shortens the distance sent, and a rise does not lengthen it', () => {
    const toldM = (permille) => {
      const bench = open({ line: { gradients: [{ from_km: 9, to_km: 12.5, permille }] } });
      return bench.until(() => bench.km('1') > 10.295).train('1').cab.authority.distanceM;
    };
    expect(toldM(10) / 2000).toBeCloseTo(1, 1.6);
    expect(toldM(-20) / 2000).toBeCloseTo(1 - (9.80665 * 0.02) / 0.9, 1.6);
  });

  test('a stop just behind a limit is sent in its place, since it comes before the fictitious one', () => {
    const bench = open({ line: { limits: [{ from_km: 12.2, to_km: 12.6, kmh: 80 }] } });
    expect(toldOf(bench.until(() => bench.km('1') > 10)).targetKmh).toBe(0);
    expect(toldOf(bench.control('B', 'west', 'normal', 'east').run(5)).targetKmh).toBe(80);
  });

  test('it knows nothing of a train that no signal protects', () => {
    const script = [ASLEEP, { fault: 'driver-asleep', train: '2' }];
    const trains = [train('1'), train('2', { from: 'B', to: 'A', depart: '08:02', cab: false })];
    const bench = open({ trains, script }).accept('2').until({ type: 'incident', kind: 'collision' });
    expect(causes(bench)).toEqual([]);
    expect(bench.view('driver:2').cab).toBeNull();
  });

  test('running backward more than 5 m is braked', () => {
    const bench = open().run(5).hold('driver:1');
    const startKm = bench.km('1');
    bench.reverse('1', 'reverse').until('cab.intervened');
    expect([causes(bench), (startKm - bench.km('1')).toFixed(3)]).toEqual([['backward'], '0.005']);
  });

  test.each([
    { fault: 'conductor-broken', from_km: 3, to_km: 7 },
    { at: '08:03', fault: 'zone-down', km: 3 },
  ])('$fault: alarm after 3 s, brake 10 s later, unless the driver acknowledges', (fault) => {
    const asleep = open({ script: [ASLEEP, fault] }).until('cab.alarm');
    expect(asleep.train('1').cab.silentTicks).toBe(31);
    expect(asleep.until('cab.intervened').t - asleep.first('cab.alarm').t).toBeCloseTo(10, 5);
    expect(causes(asleep)).toEqual(['silence']);

    const awake = open({ crew: 'trained', script: [fault] })
      .until('cab.alarm')
      .run(15);
    expect(cabOf(awake)).toMatchObject({ allowedKmh: null, alarmS: null });
    expect(cabOf(awake.until(() => awake.km('1') > 7.1)).allowedKmh).toBe(100);
    expect(causes(awake)).toEqual([]);
  });

  test('telegram-noise: spoilt telegrams are rejected, and a long spell sounds the alarm', () => {
    const bench = open({ crew: 'trained', script: [{ fault: 'telegram-noise', train: '1' }] });
    bench
      .until(() => cabOf(bench).heard?.good === false)
      .until('cab.alarm')
      .until('train.stopped');
    expect([causes(bench), bench.incidents()]).toEqual([[], []]);
  });

  test.each([
    { when: { train: '1', passes_km: 2 }, fault: 'odometer-slips', train: '1' },
    { fault: 'brakes-weak', train: '1' },
    { fault: 'low-adhesion', from_km: 11, to_km: 13 },
  ])('$fault: the curve cannot know, and a sleeping driver passes the signal', (fault) => {
    expect(
      open({ script: [ASLEEP] })
        .run(700)
        .incidents(),
    ).toEqual([]);
    const bench = open({ script: [ASLEEP, fault] }).run(700);
    expect(causes(bench)[0]).toBe('stop');
    expect(bench.incidents()[0]).toBe('signal-passed');
  });

  test('the automatic driver keeps under the curve, and speeds up as soon as a signal out of sight clears', () => {
    const speedGainedKmh = (cab) => {
      const bench = open({ weather: 'fog', systems: { cab }, trains: [train('1', { stock: 'freight' })] });
      bench
        .until(() => bench.km('1') > 11.2)
        .until(() => bench.kmh('1') < 60)
        .control('B', 'west', 'normal', 'east')
        .run(5);
      const clearedKmh = bench.kmh('1');
      expect(causes(bench.run(20))).toEqual([]);
      return bench.kmh('1') - clearedKmh;
    };
    expect(speedGainedKmh(true)).toBeGreaterThan(speedGainedKmh(false) + 5);
  });
});

test('a station with more trains than bits calls each less often, and the older telegram less often still', () => {
  const callsOf = (cab_telegram) => {
    const trains = [train('1'), train('2')];
    const bench = new Bench('east', {
      trains,
      figures: { cab_bits_per_s: 200 },
      systems: { cab: true, cab_telegram },
    });
    bench.hold('dispatcher').accept('1').accept('2', 'siding');
    let calls = 0;
    while (bench.t < 100)
      calls += bench.run(0.1).state.callRecords.filter((it) => it.calledTick === bench.state.tick).length;
    return calls;
  };
  expect(['distance', 'coordinate'].map(callsOf)).toEqual([Math.floor(20_000 / 39), Math.floor(20_000 / 42)]);
});

test('whatever a driver does with the handles, no train passes a stop signal or gets 12 km/h over a limit', () => {
  const braked = new Set();
  for (let seed = 1; seed <= 16; seed++) {
    const { wrongs, bench } = driveRecklessly(seed);
    expect({ seed, wrongs }).toEqual({ seed, wrongs: [] });
    for (const cause of causes(bench)) braked.add(cause);
  }
  expect([...braked].sort()).toEqual(['backward', 'limit', 'stop']);
});
