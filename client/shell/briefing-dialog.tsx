import type { JSX } from 'preact';
import { driverSeat } from '../../shared/sheet';
import { say } from '../../shared/texts';
import { seatDetails, seatName } from '../lobby/seat-names';
import { Dialog } from './dialog';
import { runsTheExercise, type PanelProps } from './panel';
import type { Briefing } from './seat-modules';

export function BriefingDialog({
  scene,
  control,
  onClose,
  briefing,
}: PanelProps & { briefing: Briefing }): JSX.Element {
  const { status, viewer } = scene;
  const seat = status.seats.find(({ id }) => id === viewer.seat);
  const fitted = scene.sheet.trains.some(({ id, cab }) => cab && driverSeat(id) === viewer.seat);
  const more = fitted ? briefing.withCab : undefined;
  const job = [...briefing.job, ...(more?.job ?? [])];
  const keys = [...briefing.keys, ...(more?.keys ?? [])];
  const canStart = runsTheExercise(scene) && status.phase === 'waiting';
  const start = (): void => {
    control({ type: 'start' });
    onClose();
  };
  return (
    <Dialog
      title={seat ? seatDetails(seat) : seatName(viewer.seat, status.seats)}
      class={keys.length > 0 ? 'shell-wide' : ''}
      onClose={onClose}
    >
      <div class="shell-briefing">
        <section>
          <h3 class="plate">{say('shell.briefing.job')}</h3>
          <ul>
            {job.map((line) => (
              <li key={line}>{say(line)}</li>
            ))}
          </ul>
        </section>
        {keys.length > 0 && (
          <section>
            <h3 class="plate">{say('shell.briefing.keys')}</h3>
            <dl>
              {keys.map(([key, does]) => (
                <div key={key}>
                  <dt>
                    <kbd>{key}</kbd>
                  </dt>
                  <dd>{say(does)}</dd>
                </div>
              ))}
            </dl>
          </section>
        )}
      </div>
      <div class="shell-actions">
        <button class={canStart ? '' : 'primary'} autofocus={!canStart} onClick={onClose}>
          {say('shell.briefing.done')}
        </button>
        {canStart && (
          <button class="primary" autofocus onClick={start}>
            {say('shell.briefing.start')}
          </button>
        )}
      </div>
    </Dialog>
  );
}
