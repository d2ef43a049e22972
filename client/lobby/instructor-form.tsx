import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ClassCard } from '../../shared/protocol';
import { say, type Notice } from '../../shared/texts';
import { listClasses, listLessons, openClass } from '../net/api';
import { LessonPicker } from './lesson-picker';
import { Pending, Problem, useLoaded, useSubmission } from './requests';
import { enterRoom } from './route';

export function LinkNeeded({ problem = null }: { problem?: Notice | null }): JSX.Element {
  return (
    <div class="form">
      {problem ? <Problem problem={problem} /> : <h2>{say('lobby.instructor.need-link')}</h2>}
      <p class="muted">{say('lobby.instructor.where')}</p>
      <code class="lobby-command figures">{say('lobby.instructor.command')}</code>
    </div>
  );
}

function OpenClasses({ classes, secret }: { classes: ClassCard[]; secret: string }): JSX.Element {
  return (
    <section class="form-group">
      <h2 class="plate">{say('lobby.instructor.open-classes')}</h2>
      <ul class="lobby-classes">
        {classes.map(({ code, title, members }) => (
          <li key={code}>
            <strong class="figures">{code}</strong>
            <span class="muted">{say('lobby.join.found', { title, members })}</span>
            <button
              type="button"
              aria-label={say('lobby.instructor.return-to', { code })}
              onClick={() => enterRoom(code, secret)}
            >
              {say('lobby.instructor.return')}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function InstructorForm({ secret }: { secret: string }): JSX.Element {
  const loaded = useLoaded(() => Promise.all([listLessons(), listClasses(secret)]), secret);
  const [lessons = [], classes = []] = loaded.value ?? [];
  const [chosen, setChosen] = useState<string>();
  const lesson = chosen ?? lessons[0]?.name ?? '';
  const { busy, problem, submit } = useSubmission(async () => {
    enterRoom((await openClass(secret, lesson)).code, secret);
  });

  if (loaded.problem?.key === 'class.wrong-key') return <LinkNeeded problem={loaded.problem} />;
  if (!loaded.value) return <Pending of={loaded} />;
  return (
    <form class="form" onSubmit={submit}>
      {classes.length > 0 && <OpenClasses classes={classes} secret={secret} />}
      <LessonPicker lessons={lessons} value={lesson} onChange={setChosen} showSeats />
      <p class="muted">{say('lobby.instructor.hint')}</p>
      <Problem problem={problem} />
      <button class="primary form-submit" aria-busy={busy}>
        {say('lobby.instructor.submit')}
      </button>
    </form>
  );
}
