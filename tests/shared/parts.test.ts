import { Decoder, Encoder } from '@colyseus/schema';
import fc from 'fast-check';
import { Feeds } from '../../server/rooms/feeds';
import { cut, FeedReader, joinParts, writeParts } from '../../shared/parts';

const RUNS = { seed: 1, numRuns: 150 };
const asJson = (value) => JSON.parse(JSON.stringify(value));

// Few keys, so that one value overlaps the next; awkward ones, so that paths could collide.
const key = fc.constantFrom('a', 'b', '0', '', 'a/b', '%2F', '#', 'é', '__proto__');
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.jsonValue({ maxDepth: 0 }),
    fc.string({ unit: 'binary', maxLength: 90, size: 'max' }),
    fc.array(tie('value'), { maxLength: 4 }),
    fc.dictionary(key, tie('value'), { maxKeys: 4 }),
  ),
}));
const history = fc.array(value, { minLength: 1, maxLength: 6 });

function partsOf(whole) {
  const parts = new Map();
  writeParts(parts, 'view', undefined, cut(whole));
  return parts;
}

/** Returns a function that sends a view through the real encoder and decoder, and gives what arrives. */
function wire() {
  const feeds = new Feeds();
  const encoder = new Encoder(feeds.state);
  const decoder = new Decoder(new feeds.state.constructor());
  const filter = feeds.open('me');
  const reader = new FeedReader();
  return (view) => {
    feeds.publish({}, new Map([['me', { member: 1, seat: 'any' }]]), () => view);
    const cursor = { offset: 0 };
    encoder.encode(cursor);
    decoder.decode(encoder.encodeView(filter, cursor.offset, cursor));
    encoder.discardChanges();
    return reader.read(decoder.state, 'me').view;
  };
}

test('each of a run of values is joined as it was cut, and leaves no stale part', () => {
  const property = fc.property(history, (values) => {
    const parts = new Map();
    let before, joined;
    for (const next of values) {
      const after = cut(next, before);
      writeParts(parts, 'view', before, after);
      joined = joinParts(parts, 'view', joined);
      expect(JSON.stringify(joined.value)).toBe(JSON.stringify(next));
      expect(parts).toEqual(partsOf(next));
      before = after;
    }
  });
  fc.assert(property, RUNS);
});

test('the same holds through the real encoder', () => {
  const property = fc.property(history, (values) => {
    const send = wire();
    for (const next of values) expect(JSON.stringify(send(next))).toBe(JSON.stringify(next));
  });
  fc.assert(property, RUNS);
});

describe('the encoder writes a length of 255 bytes as 0, yet', () => {
  const lengths = Array.from({ length: 30 }, (_, index) => 235 + index);

  test.each(['', 'é', '🚂'])('texts around that length arrive whole, starting with "%s"', (first) => {
    const send = wire();
    for (const length of lengths) {
      const view = { text: first + 'x'.repeat(length), after: length };
      expect(send(view)).toEqual(view);
    }
  });

  test('so do paths and indexes around that length', () => {
    const send = wire();
    for (const length of lengths) {
      const view = { ['k'.repeat(length)]: { inner: 'x'.repeat(70) } };
      expect(send(view)).toEqual(view);
    }
  });
});

test('only what changed is written, and what did not keeps its identity', () => {
  const still = { words: 'x'.repeat(70) };
  const first = cut({ tick: 1, still });
  const parts = partsOf({ tick: 1, still });
  const before = joinParts(parts, 'view');
  const set = jest.spyOn(parts, 'set');
  writeParts(parts, 'view', first, cut({ tick: 2, still }, first));

  expect(set.mock.calls).toEqual([['view/tick', '2']]);
  expect(joinParts(parts, 'view', before).value.still).toBe(before.value.still);
});

test('undefined is treated as JSON treats it', () => {
  const whole = { gone: undefined, list: [undefined, 'x'.repeat(70)] };
  expect(joinParts(partsOf(whole), 'view').value).toEqual(asJson(whole));
});
