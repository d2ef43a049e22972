import type { ComponentChildren, JSX } from 'preact';
import { useKeys } from './keys';

interface KeyButtonProps {
  shortcut: string;
  /** It is what the seat should do next. */
  due?: boolean;
  disabled?: boolean;
  /** For one that folds something out. */
  expanded?: boolean;
  onPress: () => void;
  children: ComponentChildren;
}

/** A button with its key engraved on it. The key works for as long as the button does. */
export function KeyButton(props: KeyButtonProps): JSX.Element {
  const { shortcut, due = false, disabled = false, expanded, onPress, children } = props;
  useKeys({ [shortcut.toLowerCase()]: { press: onPress } }, !disabled);
  return (
    <button
      type="button"
      class={due ? 'primary' : undefined}
      aria-keyshortcuts={shortcut}
      aria-expanded={expanded}
      disabled={disabled}
      onClick={onPress}
    >
      {children} <kbd aria-hidden="true">{shortcut}</kbd>
    </button>
  );
}
