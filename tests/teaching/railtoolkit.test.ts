import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadLesson, parseLesson } from '../../server/teaching/lessons';
import { play } from '../../server/teaching/play';
import { describeProblem } from '../../server/teaching/problems';
import { readRollingStock } from '../../server/teaching/railtoolkit/rolling-stock';
import { readRunningPath } from '../../server/teaching/railtoolkit/running-path';
import { LINE, train } from '../railway/bench';
import { PATH, TRAIN } from './railtoolkit-samples';

const folder = mkdtempSync(join(tmpdir(), 'lineside-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(text, name = 'file.yaml') {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const stockOf = (text) => readRollingStock(saved(text)).made;
const resistanceKg = ({ resistance: { a, b, c } }, kmh) =>
  (a + (b * kmh) / 3.6 + c * (kmh / 3.6) ** 2) / 9.80665;

describe('a railtoolkit train', () => {
  test('is fully loaded, as fast as its slowest vehicle, with rotating mass weighted by empty mass', () => {
    const stock = stockOf(TRAIN);
    expect(stock).toMatchObject({
      name: 'freight',
      lengthM: 50,
      massKg: 160_000,
      topSpeedKmh: 90,
      serviceBrakeMps2: 0.225,
    });
    expect(stock.rotatingFactor).toBeCloseTo(1.08, 10);
    expect(stock.effortCurve).toEqual([
      [0, 100_000],
      [10, 100_000],
      [30, 40_000],
    ]);
  });

  test('has a headwind on its engine and coaches, but not on its wagons', () => {
    const engineKg = 3 * 40 + 2 * 20 + 10 * 60 * 0.65 ** 2;
    expect(resistanceKg(stockOf(TRAIN), 50)).toBeCloseTo(engineKg + 100 * (1.5 + 4 * 0.5 ** 2), 8);
    const coaches = stockOf(TRAIN.replace('freight', 'passenger\n    rolling_resistance: 1'));
    expect(resistanceKg(coaches, 50)).toBeCloseTo(engineKg + 100 * (1.5 + 0.5 + 4 * 0.65 ** 2), 8);
    expect(coaches).toMatchObject({ name: 'express', serviceBrakeMps2: 0.375 });
  });

  test('adds up the efforts of two engines, and takes a_braking where it is given', () => {
    const stock = stockOf(
      TRAIN.replace('[loco,', '[loco, loco,').replace('mass: 60', 'mass: 60\n    a_braking: -0.5'),
    );
    expect(stock).toMatchObject({ serviceBrakeMps2: 0.5, drivenMassKg: 80_000 });
    expect(stock.effortCurve[2]).toEqual([30, 80_000]);
  });
});

test.each([
  ['a no-break space after each key', (text) => text.replaceAll(': ', ':\u00a0')],
  ['no-break spaces for indentation', (text) => text.replaceAll('  ', ' \u00a0')],
  ['the code fence that it was copied with', (text) => `\`\`\`yaml\n${text}\`\`\`\n`],
  ['keys that we do not read', (text) => text.replace(/^( +)- id: .*/m, '$&\n$1  name:\n$1  UUID: a1')],
])('a file reads the same with %s', (_, retype) => {
  expect(readRollingStock(saved(retype(TRAIN)))).toEqual({ made: stockOf(TRAIN) });
  expect(readRunningPath(saved(retype(PATH)))).toEqual({ made: readRunningPath(saved(PATH)).made });
});

test.each([
  [readRollingStock, PATH, /:1: This is not a railtoolkit rolling-stock file: "schema"/],
  [readRollingStock, '', /not a railtoolkit rolling-stock file/],
  [readRollingStock, TRAIN.replace('2022.05', '2031.01'), /:4: "schema_version"/],
  [readRollingStock, TRAIN.replace('    mass: 60\n', ''), /:17: vehicles\[2\]\.mass is missing/],
  [
    readRollingStock,
    TRAIN.replace('length: 15', 'length: long'),
    /:10: vehicles\[1\]\.length cannot be "long"/,
  ],
  [readRollingStock, TRAIN.replace(/ +tractive_effort[^]*/, ''), /vehicles\[2\]\.tractive_effort is missing/],
  [readRollingStock, TRAIN.replace('[108,', '[20,'), /:30: Row 3 of "tractive_effort"/],
  [readRollingStock, TRAIN.replace('wagon]', 'waggon]'), /"formation" names "waggon".*Did you mean "wagon"/],
  [readRollingStock, TRAIN.replace('[loco, ', '['), /"formation" has no powered vehicle/],
  [
    readRollingStock,
    TRAIN.replace('load_limit', 'load_limt'),
    /:12: "load_limt" .*Did you mean "load_limit"/,
  ],
  [readRollingStock, TRAIN.replace('air_resistance', 'Air-Resistance'), /:16: .*mean "air_resistance"/],
  [
    readRollingStock,
    `${TRAIN}  - { id: van, vehicle_type: freight, length: 9, mass: 12,5 }`,
    /:31: "5" is not a key/,
  ],
  [
    readRollingStock,
    TRAIN.replace('traction: 40', 'traction: 400'),
    /:21: .*mass_traction is 400.*at most 60/,
  ],
  [readRollingStock, `\`\`\`\n${TRAIN.replace('[108,', '[20,')}\`\`\``, /:31: Row 3/],
  [readRunningPath, TRAIN, /not a railtoolkit running-path file/],
  [readRunningPath, PATH.replace('characteristic_', ''), /paths\[1\]\.characteristic_sections is missing/],
  [readRunningPath, PATH.replace('72, 5', '72'), /:7: paths\[1\]\.characteristic_sections\[2\]/],
  [readRunningPath, PATH.replace('72, 5', '0, 5'), /:7: .*characteristic_sections\[2\]\[2\] is 0/],
  [readRunningPath, PATH.replace('6000', '1000'), /:8: Row 3 of "characteristic_sections"/],
])('a bad file is refused with the field at fault: %#', (read, text, words) => {
  expect(describeProblem(read(saved(text)).problems[0])).toMatch(words);
});

describe('a file in a Windows code page', () => {
  const withId = (bytes) => saved(Buffer.from(TRAIN.replace('[loco,', `["${bytes}",`), 'latin1'));

  test('keeps its western punctuation', () => {
    expect(describeProblem(readRollingStock(withId('l\x92\xe9t\xe9')).problems[0])).toMatch(/names "l’été"/);
  });

  test('is sent back for UTF-8 where a Japanese letter would be read as an escape', () => {
    expect(describeProblem(readRollingStock(withId('\x95\x5c')).problems[0])).toMatch(/Save it .* in UTF-8/);
  });
});

describe('a lesson that names a railtoolkit file as its stock', () => {
  const lesson = JSON.stringify({
    format: 1,
    line: LINE,
    systems: { cab: true },
    trains: [train('1', { stock: 'stock/goods.yaml' })],
  });
  beforeAll(() => mkdirSync(join(folder, 'stock')));

  test('finds it beside the lesson, and runs', () => {
    saved(TRAIN, 'stock/goods.yaml');
    const { scenario } = loadLesson(saved(lesson));
    expect(scenario.sheet.trains[0].stock.massKg).toBe(160_000);
    expect([...play(scenario)].at(-1)).toMatchObject({ finished: 1, incidents: 0 });
  });

  test("lists the stock file's own problems, with its name and line", () => {
    saved(TRAIN.replace('    mass: 60\n', ''), 'stock/goods.yaml');
    expect(loadLesson(saved(lesson)).problems.map(describeProblem)).toEqual([
      expect.stringMatching(/file.yaml:1: The stock in "stock\/goods.yaml" cannot be used/),
      expect.stringMatching(/goods.yaml:17: vehicles\[2\]\.mass is missing/),
    ]);
  });

  test('opens no file when the lesson did not come from one', () => {
    const text = lesson.replace('"stock/goods.yaml"', JSON.stringify(saved(TRAIN)));
    expect(parseLesson(text, 'pasted').problems).toHaveLength(1);
  });
});
