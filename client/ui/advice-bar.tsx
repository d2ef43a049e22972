import type { ComponentChildren, JSX } from 'preact';
import { tell } from '../../shared/texts';
import type { Advice, Urgency } from './advice';
import './advice-bar.css';

/** A circle, a triangle and an octagon, so that urgency does not rest on colour. */
export function UrgencySign({ urgency }: { urgency: Urgency }): JSX.Element {
  return (
    <svg class={`urgency-sign ${urgency}`} viewBox="0 0 24 24" aria-hidden="true">
      {urgency === 'calm' && <circle cx="12" cy="12" r="10" />}
      {urgency === 'act' && <path d="M12 1.5 23.5 22H.5z" />}
      {urgency === 'alarm' && <path d="M7.5 1h9L23 7.5v9L16.5 23h-9L1 16.5v-9z" />}
      {urgency === 'calm' && <path class="mark" d="M12 7v.1M12 11.5v6" />}
      {urgency === 'act' && <path class="mark" d="M12 9v5.5M12 18.5v.1" />}
      {urgency === 'alarm' && <path class="mark" d="M12 6v7.5M12 18v.1" />}
    </svg>
  );
}

interface AdviceBarProps {
  advice: Advice;
  children?: ComponentChildren;
}

/** The plain line that says what is going on and what to do. */
export function AdviceBar({ advice, children }: AdviceBarProps): JSX.Element {
  const alarm = advice.urgency === 'alarm';
  return (
    <div class={`advice-bar ${advice.urgency}`}>
      <UrgencySign urgency={advice.urgency} />
      <p>
        <strong role="alert">{alarm && tell(advice.what)}</strong>
        <strong role="status">{!alarm && tell(advice.what)}</strong> {tell(advice.todo)}
      </p>
      {children}
    </div>
  );
}
