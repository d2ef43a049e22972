import type { JSX } from 'preact';
import { say } from '../../shared/texts';
import { Dialog } from './dialog';
import { runsTheExercise, type PanelProps } from './panel';

export function ResultsDialog({
  scene,
  onClose,
  onNext,
}: PanelProps & { onNext: () => void }): JSX.Element | null {
  const { summary, phase } = scene.status;
  if (!summary) return null;
  const { finished, trains, incidents } = summary;
  const figures = [
    [say('shell.end.finished'), say('shell.end.finished-of', { finished, trains })],
    [say('shell.end.incidents'), String(incidents)],
    [say('shell.end.delay'), say('shell.end.seconds', { seconds: summary.indication_delay_s.max })],
  ];
  return (
    <Dialog
      title={say(
        phase === 'ended'
          ? 'shell.end.time-up'
          : `shell.end.${finished < trains ? 'none-left' : 'all-finished'}`,
      )}
      onClose={onClose}
    >
      <h3 class="plate">{scene.sheet.title}</h3>
      <dl class="shell-results">
        {figures.map(([name, value]) => (
          <div key={name}>
            <dt class="muted">{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {runsTheExercise(scene) ? (
        <div class="shell-actions">
          <button class="primary" onClick={onNext}>
            {say('shell.exercise')}
          </button>
        </div>
      ) : (
        <p class="muted">{say('shell.end.wait')}</p>
      )}
    </Dialog>
  );
}
