import { receiverLevels, soundRails } from '../../../server/railway/world/rail-circuit';

const APPROACH_M = 900;

function expectLevels(levels, [west, island, east], tolerance = 0.005) {
  for (const [relay, level] of Object.entries({ west, island, east }))
    expect(Math.abs(levels[relay] - level)).toBeLessThanOrEqual(tolerance);
}

// The reference levels were computed independently of this code: west, island, east.
describe('receiver levels on 900 m approaches', () => {
  test.each([
    [2000, 1.009, 1.009, 0.994],
    [1200, 1.016, 1.016, 0.722],
    [1000, 1.001, 1.001, 0.394],
    [900, 0.974, 0.974, 0.147],
    [850, 0.952, 0.952, 0.14],
    [600, 0.804, 0.804, 0.106],
    [300, 0.523, 0.523, 0.086],
    [100, 0.236, 0.236, 0.082],
    [60, 0.168, 0.168, 0.081],
    [30, 0.119, 0.119, 0.081],
    [0, 0.081, 0.081, 0.081],
  ])('one axle %d m from the road, on either side', (metres, far, island, near) => {
    expectLevels(receiverLevels(APPROACH_M, soundRails(), [metres]), [far, island, near]);
    expectLevels(receiverLevels(APPROACH_M, soundRails(), [-metres]), [near, island, far]);
  });

  test.each([
    [5, 1.181, 1.084],
    [1, 0.672, 0.814],
    [0.3, 0.241, 0.496],
    [0.1, 0.048, 0.284],
  ])('empty, with ballast of %d ohm km', (ballastOhmKm, approach, island) => {
    expectLevels(receiverLevels(APPROACH_M, { ...soundRails(), ballastOhmKm }, []), [
      approach,
      island,
      approach,
    ]);
  });

  test('an axle 3 km beyond a shunt hardly counts, even over frozen ballast', () => {
    const frozen = { ...soundRails(), ballastOhmKm: 5 };
    const { west, island, east } = receiverLevels(APPROACH_M, frozen, []);
    expectLevels(receiverLevels(APPROACH_M, frozen, [APPROACH_M + 3000]), [west, island, east], 0.015);
  });
});
