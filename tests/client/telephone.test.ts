import { extendLog, type Heard } from '../../client/telephone/log';
import { readParticulars, respelt } from '../../client/telephone/particulars';
import { loadBuiltInLesson } from '../../server/teaching/lessons';

const calls = (words: string): Heard[] =>
  [...words].map((text) => ({ t: 0, type: 'call.text', from: 'dispatcher', to: 'all', text }));

test.each([
  ['', '', ''],
  ['', 'ab', 'ab'],
  ['abc', 'abc', 'abc'],
  ['abc', 'bcd', 'abcd'],
  ['abcd', 'cde', 'abcde'],
  ['a', 'aa', 'aa'],
  ['ab', 'xy', 'abxy'],
])('the log "%s" with the latest "%s" is "%s"', (log, latest, whole) => {
  expect(extendLog(calls(log), calls(latest))).toEqual(calls(whole));
});

test('a read-back is taken as typed, but for letter case and a decimal comma', () => {
  const { sheet } = loadBuiltInLesson('first-meet');
  const keys = ['signal', 'to_km'] as const;
  const read = (signal: string, to_km: string) =>
    readParticulars(keys, respelt(sheet, keys, { signal, to_km }));
  expect(read(' 2ra', '5,3')).toEqual({ given: { signal: '2RA', to_km: 5.3 }, problem: null });
  expect(read('none such', '99').given).toEqual({ signal: 'none such', to_km: 99 });
  expect(read('', '5').problem?.key).toBe('form.missing');
  expect(read('2RA', 'five').problem?.key).toBe('form.not-a-number');
});
