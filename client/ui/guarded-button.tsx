import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { say } from '../../shared/texts';
import { returnToDesk, useKeys } from './keys';
import './guarded-button.css';

interface GuardedButtonProps {
  /** On the cover. */
  name: string;
  /** On the button under it. */
  confirm: string;
  shortcut?: string;
  disabled: boolean;
  onPress: () => void;
}

/** A button under a cover. The cover's place is taken by the way out, so a double click does nothing. */
export function GuardedButton(props: GuardedButtonProps): JSX.Element {
  const { name, confirm, shortcut, disabled, onPress } = props;
  const [lifted, setLifted] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => button.current?.focus(), [lifted]);
  useKeys(shortcut ? { [shortcut.toLowerCase()]: { press: () => setLifted(true) } } : {}, !disabled);
  const drop = (): void => {
    setLifted(false);
    returnToDesk();
  };
  const open = lifted && !disabled;

  return (
    <span class="guarded" onKeyDown={({ key }) => key === 'Escape' && drop()}>
      {open && (
        <button
          ref={button}
          type="button"
          class="guarded-button"
          onClick={() => {
            onPress();
            drop();
          }}
        >
          {confirm}
        </button>
      )}
      <button
        type="button"
        class="guarded-cover"
        aria-label={open ? say('guard.close') : name}
        aria-keyshortcuts={shortcut}
        disabled={disabled}
        onClick={() => (open ? drop() : setLifted(true))}
      >
        <span aria-hidden={open}>
          {name} {shortcut && <kbd>{shortcut}</kbd>}
        </span>
        {open && <span>{say('guard.close')}</span>}
      </button>
    </span>
  );
}
