import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { CODE_LENGTH, MAX_NAME_LENGTH, tidyCode } from '../../shared/protocol';
import { notice, say } from '../../shared/texts';
import { findClass, joinClass, Refused } from '../net/api';
import { keepLastSeat, lastSeat } from '../net/memory';
import { Problem, useLoaded, useSubmission } from './requests';
import { enterRoom } from './route';
import { SeatPicker } from './seat-picker';

export function JoinForm({ linkedCode }: { linkedCode: string }): JSX.Element {
  const [code, setCode] = useState(linkedCode.slice(0, CODE_LENGTH));
  const [name, setName] = useState('');
  const [wanted, setWanted] = useState<string>();
  const firstEmpty = useRef<HTMLInputElement>(null);
  useEffect(() => firstEmpty.current?.focus(), []);

  const complete = code.length === CODE_LENGTH;
  const found = useLoaded(async () => (complete ? findClass(code) : null), code);
  const card = found.value;
  const seat = card?.freeSeats.find(({ id }) => id === wanted)?.id;
  const earlier = lastSeat();

  const { busy, problem, submit } = useSubmission(async () => {
    if (!complete) throw new Refused(notice('lobby.join.code-short'));
    try {
      const membership = await joinClass(code, name, seat);
      keepLastSeat({ ...membership, name: name.trim() });
      enterRoom(membership.code, membership.token);
    } catch (error) {
      // Someone else may have taken the seat while this form was open.
      found.reload();
      throw error;
    }
  });

  return (
    <form class="form" onSubmit={submit}>
      <label class="form-group">
        <span class="plate">{say('lobby.join.code')}</span>
        <input
          ref={linkedCode ? undefined : firstEmpty}
          class="lobby-code figures"
          value={code}
          onInput={({ currentTarget }) => {
            currentTarget.value = tidyCode(currentTarget.value).slice(0, CODE_LENGTH);
            setCode(currentTarget.value);
          }}
          aria-describedby="code-hint"
          autocomplete="off"
          autocapitalize="characters"
          spellcheck={false}
          required
        />
      </label>
      <p id="code-hint" class={card ? 'form-hint lobby-found' : 'form-hint'} aria-live="polite">
        {card
          ? say('lobby.join.found', { title: card.title, members: card.members })
          : say('lobby.join.code-hint')}
      </p>
      {card && earlier?.code === card.code && (
        <button type="button" class="form-submit" onClick={() => enterRoom(earlier.code, earlier.token)}>
          {say('lobby.join.resume', { name: earlier.name })}
        </button>
      )}
      <label class="form-group">
        <span class="plate">{say('lobby.join.name')}</span>
        <input
          ref={linkedCode ? firstEmpty : undefined}
          class="lobby-name"
          value={name}
          onInput={(event) => setName(event.currentTarget.value)}
          maxLength={MAX_NAME_LENGTH}
          autocomplete="off"
          required
        />
      </label>
      {card &&
        (card.freeSeats.length > 0 ? (
          <SeatPicker seats={card.freeSeats} extra="any" value={seat} onChange={setWanted} />
        ) : (
          <p class="muted">{say('lobby.join.no-seats')}</p>
        ))}
      <Problem problem={found.problem ?? problem} />
      <button class="primary form-submit" aria-busy={busy}>
        {say('lobby.join.submit')}
      </button>
    </form>
  );
}
