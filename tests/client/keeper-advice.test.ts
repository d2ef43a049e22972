import { advise, type Situation } from '../../client/keeper/advise';
import type { ScriptEntry } from '../../shared/faults';
import { at } from '../../shared/lists';
import { toSeconds } from '../../shared/units';
import type { KeeperView } from '../../shared/views';
import { Exercise } from './exercise';

/** What an idle keeper at Mill Road is told, in order, until 101 has come from the west and gone. */
function situations(...faults: ScriptEntry[]): Situation[] {
  const exercise = new Exercise<KeeperView>('first-meet', 'keeper:1');
  for (const fault of faults) exercise.fire(fault);
  const { atM, approachM } = at(exercise.sheet.line.crossings, 0);
  const told: Situation[] = [];
  exercise.play(0.5, ({ crossings, tick }) => {
    const { situation } = advise(at(crossings, 0), atM, approachM);
    if (situation !== told.at(-1)) told.push(situation);
    return toSeconds(tick) > 240;
  });
  return told;
}

test('a sound train raises no alarm', () => {
  expect(situations()).toEqual(['open', 'detected', 'coming', 'passing', 'complete', 'open']);
});

test('a stuck stick is pointed out before the train comes, and the unwarned road when it does', () => {
  const told = situations({ fault: 'stick-stuck', crossing: 'Mill Road', side: 'west' });
  expect(told.filter((each) => each !== 'open').slice(0, 2)).toEqual(['stick-stuck', 'unprotected']);
});

test('a missing tail lamp is called only once the train has gone by', () => {
  const told = situations({ fault: 'train-parts', train: '101', when: { train: '101', passes_km: 1.6 } });
  expect(told.slice(told.indexOf('passing'))).toContain('no-tail-lamp');
  expect(told.slice(0, told.indexOf('passing'))).not.toContain('no-tail-lamp');
});
