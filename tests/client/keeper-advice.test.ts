import { advise, type CrossingAdvice, type Situation } from '../../client/keeper/advise';
import { keepWatch, type Watch } from '../../client/keeper/watch';
import type { Command } from '../../shared/commands';
import type { ScriptEntry } from '../../shared/faults';
import { at } from '../../shared/lists';
import type { TextKey } from '../../shared/texts';
import { toSeconds } from '../../shared/units';
import type { KeeperView } from '../../shared/views';
import { Exercise } from './exercise';

const crossing = 'Mill Road';
const seat = 'keeper:1';

function keep(
  faults: ScriptEntry[],
  untilS: number,
  obey: (advice: CrossingAdvice, watch: Watch) => Command | undefined,
): { exercise: Exercise<KeeperView>; told: Situation[] } {
  const exercise = new Exercise<KeeperView>('first-meet', seat);
  for (const fault of faults) exercise.fire(fault);
  const site = at(exercise.sheet.line.crossings, 0);
  const told: Situation[] = [];
  let watch: Watch | undefined;
  exercise.play(0.5, (view) => {
    watch = keepWatch(watch, site, at(view.crossings, 0), view);
    const advice = advise({ site, crossing: at(view.crossings, 0), view, watch, seat });
    if (advice.situation !== told.at(-1)) told.push(advice.situation);
    const command = obey(advice, watch);
    if (command) exercise.send(command);
    return toSeconds(view.tick) > untilS;
  });
  return { exercise, told };
}

/** What an idle keeper at Mill Road is told, in order, until 101 has come from the west and gone. */
const situations = (...faults: ScriptEntry[]): Situation[] => keep(faults, 240, () => undefined).told;

const flag = (on: boolean): Command => ({ type: 'flag-road', crossing, on });
const DOES: Partial<Record<TextKey, Command>> = {
  'keeper.stalled.todo': { type: 'danger-signal', crossing, on: true },
  'keeper.stalled.call': { type: 'emergency-call' },
  'keeper.stalled.tow': { type: 'call-tow', crossing },
  'keeper.danger-shown.todo': { type: 'danger-signal', crossing, on: false },
  'keeper.all-clear.todo': { type: 'all-clear' },
  'keeper.gates-stuck.todo': flag(true),
  'keeper.unflagged.todo': flag(true),
  'keeper.closed-by-hand.flag': flag(false),
};

function byAdvice({ situation, todo }: CrossingAdvice, { owed: [symptom] }: Watch): Command | undefined {
  const reports = ['unreported', 'long-warning', 'stick-stuck', 'no-tail-lamp'].includes(situation);
  return reports && symptom ? { type: 'report', symptom, subject: { crossing } } : DOES[todo.key];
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

test.each<ScriptEntry>([
  { fault: 'vehicle-stalls', crossing },
  { fault: 'gate-stuck', crossing },
  { fault: 'broken-rail', crossing, side: 'east' },
  { fault: 'stick-stuck', crossing, side: 'west' },
])('a keeper who follows the advice ends $fault, and opens the road again', (fault) => {
  const { exercise, told } = keep([fault], 1200, byAdvice);
  expect(exercise.events('fault.ended')).toHaveLength(1);
  expect(exercise.events('incident')).toEqual([]);
  expect(exercise.view.emergency).toBeNull();
  expect(told.at(-1)).toBe('open');
});
