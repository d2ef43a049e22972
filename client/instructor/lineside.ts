/** Signals, points and crossings as they truly stand. */
import { meansStop, signOf, trackOf, type Aspect, type Line } from '../../shared/line';
import { at } from '../../shared/lists';
import type { InstructorView } from '../../shared/views';
import type { InView, Pen } from '../diagram/layer';
import { signalPlace } from '../diagram/places';
import { TRACK_Y_PX, type Scale } from '../diagram/scale';
import { disc, jewel, letter, rule, signalHead, stroke, type Path } from '../diagram/strokes';
import { PALETTE, type Colour } from '../ui/palette';

type Truth = InstructorView['truth'];

const ASPECT_COLOUR: Record<Aspect, Colour> = {
  stop: 'lampRed',
  clear: 'lampGreen',
  'clear-slow': 'lampGreen',
  restricting: 'lampWhite',
  dark: 'lampOff',
};

export function paintSignals(pen: Pen, inView: InView, line: Line, scale: Scale, aspects: Aspect[]): void {
  line.signals.forEach((signal, index) => {
    const place = signalPlace(scale, signal);
    if (!inView(place.xPx)) return;
    const aspect = at(aspects, index);
    const sign = signOf(signal.heading);
    // A second lamp behind the first tells the two slow aspects from clear.
    if (aspect === 'clear-slow' || aspect === 'restricting') {
      const behind = { xPx: place.xPx - sign * 11, yPx: place.yPx };
      disc(pen, behind, 5, PALETTE.ink);
      disc(pen, behind, 4, aspect === 'clear-slow' ? PALETTE.lampYellow : PALETTE.lampRed);
    }
    signalHead(pen, place, sign, ASPECT_COLOUR[aspect], !meansStop(aspect));
  });
}

/** The road that the blades lie for is picked out. */
export function paintPoints(
  pen: Pen,
  inView: InView,
  line: Line,
  scale: Scale,
  points: Truth['points'],
): void {
  line.ends.forEach((end, index) => {
    const toePx = scale.xPx(end.pointsM);
    if (!inView(toePx)) return;
    const { lie, damaged } = at(points, index);
    if (lie !== null) {
      const road: Path = [
        [toePx + signOf(end.side) * 10, TRACK_Y_PX.main],
        [toePx, TRACK_Y_PX.main],
        [scale.xPx(end.startM), TRACK_Y_PX[trackOf(lie)]],
      ];
      stroke(pen, road, PALETTE.ink, 4);
    }
    if (lie !== null && !damaged) return;
    const place = { xPx: toePx, yPx: TRACK_Y_PX.main };
    disc(pen, place, 9, PALETTE.ink);
    disc(pen, place, 8, damaged ? PALETTE.lampRed : PALETTE.lampYellow);
    letter(pen, damaged ? '!' : '?', { ...place, yPx: place.yPx + 1 }, { ink: PALETTE.ink, sizePx: 14 });
  });
}

const GATE_PX = 19;

/** From above, a gate is a stub while it is up, and reaches across the road as it falls. */
export function paintCrossings(
  pen: Pen,
  inView: InView,
  line: Line,
  scale: Scale,
  crossings: Truth['crossings'],
  flash: boolean,
): void {
  line.crossings.forEach(({ atM }, index) => {
    const xPx = scale.xPx(atM);
    if (!inView(xPx)) return;
    const { lights, gate } = at(crossings, index);
    for (const sign of [-1, 1]) {
      const post = { xPx: xPx + sign * 12, yPx: TRACK_Y_PX.main + sign * 14 };
      const reachPx = 5 + (GATE_PX - 5) * Math.sin((gate * Math.PI) / 2);
      const arm = [
        [post.xPx, post.yPx],
        [post.xPx - sign * reachPx, post.yPx],
      ] as const;
      rule(pen, ...arm, PALETTE.lampWhite, 4);
      stroke(pen, arm, PALETTE.lampRed, 4, [4, 4]);
      jewel(pen, post, 3, lights && flash === sign > 0 ? 'lampRed' : null);
    }
  });
}
