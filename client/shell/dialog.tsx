import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { say } from '../../shared/texts';

/** Screens listen for keys on the whole window. What is typed into the shell must not move a handle. */
export const keepKeys = (event: KeyboardEvent): void => event.stopPropagation();

interface DialogProps {
  title: string;
  onClose: () => void;
  class?: string;
  children: ComponentChildren;
}

/** Modal for as long as it is rendered. A child with `autofocus` takes the focus. */
export function Dialog({ title, onClose, class: className = '', children }: DialogProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      class={`shell-dialog ${className}`}
      aria-label={title}
      onClose={onClose}
      onKeyDown={keepKeys}
    >
      <Heading title={title} onClose={onClose} />
      {children}
    </dialog>
  );
}

export function Heading({ title, onClose }: { title: string; onClose: () => void }): JSX.Element {
  return (
    <div class="shell-heading">
      <h2>{title}</h2>
      <button type="button" aria-label={say('shell.close')} onClick={onClose}>
        <svg viewBox="0 0 12 12" width="12" height="12" aria-hidden="true">
          <path d="M1 1l10 10M11 1 1 11" stroke="currentColor" stroke-width="2" />
        </svg>
      </button>
    </div>
  );
}
