import { Packr, unpack } from '@colyseus/msgpackr';
import { Protocol } from 'colyseus';
import fc from 'fast-check';
import { checkFrame, MAX_MESSAGE_BYTES } from '../../server/rooms/frames';
import { Refusal } from '../../server/rooms/refusal';

jest.mock('@colyseus/msgpackr', () => {
  const real = jest.requireActual('@colyseus/msgpackr');
  return { ...real, unpack: jest.fn(real.unpack) };
});

const frameOf = (body) => Buffer.from([Protocol.ROOM_DATA, 0xa7, ...Buffer.from('command'), ...body]);
const RUNS = { seed: 1, numRuns: 300 };

test.each([true, false])('any JSON that fits passes, packed with records %s', (useRecords) => {
  const packr = new Packr({ useRecords });
  const values = fc.oneof(fc.jsonValue({ maxDepth: 3 }), fc.string({ size: 'large' }), fc.integer());
  const property = fc.property(values, (value) => {
    const frame = frameOf(packr.pack({ value, unset: undefined }));
    fc.pre(frame.length <= MAX_MESSAGE_BYTES);
    expect(() => checkFrame(frame)).not.toThrow();
  });
  fc.assert(property, RUNS);
});

test('random bytes are either refused or safe to unpack', () => {
  const property = fc.property(fc.uint8Array({ minLength: 1, maxLength: 12 }), (body) => {
    try {
      checkFrame(frameOf(body));
    } catch (error) {
      expect(error).toBeInstanceOf(Refusal);
      return;
    }
    expect(() => unpack(body)).not.toThrow();
  });
  fc.assert(property, RUNS);
});

test.each([
  ['a list longer than its frame', [0xdc, 0xff, 0xff, 1]],
  ['the same, inside a map', [0x81, 0xa1, 0x61, 0xdd, 0, 1, 0, 0, 1]],
  ['a date', new Packr().pack(new Date(0))],
  ['a set', new Packr({ moreTypes: true }).pack(new Set([1]))],
])('%s is refused before anything is built from it', (_, body) => {
  unpack.mockClear();
  expect(() => checkFrame(frameOf(body))).toThrow(Refusal);
  expect(unpack).not.toHaveBeenCalled();
});
