import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createRailway, stepRailway, takeOutput } from '../../server/railway';
import { play } from '../../server/teaching/play';
import { scenarioOf } from '../railway/bench';

const textOf = (name) => readFileSync(join(__dirname, '../../assets/lessons', `${name}.yaml`), 'utf8');

function logOf(name, change = (text) => text) {
  const events = [...play(scenarioOf(change(textOf(name))))];
  const of = (type) => events.filter((event) => event.type === type);
  return { events, of, summary: events.at(-1), incidents: of('incident').map(({ kind }) => kind) };
}

describe('each built-in lesson gives the result at its top', () => {
  test('first-meet', () => {
    const { of, summary } = logOf('first-meet');
    expect(summary).toMatchObject({ type: 'summary', trains: 2, finished: 2, incidents: 0 });
    expect(of('radio.braked')).toEqual([]);
    expect(of('crossing.reached').filter((event) => event.warning_s >= 20)).toHaveLength(4);
  });

  test('head-on', () => {
    const { of, incidents } = logOf('head-on');
    expect(of('incident')[0]).toMatchObject({ kind: 'signal-passed', trains: ['202'] });
    expect(
      of('radio.braked')
        .map(({ train }) => train)
        .sort(),
    ).toEqual(['101', '202']);
    const standsKm = (id) => of('train.stopped').findLast(({ train }) => train === id).km;
    expect(standsKm('202') - standsKm('101')).toBeGreaterThan(1);
    expect(incidents).not.toContain('collision');
  });

  test('head-on, with no radio', () => {
    const { of } = logOf('head-on', (text) => text.replace('{ radio: zoned }', '{ radio: none }'));
    expect(of('incident').at(-1)).toMatchObject({ kind: 'collision', trains: ['101', '202'] });
  });

  test('parted-train', () => {
    const { of, incidents } = logOf('parted-train');
    expect(of('block.cleared')).toEqual([expect.objectContaining({ from_km: 5.3, to_km: 9.1 })]);
    expect(of('incident')[0]).toMatchObject({ t: of('block.cleared')[0].t, trains: ['301'] });
    expect(incidents).toEqual(['false-clear']);
  });

  test('passing-a-signal', () => {
    const { of, summary } = logOf('passing-a-signal');
    const orders = of('order.confirmed').map(({ to, kind }) => `${to} ${kind}`);
    expect(orders).toEqual(['driver:501 pass-signal', 'keeper:1 flag-crossing', 'keeper:1 cancel']);
    expect(summary).toMatchObject({ finished: 2, incidents: 0 });
  });

  test('setting-back', () => {
    const { of, summary } = logOf('setting-back');
    expect(of('report.made').map(({ symptom }) => symptom)).toEqual(['no-tail-lamp']);
    expect(of('order.confirmed').map(({ kind }) => kind)).toEqual(['examine-train', 'set-back', 'on-sight']);
    expect(of('train.rejoined')).toHaveLength(1);
    expect(of('train.stopped').filter(({ train }) => train === '601')).toHaveLength(3);
    expect(summary).toMatchObject({ finished: 2, incidents: 0 });
  });

  test('sleeping-drivers', () => {
    const { of } = logOf('sleeping-drivers');
    const braked = of('cab.intervened').map(({ train, cause }) => `${train} ${cause}`);
    expect([...new Set(braked)]).toEqual(['401 limit', '401 stop']);
    expect(of('train.finished').map(({ train }) => train)).toEqual(['401', '403']);
    const booked = of('incident').map(({ trains, kind }) => `${trains} ${kind}`);
    expect(booked).toEqual(expect.arrayContaining(['402 overspeed', '402 signal-passed', '402 collision']));
    expect(booked.filter((incident) => !incident.startsWith('402 '))).toEqual([]);
  });

  test('rush-hour, and with a serial code line', () => {
    const { of, summary } = logOf('rush-hour');
    expect(summary).toMatchObject({ trains: 24, finished: 24, incidents: 0 });
    expect(of('radio.braked')).toEqual([]);
    expect(Math.max(...of('code.indicated').map((event) => event.delay_s))).toBe(
      summary.indication_delay_s.max,
    );
    expect(summary.indication_delay_s.max).toBeLessThanOrEqual(6.2);

    const serial = logOf(
      'rush-hour',
      (text) => `${text.replace(/^systems:.*$/m, '')}\nsystems: { code_line: serial }`,
    );
    expect(serial.summary).toMatchObject({ finished: 24, incidents: 0 });
    expect(serial.summary.indication_delay_s.p95).toBeGreaterThanOrEqual(2 * summary.indication_delay_s.p95);
  }, 300_000);
});

describe.each(['first-meet', 'head-on', 'parted-train', 'setting-back', 'sleeping-drivers'])(
  '%s is repeatable',
  (name) => {
    test('the same lesson and seed give the same bytes', () => {
      expect(JSON.stringify(logOf(name).events)).toBe(JSON.stringify(logOf(name).events));
    });

    test('a JSON copy of the state, taken in mid-lesson, runs on to the same bytes', () => {
      const runOn = (railway, ticks) => {
        for (let tick = 0; tick < ticks; tick++) stepRailway(railway);
        return JSON.stringify([takeOutput(railway), railway.state]);
      };
      const original = createRailway(scenarioOf(textOf(name)));
      for (const ticks of [7, 1403, 1111, 2500]) {
        const copy = createRailway(scenarioOf(textOf(name)), JSON.parse(JSON.stringify(original.state)));
        expect(runOn(copy, ticks)).toBe(runOn(original, ticks));
      }
    });
  },
);

test('another seed gives other road traffic', () => {
  const roadOf = (seed) => {
    const railway = createRailway({ ...scenarioOf(textOf('first-meet')), seed });
    for (let tick = 0; tick < 600; tick++) stepRailway(railway);
    return railway.state.world.crossings[0].road.users;
  };
  expect(roadOf(2)).not.toEqual(roadOf(1));
});
