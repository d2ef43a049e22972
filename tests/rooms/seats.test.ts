import { KEY, start, until, useClassroom } from './harness';
import { connect, createServer } from 'node:net';
import { CLOSE_CODES } from '../../shared/protocol';
import { SEATS } from './fixtures';
import { Player } from './player';

const room = useClassroom();
const asleep = (train) => ({ type: 'fault', entry: { fault: 'driver-asleep', train } });

describe('taking a seat', () => {
  test('seats go out best first, each with its own view, and latecomers observe', async () => {
    const { code, instructor } = await room.openClass();
    const trainees = [];
    for (const name of 'ABCDEF') trainees.push(await room.join(code, name));

    expect(trainees.map(({ seat }) => seat)).toEqual([...SEATS, 'observer', 'observer']);
    expect(trainees.slice(0, 4).map(({ view }) => view.role)).toEqual(SEATS.map((id) => id.split(':')[0]));
    expect(trainees[3].view.train).toBe('202');
    expect(trainees[5].view).toMatchObject({ role: 'dispatcher', stations: [] });
    expect(instructor.view.role).toBe('instructor');
    expect((await room.request('GET', `/api/classes/${code}`)).body).toMatchObject({
      members: 6,
      freeSeats: [],
    });

    const recall = { type: 'recall', station: 'Alder', end: 'east' };
    expect(await trainees[5].refusedCommand(recall)).toBe('refusal.not-your-job');
  });

  test("a trainee may change to a free seat, but not to a taken one or the instructor's", async () => {
    const { code } = await room.openClass();
    const ann = await room.join(code, 'Ann', 'keeper:1');
    await room.enrol(code, 'Bob', 'dispatcher');

    expect(await ann.refusedControl({ type: 'take-seat', seat: 'dispatcher' })).toBe('room.seat-taken');
    expect(await ann.refusedControl({ type: 'take-seat', seat: 'instructor' })).toBe('room.no-such-seat');
    ann.control({ type: 'take-seat', seat: 'driver:202' });
    await until(() => ann.seat === 'driver:202');
    expect(ann.view).toMatchObject({ role: 'driver', train: '202' });
  });

  test('the instructor swaps two trainees, looks through a seat and removes someone', async () => {
    const { code, instructor } = await room.openClass();
    const [ann, bob] = [await room.join(code, 'Ann'), await room.join(code, 'Bob')];

    instructor.control({ type: 'move', member: ann.id, seat: 'driver:101' });
    instructor.control({ type: 'look-through', seat: 'keeper:1' });
    await until(
      () => ann.seat === 'driver:101' && bob.seat === 'dispatcher' && instructor.seat === 'keeper:1',
    );
    expect([ann, bob, instructor].map(({ view }) => view.role)).toEqual(['driver', 'dispatcher', 'keeper']);

    instructor.control({ type: 'remove', member: bob.id });
    expect(await bob.closed()).toBe(CLOSE_CODES.removed);
    const again = await room.refusal('POST', `/api/classes/${code}/tickets`, { secret: bob.secret });
    expect(again).toEqual([401, 'class.not-a-member']);
    expect(await instructor.refusedControl({ type: 'remove', member: bob.id })).toBe('room.no-such-member');
  });

  test('leaving frees the seat and the name', async () => {
    const { code } = await room.openClass();
    const ann = await room.join(code, 'Ann');
    ann.control({ type: 'leave' });
    expect(await ann.closed()).toBe(CLOSE_CODES.removed);
    expect((await room.join(code, 'Ann')).seat).toBe(ann.seat);
  });

  test('a ticket admits once, and not after its holder is removed', async () => {
    const { code, instructor } = await room.openClass();
    const ann = await room.join(code, 'Ann');
    await expect(Player.connect(room.server.port, ann.ticket)).rejects.toThrow();

    const spare = await room.ticket(code, ann.secret);
    instructor.control({ type: 'remove', member: ann.id });
    await ann.closed();
    await expect(Player.connect(room.server.port, spare)).rejects.toThrow();
  });

  test('a class that comes and goes all at once is sent no broken patch', async () => {
    const { code, instructor } = await room.openClass();
    await start(instructor);
    const names = Array.from({ length: 30 }, (_, index) => `Trainee ${index}`);
    const first = await Promise.all(names.map((name) => room.join(code, name)));
    const second = await Promise.all(first.map(({ secret }) => room.connect(code, secret)));

    await until(() => second.every(({ status }) => status.members.every(({ connected }) => connected)));
    expect(second.map(({ seat }) => seat)).toEqual(first.map(({ seat }) => seat));
    expect(second.map((player) => player.room.state.feeds.size)).toEqual(names.map(() => 1));
  });
});

describe('coming back', () => {
  test('the crew drives while a trainee reloads, and hands the same seat back', async () => {
    const { code, instructor } = await room.openClass();
    const ann = await room.join(code, 'Ann', 'driver:101');
    await start(instructor);
    room.skip(code, 150);
    await until(() => ann.view.tick >= 1500);
    expect(ann.view).toMatchObject({ status: 'running', speedMps: 0 });

    await ann.drop();
    await until(() => !instructor.status.members[0].connected);
    const taking = { body: { name: 'Bob', seat: 'driver:101' } };
    expect(await room.refusal('POST', `/api/classes/${code}/members`, taking)).toEqual([
      409,
      'room.seat-taken',
    ]);
    room.skip(code, 20);

    const back = await room.connect(code, ann.secret);
    expect(back.feed.viewer).toEqual(ann.feed.viewer);
    expect(back.view.frontM).toBeGreaterThan(ann.view.frontM + 10);
    back.command({ type: 'power', level: 0 });
    back.command({ type: 'brake', level: 0.87 });
    await until(() => back.view.handles.brake === 0.87);
    room.skip(code, 60);
    await until(() => back.view.speedMps === 0);
    expect(back.view.handles).toMatchObject({ power: 0, brake: 0.87 });
  });

  test('a network that goes silent is noticed, the crew covers, and the seat is kept', async () => {
    const sockets = [];
    const relay = createServer((near) => {
      const far = connect(room.server.port, '127.0.0.1');
      near.pipe(far).pipe(near);
      sockets.push(...[near, far].map((socket) => socket.on('error', () => undefined)));
    });
    await new Promise((resolve) => relay.listen(0, '127.0.0.1', resolve));
    try {
      const { code, instructor } = await room.openClass();
      const ann = await room.connect(code, await room.enrol(code, 'Ann', 'dispatcher'), relay.address().port);
      await start(instructor);
      room.skip(code, 90);
      await until(() => instructor.view.tick >= 900);
      expect(instructor.view.truth.statuses[0]).toBe('waiting');

      for (const socket of sockets) socket.unpipe();
      await until(() => !instructor.status.members[0].connected);
      room.skip(code, 30);
      const back = await room.connect(code, ann.secret);
      expect(back.seat).toBe('dispatcher');
      expect(back.view.trains[0].status).toBe('running');
    } finally {
      for (const socket of sockets) socket.destroy();
      relay.close();
    }
  });

  test('a second window takes the seat from the first, which the crew does not get', async () => {
    const { code, instructor } = await room.openClass();
    const first = await room.join(code, 'Ann', 'driver:101');
    const second = await room.connect(code, first.secret);
    expect(await first.closed()).toBe(CLOSE_CODES.openedElsewhere);
    expect(second.seat).toBe('driver:101');
    expect(await instructor.refusedCommand(asleep('101'))).toBe('refusal.person-driving');
  });

  test('the instructor may have two windows open', async () => {
    const { code, instructor } = await room.openClass();
    await start(await room.connect(code, KEY));
    await until(() => instructor.status.phase === 'running');
    expect(instructor.closeCode).toBeNull();
  });
});

describe('driver-asleep', () => {
  test('is refused on a train that a person drives, and withdraws the seat of any other', async () => {
    const { code, instructor } = await room.openClass();
    const ann = await room.join(code, 'Ann', 'driver:101');
    expect(await instructor.refusedCommand(asleep('101'))).toBe('refusal.person-driving');

    instructor.command(asleep('202'));
    await until(() => instructor.view.faults.length > 0);
    expect(instructor.view.faults.map(({ entry }) => entry.train)).toEqual(['202']);
    expect(await ann.refusedControl({ type: 'take-seat', seat: 'driver:202' })).toBe('room.no-such-seat');
  });

  test('leaves the cab open to the instructor alone', async () => {
    const { code, instructor } = await room.openClass();
    const ann = await room.join(code, 'Ann');
    instructor.command(asleep('202'));
    instructor.control({ type: 'look-through', seat: 'driver:202' });
    await until(() => instructor.seat === 'driver:202' && ann.status.seats.length < SEATS.length);
    expect(instructor.view).toMatchObject({ role: 'driver', train: '202' });
    expect(await ann.refusedControl({ type: 'look-through', seat: 'driver:202' })).toBe(
      'room.instructor-only',
    );
    expect(await instructor.refusedControl({ type: 'move', member: ann.id, seat: 'driver:202' })).toBe(
      'room.no-such-seat',
    );
    expect(await instructor.refusedControl({ type: 'look-through', seat: 'driver:9' })).toBe(
      'room.no-such-seat',
    );
  });

  test('moves a trainee who is away to another seat', async () => {
    const { code, instructor } = await room.openClass();
    const token = await room.enrol(code, 'Ann', 'driver:101');
    instructor.command(asleep('101'));
    await until(() => instructor.view.faults.length > 0);
    expect((await room.connect(code, token)).seat).toBe('dispatcher');
  });
});
