import type { JSX } from 'preact';
import { say } from '../../shared/texts';
import { PAGES } from '../lobby/route';
import { Dialog } from './dialog';
import { isInstructor, type PanelProps } from './panel';

export function LeaveDialog({ scene, control, onClose }: PanelProps): JSX.Element {
  const instructor = isInstructor(scene);
  const who = instructor ? 'instructor' : scene.status.kind === 'practice' ? 'practice' : 'trainee';
  return (
    <Dialog title={say('shell.leave')} onClose={onClose}>
      <p>{say(`shell.leave.${who}`)}</p>
      <div class="shell-actions">
        <button autofocus onClick={onClose}>
          {say('shell.cancel')}
        </button>
        {instructor && (
          <button onClick={() => location.assign(PAGES.instructor)}>{say('shell.leave.keep-open')}</button>
        )}
        <button class="primary" onClick={() => control({ type: instructor ? 'close-class' : 'leave' })}>
          {say(instructor ? 'shell.leave.close-class' : 'shell.leave')}
        </button>
      </div>
    </Dialog>
  );
}
