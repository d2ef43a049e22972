/** The lessons that may be asked for over the network: built-in names only, never a path. */
import type { LessonCard } from '../../shared/protocol';
import { builtInLessons, loadBuiltInLesson } from '../teaching/lessons';
import { Exercise } from './exercise';
import { Refusal } from './refusal';

export function newExercise(lesson: string): Exercise {
  if (!builtInLessons().includes(lesson)) throw new Refusal('class.unknown-lesson');
  return new Exercise(lesson, loadBuiltInLesson(lesson));
}

export function lessonCards(): LessonCard[] {
  return builtInLessons().map((name) => {
    const { sheet, seats } = newExercise(name);
    return {
      name,
      title: sheet.title,
      minutes: Math.round(sheet.durationS / 60),
      stations: sheet.line.stations.length,
      trains: sheet.trains.length,
      seats,
    };
  });
}
