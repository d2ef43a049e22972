import { Bench, HEADINGS, train } from '../bench';

const ROAD_KM = 7;

//      A        shunt 6.1      Road 7.0      shunt 7.9        B
//   ==1.0==--------┴--------------╫--------------┴--------==13.0==
describe.each(HEADINGS)('a crossing, with the train running %s', (heading) => {
  const crossings = [{ name: 'Road', km: ROAD_KM, approach_m: 900 }];
  const open = (lesson = {}) =>
    new Bench(heading, {
      crew: 'unaware',
      ...lesson,
      line: { crossings, block_signals_km: [], ...lesson.line },
    });
  const closedS = (bench) =>
    bench.first({ type: 'crossing.warning', on: false }).t -
    bench.first({ type: 'crossing.warning', on: true }).t;

  test("the relays move in the patent's order, at the places that the circuit gives", () => {
    const bench = open({ line: { limits: [{ from_km: 5.5, to_km: 8.5, kmh: 10 }] } });
    const moves = [];
    while (moves.length < 6) {
      bench.until('crossing.relay');
      const frontM = (bench.km('1') - ROAD_KM) * 1000;
      // A relay picks up 2 s after its level has returned.
      const tailM = frontM - 42 - (2 * bench.kmh('1')) / 3.6;
      for (const { relay, up } of bench.all('crossing.relay').slice(moves.length))
        moves.push({ move: `${relay} ${up ? 'up' : 'down'}`, atM: up ? tailM : frontM });
    }
    const places = Object.fromEntries(moves.map(({ move, atM }) => [move, atM]));
    const design = {
      'west down': -936,
      'island down': -85,
      'east down': -85,
      'island up': 144,
      'west up': 144,
      'east up': 968,
    };
    // The design's figures are for a train that shunts at its very ends; our outer axles are 2 m in.
    for (const [move, atM] of Object.entries(design)) expect(Math.abs(places[move] - atM)).toBeLessThan(10);
  });

  test('lights come first, gates are level in good time, and the road opens behind the tail', () => {
    const bench = open().until('crossing.warning');
    const lightsS = bench.t;
    expect(bench.crossing().comingFrom).toBe('west');
    const gatesStartS = bench.until(() => bench.crossing().gate > 0).t;
    const gatesLevelS = bench.until(() => bench.crossing().gate === 1).t;
    const reached = bench.until('crossing.reached').first('crossing.reached');
    expect(gatesStartS - lightsS).toBeGreaterThanOrEqual(3);
    expect(reached.t - gatesLevelS).toBeGreaterThanOrEqual(5);
    expect(reached.warning_s).toBeCloseTo(reached.t - lightsS, 1);
    expect(reached.warning_s).toBeGreaterThan(30);

    bench.until({ type: 'crossing.warning', on: false });
    expect(bench.crossing()).toMatchObject({ gate: 0, masked: { east: true }, relays: { east: false } });
    expect(bench.km('1')).toBeLessThan(7.6);
    expect(bench.finish().all('crossing.warning')).toHaveLength(2);
    expect(bench.crossing().masked).toEqual({ west: false, east: false });
    expect(bench.incidents()).toEqual([]);
  });

  test('a slow train closes the road for longer', () => {
    const slow = open({ line: { limits: [{ from_km: 5.5, to_km: 8.5, kmh: 30 }] } }).finish();
    expect(closedS(slow)).toBeGreaterThan(2.5 * closedS(open().finish()));
  });

  test('a train that reverses inside the masked approach gives a warning only at the island', () => {
    const bench = open().until('crossing.reached').hold('driver:1').reverse('1', 'reverse');
    expect(bench.crossing().lights).toBe(false);
    bench.until({ type: 'crossing.warning', on: true });
    expect(bench.crossing().relays.island).toBe(false);
    expect(bench.until('crossing.reached').all('crossing.reached')[1].warning_s).toBeLessThan(10);
    expect(bench.incidents()).toContain('short-warning');
  });

  test('the mask times out after five minutes under a standing train', () => {
    const bench = open().until({ type: 'crossing.relay', relay: 'island' });
    const maskedS = bench.t;
    bench.until('crossing.reached').hold('driver:1').handles('1', 0, 1);
    bench.until({ type: 'crossing.warning', on: false }).until({ type: 'crossing.warning', on: true });
    expect(bench.t - maskedS).toBeCloseTo(300, 0);
  });

  test('a stuck stick gives a warning only at the island, and only from its own side', () => {
    const warningS = (side) =>
      open({ script: [{ fault: 'stick-stuck', crossing: 'Road', side }] })
        .finish()
        .first('crossing.reached').warning_s;
    expect(warningS('west')).toBeLessThan(4);
    expect(warningS('east')).toBeGreaterThan(30);
  });

  test('rusty rails give a late and broken warning', () => {
    const [sound, rusty] = [open(), open()];
    rusty.state.world.crossings[0].rails.rusty = true;
    const [onTime, late] = [sound, rusty].map((bench) => bench.finish().first('crossing.warning').t);
    expect(late).toBeGreaterThan(onTime + 1);
    expect(rusty.all({ type: 'crossing.relay', relay: 'west', up: false }).length).toBeGreaterThan(1);
    expect(rusty.incidents()).toContain('short-warning');
  });

  test.each(['west', 'east'])(
    'a broken rail on the %s side starts the warning, until it is mended',
    (side) => {
      const script = [{ at: '08:00:10', fault: 'broken-rail', crossing: 'Road', side, for_s: 60 }];
      const bench = open({ trains: [], script }).run(120);
      expect(
        bench.all({ type: /^crossing/ }).map(({ t, relay, up, on }) => [t, relay ?? 'lights', up ?? on]),
      ).toEqual([
        [10.1, side, false],
        [10.1, 'lights', true],
        [72.1, side, true],
        [80.1, 'lights', false],
      ]);
    },
  );

  test('a second train during the rise brings the gates down again, with the lights unbroken', () => {
    const bench = open().until('crossing.reached');
    bench
      .until(() => bench.crossing().gate < 0.5)
      .fire({ fault: 'broken-rail', crossing: 'Road', side: 'west' });
    expect(bench.run(5).crossing().gate).toBe(1);
    expect(bench.all('crossing.warning')).toHaveLength(1);
  });

  test('road traffic queues at the lights, and after a long closure some drivers go round the gates', () => {
    const bench = open({ trains: [], script: [{ fault: 'broken-rail', crossing: 'Road', side: 'west' }] });
    const users = () => bench.crossing().roadUsers;
    bench.run(170);
    expect(users().filter((user) => user.speedMps === 0).length).toBeGreaterThan(3);
    expect(users().every((user) => user.frontM <= -7 + 0.01)).toBe(true);
    const someoneDodges = [1, 2, 3, 4].some((seed) => {
      const closed = open({ seed, trains: [], script: bench.railway.scenario.script });
      while (closed.t < 400)
        if (
          closed
            .run(1)
            .crossing()
            .roadUsers.some((user) => user.dodging)
        )
          return true;
      return false;
    });
    expect(someoneDodges).toBe(true);
  });

  test('two crossings with overlapping approaches each give their own full warning', () => {
    const bench = open({
      line: { crossings: [...crossings, { name: 'Lane', km: 7.4, approach_m: 900 }] },
      trains: [train('1'), train('2', { from: 'B', to: 'A', stock: 'freight', depart: '08:10' })],
    }).finish();
    const warningsS = bench.all('crossing.reached').map((event) => event.warning_s);
    expect(warningsS).toHaveLength(4);
    expect(Math.min(...warningsS)).toBeGreaterThan(30);
    expect(bench.incidents()).toEqual([]);
  });
});
