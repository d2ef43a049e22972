import { scaleFor } from '../../client/diagram/scale';
import { lateLamps, wrongSections, type Difference } from '../../client/instructor/differences';
import { INSTRUCTOR_SEAT } from '../../shared/sheet';
import { toSeconds } from '../../shared/units';
import type { InstructorView } from '../../shared/views';
import { Exercise } from './exercise';

function wrongDuring(lesson: string, untilS: number): string[] {
  const exercise = new Exercise<InstructorView>(lesson, INSTRUCTOR_SEAT);
  const { line } = exercise.sheet;
  const scale = scaleFor(line, 1366, 1);
  const words = new Set<string>();
  let wrong: Difference[] = [];
  exercise.play(0.2, (view) => {
    wrong = wrongSections(line, scale, view, wrong);
    for (const difference of wrong) words.add(difference.words);
    return toSeconds(view.tick) > untilS;
  });
  return [...words];
}

test('sound equipment is never marked wrong, in either direction', () => {
  expect(wrongDuring('first-meet', 540)).toEqual([]);
});

test('of a parted train, only the section that clears under its front part is marked wrong', () => {
  expect(wrongDuring('parted-train', 540)).toEqual([
    'Alder–Birch section 2: the block says clear, but 301 is in it',
  ]);
});

test('a field station that has lost its carrier is one difference, however many lamps are dark', () => {
  const exercise = new Exercise<InstructorView>('first-meet', INSTRUCTOR_SEAT);
  const { line } = exercise.sheet;
  exercise.fire({ fault: 'carrier-lost', station: 'Birch', end: 'west' });
  exercise.play(1, ({ tick }) => toSeconds(tick) >= 40);
  const late = lateLamps(line, scaleFor(line, 1366, 1), exercise.view);
  expect(late.map(({ words }) => words)).toEqual([
    'Birch west: the field station is not heard, and its lamps are dark',
  ]);
  expect(late[0]?.rings.length).toBeGreaterThan(3);
});
