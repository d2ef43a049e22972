import fc from 'fast-check';
import { packTelegram, unpackTelegram } from '../../../server/railway/cab/telegram';
import { TELEGRAMS, callsPerS, telegramBits } from '../../../shared/cab';

const between = (max) => fc.double({ min: 0, max, noNaN: true });
const telegrams = fc.record({
  address: fc.nat(1999),
  allowedKmh: between(300),
  targetKmh: between(300),
  placeM: between(14_000),
});
const flipped = (bits, places) =>
  [...bits].map((bit, place) => (places.includes(place) ? 1 - bit : bit)).join('');

test('a telegram is its fields in binary, then the check sum', () => {
  const bits = packTelegram('distance', { address: 5, allowedKmh: 100, targetKmh: 40, placeM: 1000 });
  expect(bits.slice(0, -8)).toBe(['00000000101', '010100', '001000', '01010000'].join(''));
  expect(bits).toHaveLength(39);
});

test('the distance saves three bits on the coordinate, and so two calls a second at 1,200 bit/s', () => {
  expect(TELEGRAMS.map(telegramBits)).toEqual([39, 42]);
  expect(TELEGRAMS.map((kind) => callsPerS(kind, 1200))).toEqual([30, 28]);
});

describe.each([
  ['distance', 3187.5],
  ['coordinate', Infinity],
])('the %s telegram', (kind, farthestM) => {
  test('rounds every value down by less than a step, and saturates a far target', () => {
    fc.assert(
      fc.property(telegrams, (sent) => {
        const got = unpackTelegram(kind, packTelegram(kind, sent));
        const lost = [sent.allowedKmh - got.allowedKmh, sent.targetKmh - got.targetKmh];
        const lostM = Math.min(sent.placeM, farthestM) - got.placeM;
        return (
          got.address === sent.address &&
          lost.every((kmh) => kmh >= 0 && kmh < 5) &&
          lostM >= 0 &&
          lostM < 12.5
        );
      }),
      { seed: 1978 },
    );
  });

  test('is rejected with up to three wrong bits, or a burst of up to eight', () => {
    const place = fc.nat(telegramBits(kind) - 1);
    const burst = fc
      .tuple(place, fc.subarray([1, 2, 3, 4, 5, 6, 7]))
      .map(([from, more]) => [0, ...more].map((n) => from + n));
    const wrong = fc.oneof(fc.uniqueArray(place, { minLength: 1, maxLength: 3 }), burst);
    fc.assert(
      fc.property(
        telegrams,
        wrong,
        (sent, places) => unpackTelegram(kind, flipped(packTelegram(kind, sent), places)) === null,
      ),
      { seed: 1978, numRuns: 1000 },
    );
  });

  test('is not made out of silence', () => {
    expect(unpackTelegram(kind, '0'.repeat(telegramBits(kind)))).toBeNull();
  });
});
