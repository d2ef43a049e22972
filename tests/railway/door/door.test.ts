import fc from 'fast-check';
import { offeredSeats, submit } from '../../../server/railway';
import { tell } from '../../../shared/texts';
import { Bench, train } from '../bench';

const crossings = [3, 7, 11].map((km, index) => ({ name: `Road ${index + 1}`, km }));
const open = (lesson = {}) =>
  new Bench('east', {
    line: { crossings },
    trains: [train('1'), train('2', { depart: '09:00' })],
    ...lesson,
  });
const fault = (entry) => ({ type: 'fault', entry });

describe('the door', () => {
  test.each([
    ['nobody', { type: 'horn', on: true }, 'no-seat'],
    ['driver:1', 'horn', 'not-a-command'],
    ['driver:1', null, 'not-a-command'],
    ['driver:1', { type: 'constructor' }, 'unknown-command'],
    ['driver:1', { type: 'power', level: 2 }, 'malformed'],
    ['driver:1', { type: 'power', level: NaN }, 'malformed'],
    ['driver:1', { type: 'power', level: 1, train: '2' }, 'malformed'],
    ['driver:1', { type: 'start', station: 'A', end: 'east' }, 'not-your-job'],
    ['driver:1', { type: 'reverser', position: 'reverse' }, 'reverser-moving'],
    ['driver:1', { type: 'radio-release' }, 'nothing-to-reset'],
    ['driver:2', { type: 'power', level: 1 }, 'train-waiting'],
    ['observer', { type: 'start', station: 'A', end: 'east' }, 'not-your-job'],
    ['dispatcher', fault({ fault: 'train-parts', train: '1' }), 'not-your-job'],
    ['dispatcher', { type: 'start', station: 'Z', end: 'east' }, 'unknown-station'],
    ['dispatcher', { type: 'accept', train: '9', track: 'main' }, 'unknown-train'],
    ['keeper:1', { type: 'flag-road', crossing: 'Road 3', on: true }, 'not-your-crossing'],
    ['keeper:1', { type: 'flag-road', crossing: 'Nowhere', on: true }, 'unknown-crossing'],
    ['instructor', fault({ fault: 'driver-asleep', train: '1' }), 'person-driving'],
    ['instructor', fault({ fault: 'gremlins' }), 'malformed'],
    ['instructor', fault({ fault: 'train-parts', train: '1', at: '08:00' }), 'time-past'],
    [
      'instructor',
      fault({ fault: 'train-parts', train: '1', when: { train: '1', passes_km: 1 } }),
      'place-not-ahead',
    ],
    ['instructor', { type: 'repair', id: 5 }, 'unknown-fault'],
  ])('refuses %s sending %j, says why, and changes nothing', (seat, command, why) => {
    const bench = open().run(90).hold('driver:1');
    const before = JSON.stringify([bench.state, bench.commands]);
    const refusal = submit(bench.railway, seat, command);
    bench.collect();
    expect(refusal.key).toBe(`refusal.${why}`);
    expect(tell(refusal)).not.toMatch(/[{}]/);
    expect(JSON.stringify([bench.state, bench.commands])).toBe(before);
  });

  test('refuses anything that is not a command, from any seat, without throwing', () => {
    const bench = open().run(90);
    const seats = fc.constantFrom(...bench.railway.scenario.seats.map(({ id }) => id));
    const junk = fc.oneof(
      fc.anything(),
      fc.record({ type: fc.constantFrom('power', 'fault', 'start'), x: fc.anything() }),
    );
    fc.assert(
      fc.property(seats, junk, (seat, raw) => submit(bench.railway, seat, raw) !== null),
      { seed: 1 },
    );
  });

  test('records each command with its tick, and whether a person or the crew sent it', () => {
    const bench = open().run(2).hold('driver:1').send('driver:1', { type: 'horn', on: true });
    expect(bench.commands[0]).toMatchObject({ tick: 0, seat: 'dispatcher', by: 'crew' });
    expect(bench.commands.at(-1)).toEqual({
      tick: 20,
      seat: 'driver:1',
      by: 'person',
      command: { type: 'horn', on: true },
    });
  });

  test('a fault fires at a time or at a place, matches names in any case, and can be repaired', () => {
    const bench = open().fire({ fault: 'broken-rail', crossing: 'ROAD 2', side: 'east', at: '08:00:30' });
    bench.fire({ fault: 'receiver-dead', train: '1', when: { train: '1', passes_km: 2 } });
    bench.until({ type: 'fault.started', train: '1' });
    expect(bench.km('1')).toBeCloseTo(2, 1);
    bench.send('instructor', { type: 'repair', id: 1 });
    expect(bench.all({ fault: 'broken-rail' })).toEqual([
      { t: 30, type: 'fault.started', fault: 'broken-rail', crossing: 'Road 2', side: 'east' },
      { t: bench.t, type: 'fault.ended', fault: 'broken-rail', crossing: 'Road 2', side: 'east' },
    ]);
  });

  test('an automatic train, and one that the script puts to sleep, are not offered to trainees', () => {
    const bench = open({
      trains: [train('1', { automatic: true }), train('2'), train('3')],
      script: [{ at: '08:30', fault: 'driver-asleep', train: '2' }],
    });
    expect(offeredSeats(bench.railway).map(({ id }) => id)).toEqual([
      'dispatcher',
      'keeper:1',
      'keeper:2',
      'driver:3',
    ]);
  });
});
