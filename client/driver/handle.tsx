import type { JSX, TargetedKeyboardEvent, TargetedPointerEvent } from 'preact';
import { clamp } from '../../shared/units';
import './handle.css';

interface HandleProps {
  kind: 'power' | 'brake' | 'reverser';
  name: string;
  /** What is engraved at each notch, from the bottom up. */
  notches: string[];
  /** In notches from the bottom. The automatic crew may have left it between two. */
  position: number;
  /** The keys that move it, from the bottom up. */
  keys: string[];
  disabled: boolean;
  onMove: (notch: number) => void;
}

/** A lever in a notched gate, to drag, tap or step with the arrow keys. */
export function Handle({ kind, name, notches, position, keys, disabled, onMove }: HandleProps): JSX.Element {
  const top = notches.length - 1;
  const notch = Math.round(position);
  const moveTo = (wanted: number): void => {
    if (!disabled) onMove(clamp(Math.round(wanted), 0, top));
  };
  const follow = (event: TargetedPointerEvent<HTMLElement>): void => {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const gate = event.currentTarget.getBoundingClientRect();
    moveTo(((gate.bottom - event.clientY) / gate.height) * notches.length - 0.5);
  };
  const step = (event: TargetedKeyboardEvent<HTMLElement>): void => {
    const steps: Partial<Record<string, number>> = {
      ArrowUp: 1,
      ArrowRight: 1,
      ArrowDown: -1,
      ArrowLeft: -1,
      Home: -top,
      End: top,
    };
    const by = steps[event.key];
    if (by === undefined) return;
    event.preventDefault();
    moveTo(notch + by);
  };

  return (
    <div class={`cab-handle ${kind}`}>
      <span class="plate">{name}</span>
      <div
        class="cab-handle-gate"
        style={{ '--notches': notches.length, '--position': position }}
        role="slider"
        tabIndex={0}
        aria-label={name}
        aria-orientation="vertical"
        aria-valuemin={0}
        aria-valuemax={top}
        aria-valuenow={notch}
        aria-valuetext={notches[notch]}
        aria-disabled={disabled}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          follow(event);
        }}
        onPointerMove={follow}
        onKeyDown={step}
      >
        {notches.map((engraving, index) => (
          <span key={engraving} class={index === notch ? 'cab-notch here' : 'cab-notch'}>
            {engraving}
          </span>
        ))}
        <span class="cab-handle-grip" />
      </div>
      <span class="cab-handle-keys" aria-hidden="true">
        {keys.map((key) => (
          <kbd key={key}>{key}</kbd>
        ))}
      </span>
    </div>
  );
}
