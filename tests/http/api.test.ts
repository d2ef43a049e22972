import { KEY, useClassroom } from '../rooms/harness';
import { matchMaker } from 'colyseus';
import { Client } from 'colyseus.js';
import { LIMITS } from '../../server/rooms/classes';
import { MAX_MESSAGE_BYTES } from '../../server/rooms/frames';
import { MAX_MEMBERS } from '../../server/rooms/training-class';
import { CODE_ALPHABET, MAX_NAME_LENGTH } from '../../shared/protocol';
import { say } from '../../shared/texts';
import { SEATS } from '../rooms/fixtures';

const room = useClassroom();
const body = { lesson: 'test-line' };
const newClass = async () => (await room.create('classes', body, KEY)).code;
const joining = (code, name, seat) =>
  room.refusal('POST', `/api/classes/${code}/members`, { body: { name, seat } });

test('/healthz answers 200', async () => {
  expect(await room.request('GET', '/healthz')).toMatchObject({ status: 200, body: { status: 'ok' } });
});

test('lessons are listed with their seats, and every one can be opened', async () => {
  const lessons = (await room.request('GET', '/api/lessons')).body;
  const card = lessons.find(({ name }) => name === 'test-line');
  expect(card).toMatchObject({ title: 'Test line', minutes: 30, stations: 2, trains: 2 });
  expect(card.seats.map(({ id }) => id).sort()).toEqual([...SEATS].sort());
  expect(lessons.map(({ name }) => name)).toContain('first-meet');
  for (const { name } of lessons) expect((await room.practise(name)).player.status.lesson).toBe(name);
});

test("Colyseus's own matchmaking is closed", async () => {
  const { instructor } = await room.openClass();
  const targets = [
    'create/exercise',
    'joinOrCreate/exercise',
    'join/exercise',
    `joinById/${instructor.room.roomId}`,
  ];
  for (const target of targets)
    expect(await room.refusal('POST', `/matchmake/${target}`, { body: {} })).toEqual([404, 'http.not-found']);
  expect(await room.refusal('GET', '/matchmake/exercise')).toEqual([404, 'http.not-found']);
  await expect(new Client(`http://127.0.0.1:${room.server.port}`).create('exercise')).rejects.toThrow();
  expect((await matchMaker.query({})).map(({ roomId }) => roomId)).toEqual([instructor.room.roomId]);
});

describe('classes', () => {
  test('each has its own six-character code, which may be typed loosely', async () => {
    const codes = await Promise.all(Array.from({ length: 10 }, newClass));
    expect(new Set(codes).size).toBe(10);
    for (const code of codes) expect(code).toMatch(new RegExp(`^[${CODE_ALPHABET}]{6}$`));
    const typed = `${codes[0].slice(0, 3)}- ${codes[0].slice(3)}`.toLowerCase();
    expect((await room.request('GET', `/api/classes/${typed}`)).body.code).toBe(codes[0]);
  });

  test('only the instructor opens or lists them', async () => {
    const code = await newClass();
    for (const secret of [undefined, 'guess', KEY.slice(0, -1), await room.enrol(code, 'Ann')]) {
      expect(await room.refusal('POST', '/api/classes', { body, secret })).toEqual([401, 'class.wrong-key']);
      expect(await room.refusal('GET', '/api/classes', { secret })).toEqual([401, 'class.wrong-key']);
    }
    expect((await room.request('GET', '/api/classes', { secret: KEY })).body).toMatchObject([{ code }]);
  });

  test("a ticket needs a token of that class, and only the instructor's lists the addresses", async () => {
    const [code, other] = [await newClass(), await newClass()];
    const path = `/api/classes/${code}/tickets`;
    for (const secret of [undefined, 'guess', await room.enrol(other, 'Ann')])
      expect(await room.refusal('POST', path, { secret })).toEqual([401, 'class.not-a-member']);

    const trainee = await room.request('POST', path, { secret: await room.enrol(code, 'Ann') });
    expect([trainee.body.addresses, trainee.headers.get('cache-control')]).toEqual([[], 'no-store']);
    expect((await room.ticket(code, KEY)).addresses).toEqual([`http://127.0.0.1:${room.server.port}`]);
  });
});

describe('refusals', () => {
  test('come as a key and in words', async () => {
    expect(await room.request('GET', '/api/classes/000000')).toMatchObject({
      status: 404,
      body: { refusal: { key: 'class.unknown' }, message: say('class.unknown') },
    });
  });

  test.each([
    ['no body', {}, 400, 'room.malformed'],
    ['broken JSON', { raw: '{"lesson":' }, 400, 'room.malformed'],
    ['a wrong type', { body: { lesson: 7 } }, 400, 'room.malformed'],
    ['an unknown key', { body: { ...body, seed: 2 } }, 400, 'room.malformed'],
    ['an oversized body', { body: { lesson: 'x'.repeat(MAX_MESSAGE_BYTES) } }, 413, 'room.oversized'],
    ['an unknown lesson', { body: { lesson: 'none' } }, 404, 'class.unknown-lesson'],
    [
      'a path for a lesson',
      { body: { lesson: 'assets/lessons/first-meet.yaml' } },
      404,
      'class.unknown-lesson',
    ],
    ["the instructor's seat", { body: { ...body, seat: 'instructor' } }, 400, 'room.no-such-seat'],
  ])('%s opens no practice room', async (_, options, status, key) => {
    expect(await room.refusal('POST', '/api/practice', options)).toEqual([status, key]);
    expect(room.server.classes.list('practice')).toEqual([]);
  });

  test('a bad address', async () => {
    expect(await room.refusal('GET', '/api/nothing')).toEqual([404, 'http.not-found']);
    expect(await room.refusal('GET', '/api/classes/%E0%A4')).toEqual([400, 'room.malformed']);
  });

  test('a name that is blank, too long, not on one line, or taken', async () => {
    const code = await newClass();
    const tooLong = 'x'.repeat(MAX_NAME_LENGTH + 1);
    for (const name of ['', '  ', '\u200b', '\u3164', '\u2800', tooLong, 'A\nB', 'A\u2028B', 'A\u202eB'])
      expect([name, await joining(code, name)]).toEqual([name, [400, 'class.bad-name']]);
    for (const name of ['Zoë', '李明', '🚂', "O'Neil <b>"]) expect((await joining(code, name))[0]).toBe(201);
    expect(await joining(code, ' ZOE\u0308 ')).toEqual([409, 'class.name-taken']);
    expect(await joining(code, 'Ann', 'instructor')).toEqual([400, 'room.no-such-seat']);
  });

  test('a full class, and too many classes or practice rooms', async () => {
    const { classes } = room.server;
    const code = await newClass();
    for (let count = 0; count < MAX_MEMBERS; count++) classes.enrol(code, `Trainee ${count}`);
    expect(await joining(code, 'Ann')).toEqual([409, 'class.full']);

    for (let count = 0; count < LIMITS.practice.most; count++) classes.openPractice('test-line');
    expect(await room.refusal('POST', '/api/practice', { body })).toEqual([503, 'class.too-many-practising']);
    for (let count = 1; count < LIMITS.class.most; count++) classes.openClass('test-line');
    expect(await room.refusal('POST', '/api/classes', { body, secret: KEY })).toEqual([
      503,
      'class.too-many',
    ]);
  });

  test('our own error is logged, and its detail is not sent', async () => {
    jest.spyOn(room.server.classes, 'openPractice').mockImplementationOnce(() => {
      throw new Error('planted');
    });
    const reply = await room.request('POST', '/api/practice', { body });
    expect([reply.status, reply.body]).toEqual([
      500,
      { refusal: { key: 'room.error' }, message: say('room.error') },
    ]);
    expect(room.logged.splice(0)).toEqual([expect.stringContaining('planted')]);
  });
});
