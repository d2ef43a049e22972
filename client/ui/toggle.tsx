import type { JSX } from 'preact';
import './toggle.css';

interface ToggleProps {
  name: string;
  /** What its present position means. */
  state: string;
  on: boolean;
  shortcut?: string;
  disabled: boolean;
  onThrow: () => void;
}

/** A tumbler switch with its name and position engraved beside it. */
export function Toggle({ name, state, on, shortcut, disabled, onThrow }: ToggleProps): JSX.Element {
  return (
    <button
      type="button"
      class="tumbler"
      role="switch"
      aria-checked={on}
      aria-label={name}
      aria-keyshortcuts={shortcut}
      disabled={disabled}
      onClick={onThrow}
    >
      <svg viewBox="-16 -20 32 40" aria-hidden="true">
        <path class="tumbler-nut" d="M-14 0-7-12H7L14 0 7 12H-7z" />
        <circle r="7" fill="var(--night)" />
        <path class="tumbler-dolly" d="M-2.5 0-4.5 14a4.5 4.5 0 0 0 9 0L2.5 0a2.5 2.5 0 0 0-5 0z" />
      </svg>
      <span>
        {name}
        <small>{state}</small>
      </span>
      {shortcut && <kbd>{shortcut}</kbd>}
    </button>
  );
}
