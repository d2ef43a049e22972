import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { say } from '../../shared/texts';
import { LessonPicker } from '../lobby/lesson-picker';
import { Pending, useLoaded } from '../lobby/requests';
import { listLessons } from '../net/api';
import { Dialog } from './dialog';
import { isInstructor, type PanelProps } from './panel';

export function LessonDialog({ scene, control, onClose }: PanelProps): JSX.Element {
  const lessons = useLoaded(listLessons);
  const [lesson, setLesson] = useState(scene.status.lesson);
  const [rotate, setRotate] = useState(false);
  const instructor = isInstructor(scene);
  const same = lesson === scene.status.lesson;
  const submit = (event: Event): void => {
    event.preventDefault();
    control(same ? { type: 'restart', rotate } : { type: 'next-lesson', lesson, rotate });
    onClose();
  };
  return (
    <Dialog title={say('shell.exercise')} onClose={onClose}>
      <form class="form" onSubmit={submit}>
        {lessons.value ? (
          <LessonPicker lessons={lessons.value} value={lesson} onChange={setLesson} showSeats={instructor} />
        ) : (
          <Pending of={lessons} />
        )}
        <p class="muted">{say(instructor ? 'shell.exercise.hint' : 'shell.exercise.hint-practice')}</p>
        <div class="shell-actions">
          {instructor && (
            <label class="shell-check">
              <input type="checkbox" checked={rotate} onChange={() => setRotate(!rotate)} />
              {say('shell.exercise.rotate')}
            </label>
          )}
          <button class="primary">{say(same ? 'shell.exercise.restart' : 'shell.exercise.next')}</button>
        </div>
      </form>
    </Dialog>
  );
}
