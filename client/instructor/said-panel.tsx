import type { JSX } from 'preact';
import type { Telephone } from '../../shared/rules';
import { INSTRUCTOR_SEAT, type Sheet } from '../../shared/sheet';
import { say } from '../../shared/texts';
import { HeardList } from '../telephone/heard-list';
import { useLog } from '../telephone/use-log';

/** The instructor listens in on every line. */
export function SaidPanel({ sheet, heard }: { sheet: Sheet; heard: Telephone['heard'] }): JSX.Element {
  return (
    <section class="panel said" aria-label={say('instructor.said')}>
      <header>
        <h2 class="plate">{say('instructor.said')}</h2>
      </header>
      <HeardList sheet={sheet} seat={INSTRUCTOR_SEAT} log={useLog(heard)} />
    </section>
  );
}
