/** The instructor's drawer: who sits where. It is not modal, so the line can be watched beside it. */
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { MemberCard } from '../../shared/protocol';
import { driverSeat, INSTRUCTOR_SEAT, OBSERVER_SEAT } from '../../shared/sheet';
import { say } from '../../shared/texts';
import { seatDetails, seatName } from '../lobby/seat-names';
import { Lamp } from '../ui/lamp';
import { Heading, keepKeys } from './dialog';
import type { PanelProps } from './panel';

type RowProps = Omit<PanelProps, 'onClose'>;

function LookButton({ scene: { status, viewer }, control, seat }: RowProps & { seat: string }): JSX.Element {
  const looking = viewer.seat === seat;
  return (
    <button
      aria-pressed={looking}
      aria-label={say('shell.roster.look-through', { seat: seatName(seat, status.seats) })}
      onClick={() => control({ type: 'look-through', seat: looking ? INSTRUCTOR_SEAT : seat })}
    >
      {say('shell.roster.look')}
    </button>
  );
}

function MemberRow({ scene, control, member }: RowProps & { member: MemberCard }): JSX.Element {
  const { seats, members } = scene.status;
  const { id, name, connected } = member;
  // Moving takes a second press, since arrow keys change a closed list at every step.
  const [wanted, setWanted] = useState(member.seat);
  useEffect(() => setWanted(member.seat), [member.seat]);
  const [removing, setRemoving] = useState(false);
  const presence = say(connected ? 'shell.roster.connected' : 'shell.roster.away');
  const optionText = (seat: string): string => {
    const holder = members.find((other) => other.id !== id && other.seat === seat && seat !== OBSERVER_SEAT);
    const text = seatName(seat, seats);
    return holder ? say('shell.roster.swap', { seat: text, name: holder.name }) : text;
  };
  return (
    <li class="shell-member">
      <div>
        <Lamp colour="green" lit={connected} label={presence} />
        <strong>{name}</strong>
        {!connected && <span class="shell-away">{presence}</span>}
      </div>
      <select
        aria-label={say('shell.roster.seat-of', { name })}
        value={wanted}
        onChange={(event) => setWanted(event.currentTarget.value)}
      >
        {[...seats.map((seat) => seat.id), OBSERVER_SEAT].map((seat) => (
          <option key={seat} value={seat}>
            {optionText(seat)}
          </option>
        ))}
      </select>
      {wanted === member.seat ? (
        <LookButton scene={scene} control={control} seat={member.seat} />
      ) : (
        <button class="primary" onClick={() => control({ type: 'move', member: id, seat: wanted })}>
          {say('shell.roster.move')}
        </button>
      )}
      <button
        class={removing ? 'primary' : ''}
        aria-label={removing ? undefined : say('shell.roster.remove-name', { name })}
        onClick={() => (removing ? control({ type: 'remove', member: id }) : setRemoving(true))}
        onBlur={() => setRemoving(false)}
      >
        {say(removing ? 'shell.roster.remove-sure' : 'shell.roster.remove')}
      </button>
    </li>
  );
}

export function Roster({ scene, control, onClose }: PanelProps): JSX.Element {
  const { seats, members } = scene.status;
  const automatic = seats.filter(({ id }) => !members.some(({ seat }) => seat === id));
  const withheld = scene.sheet.trains
    .map(({ id }) => driverSeat(id))
    .filter((seat) => !seats.some(({ id }) => id === seat));
  const drawer = useRef<HTMLElement>(null);
  useEffect(() => drawer.current?.focus(), []);
  const onKeyDown = (event: KeyboardEvent): void => {
    keepKeys(event);
    if (event.key === 'Escape') onClose();
  };
  return (
    <aside
      ref={drawer}
      class="shell-roster"
      aria-label={say('shell.roster')}
      tabIndex={-1}
      onKeyDown={onKeyDown}
    >
      <Heading title={say('shell.roster')} onClose={onClose} />
      <h3 class="plate">{say('shell.roster.trainees')}</h3>
      <ul>
        {members.length === 0 && <li class="muted">{say('shell.roster.empty')}</li>}
        {members.map((member) => (
          <MemberRow key={member.id} scene={scene} control={control} member={member} />
        ))}
      </ul>
      {automatic.length > 0 && <h3 class="plate">{say('shell.roster.automatic')}</h3>}
      <ul>
        {automatic.map((seat) => (
          <li key={seat.id} class="shell-empty-seat">
            {seatDetails(seat)}
            <LookButton scene={scene} control={control} seat={seat.id} />
          </li>
        ))}
      </ul>
      {withheld.length > 0 && <h3 class="plate">{say('shell.roster.withheld')}</h3>}
      <ul>
        {withheld.map((seat) => (
          <li key={seat} class="shell-empty-seat">
            {seatName(seat, seats)}
            <LookButton scene={scene} control={control} seat={seat} />
          </li>
        ))}
      </ul>
    </aside>
  );
}
