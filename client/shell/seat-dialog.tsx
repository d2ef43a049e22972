import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { OBSERVER_SEAT } from '../../shared/sheet';
import { say } from '../../shared/texts';
import { SeatPicker } from '../lobby/seat-picker';
import { Dialog } from './dialog';
import type { PanelProps } from './panel';

export function SeatDialog({ scene: { status, viewer }, control, onClose }: PanelProps): JSX.Element {
  const [wanted, setWanted] = useState<string | undefined>(viewer.seat);
  const free = status.seats.filter(
    ({ id, finished }) =>
      id === viewer.seat || (!finished && !status.members.some(({ seat }) => seat === id)),
  );
  // The seat that was picked may go to someone else while this is open.
  const seat = wanted === OBSERVER_SEAT ? wanted : (free.find(({ id }) => id === wanted)?.id ?? viewer.seat);
  const submit = (event: Event): void => {
    event.preventDefault();
    control({ type: 'take-seat', seat });
    onClose();
  };
  return (
    <Dialog title={say('shell.change-seat')} onClose={onClose}>
      <form class="form" onSubmit={submit}>
        <SeatPicker seats={free} extra="observer" value={seat} onChange={setWanted} />
        <div class="shell-actions">
          <button class="primary" disabled={seat === viewer.seat}>
            {say('shell.change-seat.submit')}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
