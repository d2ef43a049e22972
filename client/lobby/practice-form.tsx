import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { say } from '../../shared/texts';
import { listLessons, openPractice } from '../net/api';
import { LessonPicker } from './lesson-picker';
import { Pending, Problem, useLoaded, useSubmission } from './requests';
import { enterRoom } from './route';
import { SeatPicker } from './seat-picker';

export function PracticeForm(): JSX.Element {
  const lessons = useLoaded(listLessons);
  const [lessonName, setLessonName] = useState<string>();
  const [wanted, setWanted] = useState<string>();
  const lesson = lessons.value?.find(({ name }) => name === lessonName) ?? lessons.value?.[0];
  const seats = lesson?.seats ?? [];
  const seat =
    seats.find(({ id }) => id === wanted) ?? seats.find(({ role }) => role === 'driver') ?? seats[0];

  const { busy, problem, submit } = useSubmission(async () => {
    if (!lesson) return;
    const { code, token } = await openPractice(lesson.name, seat?.id);
    enterRoom(code, token);
  });

  if (!lessons.value || !lesson) return <Pending of={lessons} />;
  return (
    <form class="form" onSubmit={submit}>
      <LessonPicker lessons={lessons.value} value={lesson.name} onChange={setLessonName} showSeats={false} />
      <SeatPicker seats={seats} value={seat?.id} onChange={setWanted} />
      <p class="muted">{say('lobby.practice.hint')}</p>
      <Problem problem={problem} />
      <button class="primary form-submit" aria-busy={busy}>
        {say('lobby.practice.submit')}
      </button>
    </form>
  );
}
