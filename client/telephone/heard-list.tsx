import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { describeSaid, describeSpeaker } from '../../shared/describe';
import type { Sheet } from '../../shared/sheet';
import { say } from '../../shared/texts';
import { formatClock } from '../../shared/units';
import type { Heard } from './log';

interface SaidLineProps {
  sheet: Sheet;
  /** Null for someone who only listens. */
  seat: string | null;
  said: Heard;
}

export function SaidLine({ sheet, seat, said }: SaidLineProps): JSX.Element {
  const from = said.from === seat ? say('phone.you') : describeSpeaker(said.from);
  const to = said.to === seat ? say('phone.to-you') : describeSpeaker(said.to);
  return (
    <>
      <time class="figures">{formatClock(sheet.startClockS + said.t)}</time>{' '}
      <b>{say('phone.parties', { from, to })}:</b> <bdi>{describeSaid(said)}</bdi>
    </>
  );
}

/** Newest first. */
export function HeardList({ sheet, seat, log }: Omit<SaidLineProps, 'said'> & { log: Heard[] }): JSX.Element {
  return useMemo(
    () => (
      <ul class="phone-sheet" aria-label={say('phone.heard')} tabIndex={0}>
        {log
          .map((said, index) => (
            <li key={index} class={said.type === 'call.emergency' ? 'urgent' : undefined}>
              <SaidLine {...{ sheet, seat, said }} />
            </li>
          ))
          .reverse()}
        {log.length === 0 && <li>{say('phone.quiet')}</li>}
      </ul>
    ),
    [sheet, seat, log],
  );
}
