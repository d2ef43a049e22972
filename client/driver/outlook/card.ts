import type { Brush } from '../../ui/brush';
import { lighter, mix } from '../../ui/colour';
import type { Air } from './air';

interface Footing {
  x: number;
  y: number;
  pxPerM: number;
  air: Air;
  veil: number;
  lampAlpha: number;
}

/** A lit lamp is a point of light however far off it is. */
const SMALLEST_LAMP_PX = 1.7;

/** Draws on an upright plane that faces the cab, in metres to the right of its foot and above it. */
export class Card {
  private readonly brush: Brush;
  private readonly footing: Footing;

  constructor(brush: Brush, footing: Footing) {
    this.brush = brush;
    this.footing = footing;
  }

  get pxPerM(): number {
    return this.footing.pxPerM;
  }

  /** Centred on `rightM`, and standing on `lowM`. */
  rect(colour: number, rightM: number, lowM: number, widthM: number, heightM: number): void {
    const { pxPerM } = this.footing;
    const [x, y] = this.place(rightM - widthM / 2, lowM + heightM);
    this.brush.rect(this.tone(colour), x, y, widthM * pxPerM, heightM * pxPerM);
  }

  disc(colour: number, rightM: number, upM: number, radiusM: number): void {
    this.brush.disc(this.tone(colour), ...this.place(rightM, upM), radiusM * this.footing.pxPerM);
  }

  shape(colour: number, corners: readonly (readonly [rightM: number, upM: number])[]): void {
    this.brush.polygon(
      this.tone(colour),
      corners.map((corner) => this.place(...corner)),
    );
  }

  bar(colour: number, widthM: number, from: readonly [number, number], to: readonly [number, number]): void {
    this.brush.line(
      this.tone(colour),
      widthM * this.footing.pxPerM,
      ...this.place(...from),
      ...this.place(...to),
    );
  }

  lamp(colour: number, rightM: number, upM: number, radiusM: number): void {
    const { pxPerM, air, lampAlpha } = this.footing;
    if (lampAlpha === 0) return;
    const [x, y] = this.place(rightM, upM);
    const radiusPx = Math.max(SMALLEST_LAMP_PX, radiusM * pxPerM);
    this.brush.glow(colour, x, y, radiusPx * air.halo, lampAlpha * 0.8);
    this.brush.disc(colour, x, y, radiusPx, lampAlpha);
    if (radiusPx > 3) this.brush.disc(lighter(colour, 0.6), x, y, radiusPx * 0.5, lampAlpha);
  }

  /** Lighting, which dwindles with distance and so cannot be taken for a signal. */
  light(colour: number, rightM: number, upM: number, radiusM: number): void {
    this.brush.glow(colour, ...this.place(rightM, upM), radiusM * this.footing.pxPerM);
  }

  text(colour: number, text: string, rightM: number, upM: number, sizeM: number, roomM: number): void {
    const { pxPerM, veil } = this.footing;
    this.brush.lettering(
      colour,
      text,
      ...this.place(rightM, upM),
      sizeM * pxPerM,
      roomM * pxPerM,
      1 - veil ** 3,
    );
  }

  private tone(colour: number): number {
    return mix(colour, this.footing.air.colour, this.footing.veil);
  }

  private place(rightM: number, upM: number): [number, number] {
    const { x, y, pxPerM } = this.footing;
    return [x + rightM * pxPerM, y - upM * pxPerM];
  }
}
