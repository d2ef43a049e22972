/** The lobby's backdrop: a railcar waiting at dusk for a signal that has just cleared. */
import type { JSX } from 'preact';
import { PALETTE as P } from '../ui/palette';

const RAIL_Y = 660;
const POLE_SPACING = 250;

const every = (step: number, count: number, from = 0): number[] =>
  Array.from({ length: count }, (_, index) => from + index * step);

function Glow({ x, y, colour, r }: { x: number; y: number; colour: string; r: number }): JSX.Element {
  return (
    <g fill={colour}>
      <circle cx={x} cy={y} r={r * 3.2} opacity="0.08" />
      <circle cx={x} cy={y} r={r * 1.9} opacity="0.2" />
      <circle cx={x} cy={y} r={r} />
    </g>
  );
}

function Firs({ places }: { places: [x: number, y: number, height: number][] }): JSX.Element {
  return (
    <g fill={P.cabinet}>
      {places.map(([x, y, height]) => (
        <path
          key={x}
          transform={`translate(${x} ${y}) scale(${height / 100})`}
          d="M0-100 14-66H8l14 30h-8L29-6H4V8h-8V-6h-25l15-30h-8l14-30h-6z"
        />
      ))}
    </g>
  );
}

function PoleRoute(): JSX.Element {
  return (
    <g stroke={P.night} fill="none">
      {every(POLE_SPACING, 8, -160).map((x) => (
        <g key={x}>
          <path d={`M${x} ${RAIL_Y}V492m-17 10h34m-34 13h34`} stroke-width="4" />
          <path d={`M${x} 499q125 30 ${POLE_SPACING} 0M${x} 512q125 30 ${POLE_SPACING} 0`} opacity="0.7" />
        </g>
      ))}
    </g>
  );
}

function Railcar(): JSX.Element {
  return (
    <g class="lobby-train">
      <g transform={`translate(20 ${RAIL_Y})`}>
        <path d="M372-42 640-74V0H520z" fill="url(#lobby-beam)" />
        <path d="M60-98h50v8H60zm170 0h50v8h-50z" fill={P.steelDark} />
        <path d="M4-80q2-12 20-12h312q18 0 23 12z" fill={P.steelDark} />
        <path d="M4-81h355l13 34v27H0v-27z" fill={P.railcar} />
        <path d="M4-81h355l13 34H0z" fill={P.paper} />
        <path d="M0-41h372v3H0z" fill={P.brass} />
        {every(32, 7, 66).map((x) => (
          <rect key={x} x={x} y="-74" width="24" height="21" rx="3" fill={P.lampYellow} stroke={P.ink} />
        ))}
        {[32, 296].map((x) => (
          <g key={x} stroke={P.ink}>
            <rect x={x} y="-77" width="24" height="55" rx="2" fill="none" />
            <rect x={x + 5} y="-73" width="14" height="20" rx="2" fill={P.lampYellow} />
          </g>
        ))}
        <path d="M330-74h25l8 21h-33zM8-74h16v21H6z" fill={P.cabinetLight} />
        <path d="M-7-27h8v7h-8zm378 0h8v7h-8zM8-20h356v6H8zm122 6h112v8H130z" fill={P.night} />
        {[44, 86, 286, 328].map((x) => (
          <circle key={x} cx={x} cy="-11" r="10" fill={P.night} stroke={P.steelDark} stroke-width="2" />
        ))}
        <path d="M34-15h62v6H34zm242 0h62v6h-62z" fill={P.edge} />
        <Glow x={370} y={-36} r={4} colour={P.lampWhite} />
        <Glow x={1} y={-32} r={2.5} colour={P.lampRed} />
      </g>
    </g>
  );
}

function Signal(): JSX.Element {
  return (
    <g transform={`translate(478 ${RAIL_Y})`}>
      <path d="M-3 0v-170h6V0zm-9 0v-16h24V0z" fill={P.night} />
      <path
        d={`M-22 0l8-160${every(16, 9, -144)
          .map((y) => `M-3 ${y}H${-22 - y / 20}`)
          .join('')}`}
        stroke={P.night}
        stroke-width="2"
      />
      <rect x="-18" y="-236" width="36" height="72" rx="18" fill={P.night} stroke={P.edge} stroke-width="2" />
      <circle cy="-184" r="9" fill={P.lampOff} />
      <Glow x={0} y={-215} r={9} colour={P.lampGreen} />
      <rect x="-10" y="-140" width="20" height="14" rx="2" fill={P.paper} />
    </g>
  );
}

export function Landscape(): JSX.Element {
  return (
    <svg
      class="lobby-landscape"
      viewBox="0 0 1366 768"
      preserveAspectRatio="xMinYMax slice"
      aria-hidden="true"
    >
      <defs>
        <linearGradient id="lobby-sky" x2="0" y2="1">
          <stop offset="0" stop-color={P.night} />
          <stop offset="0.5" stop-color={P.enamel} />
          <stop offset="0.86" stop-color={P.brass} />
          <stop offset="1" stop-color={P.railcar} />
        </linearGradient>
        <linearGradient id="lobby-beam">
          <stop offset="0" stop-color={P.lampWhite} stop-opacity="0.45" />
          <stop offset="1" stop-color={P.lampWhite} stop-opacity="0" />
        </linearGradient>
      </defs>
      <rect width="1366" height="610" fill="url(#lobby-sky)" />
      <Glow x={690} y={520} r={36} colour={P.lampWhite} />
      <path d="M0 505q120-60 250-20t270 30 260 25 300-70 286 30V700H0z" fill={P.edge} />
      <path d="M0 575q170-50 340-5t330 5 340-10 356-15V700H0z" fill={P.cabinetLight} />
      <Firs
        places={[
          [24, 600, 110],
          [66, 604, 80],
          [560, 612, 64],
          [760, 622, 96],
          [802, 618, 124],
          [846, 624, 78],
          [1310, 610, 130],
          [1350, 616, 96],
        ]}
      />
      <path d="M0 612q340-16 680 6t686-4V700H0z" fill={P.cabinet} />
      <PoleRoute />
      <Signal />
      <Railcar />
      <path d={`M0 ${RAIL_Y + 7}h1366v18H0z`} fill={P.cabinetLight} />
      <path d={`M0 ${RAIL_Y + 7}h1366`} stroke={P.sleeper} stroke-width="7" stroke-dasharray="11 9" />
      <path d={`M0 ${RAIL_Y + 2}h1366`} stroke={P.steel} stroke-width="3" />
      <path d="M0 682q200 8 420 0t470 2 476-2V768H0z" fill={P.night} />
    </svg>
  );
}
