import type { JSX } from 'preact';
import type { SeatCard } from '../../shared/protocol';
import { OBSERVER_SEAT } from '../../shared/sheet';
import { say } from '../../shared/texts';
import { RoleIcon } from './role-icon';
import { roleOf, seatDetails } from './seat-names';
import './forms.css';

const WORKING_ROLES = ['driver', 'keeper', 'dispatcher'] as const;

interface SeatPickerProps {
  /** The seats that can be had. */
  seats: readonly SeatCard[];
  /** A fourth choice: leave it to the server, or take no seat. */
  extra?: 'any' | 'observer';
  /** Undefined is any seat. */
  value: string | undefined;
  onChange: (seat: string | undefined) => void;
}

/** A role first, then which train or crossing. */
export function SeatPicker({ seats, extra, value, onChange }: SeatPickerProps): JSX.Element {
  const chosenRole = value === undefined ? 'any' : roleOf(value, seats);
  const ofChosenRole = seats.filter((seat) => seat.role === chosenRole);
  const roles = [
    ...(extra === 'any' ? [extra] : []),
    ...WORKING_ROLES,
    ...(extra === 'observer' ? [extra] : []),
  ];
  return (
    <fieldset class="form-group">
      <legend class="plate">{say('seat.legend')}</legend>
      <div class="role-choices">
        {roles.map((role) => {
          const first = role === 'observer' ? OBSERVER_SEAT : seats.find((seat) => seat.role === role)?.id;
          const open = role === 'any' || first !== undefined;
          return (
            <label key={role} class="form-choice role-choice">
              <input
                type="radio"
                name="role"
                value={role}
                checked={role === chosenRole}
                disabled={!open}
                onChange={() => onChange(first)}
              />
              <RoleIcon role={role} />
              <strong>{say(`seat.role.${role}`)}</strong>
              <small>{say(open ? `seat.job.${role}` : 'seat.none-free')}</small>
            </label>
          );
        })}
      </div>
      {chosenRole !== 'dispatcher' && ofChosenRole.length > 0 && (
        <select
          aria-label={say('seat.which')}
          value={value}
          onChange={(event) => onChange(event.currentTarget.value)}
        >
          {ofChosenRole.map((seat) => (
            <option key={seat.id} value={seat.id}>
              {seatDetails(seat)}
            </option>
          ))}
        </select>
      )}
    </fieldset>
  );
}
