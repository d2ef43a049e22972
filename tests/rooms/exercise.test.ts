import { newExercise } from '../../server/rooms/catalogue';
import { carrySeatsOver, rotateSeats } from '../../server/rooms/seating';
import { SPEEDS } from '../../shared/protocol';

function running(speed) {
  const exercise = newExercise('first-meet');
  exercise.speed = speed;
  exercise.start();
  return exercise;
}

const tickOf = (exercise) => exercise.view('dispatcher').tick;

test.each(SPEEDS)(
  'at speed %d a second of uneven timer turns runs ten ticks for each step of speed',
  (speed) => {
    const exercise = running(speed);
    for (const elapsedMs of [99, 101, 98, 250, 52, 100, 300]) exercise.advance(elapsedMs);
    expect(tickOf(exercise)).toBe(10 * speed);
  },
);

test('speed changes nothing but the pace', () => {
  const [slow, fast] = [running(1), running(16)];
  for (let turn = 0; turn < 800; turn++) slow.advance(100);
  for (let turn = 0; turn < 50; turn++) fast.advance(100);
  expect(slow.view('instructor').truth.trains).not.toEqual([]);
  expect(fast.view('instructor')).toEqual(slow.view('instructor'));
});

test('the railway does not race to make up for a long stall', () => {
  const exercise = running(1);
  exercise.advance(3_600_000);
  expect(tickOf(exercise)).toBe(5);
});

test('a clock that is set back does not hold the railway still', () => {
  const exercise = running(1);
  exercise.advance(-3_600_000);
  exercise.advance(100);
  expect(tickOf(exercise)).toBe(1);
});

test('rotation gives everyone every seat in turn, observers included', () => {
  let seats = ['dispatcher', 'keeper:1', 'observer', 'observer'];
  const useful = ['dispatcher', 'keeper:1'];
  const had = seats.map(() => new Set());
  for (let round = 0; round < seats.length; round++) {
    seats = rotateSeats(carrySeatsOver(seats, useful), useful);
    seats.forEach((seat, person) => had[person].add(seat));
  }
  expect(had).toEqual(seats.map(() => new Set([...useful, 'observer'])));
});
