import { start, until, useClassroom } from './harness';
import { matchMaker, Protocol } from 'colyseus';
import { Room } from 'colyseus.js';
import { MAX_FRAME_BYTES } from '../../server/http/server';
import { MAX_MESSAGE_BYTES } from '../../server/rooms/frames';

const room = useClassroom();

async function runningClass() {
  const { code, instructor } = await room.openClass();
  const [ann, bob] = [await room.join(code, 'Ann', 'keeper:1'), await room.join(code, 'Bob', 'dispatcher')];
  await start(instructor);
  return { code, instructor, ann, bob };
}

/** Each player's railway moves on, and none of them has been told of anyone's mistake. */
async function expectUndisturbed(...players) {
  const tick = room.exercise(players[0].status.code).view('dispatcher').tick;
  await until(() => players.every(({ view }) => view.tick > tick));
  for (const player of players) expect([player.refusals, player.closeCode]).toEqual([[], null]);
}

async function expectStillWorks(keeper) {
  keeper.command({ type: 'flag-road', crossing: 'Mill Road', on: true });
  await until(() => keeper.view.crossings[0].flagged);
}

describe('a refusal goes to its sender alone, and the room goes on', () => {
  test('malformed commands and controls', async () => {
    const { instructor, ann, bob } = await runningClass();
    for (const [command, key] of [
      [undefined, 'refusal.not-a-command'],
      [null, 'refusal.not-a-command'],
      ['gates', 'refusal.not-a-command'],
      [[1, 2], 'refusal.not-a-command'],
      [{ type: 'whistle-a-tune' }, 'refusal.unknown-command'],
      [{ type: 'flag-road', crossing: 'Mill Road' }, 'refusal.malformed'],
      [{ type: 'flag-road', crossing: 'Mill Road', on: NaN }, 'refusal.malformed'],
      [{ type: 'flag-road', crossing: 'Mill Road', on: true, seat: 'instructor' }, 'refusal.malformed'],
      [{ type: 'flag-road', crossing: 'Nowhere', on: true }, 'refusal.unknown-crossing'],
    ]) {
      expect([command, await ann.refusedCommand(command)]).toEqual([command, key]);
    }
    for (const control of [
      undefined,
      7,
      { type: 'dance' },
      { type: 'speed', speed: 1000 },
      { type: 'take-seat' },
    ])
      expect(await ann.refusedControl(control)).toBe('room.malformed');
    await expectStillWorks(ann);
    await expectUndisturbed(instructor, bob);
  });

  test('messages of no known type, and frames that cannot be unpacked', async () => {
    const { instructor, ann, bob } = await runningClass();
    // The last is the name under which Colyseus keeps a handler that drops the client.
    for (const type of ['chat', '', 7, '*', 'constructor', '__no_message_handler'])
      expect([type, await ann.refusalOf(() => ann.room.send(type, {}))]).toEqual([type, 'room.malformed']);

    const command = [Protocol.ROOM_DATA, 0xa7, ...Buffer.from('command')];
    for (const frame of [
      [],
      [200],
      [Protocol.ROOM_DATA],
      [Protocol.ROOM_DATA, 0xa1, 0xff],
      command.slice(0, 5),
      [...command, 0x82, 0xa1],
      [...command, 1, 2],
      [Protocol.ROOM_DATA_BYTES, ...command.slice(1), 1],
    ]) {
      const key = await ann.refusalOf(() => ann.room.connection.send(Uint8Array.from(frame)));
      expect([frame, key]).toEqual([frame, 'room.malformed']);
    }
    expect(await ann.refusalOf(() => ann.room.connection.send('plain text'))).toBe('room.malformed');
    await expectStillWorks(ann);
    await expectUndisturbed(instructor, bob);
  });

  test('an oversized command, and one too long even to read', async () => {
    const { code, instructor, ann, bob } = await runningClass();
    await ann.refusedCommand({ type: 'cancel-stick', crossing: 'x'.repeat(MAX_MESSAGE_BYTES) });
    expect(ann.refusals).toEqual([{ key: 'room.oversized', params: { bytes: MAX_MESSAGE_BYTES } }]);
    await expectStillWorks(ann);

    ann.room.connection.send(new Uint8Array(MAX_FRAME_BYTES + 1));
    expect(await ann.closed()).toBe(1009);
    await expectUndisturbed(instructor, bob);
    expect((await room.connect(code, ann.secret)).seat).toBe('keeper:1');
  });

  test("a trainee's attempt at the instructor's work, or at another seat's", async () => {
    const { instructor, ann, bob } = await runningClass();
    const fault = { type: 'fault', entry: { fault: 'receiver-dead', train: '101' } };
    for (const command of [fault, { type: 'repair', id: 1 }, { type: 'power', level: 1 }])
      expect(await ann.refusedCommand(command)).toBe('refusal.not-your-job');
    for (const control of [
      { type: 'start' },
      { type: 'pause' },
      { type: 'speed', speed: 16 },
      { type: 'restart' },
      { type: 'next-lesson', lesson: 'test-short' },
      { type: 'close-class' },
      { type: 'look-through', seat: 'instructor' },
      { type: 'move', member: bob.id, seat: 'observer' },
      { type: 'remove', member: bob.id },
    ]) {
      expect([control, await ann.refusedControl(control)]).toEqual([control, 'room.instructor-only']);
    }
    await expectUndisturbed(instructor, bob);
    expect([instructor.view.faults, instructor.status.speed, bob.seat]).toEqual([[], 1, 'dispatcher']);

    instructor.command(fault);
    await until(() => instructor.view.faults[0]?.status === 'active');
    expect(await instructor.refusedControl({ type: 'take-seat', seat: 'driver:101' })).toBe(
      'room.trainee-only',
    );
  });

  test('refusals do not pile up for a client that never finishes joining', async () => {
    const { code, instructor } = await room.openClass();
    const { reservation } = await room.ticket(code, await room.enrol(code, 'Ann', 'keeper:1'));
    const { processId, roomId } = reservation.room;
    const half = new Room('exercise');
    // Without its reply to the server's greeting, a client stays half joined.
    const greeted = jest.spyOn(Room.prototype, 'onMessageCallback').mockImplementation(() => undefined);
    const address = `ws://127.0.0.1:${room.server.port}/${processId}/${roomId}?sessionId=${reservation.sessionId}`;
    half.connect(address, undefined, half, {});
    half.hasJoined = true;
    try {
      await until(() => greeted.mock.calls.length > 0);
      for (const type of ['command', 'control', 'chat']) half.send(type, {});
      half.send('control', { type: 'take-seat', seat: 'observer' });
      await until(() => instructor.status.members[0]?.seat === 'observer');
      const waiting = matchMaker.getLocalRoomById(roomId).clients.getById(reservation.sessionId);
      expect(waiting._enqueuedMessages).toEqual([]);
    } finally {
      half.connection.close();
    }
  });
});

describe('an error in one room', () => {
  const fail = () => {
    throw new Error('planted');
  };

  test.each(['advance', 'view'])('in %s stops that exercise alone, until it is restarted', async (method) => {
    const [broken, sound] = [await runningClass(), await runningClass()];
    const exercise = room.exercise(broken.code);
    const real = exercise[method].bind(exercise);
    exercise[method] = (argument) => (exercise.phase === 'failed' ? real(argument) : fail());

    await until(() => broken.ann.status.phase === 'failed');
    expect(broken.ann.view).toBeNull();
    expect(await broken.instructor.refusedControl({ type: 'start' })).toBe('room.failed');
    await expectUndisturbed(sound.instructor, sound.ann);
    expect(room.logged.splice(0)).toEqual([expect.stringContaining('planted')]);

    broken.instructor.control({ type: 'restart' });
    expect((await room.follow(broken.ann)).view).toMatchObject({ role: 'keeper', tick: 0 });
  });

  test('in a command is told to its sender and logged, and stops nothing', async () => {
    const { code, instructor, ann, bob } = await runningClass();
    jest.spyOn(room.exercise(code), 'command').mockImplementationOnce(fail);
    expect(await ann.refusedCommand({ type: 'cancel-stick', crossing: 'Mill Road' })).toBe('room.error');
    expect(room.logged.splice(0)).toEqual([expect.stringContaining('planted')]);
    await expectStillWorks(ann);
    await expectUndisturbed(instructor, bob);
  });
});
