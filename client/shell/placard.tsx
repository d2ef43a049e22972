import type { ComponentChildren, JSX } from 'preact';

/** A few words in the middle of an otherwise empty screen, with any buttons under them. */
export function Placard({ text, children }: { text: string; children?: ComponentChildren }): JSX.Element {
  return (
    <div class="shell-placard">
      <p role="status">{text}</p>
      <div class="shell-actions">{children}</div>
    </div>
  );
}
