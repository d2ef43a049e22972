import { describeEvent } from '../../shared/describe';
import type { RailwayEvent } from '../../shared/events';
import { say } from '../../shared/texts';
import { formatClock } from '../../shared/units';
import { play } from '../teaching/play';
import { soundLesson } from './check';

/** These are many, and tell a reader little that the other lines do not. */
const DETAIL = /^(code\.indicated|crossing\.relay)$/;
const LINES_PER_WRITE = 500;

export function run(lesson: string, options: { seed?: number; json?: boolean }): void {
  const loaded = soundLesson(lesson);
  const scenario = { ...loaded, seed: options.seed ?? loaded.seed };
  const { title, startClockS } = scenario.sheet;
  const inWords = (event: RailwayEvent): string =>
    `${formatClock(startClockS + event.t)}  ${describeEvent(event)}`;

  const lines = options.json ? [] : [say('cli.heading', { title, seed: scenario.seed })];
  for (const event of play(scenario)) {
    if (options.json) lines.push(JSON.stringify(event));
    else if (!DETAIL.test(event.type)) lines.push(inWords(event));
    if (lines.length >= LINES_PER_WRITE || event.type === 'summary')
      process.stdout.write(`${lines.splice(0).join('\n')}\n`);
  }
}
