import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { clamp, round } from '../../shared/units';
import './dial.css';

/** A scale from zero, centred on twelve o'clock. Dials are drawn round the origin with a radius of 100. */
export interface Scale {
  max: number;
  sweepDeg: number;
  tickEvery: number;
  numberEvery: number;
}

const angleDeg = (scale: Scale, value: number): number =>
  (clamp(value / scale.max, 0, 1) - 0.5) * scale.sweepDeg;

export function pointOn(scale: Scale, value: number, radius: number): { x: number; y: number } {
  const angle = (angleDeg(scale, value) * Math.PI) / 180;
  return { x: round(Math.sin(angle) * radius, 2), y: round(-Math.cos(angle) * radius, 2) };
}

export function Graduations({ scale }: { scale: Scale }): JSX.Element {
  return useMemo(() => {
    const values = Array.from({ length: scale.max / scale.tickEvery + 1 }, (_, n) => n * scale.tickEvery);
    return (
      <g class="dial-graduations">
        {values.map((value) => {
          const numbered = value % scale.numberEvery === 0;
          return (
            <g key={value}>
              <path
                d={numbered ? 'M0-88v12' : 'M0-88v6'}
                stroke-width={numbered ? 2.4 : 1.2}
                transform={`rotate(${angleDeg(scale, value)})`}
              />
              {numbered && <text {...pointOn(scale, value, 62)}>{value}</text>}
            </g>
          );
        })}
      </g>
    );
  }, [scale]);
}

interface OnScale {
  scale: Scale;
  value: number;
}

/** A coloured arc along the scale. */
export function Band({
  scale,
  from,
  to,
  colour,
}: {
  scale: Scale;
  from: number;
  to: number;
  colour: string;
}): JSX.Element {
  const start = pointOn(scale, from, 85);
  const end = pointOn(scale, to, 85);
  const long = angleDeg(scale, to) - angleDeg(scale, from) > 180 ? 1 : 0;
  return (
    <path
      d={`M${start.x} ${start.y}A85 85 0 ${long} 1 ${end.x} ${end.y}`}
      fill="none"
      stroke={colour}
      stroke-width="7"
    />
  );
}

/** A pointer on the rim, for a limit or a threshold. */
export function RimMark({ scale, value, colour }: OnScale & { colour: string }): JSX.Element {
  return (
    <path
      class="dial-mark"
      d="M-7-101h14L0-85z"
      fill={colour}
      transform={`rotate(${angleDeg(scale, value)})`}
    />
  );
}

export function Needle({ scale, value }: OnScale): JSX.Element {
  return (
    <g class="dial-needle">
      <path d="M-3.5 14-1-82h2L3.5 14z" transform={`rotate(${round(angleDeg(scale, value), 1)})`} />
      <circle r="8" />
    </g>
  );
}

interface MeterProps extends OnScale {
  label: string;
  /** The reading in words. */
  reading: string;
  class: string;
  viewBox?: string;
  children: ComponentChildren;
}

/** The frame of an instrument, which gives its name and reading to those who cannot see it. */
export function Meter(props: MeterProps): JSX.Element {
  return (
    <svg
      class={`dial ${props.class}`}
      viewBox={props.viewBox ?? '-104 -104 208 208'}
      role="meter"
      aria-label={props.label}
      aria-valuemin={0}
      aria-valuemax={props.scale.max}
      aria-valuenow={Math.round(clamp(props.value, 0, props.scale.max))}
      aria-valuetext={props.reading}
    >
      {props.children}
    </svg>
  );
}
