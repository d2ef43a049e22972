import { FAULT_NAMES } from '../../../shared/faults';
import { CASES, benchFor } from './cases';

/** Until train 1 has had time to reach B. The crew is unaware, so what is seen is the equipment's own doing. */
function isSeen(name, faulty) {
  const bench = benchFor(name, { crew: 'unaware', faulty });
  while (bench.run(0.7).t < 520) if (CASES[name].shows(bench)) return true;
  return false;
}

test.each(FAULT_NAMES)('%s shows its symptom, which a sound railway never does', (name) => {
  expect([isSeen(name, true), isSeen(name, false)]).toEqual([true, false]);
});

test.each(['transmitter-dead', 'stick-stuck', 'gate-stuck', 'brakes-weak', 'telegram-noise', 'lamp-out'])(
  "%s changes nothing on the dispatcher's panel",
  (name) => {
    const [faulty, sound] = [true, false].map((it) =>
      benchFor(name, { crew: 'unaware', faulty: it }).run(70),
    );
    expect(faulty.view('dispatcher')).toEqual(sound.view('dispatcher'));
  },
);

test('an unaware crew says nothing and mends nothing', () => {
  const bench = benchFor('interference', { crew: 'unaware', faulty: true }).run(1200);
  expect(bench.all({ type: /^(order|report|call)\./ })).toEqual([]);
  expect([bench.kmh('1'), bench.view('driver:1').forcedBrakes]).toEqual([0, ['radio']]);
});

test('a fault drawn at random starts within its window, at a moment that the seed decides', () => {
  const startS = (seed) => {
    const bench = benchFor('feed-lost', { crew: 'unaware', faulty: false });
    bench.railway.scenario.seed = seed;
    bench.fire({ fault: 'feed-lost', crossing: 'Lane', at: '08:00:20', within_s: 30 });
    return bench.until('fault.started').first('fault.started').t;
  };
  const times = [1, 2, 3, 1].map(startS);
  expect(times.filter((t) => t < 20 || t > 50)).toEqual([]);
  expect([new Set(times).size, times[0]]).toEqual([3, times[3]]);
});
