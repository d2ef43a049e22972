import { KEY, start, until, useClassroom } from './harness';
import { matchMaker } from 'colyseus';
import { LIMITS } from '../../server/rooms/classes';
import { CLOSE_CODES } from '../../shared/protocol';
import { Player } from './player';

const room = useClassroom();
const roster = ({ status }) => status.members.map(({ name, seat }) => `${name} ${seat}`);

describe('the clock', () => {
  test('waits for the instructor, then runs, pauses and changes speed for everyone', async () => {
    const { code, instructor } = await room.openClass();
    const ann = await room.join(code, 'Ann');
    await ann.nextPulse();
    expect([ann.status.phase, ann.view.tick]).toEqual(['waiting', 0]);

    await start(instructor);
    await until(() => ann.view.tick > 0);
    instructor.control({ type: 'speed', speed: 8 });
    instructor.control({ type: 'pause' });
    await until(() => ann.status.phase === 'paused');
    const { tick } = ann.view;
    await ann.nextPulse();
    expect([ann.view.tick, ann.status.speed]).toEqual([tick, 8]);

    await start(instructor);
    await until(() => ann.view.tick > tick);
  });

  test("goes on, and so does the pulse, when the computer's clock is set back", async () => {
    const { instructor } = await room.openClass();
    await start(instructor);
    const now = Date.now;
    jest.spyOn(Date, 'now').mockImplementation(() => now() - 3_600_000);
    const { tick } = instructor.view;
    await instructor.nextPulse();
    await until(() => instructor.view.tick > tick + 10);
    expect(instructor.status.phase).toBe('running');
  });

  test('stops when time is up, with a summary, until a restart', async () => {
    const { code, instructor } = await room.openClass('test-short');
    const ann = await room.join(code, 'Ann', 'keeper:1');
    await start(instructor);
    room.skip(code, 59.5 - (room.exercise(code).clockS - ann.ticket.sheet.startClockS));
    await until(() => ann.status.phase === 'ended');

    expect(ann.view.tick).toBe(600);
    expect(ann.status.summary).toMatchObject({ trains: 1, finished: 0 });
    expect(await instructor.refusedControl({ type: 'start' })).toBe('room.time-up');
    expect(await ann.refusedCommand({ type: 'cancel-stick', crossing: 'Mill Road' })).toBe('room.time-up');

    instructor.control({ type: 'restart' });
    expect((await room.follow(ann)).status).toMatchObject({ phase: 'waiting', summary: null });
  });
});

describe('a new exercise', () => {
  async function classOfThree() {
    const { code, instructor } = await room.openClass();
    const ann = await room.join(code, 'Ann');
    await room.enrol(code, 'Bob');
    await room.enrol(code, 'Cat');
    return { code, instructor, ann };
  }

  test('restart keeps the code, names and seats, in a new room that waits at the start', async () => {
    const { code, instructor, ann } = await classOfThree();
    await start(instructor);
    await until(() => ann.view.tick > 0);
    instructor.control({ type: 'restart' });
    const back = await room.follow(ann);

    expect([ann.closeCode, await instructor.closed()]).toEqual([
      CLOSE_CODES.newExercise,
      CLOSE_CODES.newExercise,
    ]);
    expect(back.room.roomId).not.toBe(ann.room.roomId);
    expect([back.status.code, back.status.phase, back.view.tick]).toEqual([code, 'waiting', 0]);
    expect(roster(back)).toEqual(['Ann dispatcher', 'Bob driver:101', 'Cat keeper:1']);
  });

  test.each([
    [{ type: 'restart', rotate: true }, 'Test line', ['Ann driver:101', 'Bob keeper:1', 'Cat dispatcher']],
    [
      { type: 'next-lesson', lesson: 'test-short' },
      'One minute',
      ['Ann dispatcher', 'Bob driver:303', 'Cat keeper:1'],
    ],
    [
      { type: 'next-lesson', lesson: 'test-short', rotate: true },
      'One minute',
      ['Ann driver:303', 'Bob keeper:1', 'Cat dispatcher'],
    ],
  ])('%j keeps the code and the names', async (control, title, seats) => {
    const { code, instructor, ann } = await classOfThree();
    instructor.control(control);
    const back = await room.follow(ann);
    expect([back.status.code, back.ticket.sheet.title, roster(back)]).toEqual([code, title, seats]);
  });

  test('an unknown lesson leaves the exercise as it was', async () => {
    const { code, instructor } = await room.openClass();
    const before = room.exercise(code);
    expect(await instructor.refusedControl({ type: 'next-lesson', lesson: 'none' })).toBe(
      'class.unknown-lesson',
    );
    expect(room.exercise(code)).toBe(before);
  });

  test.each(['restart', 'close-class'])(
    'after %s, an earlier ticket keeps nobody in the old room',
    async (type) => {
      const { code, instructor } = await room.openClass();
      const early = await room.ticket(code, await room.enrol(code, 'Ann'));
      instructor.control({ type });
      await instructor.closed();

      const joining = Player.connect(room.server.port, early).then((player) => room.players.push(player));
      await expect(joining).rejects.toThrow();
      expect(matchMaker.getLocalRoomById(instructor.room.roomId)).toBeUndefined();
    },
  );
});

describe('practice', () => {
  test('anyone opens a room and runs its clock, but cannot break the railway', async () => {
    const { code, player } = await room.practise('test-line', 'driver:101');
    expect(player.status).toMatchObject({ kind: 'practice', phase: 'waiting' });
    await start(player);

    const fault = { type: 'fault', entry: { fault: 'receiver-dead', train: '101' } };
    expect(await player.refusedCommand(fault)).toBe('refusal.not-your-job');
    expect(await player.refusedControl({ type: 'look-through', seat: 'instructor' })).toBe(
      'room.instructor-only',
    );

    player.control({ type: 'restart', rotate: true });
    const back = await room.follow(player);
    expect([back.status.code, back.seat]).toEqual([code, 'keeper:1']);
  });

  test('nobody else gets in, not even the instructor', async () => {
    const { code } = await room.practise('test-line');
    const path = `/api/classes/${code}`;
    expect(await room.refusal('GET', path)).toEqual([404, 'class.unknown']);
    expect(await room.refusal('POST', `${path}/members`, { body: { name: 'Bob' } })).toEqual([
      404,
      'class.unknown',
    ]);
    expect(await room.refusal('POST', `${path}/tickets`, { secret: KEY })).toEqual([
      401,
      'class.not-a-member',
    ]);
    expect((await room.request('GET', '/api/classes', { secret: KEY })).body).toEqual([]);
  });

  test('leaving closes the room', async () => {
    const { player } = await room.practise('test-line');
    player.control({ type: 'leave' });
    expect(await player.closed()).toBe(CLOSE_CODES.classClosed);
    expect(room.server.classes.list('practice')).toEqual([]);
  });
});

describe('closing', () => {
  test('the instructor closes a class for everyone', async () => {
    const { code, instructor } = await room.openClass();
    const ann = await room.join(code, 'Ann');
    instructor.control({ type: 'close-class' });
    expect(await ann.closed()).toBe(CLOSE_CODES.classClosed);
    expect(await room.refusal('GET', `/api/classes/${code}`)).toEqual([404, 'class.unknown']);
  });

  test('an empty practice room lapses before an empty class, and a class in use never does', async () => {
    const { classes } = room.server;
    const codes = () => [...classes.list('class'), ...classes.list('practice')].map(({ code }) => code);
    const used = (await room.openClass()).code;
    const empty = classes.openClass('test-line').code;
    const practice = classes.openPractice('test-line').code;

    classes.closeIdle(Date.now());
    expect(codes()).toEqual([used, empty, practice]);
    classes.closeIdle(Date.now() + LIMITS.practice.idleMs + 1);
    expect(codes()).toEqual([used, empty]);
    classes.closeIdle(Date.now() + 2 * LIMITS.class.idleMs);
    expect(codes()).toEqual([used]);
  });
});
