/** Perspective. A place is metres along the line, metres south of the main track, and metres above the rails. */
import { SIGHT_M, type Weather } from '../../../shared/sheet';
import { clamp } from '../../../shared/units';
import type { Brush } from '../../ui/brush';
import { darker, mix } from '../../ui/colour';
import { AIR, type Air } from './air';
import { Card } from './card';

export type Place = readonly [atM: number, southM: number, upM: number];
export type Span = readonly [number, number];

export const EYE_HEIGHT_M = 3;
/** Nearer than this, everything is outside the windscreen. */
const NEAR_M = 2;

export interface Optics {
  widthPx: number;
  heightPx: number;
  horizonPx: number;
  focalPx: number;
}

export const opticsFor = (widthPx: number, heightPx: number): Optics => ({
  widthPx,
  heightPx,
  horizonPx: Math.round(heightPx * 0.46),
  focalPx: Math.min(heightPx * 2.3, widthPx),
});

export interface Eye {
  atM: number;
  southM: number;
  /** 1 looking east, when south is on the right; -1 looking west. */
  sign: 1 | -1;
}

/** One frame's view from the cab. */
export class Lens {
  readonly brush: Brush;
  readonly eye: Eye;
  readonly air: Air;
  readonly lampSightM: number;
  private readonly optics: Optics;
  private readonly standing: { aheadM: number; draw: () => void }[] = [];

  constructor(brush: Brush, optics: Optics, weather: Weather, eye: Eye) {
    this.brush = brush;
    this.optics = optics;
    this.eye = eye;
    this.air = AIR[weather];
    this.lampSightM = SIGHT_M[weather].lamp;
  }

  aheadM(atM: number): number {
    return (atM - this.eye.atM) * this.eye.sign;
  }

  /** The part of the line in the picture, west end first. */
  reach(farM = this.air.farM): Span {
    const { atM, sign } = this.eye;
    const aheadM = Math.min(farM, this.air.farM);
    return sign === 1 ? [atM, atM + aheadM] : [atM - aheadM, atM];
  }

  sees(westM: number, eastM: number): boolean {
    const [fromM, toM] = this.reach();
    return eastM > fromM && westM < toM;
  }

  /** The places, a fixed step apart, that are in the picture. */
  every(stepM: number, farM: number, visit: (atM: number, count: number) => void): void {
    const [westM, eastM] = this.reach(farM);
    for (let count = Math.ceil(westM / stepM); count * stepM < eastM; count++) visit(count * stepM, count);
  }

  /** A colour as it looks through this much air. */
  tone(colour: number, atM: number): number {
    return mix(colour, this.air.colour, this.air.veil(Math.max(0, this.aheadM(atM))));
  }

  /** Keeps something that stands up from the ground, to be drawn after everything behind it. */
  stand(atM: number, draw: () => void): void {
    this.standing.push({ aheadM: this.aheadM(atM), draw });
  }

  drawStanding(): void {
    for (const thing of this.standing.sort((a, b) => b.aheadM - a.aheadM)) thing.draw();
  }

  /**
   * A flat thing that faces the cab; null when it is out of the picture. A screen has far fewer dots than
   * an eye, so what must be read is drawn larger than life, growing by its own size every `growsEveryM`.
   */
  card(atM: number, southM: number, growsEveryM = Infinity): Card | null {
    const aheadM = this.aheadM(atM);
    if (aheadM < NEAR_M || aheadM > this.air.farM) return null;
    const { widthPx, horizonPx, focalPx } = this.optics;
    const pxPerM = (focalPx / aheadM) * (1 + aheadM / growsEveryM);
    const x = widthPx / 2 + (southM - this.eye.southM) * this.eye.sign * pxPerM;
    if (Math.abs(x - widthPx / 2) > widthPx / 2 + pxPerM * 10) return null;
    return new Card(this.brush, {
      x,
      y: horizonPx + (EYE_HEIGHT_M * focalPx) / aheadM,
      pxPerM,
      air: this.air,
      veil: this.air.veil(aheadM),
      lampAlpha: clamp((1.08 - aheadM / this.lampSightM) * 4, 0, 1),
    });
  }

  /** Stands a card up at its place. */
  standCard(atM: number, southM: number, draw: (card: Card) => void, growsEveryM?: number): void {
    const card = this.card(atM, southM, growsEveryM);
    if (card) this.stand(atM, () => draw(card));
  }

  /** A flat shape in any plane, cut off where it passes the cab. */
  face(colour: number, corners: readonly Place[], alpha = 1): void {
    const points: [number, number][] = [];
    let last = corners.at(-1);
    for (const corner of corners) {
      if (!last) return;
      const fromM = this.aheadM(last[0]) - NEAR_M;
      const toM = this.aheadM(corner[0]) - NEAR_M;
      if (fromM < 0 !== toM < 0) {
        const share = fromM / (fromM - toM);
        const southM = last[1] + (corner[1] - last[1]) * share;
        points.push(this.project(NEAR_M, southM, last[2] + (corner[2] - last[2]) * share));
      }
      if (toM >= 0) points.push(this.project(toM + NEAR_M, corner[1], corner[2]));
      last = corner;
    }
    if (points.length > 2) this.brush.polygon(colour, points, alpha);
  }

  /** A level rectangle. */
  floor(colour: number, [westM, eastM]: Span, [northM, southM]: Span, upM = 0, alpha = 1): void {
    this.face(
      colour,
      [
        [westM, northM, upM],
        [eastM, northM, upM],
        [eastM, southM, upM],
        [westM, southM, upM],
      ],
      alpha,
    );
  }

  /** An upright rectangle that runs along the line. */
  wall(colour: number, [westM, eastM]: Span, southM: number, [lowM, highM]: Span): void {
    this.face(colour, [
      [westM, southM, lowM],
      [eastM, southM, lowM],
      [eastM, southM, highM],
      [westM, southM, highM],
    ]);
  }

  /** The end of a span along the line that is nearer to the cab. */
  nearEnd(along: Span): number {
    return this.eye.sign === 1 ? along[0] : along[1];
  }

  /** The side of something that the cab can see; null when looking straight at its end. */
  nearSide([northM, southM]: Span): number | null {
    if (this.eye.southM < northM) return northM;
    return this.eye.southM > southM ? southM : null;
  }

  /** The faces of a block that the cab can see, already veiled by the air. */
  block(colour: number, along: Span, across: Span, up: Span): void {
    const endM = this.nearEnd(along);
    const sideM = this.nearSide(across);
    if (sideM !== null) this.wall(this.tone(darker(colour, 0.22), endM), along, sideM, up);
    if (up[1] < EYE_HEIGHT_M) this.floor(this.tone(darker(colour, 0.08), endM), along, across, up[1]);
    if (up[0] > EYE_HEIGHT_M) this.floor(this.tone(darker(colour, 0.4), endM), along, across, up[0]);
    this.face(this.tone(colour, endM), [
      [endM, across[0], up[0]],
      [endM, across[1], up[0]],
      [endM, across[1], up[1]],
      [endM, across[0], up[1]],
    ]);
  }

  private project(aheadM: number, southM: number, upM: number): [number, number] {
    const pxPerM = this.optics.focalPx / aheadM;
    return [
      this.optics.widthPx / 2 + (southM - this.eye.southM) * this.eye.sign * pxPerM,
      this.optics.horizonPx + (EYE_HEIGHT_M - upM) * pxPerM,
    ];
  }
}
