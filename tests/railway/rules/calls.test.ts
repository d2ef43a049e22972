import { Bench, HEADINGS, train } from '../bench';

const line = { crossings: [{ name: 'Lane', km: 3.2 }] };
const report = (symptom, subject) => ({ type: 'report', symptom, subject });

test('a free-text call reaches its seat word for word, and is recorded', () => {
  const text = '<b>=1+1</b> {train} "is it you?"';
  const bench = new Bench('east', { line }).send('keeper:1', { type: 'say', to: 'driver:1', text });
  const said = { t: 0, type: 'call.text', from: 'keeper:1', to: 'driver:1', text };
  expect([bench.events.at(-1), bench.view('driver:1').heard, bench.view('dispatcher').heard]).toEqual([
    said,
    [said],
    [],
  ]);
});

test.each([
  ['keeper:1', { type: 'say', to: 'nobody', text: 'hello' }, 'unknown-seat'],
  ['keeper:1', { type: 'say', to: 'all', text: 'x'.repeat(161) }, 'malformed'],
  ['keeper:1', { type: 'say', to: 'all', text: 'one\u001b[2Jtwo' }, 'malformed'],
  ['observer', { type: 'emergency-call' }, 'not-your-job'],
  ['keeper:1', { type: 'all-clear' }, 'no-emergency'],
  ['keeper:1', report('false-warning', {}), 'needs-particular'],
  ['keeper:1', report('false-warning', { crossing: 'Nowhere' }), 'unknown-crossing'],
  ['keeper:1', { type: 'call-tow', crossing: 'Lane' }, 'nothing-to-tow'],
  ['dispatcher', { type: 'reset-section', km: 1 }, 'not-in-a-section'],
  ['dispatcher', { type: 'where', train: '1' }, 'not-on-the-panel'],
  ['instructor', { type: 'clear-line' }, 'no-wreck'],
])('%s is refused %j', (seat, command, why) => {
  expect(new Bench('east', { line }).try(seat, command)).toBe(`refusal.${why}`);
});

test("an emergency call stops every driver until the all-clear, which is not just anyone's to give", () => {
  const bench = new Bench('east', { line, systems: { radio: 'none' }, trains: [train('1'), train('2')] });
  bench
    .until(() => bench.km('2') > 2)
    .hold('keeper:1')
    .send('keeper:1', { type: 'emergency-call' })
    .run(120);
  expect([bench.kmh('1'), bench.kmh('2')]).toEqual([0, 0]);
  expect(bench.try('driver:1', { type: 'all-clear' })).toBe('refusal.not-your-emergency');
  bench.send('keeper:1', { type: 'all-clear' }).run(10);
  expect(Math.min(bench.kmh('1'), bench.kmh('2'))).toBeGreaterThan(10);
});

test("one caller's all-clear does not end another's emergency", () => {
  const bench = new Bench('east', { line }).hold('keeper:1', 'driver:1', 'dispatcher');
  for (const seat of ['keeper:1', 'driver:1', 'dispatcher']) bench.send(seat, { type: 'emergency-call' });
  const standsAfter = (seat) => bench.send(seat, { type: 'all-clear' }).view('driver:1').emergency?.from;
  expect(['driver:1', 'dispatcher', 'dispatcher'].map(standsAfter)).toEqual([
    'dispatcher',
    'keeper:1',
    undefined,
  ]);
  expect(bench.all({ type: /clear$/ }).map(({ type }) => type)).toEqual([
    'call.part-clear',
    'call.part-clear',
    'call.all-clear',
  ]);
});

test('the automatic dispatcher ends an emergency call that its maker forgets', () => {
  const bench = new Bench('east', { line }).hold('keeper:1').send('keeper:1', { type: 'emergency-call' });
  expect(bench.until('call.all-clear').t).toBeCloseTo(301, -0.5);
});

describe('the maintainer', () => {
  const faulty = () =>
    new Bench('east', {
      line: { crossings: [...line.crossings, { name: 'Road', km: 7 }] },
      trains: [],
      script: [{ fault: 'feed-lost', crossing: 'Lane' }],
    }).hold('keeper:1', 'dispatcher');

  test('repairs a reported defect in ten minutes', () => {
    const bench = faulty().send('dispatcher', report('false-warning', { crossing: 'lane' }));
    expect(bench.try('keeper:1', report('false-warning', { crossing: 'Lane' }))).toBe(
      'refusal.already-reported',
    );
    expect([bench.until('fault.ended').t, bench.run(15).crossing().lights]).toEqual([600, false]);
  });

  test.each([
    ['nothing', null],
    ['the wrong place', report('false-warning', { crossing: 'Road' })],
    ['the wrong symptom', report('gates-failed', { crossing: 'Lane' })],
  ])('repairs nothing after a report of %s', (_, command) => {
    const bench = command ? faulty().send('dispatcher', command) : faulty();
    expect(bench.run(700).all({ type: /fault.ended|report.repaired/ })).toEqual([]);
    expect(bench.all('report.nothing-found')).toHaveLength(command ? 1 : 0);
  });
});

test('an unaware crew becomes trained when a person reports, but not when the instructor speaks', () => {
  const bench = new Bench('east', { line, crew: 'unaware' }).hold('keeper:1');
  expect(bench.send('instructor', { type: 'say', to: 'all', text: 'Ready?' }).state.crew).toBe('unaware');
  expect(bench.send('keeper:1', report('no-warning', { crossing: 'Lane' })).state.crew).toBe('trained');
});

describe.each(HEADINGS)('a crossing that its keeper reports but does not flag, running %s', (heading) => {
  function reported(fault, symptom) {
    const bench = new Bench(heading, { line, script: [{ crossing: 'Lane', ...fault }] }).hold('keeper:1');
    return bench.send('keeper:1', report(symptom, { crossing: 'Lane' }));
  }

  test('is stopped at and flagged by the driver, if it fails to warn', () => {
    const bench = reported({ fault: 'stick-stuck', side: 'west' }, 'no-warning').until('train.stopped');
    expect([bench.km('1') > 3.12, bench.run(1).view('driver:1').task?.kind]).toEqual([true, 'flag-crossing']);
    expect([bench.finish().finished(), bench.incidents()]).toEqual([['1'], []]);
  });

  test('is passed at 25 km/h, if it warns falsely', () => {
    const bench = reported({ fault: 'feed-lost' }, 'false-warning').until('crossing.reached');
    expect(bench.kmh('1')).toBeCloseTo(24, -0.3);
  });

  test('is passed at line speed once the keeper has taken the order to flag', () => {
    const bench = reported({ fault: 'feed-lost' }, 'false-warning').until('order.given');
    bench.send('keeper:1', { type: 'read-back', number: 1, particulars: { crossing: 'Lane' } });
    expect(bench.until('crossing.reached').kmh('1')).toBeGreaterThan(80);
  });
});
