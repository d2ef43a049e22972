/** The differences, ringed on the panel and listed in words. */
import type { JSX } from 'preact';
import { say } from '../../shared/texts';
import { toSeconds } from '../../shared/units';
import { placed } from '../diagram/places';
import type { Difference } from './differences';

interface DifferencesProps {
  differences: Difference[];
  tick: number;
}

function formatAge(ticks: number): string {
  const seconds = Math.floor(toSeconds(Math.max(0, ticks)));
  return seconds < 100
    ? say('instructor.age.seconds', { seconds })
    : say('instructor.age.minutes', { minutes: Math.floor(seconds / 60) });
}

export function DifferenceMarks({ differences, tick }: DifferencesProps): JSX.Element {
  return (
    <div aria-hidden="true">
      {differences.flatMap(({ key, kind, words, sinceTick, rings }) =>
        rings.map(({ place, widthPx }, index) => (
          <span
            key={`${key} ${index}`}
            class={`difference-mark ${kind}`}
            style={{ ...placed(place), width: `${widthPx}px` }}
            title={words}
          >
            {index === 0 && <b class={`age ${kind}`}>{formatAge(tick - sinceTick)}</b>}
          </span>
        )),
      )}
    </div>
  );
}

export function DifferenceList({ differences, tick }: DifferencesProps): JSX.Element {
  return (
    <section class="panel differences" aria-label={say('instructor.differences')}>
      <header>
        <h2 class="plate">{say('instructor.differences')}</h2>
      </header>
      <div class="rows" tabIndex={0}>
        {differences.map(({ key, kind, words, sinceTick }) => (
          <p key={key}>
            <b class={`age ${kind}`}>{formatAge(tick - sinceTick)}</b>
            <span>{words}</span>
          </p>
        ))}
        {differences.length === 0 && <p class="muted">{say('instructor.differences.none')}</p>}
      </div>
    </section>
  );
}
