import type { Brush } from '../../ui/brush';
import { tint } from '../../ui/palette';

/** The picture shows this much of the road on each side of the track. */
const ROAD_SHOWN_M = 27;

export const scaleFor = (heightPx: number): number => heightPx / 2 / ROAD_SHOWN_M;

/** Draws from above, in metres east and south of the middle of the crossing. */
export class Plan {
  readonly brush: Brush;
  readonly pxPerM: number;
  private readonly middlePx: [number, number];

  constructor(brush: Brush, widthPx: number, heightPx: number) {
    this.brush = brush;
    this.pxPerM = scaleFor(heightPx);
    this.middlePx = [widthPx / 2, heightPx / 2];
  }

  get halfWidthM(): number {
    return this.middlePx[0] / this.pxPerM;
  }

  get halfHeightM(): number {
    return this.middlePx[1] / this.pxPerM;
  }

  /** Centred on its place. */
  slab(
    colour: number,
    eastM: number,
    southM: number,
    wideM: number,
    deepM: number,
    roundM = 0,
    alpha = 1,
  ): void {
    const [x, y] = this.place(eastM - wideM / 2, southM - deepM / 2);
    const { pxPerM } = this;
    if (roundM === 0) this.brush.rect(colour, x, y, wideM * pxPerM, deepM * pxPerM, alpha);
    else this.brush.rounded(colour, x, y, wideM * pxPerM, deepM * pxPerM, roundM * pxPerM, alpha);
  }

  /** A slab that stands up from the ground, with its shadow to the south-east. */
  body(colour: number, eastM: number, southM: number, wideM: number, deepM: number, roundM: number): void {
    this.slab(tint('night'), eastM + 0.35, southM + 0.45, wideM, deepM, roundM, 0.35);
    this.slab(colour, eastM, southM, wideM, deepM, roundM);
  }

  disc(colour: number, eastM: number, southM: number, radiusM: number, alpha = 1): void {
    this.brush.disc(colour, ...this.place(eastM, southM), radiusM * this.pxPerM, alpha);
  }

  shape(colour: number, corners: [eastM: number, southM: number][], alpha = 1): void {
    this.brush.polygon(
      colour,
      corners.map((corner) => this.place(...corner)),
      alpha,
    );
  }

  lamp(colour: number, eastM: number, southM: number, radiusM: number): void {
    this.brush.glow(colour, ...this.place(eastM, southM), radiusM * 5 * this.pxPerM);
    this.disc(colour, eastM, southM, radiusM);
    this.disc(tint('lampWhite'), eastM, southM, radiusM * 0.4, 0.8);
  }

  /** A caption on a dark ground. */
  caption(text: string, eastM: number, southM: number): void {
    const [x, y] = this.place(eastM, southM);
    const widthPx = text.length * 7 + 12;
    this.brush.rounded(tint('night'), x - widthPx / 2, y - 11, widthPx, 22, 6, 0.85);
    this.brush.lettering(tint('cream'), text, Math.round(x), Math.round(y), 14, widthPx);
  }

  private place(eastM: number, southM: number): [number, number] {
    return [this.middlePx[0] + eastM * this.pxPerM, this.middlePx[1] + southM * this.pxPerM];
  }
}
