/** A miniature lever on its shield, under a lamp for each of its positions. */
import type { JSX, TargetedPointerEvent } from 'preact';
import { say } from '../../shared/texts';
import { clamp } from '../../shared/units';
import { Lamp } from '../ui/lamp';

export interface Notch<Position> {
  position: Position;
  letter: string;
  /** The accessible name of moving the lever here. */
  action: string;
  legend?: string;
  colour: 'red' | 'yellow' | 'green';
}

interface LeverProps<Position> {
  name: string;
  kind: string;
  /** From left to right. */
  notches: Notch<Position>[];
  position: Position;
  /** The position that the field reports; null while all the lamps are dark. */
  lit: Position | null;
  disabled: boolean;
  onThrow: (position: Position) => void;
}

const THROW_DEG = 36;
const PIVOT = { x: 48, y: 43 };
const LETTER_RADIUS = 35;

export function Lever<Position>(props: LeverProps<Position>): JSX.Element {
  const { name, kind, notches, position, lit, disabled, onThrow } = props;
  const angleDeg = (index: number): number => THROW_DEG * ((2 * index) / (notches.length - 1) - 1);
  const standing = notches.findIndex((notch) => notch.position === position);

  const drag = (event: TargetedPointerEvent<HTMLDivElement>): void => {
    if (disabled || event.buttons !== 1) return;
    const { left, width } = event.currentTarget.getBoundingClientRect();
    const index = clamp(Math.floor(((event.clientX - left) / width) * notches.length), 0, notches.length - 1);
    const notch = notches[index];
    // Only a hand that took hold of this lever moves it, not one that is dragged across it.
    if (notch && index !== standing && event.currentTarget.matches(':active')) onThrow(notch.position);
  };

  return (
    <div
      class={lit === position ? 'lever' : 'lever differs'}
      role="group"
      aria-label={name}
      onPointerMove={drag}
    >
      <div class="lever-lamps">
        {notches.map(({ letter, colour, position: its }) => (
          <Lamp
            key={letter}
            colour={colour}
            lit={lit === its}
            label={say(lit === its ? 'dispatcher.lamp.lit' : 'dispatcher.lamp.unlit', {
              lever: name,
              letter,
            })}
          />
        ))}
      </div>
      <svg viewBox="0 0 96 66" aria-hidden="true">
        <path class="lever-shield" d="M9 12Q48 -11 87 12L61 50Q48 60 35 50Z" />
        {notches.map(({ letter, legend }, index) => {
          const radians = (angleDeg(index) * Math.PI) / 180;
          const left = index === 0;
          return (
            <g key={letter}>
              <text
                class="lever-letter"
                x={PIVOT.x + LETTER_RADIUS * 1.15 * Math.sin(radians)}
                y={PIVOT.y + 5 - LETTER_RADIUS * Math.cos(radians)}
              >
                {letter}
              </text>
              <text class={left ? 'lever-legend' : 'lever-legend right'} x={left ? 2 : 95} y={55}>
                {legend}
              </text>
            </g>
          );
        })}
        <text class="lever-kind" x={PIVOT.x} y={67}>
          {kind}
        </text>
        <g class="lever-handle" style={{ rotate: `${angleDeg(standing)}deg` }}>
          <path d="M48 15Q51 15 51.5 19L55.5 42A7.6 7.6 0 1 1 40.5 42L44.5 19Q45 15 48 15Z" />
          <line x1={48} y1={18} x2={48} y2={35} />
        </g>
        <circle class="lever-hub" cx={PIVOT.x} cy={PIVOT.y} r={3} />
      </svg>
      <div class="lever-notches">
        {notches.map((notch, index) => (
          <button
            key={notch.letter}
            aria-label={notch.action}
            title={notch.action}
            aria-pressed={index === standing}
            disabled={disabled}
            onClick={() => {
              if (index !== standing) onThrow(notch.position);
            }}
          />
        ))}
      </div>
    </div>
  );
}
