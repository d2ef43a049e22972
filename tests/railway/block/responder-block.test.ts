import { createBlock, readCode, setDirection } from '../../../server/railway/block/responder-block';
import { Bench, HEADINGS, train } from '../bench';

const byType = (a, b) => a.type.localeCompare(b.type);

/** Each block event with where a train's front was, to the nearest 10 m. */
function blockStory(bench, id, seconds) {
  const story = [];
  while (bench.t < seconds) {
    const seen = bench.events.length;
    for (const { type, from_km, to_km } of bench.run(0.1).events.slice(seen).sort(byType)) {
      if (type.startsWith('block.')) story.push(`${bench.km(id).toFixed(2)} ${type} ${from_km}-${to_km}`);
    }
  }
  return story;
}

//      A              B5           B9              B
//   ==1.0==--▽1.5------|-▽5.2-------|-▽9.2----▽12.5--==13.0==
describe.each(HEADINGS)('the responder block, running %s', (heading) => {
  const freight = train('1', { stock: 'freight' });
  const alone = { crew: 'unaware', systems: { radio: 'none' } };

  test('the head occupies the section ahead, and the tail, 400 m later, clears the one behind', () => {
    const bench = new Bench(heading, { trains: [freight] });
    expect(blockStory(bench, '1', 900)).toEqual([
      '1.50 block.occupied 1.5-5',
      '5.20 block.occupied 5-9',
      '5.60 block.cleared 1.5-5',
      '9.20 block.occupied 9-12.5',
      '9.60 block.cleared 5-9',
      '12.90 block.cleared 9-12.5',
    ]);
    expect(bench.incidents()).toEqual([]);
  });

  test('a block signal goes to stop at its reader, not before, and clears again behind the tail', () => {
    const bench = new Bench(heading);
    const aspects = [5.1, 5.3, 9.1, 9.3].map((km) => bench.until(() => bench.km('1') > km).aspect(5));
    expect(aspects).toEqual(['clear', 'stop', 'stop', 'clear']);
    expect(bench.aspect(5, 'west')).toBe('stop');
  });

  test("a parted train leaves its section occupied, and its front clears the next ones early, on the head's code", () => {
    const script = [{ when: { train: '1', passes_km: 3 }, fault: 'train-parts', train: '1' }];
    const bench = new Bench(heading, { ...alone, trains: [freight], script });
    expect(blockStory(bench, '1', 900)).toEqual([
      '1.50 block.occupied 1.5-5',
      '5.20 block.occupied 5-9',
      '9.20 block.cleared 5-9',
      '9.20 block.occupied 9-12.5',
      '12.50 block.cleared 9-12.5',
    ]);
    expect(bench.sectionLamp(3)).toBe(true);
    expect(bench.incidents()).toEqual(['false-clear', 'false-clear']);
  });

  test("a dead tail responder clears each section on the head's code, with the whole train still in it", () => {
    const script = [{ fault: 'tail-responder-dead', train: '1' }];
    const bench = new Bench(heading, { ...alone, trains: [freight], script });
    expect(blockStory(bench, '1', 900).filter((line) => line.includes('cleared'))).toEqual([
      '5.20 block.cleared 1.5-5',
      '9.20 block.cleared 5-9',
      '12.50 block.cleared 9-12.5',
    ]);
    expect(bench.incidents()).toEqual(['false-clear', 'false-clear', 'false-clear']);
  });

  /** 1 stands in the first section, and 2 has been called on behind it. */
  function twoInOneSection(change = () => undefined) {
    const bench = new Bench(heading, { ...alone, trains: [train('1'), train('2')] });
    change(bench);
    bench.hold('dispatcher').accept('1').accept('2', 'siding').control('A', 'east', 'normal', 'east');
    bench
      .until(() => bench.km('1') > 4)
      .hold('driver:1')
      .handles('1', 0, 1);
    bench.control('A', 'east', 'reverse', 'east', true).run(10);
    expect(bench.aspect(1.3, 'east', 'siding')).toBe('restricting');
    return bench;
  }

  test("after a permissive entry the section waits for that train's tail, not the first one's", () => {
    const bench = twoInOneSection();
    bench.until(() => bench.km('2') > 2).release('driver:1');
    bench.until(() => bench.km('1') > 6);
    expect(bench.all('block.cleared')).toEqual([]);
    bench.until({ type: 'block.cleared', from_km: 1.5 });
    expect(bench.km('2')).toBeCloseTo(5.242, 2);
    expect(bench.incidents()).toEqual([]);
  });

  test('equal codes on a tail and a following head clear the section with the follower in it', () => {
    const bench = twoInOneSection(
      (it) => (it.train('2').responders[0].code = it.train('1').responders[1].code),
    );
    // The follower stops astride the reader, so the last code in is its head's.
    bench
      .until(() => bench.km('2') > 1.475)
      .hold('driver:2')
      .handles('2', 0, 1);
    bench.release('driver:1').until({ type: 'block.cleared', from_km: 1.5 });
    expect(bench.km('1')).toBeCloseTo(5.242, 2);
    expect(bench.first('incident')).toMatchObject({ kind: 'false-clear', trains: ['2'] });
  });

  test('an extra responder in mid-train is harmless', () => {
    const bench = new Bench(heading, { trains: [freight] });
    bench.train('1').responders.splice(1, 0, { code: 99, behindM: 200, dead: false });
    expect(blockStory(bench, '1', 900)).toEqual(
      blockStory(new Bench(heading, { trains: [freight] }), '1', 900),
    );
  });

  test('a roll-back over a reader occupies the section behind until a permissive train has passed', () => {
    const bench = new Bench(heading, { ...alone, trains: [train('1'), train('2', { depart: '08:03' })] });
    bench.hold('dispatcher').accept('1').control('A', 'east', 'normal', 'east');
    bench.until({ type: 'block.cleared', from_km: 1.5 }).hold('driver:1').reverse('1', 'reverse');
    bench.until({ type: 'block.occupied', from_km: 1.5 }).reverse('1', 'forward').release('driver:1');
    bench.until(() => bench.km('1') > 10);
    expect(bench.sectionLamp(3)).toBe(true);

    bench.accept('2').control('A', 'east', 'normal', 'east').run(10);
    expect(bench.ignored()).toBe('ignored.signal.section-occupied');
    bench.control('A', 'east', 'normal', 'east', true).until({ type: 'block.cleared', from_km: 1.5 });
    expect(bench.km('2')).toBeCloseTo(5.242, 2);
  });

  test('the entry magnet stops a train without responders, which the block never sees', () => {
    const bench = new Bench(heading, alone);
    for (const responder of bench.train('1').responders) responder.dead = true;
    bench.until('magnet.braked');
    expect(bench.km('1')).toBeCloseTo(1.51, 2);
    expect(bench.run(120).kmh('1')).toBe(0);
    expect(bench.all('block.occupied')).toEqual([]);
  });

  test('a train entering against the traffic marks its section occupied', () => {
    const trains = [train('1'), train('2', { from: 'B', to: 'A', depart: '08:02' })];
    const bench = new Bench(heading, { ...alone, trains, script: [{ fault: 'driver-asleep', train: '2' }] });
    bench.until({ type: 'block.occupied', from_km: 9 });
    expect(bench.km('2')).toBeCloseTo(12.5, 2);
    expect(bench.aspect(9)).toBe('stop');
  });

  test("the train's number follows it across the panel, never ahead of the lamps", () => {
    const bench = new Bench(heading);
    const berths = new Set();
    while (bench.run(0.5).view('dispatcher').trains[0].status !== 'finished') {
      const { trains, lamps } = bench.view('dispatcher');
      const { berth } = trains[0];
      if (!berth || berths.has(JSON.stringify(berth))) continue;
      berths.add(JSON.stringify(berth));
      expect(lamps.sections[berth.section] ?? lamps.tracks[berth.station][berth.track]).toBe(true);
    }
    expect(berths.size).toBe(5);
  });

  test("a train longer than a section would clear it on its head's code, so such a lesson is refused", () => {
    const block = createBlock(1);
    setDirection(block, heading);
    for (const boundary of heading === 'east' ? [0, 1] : [1, 0]) readCode(block, boundary, 7);
    expect(block.sections[0].occupied).toBe(false);
    expect(() => new Bench(heading, { line: { block_signals_km: [5, 5.4] }, trains: [freight] })).toThrow(
      /must be longer than 400 m/,
    );
  });
});
