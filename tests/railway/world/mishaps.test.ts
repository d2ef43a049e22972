import { Bench, HEADINGS, train } from '../bench';

describe.each(HEADINGS)('the world and its referee, for a train running %s', (heading) => {
  const byHand = (lesson = {}) =>
    new Bench(heading, { systems: { radio: 'none' }, crew: 'unaware', ...lesson }).hold(
      'dispatcher',
      'driver:1',
    );

  test('trailing through points that lie wrong damages them, and the train runs on', () => {
    const bench = byHand().accept('1', 'siding').handles('1', 0.3, 0).run(60);
    expect(bench.incidents()).toEqual(['signal-passed', 'points-run-through']);
    expect(bench.km('1')).toBeGreaterThan(1.5);
    expect(bench.lamps('A', 'east').points).toBeNull();
    bench.send('instructor', { type: 'mend-points', station: 'A', end: 'east' });
    expect(bench.run(7).lamps('A', 'east').points).toBe('reverse');
  });

  test('points moved under a train derail it', () => {
    const bench = byHand().accept('1').control('A', 'east', 'normal', 'east').run(4).handles('1', 0.3, 0);
    bench.until(() => bench.km('1') > 1.41);
    // The interlocking would never do this, so the motor is started behind its back.
    Object.assign(bench.state.ends[bench.end('A', 'east')], { commanded: 'reverse', motorTicks: 40 });
    expect(bench.run(1).incidents()).toEqual(['derailment']);
    expect(bench.view('driver:1').status).toBe('wrecked');
  });

  test('running on through the last station hits the buffer stop, 200 m beyond the outer home signal', () => {
    const bench = new Bench(heading, {
      crew: 'unaware',
      script: [{ fault: 'driver-asleep', train: '1' }],
    }).run(900);
    expect(bench.first({ kind: 'collision' })).toMatchObject({ trains: ['1'], km: 13.9 });
  });

  test('overspeed is booked once, at 12 km/h over, and a limit holds until the tail is out', () => {
    const line = { limits: [{ from_km: 0.5, to_km: 1.6, kmh: 30 }] };
    const bench = byHand({ line, trains: [train('1', { stock: 'express' })] });
    bench.accept('1').control('A', 'east', 'normal', 'east').run(4).handles('1', 0.25, 0);
    bench.until(() => bench.km('1') > 1.6);
    expect(bench.incidents()).toEqual([]);
    bench.handles('1', 1, 0).until('incident');
    expect(bench.kmh('1')).toBeCloseTo(42, 0);
    expect(bench.km('1')).toBeLessThan(1.755);
    expect(bench.run(15).incidents()).toEqual(['overspeed']);
  });

  test('a train finishes a minute after it stands at its last station, and appearing is not arriving', () => {
    const bench = new Bench(heading).finish();
    const story = bench.all({ type: /^train/ });
    expect(story.map(({ type, station }) => `${type} ${station ?? ''}`.trim())).toEqual([
      'train.accepted A',
      'train.departed A',
      'train.stopped',
      'train.arrived B',
      'train.finished B',
    ]);
    expect(story[4].t - story[3].t).toBeCloseTo(60, 5);
  });
});
