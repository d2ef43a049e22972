import { listeningIntervals, overlaps, turnCam } from '../../../server/railway/radio/cam';
import { Bench, HEADINGS, train } from '../bench';

describe('the cam', () => {
  function ticksHeard(one, other) {
    let heard = 0;
    for (let tick = 0; tick < 1000; tick++) {
      for (const cam of [one, other]) turnCam(cam, 3);
      if (overlaps(listeningIntervals(one), listeningIntervals(other))) heard++;
    }
    return heard;
  }
  const cam = (angle) => ({ wheelCircumferenceM: 3, angle, turned: 0 });

  test('two cams exactly in step never hear each other', () => {
    expect(ticksHeard(cam(0.4), cam(0.4))).toBe(0);
  });

  test('cams out of step hear each other every turn, although a sample each tick would always miss', () => {
    expect(ticksHeard(cam(0.4), cam(0.7))).toBe(1000);
  });

  test('a standing train sends and does not listen', () => {
    expect(listeningIntervals(cam(0.05))).toEqual([]);
  });
});

//      A                                        B
//   ==1.0==----- 1 → ---------------- ← 2 ---==13.0==      2's driver is asleep
describe.each(HEADINGS)('radio anti-collision braking, running %s', (heading) => {
  const headOn = ({ script = [], ...lesson } = {}) =>
    new Bench(heading, {
      line: { block_signals_km: [] },
      crew: 'unaware',
      trains: [train('1'), train('2', { from: 'B', to: 'A', depart: '08:02' })],
      script: [{ fault: 'driver-asleep', train: '2' }, ...script],
      ...lesson,
    });
  const braked = (bench) => [...new Set(bench.all('radio.braked').map((event) => event.train))].sort();

  test('both latch at 3 km, the screws are home in 5 s, and the trains stand apart and silent', () => {
    const bench = headOn().until('radio.braked');
    expect(bench.km('2') - bench.km('1')).toBeCloseTo(3, 1);
    expect(bench.run(2.5).view('driver:1').radio.screw).toBeCloseTo(0.5, 1);
    expect(bench.run(3).view('driver:1').radio).toMatchObject({ screw: 1, latched: true, cam: 'off' });
    bench.run(300);
    expect([bench.kmh('1'), bench.kmh('2')]).toEqual([0, 0]);
    expect(braked(bench)).toEqual(['1', '2']);
    expect(bench.km('2') - bench.km('1')).toBeGreaterThan(2);
  });

  test('the brake outranks full power, and resets only at a stand', () => {
    const bench = headOn().until({ type: 'radio.braked', train: '1' }).hold('driver:1').handles('1', 1, 0);
    expect(bench.try('driver:1', { type: 'radio-release' })).toBe('refusal.reset-moving');
    expect(bench.run(60).kmh('1')).toBe(0);
    // The other train is silent now, so nothing stops this one again.
    bench.send('driver:1', { type: 'radio-release' }).until({ type: 'incident', kind: 'collision' });
    expect(bench.all({ type: 'radio.braked', train: '1' })).toHaveLength(1);
  });

  test('a train with a dead receiver stops the other, and then runs into it', () => {
    const bench = headOn({ script: [{ fault: 'receiver-dead', train: '2' }] }).run(600);
    expect(braked(bench)).toEqual(['1']);
    expect(bench.incidents()).toContain('collision');
  });

  test('the ramps switch the set on as it leaves a station track, and off as it enters one', () => {
    const bench = new Bench(heading);
    const on = [1.27, 1.31, 12.69, 12.71].map(
      (km) => bench.until(() => bench.km('1') > km).view('driver:1').radio.rampSwitchOn,
    );
    expect(on).toEqual([false, true, true, false]);
  });

  test('a sound set never shows its listening lamp at a stand, wherever the wheel stops', () => {
    const bench = new Bench(heading).until('block.occupied').hold('driver:1');
    const lamps = Array.from(
      { length: 60 },
      () =>
        bench.handles('1', 1, 0).run(6).handles('1', 0, 1).until('train.stopped').view('driver:1').radio.cam,
    );
    expect(new Set(lamps)).toEqual(new Set(['sending']));
  });

  test('it stops a follower and its leader alike', () => {
    const trains = [train('1', { stock: 'freight' }), train('2')];
    const bench = new Bench(heading, { crew: 'unaware', trains, line: { block_signals_km: [2.5] } });
    bench.hold('dispatcher').accept('1').accept('2', 'siding').control('A', 'east', 'normal', 'east');
    bench.until('block.cleared').control('A', 'east', 'reverse', 'east').run(120);
    expect(braked(bench)).toEqual(['1', '2']);
  });

  test('a station transmitter brakes a train 1,500 m from points that lead into an occupied track', () => {
    const approach = (points) => {
      const bench = new Bench(heading, {
        crew: 'unaware',
        trains: [train('1'), train('2', { from: 'B', to: 'A' })],
      });
      bench.hold('dispatcher').accept('1').accept('2').control('A', 'east', 'normal', 'east');
      bench.control('B', 'west', points, 'stop');
      return bench.until(() => bench.km('1') > 12 || braked(bench).length > 0);
    };
    expect(approach('normal').km('1')).toBeCloseTo(11.1, 1);
    expect(braked(approach('reverse'))).toEqual([]);
  });

  test('at a meet, broadcast stops both trains and zoned stops neither', () => {
    const meet = (radio) =>
      new Bench(heading, {
        crew: 'unaware',
        minutes: 25,
        systems: { radio },
        line: {
          stations: ['A', 'B', 'C'].map((name, index) => ({ name, km: 1 + 7 * index })),
          block_signals_km: [],
        },
        trains: [train('1', { to: 'C' }), train('2', { from: 'C', to: 'A' })],
      }).finish();
    expect(braked(meet('broadcast'))).toEqual(['1', '2']);
    expect(braked(meet('zoned'))).toEqual([]);
  });
});
