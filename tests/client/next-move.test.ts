import { freeTracks, nextMove } from '../../client/dispatcher/next-move';
import type { Scenario } from '../../server/railway';
import { parseLesson } from '../../server/teaching/lessons';
import { toSeconds } from '../../shared/units';
import type { DispatcherView } from '../../shared/views';
import { Exercise } from './exercise';

/** Does the first thing that the timetable asks for, and gives the lamps time to answer. */
function dispatchByHints(lesson: string | Scenario): Exercise<DispatcherView> {
  const exercise = new Exercise<DispatcherView>(lesson, 'dispatcher');
  const { sheet } = exercise;
  const { line } = sheet;
  exercise.play(12, ({ lamps, trains, tick }) => {
    for (const [index, booked] of sheet.trains.entries()) {
      const move = nextMove(sheet, { lamps, trains }, index, toSeconds(tick));
      const track = freeTracks(line, lamps, booked.from)[0];
      if (move.kind === 'accept' && track) return exercise.send({ type: 'accept', train: booked.id, track });
      if (move.kind === 'work') return exercise.workPlate(move);
    }
  });
  return exercise;
}

/** Four trains fill both tracks of both stations unless two of them are held. */
const CROWDED = `
format: 1
title: Crowded
start: "08:00"
minutes: 40
line:
  speed_kmh: 100
  stations:
    - { name: Alder, km: 1, siding_m: 600 }
    - { name: Birch, km: 5, siding_m: 600 }
trains:
  - { id: "101", stock: railcar, from: Alder, to: Birch, depart: "08:01" }
  - { id: "103", stock: railcar, from: Alder, to: Birch, depart: "08:02" }
  - { id: "202", stock: railcar, from: Birch, to: Alder, depart: "08:01" }
  - { id: "204", stock: railcar, from: Birch, to: Alder, depart: "08:02" }
`;

function crowded(): Scenario {
  const loaded = parseLesson(CROWDED, 'crowded.yaml');
  if ('problems' in loaded) throw new Error(JSON.stringify(loaded.problems));
  return loaded.scenario;
}

test.each([
  ['a meet', 'first-meet'],
  ['a crowded line', crowded()],
])('a dispatcher who only follows the hints gets every train home from %s', (_, lesson) => {
  const exercise = dispatchByHints(lesson);
  expect(exercise.events('incident', 'radio.braked')).toEqual([]);
  expect(exercise.view.trains.filter(({ status }) => status !== 'finished')).toEqual([]);
});
