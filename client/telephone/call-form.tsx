import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { CallCommand } from '../../shared/commands';
import { describeSpeaker } from '../../shared/describe';
import { EVERYONE, LONGEST_CALL } from '../../shared/rules';
import { DISPATCHER_SEAT, INSTRUCTOR_SEAT, driverSeat, type Sheet } from '../../shared/sheet';
import { say } from '../../shared/texts';
import { Choice, type Option } from './particular-fields';

interface CallFormProps {
  sheet: Sheet;
  seat: string;
  /** Whoever last called this seat, and is likely to be answered. */
  caller: string | undefined;
  send: (command: CallCommand) => void;
}

export function CallForm({ sheet, seat, caller, send }: CallFormProps): JSX.Element {
  const [to, setTo] = useState(
    caller ?? (seat === DISPATCHER_SEAT || seat === INSTRUCTOR_SEAT ? EVERYONE : DISPATCHER_SEAT),
  );
  const [text, setText] = useState('');
  const drivers = sheet.trains.map(({ id }) => driverSeat(id));
  const others = [DISPATCHER_SEAT, ...drivers, ...new Set(sheet.keepers), INSTRUCTOR_SEAT]
    .filter((other) => other !== seat)
    .map((other): Option => [other, describeSpeaker(other)]);

  const submit = (event: Event): void => {
    event.preventDefault();
    const words = text.replace(/\s+/g, ' ').trim();
    if (words) send({ type: 'say', to, text: words });
  };
  return (
    <form onSubmit={submit}>
      <label class="field">
        <span>{say('phone.call.words')}</span>
        <input
          data-first
          autocomplete="off"
          maxLength={LONGEST_CALL}
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
        />
      </label>
      <div class="fields">
        <Choice
          label={say('phone.call.to')}
          value={to}
          options={[[EVERYONE, say('phone.call.everyone')], ...others]}
          onChange={setTo}
        />
        <button class="primary" disabled={text.trim() === ''}>
          {say('phone.call.send')}
        </button>
      </div>
    </form>
  );
}
