import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadLesson, parseLesson } from '../../server/teaching/lessons';
import { describeProblem } from '../../server/teaching/problems';
import { problems } from '../../shared/texts/problems';
import { scenarioOf } from '../railway/bench';

const SOUND = `format: 1
start: "08:00"
line:
  stations:
    - { name: Álamo, km: 1 }
    - { name: Birch, km: 9, siding_m: 600 }
  block_signals_km: [5]
  crossings: [{ name: Road, km: 4 }]
  gradients: [{ from_km: 2, to_km: 3, permille: 5 }]
trains:
  - { id: "007", stock: freight, from: Álamo, to: Birch, depart: "08:05" }
script:
  - { when: { train: "007", passes_km: 3 }, fault: receiver-dead, train: "007" }
`;

const problemsIn = (text) => parseLesson(text, 'mine.yaml').problems?.map(describeProblem) ?? [];

describe('a broken lesson is refused with file, line, cause and remedy', () => {
  test.each([
    ['format: 1', 'format: 2', 1, /reads lesson format 1, not 2\. Write/],
    ['start:', 'strat:', 2, /"strat" is not a key.*Did you mean "start"/],
    ['siding_m', 'sidings', 6, /Did you mean "siding_m"/],
    ['km: 9,', 'km: far,', 6, /stations\[2\]\.km cannot be "far"\. Write a number/],
    ['km: 9,', 'km: 0.5,', 6, /not east of Álamo.*west to east/],
    ['km: 9,', 'km: 2,', 6, /would meet or overlap\. Put Birch beyond km 2.4/],
    ['[5]', '[5, 50]', 7, /km 50 is not on the single line/],
    ['[5]', '[5, 5.3]', 7, /only 300 m between its readers.*longer than 400 m/],
    ['km: 4 }', 'km: 2.6 }', 8, /within 150 m of a station's home signal.*between km 2.684/],
    ['km: 4 }', 'km: 4, approach_m: 400 }', 8, /less than 20 s of warning.*at least 556/],
    ['to_km: 3', 'to_km: 1', 9, /Give the west end first/],
    ['permille: 5', 'permille: 40', 11, /could not start on the rise of 40/],
    ['permille: 5', 'permille: -40', 11, /too little brake/],
    ['siding_m: 600', 'siding_m: 300', 11, /cannot hold train 007.*at least 420/],
    ['freight', 'fraight', 11, /Did you mean "freight"/],
    ['to: Birch', 'to: Brich', 11, /no station "Brich"\. Did you mean "Birch"/],
    ['"08:05"', '"8h05"', 11, /24-hour clock/],
    ['"08:05"', '"07:55"', 11, /before the lesson starts/],
    ['passes_km: 3', 'passes_km: 30', 13, /never passes km 30/],
    ['receiver-dead', 'reciever-dead', 13, /Did you mean "receiver-dead"/],
    ['[5]', '[5', 8, /not valid YAML/],
  ])('%s → %s', (sound, broken, line, words) => {
    const found = problemsIn(SOUND.replace(sound, broken));
    expect(found[0]).toMatch(new RegExp(`^mine.yaml:${line}: `));
    expect(found[0]).toMatch(words);
  });

  test('problems of shape and of sense are listed together, in the order of the file', () => {
    const broken = SOUND.replace('start:', 'strat:').replace('[5]', '[50]').replace('to: Birch', 'to: Brich');
    expect(problemsIn(broken).map((problem) => problem.split(':')[1])).toEqual(['2', '7', '11']);
  });

  test("what a file holds cannot work the reader's terminal", () => {
    const [problem] = problemsIn(`${SOUND}"\\e[2J": 1`);
    expect(problem).toContain('\uFFFD[2J');
  });

  test('every cause has a remedy', () => {
    const causes = Object.keys(problems).filter((key) => key.startsWith('problem.'));
    expect(causes.filter((key) => !(key.replace('problem.', 'remedy.') in problems))).toEqual([]);
  });
});

describe('a lesson as people save it gives the same railway', () => {
  const folder = mkdtempSync(join(tmpdir(), 'lineside-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each([
    ['a byte-order mark', Buffer.from(`\uFEFF${SOUND}`)],
    ['UTF-16', Buffer.from(`\uFEFF${SOUND}`, 'utf16le')],
    ['Windows-1252', Buffer.from(SOUND, 'latin1')],
    ['Windows line ends', SOUND.replaceAll('\n', '\r\n')],
    ['no quotes', SOUND.replaceAll('"', '')],
    ['numbers in quotes', SOUND.replace('format: 1', 'format: "1"').replace('[5]', '["5.0"]')],
    ['names in another case', SOUND.replace('from: Álamo', 'from: áLAMO')],
  ])('%s', (_, bytes) => {
    writeFileSync(join(folder, 'test.yaml'), bytes);
    expect(loadLesson(join(folder, 'test.yaml')).scenario).toEqual(scenarioOf(SOUND));
  });
});
