/** Everything about an exercise that never changes while it runs. */
import type { CabSystem } from '../../../shared/cab';
import type { ScriptEntry } from '../../../shared/faults';
import { LONGEST_LESSON_MINUTES } from '../../../shared/lesson';
import type { Crew, Figures, Lesson } from '../../../shared/lesson';
import type { Line } from '../../../shared/line';
import { DISPATCHER_SEAT, INSTRUCTOR_SEAT, OBSERVER_SEAT, driverSeat } from '../../../shared/sheet';
import type { BookedTrain, Seat, Sheet } from '../../../shared/sheet';
import { parseClock, secondsFromStart } from '../../../shared/units';
import { buildLine } from './line';
import { bookTrain } from './timetable';
import { layTrackside } from './trackside';
import type { Trackside } from './trackside';

/** Only `sheet` may be shown to trainees. */
export interface Scenario {
  sheet: Sheet;
  seed: number;
  crew: Crew;
  figures: Figures;
  script: ScriptEntry[];
  seats: Seat[];
  /** Trains that the lesson keeps for the automatic crew. */
  automaticTrains: string[];
  trackside: Trackside;
}

const CROSSINGS_PER_KEEPER = 2;

/** For a time that the schema has already checked. */
export const clockS = (text: string): number => parseClock(text) ?? 0;

/** With no `start`, a lesson begins on the minute, a minute before its first train. */
export function startClockS(lesson: Lesson): number {
  if (lesson.start !== undefined) return clockS(lesson.start);
  if (lesson.trains.length === 0) return clockS('08:00');
  const firstS = Math.min(...lesson.trains.map((train) => clockS(train.depart)));
  return Math.max(0, Math.floor(firstS / 60 - 1) * 60);
}

/** With no `minutes`, there is time for the trains to finish even if they ran one after another. */
function ampleMinutes(trains: readonly BookedTrain[]): number {
  const runningS = trains.reduce(
    (sum, { calls, departS }) => sum + (calls.at(-1)?.arriveS ?? departS) - departS + 300,
    0,
  );
  const lastDepartS = Math.max(0, ...trains.map((train) => train.departS));
  return Math.min(LONGEST_LESSON_MINUTES, Math.ceil((lastDepartS + runningS) / 60) + 10);
}

function seatsOf({ line, trains, keepers }: Sheet): Seat[] {
  const seats: Seat[] = [{ id: DISPATCHER_SEAT, role: 'dispatcher', stations: [...line.stations.keys()] }];
  for (const id of new Set(keepers))
    seats.push({
      id,
      role: 'keeper',
      crossings: [...keepers.keys()].filter((crossing) => keepers[crossing] === id),
    });
  for (const { id } of trains) seats.push({ id: driverSeat(id), role: 'driver', train: id });
  return [...seats, { id: OBSERVER_SEAT, role: 'observer' }, { id: INSTRUCTOR_SEAT, role: 'instructor' }];
}

/** The line is cut into equal zones, as few as their greatest length allows. */
function cabSystemOf(
  { systems, figures, trains }: Lesson,
  { westBufferM, eastBufferM }: Line,
): CabSystem | null {
  if (!systems.cab && !trains.some((train) => train.cab)) return null;
  const lengthM = eastBufferM - westBufferM;
  const zones = Math.ceil(lengthM / figures.cab_zone_m);
  const boundaries = Array.from({ length: zones + 1 }, (_, index) => ({
    atM: Math.round(westBufferM + (index * lengthM) / zones),
  }));
  return { telegram: systems.cab_telegram, bitsPerS: figures.cab_bits_per_s, boundaries };
}

/** The lesson must have passed its checks. */
export function buildScenario(lesson: Lesson, fallbackTitle: string): Scenario {
  const { figures } = lesson;
  const line = buildLine(lesson.line, figures, [...new Set(lesson.trains.map((train) => train.stock))]);
  const startS = startClockS(lesson);
  const trains = lesson.trains.map((train) =>
    bookTrain(line, train, secondsFromStart(startS, clockS(train.depart)), figures.dwell_s),
  );
  const sheet: Sheet = {
    title: lesson.title ?? fallbackTitle,
    startClockS: startS,
    durationS: Math.round((lesson.minutes ?? ampleMinutes(trains)) * 60),
    weather: lesson.weather,
    systems: {
      codeLine: lesson.systems.code_line,
      radio: lesson.systems.radio,
      cab: cabSystemOf(lesson, line),
    },
    line,
    trains,
    keepers: line.crossings.map((_, crossing) => `keeper:${1 + Math.floor(crossing / CROSSINGS_PER_KEEPER)}`),
  };
  return {
    sheet,
    seed: lesson.seed,
    crew: lesson.crew,
    figures,
    script: lesson.script,
    seats: seatsOf(sheet),
    automaticTrains: lesson.trains.filter((train) => train.automatic).map((train) => train.id),
    trackside: layTrackside(line),
  };
}
