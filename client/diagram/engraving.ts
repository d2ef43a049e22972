/** What is cut into the panel, and so never changes. */
import { signOf, type Line, type Signal } from '../../shared/line';
import { PALETTE } from '../ui/palette';
import type { InView, Pen } from './layer';
import {
  berthSpan,
  crossingLampPlace,
  middleOf,
  pointsNamePlace,
  SIGNAL_LENGTH_PX,
  signalPlace,
} from './places';
import { allBerths, pointsName } from './readings';
import { DIAGRAM_HEIGHT_PX, TRACK_Y_PX, type Scale } from './scale';
import { box, disc, faded, letter, rule } from './strokes';

export const TRACK_WIDTH_PX = 6;
/** Half of the break that marks where one track circuit or section ends and the next begins. */
export const JOINT_PX = 2;
export const BERTH_WIDTH_PX = 36;

export function engrave(pen: Pen, inView: InView, line: Line, scale: Scale): void {
  const face = pen.createLinearGradient(0, 0, 0, DIAGRAM_HEIGHT_PX);
  face.addColorStop(0, PALETTE.ink);
  face.addColorStop(1, PALETTE.night);
  pen.fillStyle = face;
  pen.fillRect(0, 0, scale.widthPx, DIAGRAM_HEIGHT_PX);

  engraveLineside(pen, inView, line, scale);
  for (const berth of allBerths(line)) {
    const { westPx, eastPx, yPx } = berthSpan(line, scale, berth);
    if (!inView(westPx, eastPx)) continue;
    rule(pen, [westPx + JOINT_PX, yPx], [eastPx - JOINT_PX, yPx], PALETTE.cream, TRACK_WIDTH_PX);
  }
  line.ends.forEach((end, index) => {
    if (!inView(scale.xPx(end.pointsM))) return;
    letter(pen, pointsName(line, index), pointsNamePlace(line, scale, index), { ink: PALETTE.brass });
    if (end.stretch !== null) return;
    const bufferPx = scale.xPx(end.side === 'west' ? line.westBufferM : line.eastBufferM);
    const homePx = scale.xPx(end.homeM) + signOf(end.side) * JOINT_PX;
    rule(pen, [bufferPx, TRACK_Y_PX.main], [homePx, TRACK_Y_PX.main], PALETTE.steelDark, TRACK_WIDTH_PX);
    box(pen, { xPx: bufferPx, yPx: TRACK_Y_PX.main }, 4, 16, PALETTE.cream, 1);
  });
  line.stations.forEach(({ name }, station) => {
    const { xPx } = middleOf(berthSpan(line, scale, { station, track: 'main' }));
    if (inView(xPx)) namePlate(pen, name, xPx);
  });
  for (const signal of line.signals) {
    if (inView(scale.xPx(signal.atM))) engraveSignal(pen, scale, signal);
  }
}

function namePlate(pen: Pen, name: string, xPx: number): void {
  const middle = { xPx, yPx: 17 };
  box(pen, middle, 132, 22, PALETTE.brassDark, 3);
  box(pen, { xPx, yPx: 16.5 }, 130, 19, PALETTE.brass, 2);
  for (const sidePx of [-59, 59]) disc(pen, { xPx: xPx + sidePx, yPx: 17 }, 1.8, PALETTE.brassDark);
  letter(pen, name.toUpperCase(), { xPx, yPx: 18 }, { ink: PALETTE.ink, sizePx: 15, roomPx: 108 });
}

function engraveLineside(pen: Pen, inView: InView, line: Line, scale: Scale): void {
  line.crossings.forEach(({ name }, index) => {
    const { xPx, yPx } = crossingLampPlace(line, scale, index);
    if (!inView(xPx)) return;
    for (const kerbPx of [-4, 4]) {
      rule(pen, [xPx + kerbPx, TRACK_Y_PX.main - 22], [xPx + kerbPx, yPx - 12], PALETTE.steelDark, 1.5);
    }
    letter(
      pen,
      name,
      { xPx, yPx: yPx + 19 },
      { ink: PALETTE.muted, roomPx: roomForName(line, scale, index) },
    );
  });
  for (const halt of line.halts) {
    const xPx = scale.xPx(halt.atM);
    if (!inView(xPx)) continue;
    box(pen, { xPx, yPx: TRACK_Y_PX.main - 15 }, 20, 5, PALETTE.steel, 1);
    letter(pen, halt.name, { xPx, yPx: TRACK_Y_PX.main - 29 }, { ink: PALETTE.muted, roomPx: 70 });
  }
}

/** As much as leaves the names of the neighbouring crossings clear. */
export function roomForName(line: Line, scale: Scale, crossing: number): number {
  const { xPx } = crossingLampPlace(line, scale, crossing);
  const gapsPx = line.crossings
    .filter((_, other) => other !== crossing)
    .map(({ atM }) => Math.abs(scale.xPx(atM) - xPx) - 4);
  return Math.min(110, ...gapsPx);
}

/** The post of a signal, lying along the track, with a hollow head. */
export function signalPost(pen: Pen, scale: Scale, signal: Signal, ink: string): void {
  const head = signalPlace(scale, signal);
  const footPx = head.xPx - signOf(signal.heading) * SIGNAL_LENGTH_PX;
  rule(pen, [footPx, head.yPx], [head.xPx, head.yPx], ink, 2);
  rule(pen, [footPx, head.yPx - 4], [footPx, head.yPx + 4], ink, 2);
  disc(pen, head, 6, ink);
  disc(pen, head, 4.5, PALETTE.night);
}

function engraveSignal(pen: Pen, scale: Scale, signal: Signal): void {
  const automatic = signal.kind === 'block';
  const ink = automatic ? faded('muted', 0.8) : PALETTE.cream;
  signalPost(pen, scale, signal, ink);
  const { xPx, yPx } = signalPlace(scale, signal);
  const sign = signOf(signal.heading);
  if (signal.kind === 'start') {
    const align = sign > 0 ? 'right' : 'left';
    letter(pen, signal.name, { xPx: xPx - sign * (SIGNAL_LENGTH_PX + 4), yPx: yPx + 1 }, { ink, align });
  } else {
    letter(
      pen,
      signal.name,
      { xPx: xPx - sign * 5, yPx: yPx + sign * 15 + 1 },
      { ink, sizePx: automatic ? 11 : 12 },
    );
  }
}
