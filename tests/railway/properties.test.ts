/** A few small cases of each kind. `npm run soak` runs thousands, of full size. */
import { FAIL_SAFE, faultFree, oneFault, recklessDispatcher } from './random-cases';

const SMALL = { mostStations: 3, mostTrains: 3 };

test.each([1, 2, 3, 4, 5, 6])(
  'fault-free, seed %i: every train finishes, with no incident and no radio braking',
  (seed) => {
    expect(faultFree(seed).problems).toEqual([]);
  },
);

test.each(FAIL_SAFE.map((name, index) => [name, 100 + index]))(
  'with %s, seed %i: no collision, and every train finishes',
  (name, seed) => {
    const { bench, problems } = oneFault(seed, SMALL, name);
    expect([bench.all('fault.started').length, problems]).toEqual([1, []]);
  },
);

test('whatever a dispatcher does with levers and buttons, the interlocking keeps trains apart', () => {
  const results = [1, 2, 3, 4, 5, 6, 7, 8].map((seed) => recklessDispatcher(seed, { mostStations: 4 }));
  expect(results.flatMap(({ problems }) => problems)).toEqual([]);
  // It would be easy to be safe on a line where nothing moved.
  expect(results.flatMap(({ bench }) => bench.all('train.arrived')).length).toBeGreaterThan(8);
});
