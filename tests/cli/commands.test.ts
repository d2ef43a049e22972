import { PATH, TRAIN } from '../teaching/railtoolkit-samples';
import { useLineside } from './lineside';

const { lineside, write } = useLineside();

test('run --json prints one event a line, the summary last, and exits 0 despite incidents', () => {
  const { status, stdout } = lineside('run', 'head-on', '--json');
  const events = stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(status).toBe(0);
  expect(events.at(-1)).toMatchObject({ t: 600, type: 'summary', trains: 2, finished: 0 });
  expect(events.at(-1).incidents).toBe(events.filter(({ type }) => type === 'incident').length);
  expect(events.at(-1).incidents).toBeGreaterThan(0);
  expect(lineside('run', 'head-on', '--json').stdout).toBe(stdout);
});

test('run prints a readable account, with the seed that it was given', () => {
  const { stdout } = lineside('run', 'first-meet', '--seed', '7');
  expect(stdout).toMatch(/^A meet at Birch \(seed 7\)\n/);
  expect(stdout).toMatch(/08:01:\d\d {2}101 leaves Alder/);
  expect(stdout).toContain('Trains finished: 2 of 2. Incidents: 0.');
});

test('a lesson needs only its format, stations and trains', () => {
  write(
    'least.json',
    JSON.stringify({
      format: 1,
      line: {
        stations: [
          { name: 'A', km: 1 },
          { name: 'B', km: 4 },
        ],
      },
      trains: [{ id: 1, from: 'a', to: 'b', depart: '23:59' }],
    }),
  );
  expect(lineside('check', 'least.json')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('no problems'),
  });
  expect(lineside('run', 'least.json').stdout).toMatch(/00:0\d:\d\d {2}1 finishes at B/);
});

test.each([
  [['check', 'broken.yaml'], /broken.yaml:2: "lien" is not a key.*Did you mean "line"/],
  [['run', 'broken.yaml'], /broken.yaml:2: /],
  [['run', 'no-such-lesson'], /no such file.*first-meet/],
  [['run', 'server'], /cannot be read/],
  [['run', 'head-on', '--seed', 'x'], /whole number/],
  [['serve', '--port', '99999'], /0 to 65535/],
  [['fly'], /unknown command/],
])('bad input to %j exits 2 with a message and no stack trace', (words, message) => {
  write('broken.yaml', 'format: 1\nlien: {}\n');
  const { status, stdout, stderr } = lineside(...words);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

describe('runtime', () => {
  const runtime = (path, ...more) => {
    write('train.yaml', TRAIN);
    write('path.yaml', path);
    return lineside('runtime', '--train', 'train.yaml', '--path', 'path.yaml', ...more);
  };

  test('prints the time in words, or as JSON', () => {
    const { seconds } = JSON.parse(runtime(PATH, '--json').stdout);
    // 300 s at 20 m/s, 44.4 s lost in braking, and about 19 s in starting.
    expect(seconds).toBeCloseTo(363.4, -0.3);
    expect(runtime(PATH).stdout).toBe(`Shortest running time: ${seconds} s\n`);
  });

  test.each([
    [PATH.replace('72, 5', '72, 90'), /stalls at 2\d{3} m \(km 2\.\d+\), on a rise of 90 ‰/],
    [TRAIN, /path.yaml:3: This is not a railtoolkit running-path file/],
  ])('exits 2 for a stall or a wrong file, and says where', (path, message) => {
    expect(runtime(path)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  });
});
