/** The few strokes that the diagrams are drawn with. */
import { FONT, PALETTE, type Colour } from '../ui/palette';
import type { Pen } from './layer';
import type { Point } from './places';

export type Path = readonly (readonly [xPx: number, yPx: number])[];

export const faded = (colour: Colour, opacity: number): string =>
  PALETTE[colour] +
  Math.round(opacity * 255)
    .toString(16)
    .padStart(2, '0');

function follow(pen: Pen, path: Path): void {
  pen.beginPath();
  for (const [xPx, yPx] of path) pen.lineTo(xPx, yPx);
}

export function stroke(pen: Pen, path: Path, ink: string, widthPx: number, dashPx: number[] = []): void {
  follow(pen, path);
  pen.strokeStyle = ink;
  pen.lineWidth = widthPx;
  pen.lineJoin = 'round';
  pen.setLineDash(dashPx);
  pen.stroke();
  pen.setLineDash([]);
}

export function rule(pen: Pen, from: Path[number], to: Path[number], ink: string, widthPx: number): void {
  stroke(pen, [from, to], ink, widthPx);
}

export function shape(pen: Pen, path: Path, ink: string): void {
  follow(pen, path);
  pen.fillStyle = ink;
  pen.fill();
}

export function disc(pen: Pen, { xPx, yPx }: Point, radiusPx: number, ink: string | CanvasGradient): void {
  pen.beginPath();
  pen.arc(xPx, yPx, radiusPx, 0, 2 * Math.PI);
  pen.fillStyle = ink;
  pen.fill();
}

/** A rounded box about its middle. */
export function box(
  pen: Pen,
  middle: Point,
  widthPx: number,
  heightPx: number,
  ink: string,
  radiusPx = 2,
): void {
  pen.beginPath();
  pen.roundRect(middle.xPx - widthPx / 2, middle.yPx - heightPx / 2, widthPx, heightPx, radiusPx);
  pen.fillStyle = ink;
  pen.fill();
}

interface Lettering {
  ink: string;
  sizePx?: number;
  align?: CanvasTextAlign;
  /** Longer text is cut short. */
  roomPx?: number;
  /** A rim that lifts the letters off a busy ground. */
  rim?: string;
}

export function letter(pen: Pen, text: string, { xPx, yPx }: Point, how: Lettering): void {
  pen.font = `600 ${how.sizePx ?? 12}px ${FONT.plate}`;
  pen.textRendering = 'geometricPrecision';
  pen.textAlign = how.align ?? 'center';
  pen.textBaseline = 'middle';
  let shown = text;
  for (let n = text.length - 1; n > 0 && pen.measureText(shown).width > (how.roomPx ?? Infinity); n--) {
    shown = `${text.slice(0, n)}…`;
  }
  if (how.rim) {
    pen.strokeStyle = how.rim;
    pen.lineWidth = 3;
    pen.lineJoin = 'round';
    pen.strokeText(shown, Math.round(xPx), Math.round(yPx));
  }
  pen.fillStyle = how.ink;
  pen.fillText(shown, Math.round(xPx), Math.round(yPx));
}

/** A lamp in its bezel; unlit where `glow` is null. */
export function jewel(pen: Pen, place: Point, radiusPx: number, glow: Colour | null): void {
  const { xPx, yPx } = place;
  if (glow) {
    const halo = pen.createRadialGradient(xPx, yPx, radiusPx, xPx, yPx, radiusPx * 2.6);
    halo.addColorStop(0, faded(glow, 0.55));
    halo.addColorStop(1, faded(glow, 0));
    disc(pen, place, radiusPx * 2.6, halo);
  }
  disc(pen, place, radiusPx + 1.5, PALETTE.steel);
  const glass = pen.createRadialGradient(xPx - 1, yPx - 1.5, 0, xPx, yPx, radiusPx);
  glass.addColorStop(0, glow ? PALETTE.lampWhite : PALETTE.edge);
  glass.addColorStop(0.6, glow ? PALETTE[glow] : PALETTE.lampOff);
  disc(pen, place, radiusPx, glass);
}

/**
 * A signal's head, shaped by what it shows so that colour is never the only sign:
 * a bar across the way for stop, and an arrow along it for proceed.
 */
export function signalHead(pen: Pen, place: Point, sign: 1 | -1, glow: Colour, proceed: boolean): void {
  const { xPx, yPx } = place;
  if (proceed) disc(pen, place, 11, faded(glow, 0.3));
  disc(pen, place, 7.5, PALETTE.ink);
  disc(pen, place, 6.5, PALETTE[glow]);
  if (!proceed) {
    box(pen, place, 2.5, 8, PALETTE.ink, 0);
    return;
  }
  const arrow: Path = [
    [xPx - sign * 2.5, yPx - 4],
    [xPx + sign * 4.5, yPx],
    [xPx - sign * 2.5, yPx + 4],
  ];
  shape(pen, arrow, PALETTE.ink);
}
