import { say } from '../../shared/texts';
import { round } from '../../shared/units';
import type { Scenario } from '../railway';
import { loadLesson } from '../teaching/lessons';
import { describeProblem } from '../teaching/problems';
import type { Refused } from '../teaching/yaml-source';
import { BadInput } from './bad-input';

export const refusal = ({ problems }: Refused): BadInput =>
  new BadInput(
    [...problems.map(describeProblem), say('lesson.problem-count', { count: problems.length })].join('\n'),
  );

export function soundLesson(lesson: string): Scenario {
  const loaded = loadLesson(lesson);
  if ('problems' in loaded) throw refusal(loaded);
  return loaded.scenario;
}

export function check(lesson: string): void {
  const { line, trains, durationS } = soundLesson(lesson).sheet;
  console.log(
    say('lesson.sound', {
      file: lesson,
      stations: line.stations.length,
      trains: trains.length,
      minutes: round(durationS / 60, 1),
    }),
  );
}
