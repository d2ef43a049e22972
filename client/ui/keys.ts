import { useLayoutEffect, useRef } from 'preact/hooks';

export interface KeyAction {
  press: () => void;
  /** For a control that is held. It also runs when the window loses the keyboard. */
  release?: () => void;
  /** Goes on pressing while the key is down. */
  repeats?: boolean;
}

function meantForSomethingElse(event: KeyboardEvent): boolean {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return true;
  if (document.querySelector('dialog[open], [aria-modal="true"]')) return true;
  return (
    event.target instanceof Element && !!event.target.closest('input, textarea, select, [contenteditable]')
  );
}

/** A seat's keys, named as `KeyboardEvent.key` in lower case. */
export function useKeys(actions: Partial<Record<string, KeyAction>>, enabled: boolean): void {
  const latest = useRef(actions);
  latest.current = actions;

  useLayoutEffect(() => {
    if (!enabled) return undefined;
    const held = new Set<string>();
    const release = (key: string): void => {
      if (held.delete(key)) latest.current[key]?.release?.();
    };
    const down = (event: KeyboardEvent): void => {
      const key = event.key.toLowerCase();
      const action = latest.current[key];
      if (!action || meantForSomethingElse(event)) return;
      event.preventDefault();
      if (event.repeat && !action.repeats) return;
      held.add(key);
      action.press();
    };
    const up = (event: KeyboardEvent): void => release(event.key.toLowerCase());
    const releaseAll = (): void => held.forEach(release);
    window.addEventListener('keydown', down);
    window.addEventListener('keyup', up);
    window.addEventListener('blur', releaseAll);
    return () => {
      releaseAll();
      window.removeEventListener('keydown', down);
      window.removeEventListener('keyup', up);
      window.removeEventListener('blur', releaseAll);
    };
  }, [enabled]);
}

/** While a field has the focus the seat's keys are dead, so a form that is done with hands it back. */
export const returnToDesk = (): void => document.querySelector<HTMLElement>('main')?.focus();
