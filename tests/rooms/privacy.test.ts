/** What each connection really holds: every decoded state, its ticket, and the bytes off the socket. */
import { start, until, useClassroom } from './harness';
import { Exercise } from '../../server/rooms/exercise';
import { FAULT_NAMES } from '../../shared/faults';
import { SECRET_SEED, SEATS } from './fixtures';

const room = useClassroom();
const POSITION_KEYS = ['frontM', 'westM', 'eastM', 'velocityMps', 'speedMps'];

const holdings = (player) => ({
  state: player.states.join('\n'),
  ticket: JSON.stringify(player.ticket),
  bytes: player.bytes.toString('latin1'),
});

/** Where any of these words is found. Numbers travel as JSON text, so they can be sought as words. */
function finds(player, words, places = ['state', 'ticket', 'bytes']) {
  const held = holdings(player);
  return places.filter((place) => words.some((word) => held[place].includes(word)));
}

/** Plays until 101 is out on the line and has parted, with someone in every other seat by the end. */
async function playWithFaults() {
  const { code, instructor } = await room.openClass('test-secrets');
  const trainees = {};
  for (const seat of ['observer', 'keeper:1', 'driver:202'])
    trainees[seat] = await room.join(code, seat, seat);
  await start(instructor);
  room.skip(code, 150);
  for (const seat of ['dispatcher', 'driver:101']) trainees[seat] = await room.join(code, seat, seat);
  instructor.command({ type: 'fault', entry: { fault: 'train-parts', train: '101' } });
  await until(() => instructor.view.truth.trains.length === 2);

  // Leave out any that is also the place of something fixed, as the ticket from before the start has them.
  const fixed = JSON.stringify(instructor.ticket);
  const positions = new Set();
  await until(() => {
    const ends = instructor.view.truth.trains.flatMap(({ westM, eastM }) => [westM, eastM]);
    for (const end of ends.map(String))
      if (/^\d{4}\.\d/.test(end) && !fixed.includes(end)) positions.add(end);
    return positions.size >= 12;
  });
  instructor.control({ type: 'pause' });
  await until(() => Object.values(trainees).every(({ status }) => status.phase === 'paused'));
  return { instructor, trainees, positions: [...positions] };
}

test("a dispatcher holds no true position, and no trainee holds a fault, the seed or another's secret", async () => {
  const { instructor, trainees, positions } = await playWithFaults();
  const faultWords = [...FAULT_NAMES.map((name) => `"${name}`), 'fault.started', 'startedTick'];
  const everyone = Object.values(trainees);
  expect(Object.keys(trainees).sort()).toEqual([...SEATS, 'observer'].sort());

  // The same searches do find all this where it belongs.
  expect(finds(instructor, positions)).toEqual(['state', 'bytes']);
  expect(finds(instructor, POSITION_KEYS, ['state', 'bytes'])).toEqual(['state', 'bytes']);
  for (const fault of ['"receiver-dead', '"broken-rail', '"train-parts']) {
    expect(faultWords).toContain(fault);
    expect(finds(instructor, [fault])).toEqual(['state', 'bytes']);
  }

  for (const office of [trainees.dispatcher, trainees.observer]) {
    expect(office.view.trains[0].status).toBe('running');
    expect(finds(office, positions)).toEqual([]);
    // The sheet uses some of these names for the fixed ends of sections.
    expect(finds(office, POSITION_KEYS, ['state', 'bytes'])).toEqual([]);
  }
  for (const trainee of everyone) {
    expect(finds(trainee, faultWords)).toEqual([]);
    expect(finds(trainee, [String(SECRET_SEED), 'seed'])).toEqual([]);
    expect(
      finds(
        trainee,
        [instructor, ...everyone].map(({ secret }) => secret),
      ),
    ).toEqual([]);
    expect([...trainee.room.state.feeds.keys()]).toEqual([trainee.room.sessionId]);
  }
});

// Not even the instructor is sent the seed, so the control for that search is a planted leak.
test('the search finds the seed when a view or the sheet leaks it', async () => {
  const view = Exercise.prototype.view;
  jest.spyOn(Exercise.prototype, 'view').mockImplementation(function (seat) {
    return { ...view.call(this, seat), luck: this.railway.scenario.seed };
  });
  const { code } = await room.openClass('test-secrets');
  room.exercise(code).sheet.luck = SECRET_SEED;
  expect(finds(await room.join(code, 'Ann'), [String(SECRET_SEED)])).toEqual(['state', 'ticket', 'bytes']);
});

test('a driver who becomes the dispatcher keeps nothing of the cab in the state', async () => {
  const { code } = await room.openClass();
  const ann = await room.join(code, 'Ann', 'driver:101');
  expect(ann.states.at(-1)).toContain('frontM');
  ann.control({ type: 'take-seat', seat: 'dispatcher' });
  await until(() => ann.seat === 'dispatcher');
  expect(ann.states.at(-1)).not.toContain('frontM');
});
