import type { JSX } from 'preact';
import './lamp.css';

interface LampProps {
  colour: 'red' | 'yellow' | 'green' | 'white' | 'blue';
  lit: boolean;
  /** Says in words what the lamp shows now, so that nothing rests on colour alone. */
  label: string;
}

export function Lamp({ colour, lit, label }: LampProps): JSX.Element {
  return (
    <span
      class={lit ? 'lamp lit' : 'lamp'}
      style={{ '--glow': `var(--lamp-${colour})` }}
      role="img"
      aria-label={label}
      title={label}
    />
  );
}
