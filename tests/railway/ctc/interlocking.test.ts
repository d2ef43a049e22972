import { Bench, HEADINGS, train } from '../bench';

//        1.3  1.4   1.7                      12.3  12.6 12.7
//   =main=2RA--2W----2L------- stretch -------3R----3W---3LA=main=
//   =siding2RB/                                      \---3LB=siding=
describe.each(HEADINGS)('the field interlocking, for a train running %s', (heading) => {
  const trains = [train('1'), train('2', { from: 'B', to: 'A' })];
  const office = (lesson = {}) =>
    new Bench(heading, { trains, systems: { radio: 'none' }, ...lesson }).hold('dispatcher');

  test('everything starts at stop', () => {
    expect(new Set(office().view('instructor').truth.aspects)).toEqual(new Set(['stop']));
  });

  test('points take 4 s with their lamps dark, and a signal in the same control waits for them', () => {
    const bench = office().control('B', 'west', 'reverse', 'east').run(6);
    expect([bench.lamps('B', 'west').points, bench.aspect(12.3)]).toEqual([null, 'stop']);
    expect(bench.until(() => bench.aspect(12.3) === 'clear-slow').t).toBe(7);
    expect(bench.run(7).lamps('B', 'west')).toMatchObject({ points: 'reverse', signal: 'east' });
  });

  test('points do not move in a locked route or under a train, and the request is not stored', () => {
    const bench = office().accept('1').control('A', 'east', 'normal', 'east').run(5);
    expect(bench.control('A', 'east', 'reverse', 'east').run(5).ignored()).toBe('ignored.points.locked');
    bench.until(() => bench.km('1') > 1.31).control('A', 'east', 'reverse', 'stop');
    expect(bench.run(4).ignored()).toBe('ignored.points.occupied');
    expect(bench.run(120).lamps('A', 'east').points).toBe('normal');
  });

  test("a station's signal returns to stop behind a train and stays there", () => {
    const bench = office().accept('1').control('A', 'east', 'normal', 'east');
    expect(bench.until(() => bench.km('1') > 1.31).aspect(1.3)).toBe('stop');
    expect(bench.until('block.cleared').run(10).aspect(1.3)).toBe('stop');
  });

  test('of two opposing start signals asked for in one tick, one wins', () => {
    const bench = office()
      .control('A', 'east', 'normal', 'east')
      .control('B', 'west', 'normal', 'west')
      .run(10);
    expect([bench.aspect(1.3), bench.aspect(12.7, 'west')]).toEqual(['clear', 'stop']);
    expect(bench.ignored()).toBe('ignored.signal.direction-locked');
  });

  test('the direction holds from the signal to the reader, and until the stretch is empty', () => {
    const bench = office().accept('1').control('A', 'east', 'normal', 'east');
    bench
      .until(() => bench.km('1') > 1.31)
      .control('B', 'west', 'normal', 'west', true)
      .run(3.5);
    expect([bench.all('block.occupied'), bench.ignored()]).toEqual([[], 'ignored.signal.direction-locked']);
    bench.run(60).control('B', 'west', 'normal', 'west', true).run(3.5);
    expect(bench.ignored()).toBe('ignored.signal.stretch-occupied');
    bench
      .control('B', 'west', 'normal', 'east')
      .until('train.arrived')
      .control('B', 'west', 'reverse', 'west');
    expect(bench.run(8).aspect(12.7, 'west', 'siding')).toBe('clear-slow');
  });

  test('a home signal reserves its track against the opposite home and against an appearing train', () => {
    const bench = office()
      .control('B', 'west', 'normal', 'east')
      .control('B', 'east', 'normal', 'west')
      .run(7);
    expect(bench.ignored()).toBe('ignored.signal.reserved');
    expect(bench.try('dispatcher', { type: 'accept', train: '2', track: 'main' })).toBe(
      'refusal.track-reserved',
    );
    expect(bench.try('dispatcher', { type: 'accept', train: '2', track: 'siding' })).toBeNull();
  });

  test('an occupied track takes no clear signal, only a call-on', () => {
    const bench = office().accept('2').control('B', 'west', 'normal', 'east').run(4);
    expect([bench.aspect(12.3), bench.ignored()]).toEqual(['stop', 'ignored.signal.track-occupied']);
    expect(bench.control('B', 'west', 'normal', 'east', true).run(4).aspect(12.3)).toBe('restricting');
  });

  test('a signal taken back in front of a train holds its locks for 120 s, and then lets go', () => {
    const bench = office().hold('driver:1').accept('1').control('A', 'east', 'normal', 'east').run(10);
    bench.control('A', 'east', 'normal', 'stop').run(110);
    expect(bench.lamps('A', 'east')).toMatchObject({ signal: null, timeLocking: true });
    bench.control('A', 'east', 'reverse', 'stop').run(4);
    expect(bench.ignored()).toBe('ignored.points.time-locking');
    bench.control('B', 'west', 'normal', 'west').run(4);
    expect(bench.ignored()).toBe('ignored.signal.direction-locked');
    expect(bench.run(5).control('B', 'west', 'normal', 'west').run(4).aspect(12.7, 'west')).toBe('clear');
  });

  test('a signal taken back with no train about lets go at once', () => {
    const bench = office()
      .control('A', 'east', 'normal', 'east')
      .run(4)
      .control('A', 'east', 'reverse', 'stop');
    expect(bench.run(14).lamps('A', 'east')).toMatchObject({ points: 'reverse', signal: 'stop' });
  });

  test('jammed points lose detection and hold the signal at stop, until they are thrown back', () => {
    const bench = office().fire({ fault: 'points-jam', station: 'B', end: 'west' });
    bench.control('B', 'west', 'reverse', 'east').run(20);
    expect([bench.lamps('B', 'west').points, bench.aspect(12.3)]).toEqual([null, 'stop']);
    expect(bench.ignored()).toBe('ignored.points.failed');
    expect(bench.control('B', 'west', 'normal', 'east').run(10).aspect(12.3)).toBe('clear');
  });

  test('a train is accepted at most three minutes early, once, onto a free track', () => {
    const bench = office({ trains: [train('1', { depart: '08:04' }), train('2', { depart: '08:04' })] });
    const accept = (id) => bench.try('dispatcher', { type: 'accept', train: id, track: 'main' });
    bench.run(59.9);
    expect(accept('1')).toBe('refusal.too-early');
    bench.run(0.1);
    expect(['1', '1', '2'].map(accept)).toEqual([null, 'refusal.already-accepted', 'refusal.track-occupied']);
  });
});
