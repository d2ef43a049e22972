/** The parts of the forward view that never move, painted once. */
import type { Weather } from '../../../shared/sheet';
import { darker, lighter, mix, toCss } from '../../ui/colour';
import { tint } from '../../ui/palette';
import { scatter } from '../../ui/scatter';
import { AIR } from './air';
import { EYE_HEIGHT_M, type Optics } from './lens';

type Context = CanvasRenderingContext2D;

const SKY: Record<Weather, [zenith: number, horizon: number]> = {
  day: [mix(tint('sky'), tint('express'), 0.25), tint('haze')],
  night: [darker(tint('express'), 0.9), darker(tint('express'), 0.62)],
  fog: [mix(AIR.fog.colour, tint('steel'), 0.5), AIR.fog.colour],
};

function paintClouds(context: Context, { widthPx, horizonPx }: Optics, seed: number): void {
  for (let cloud = 0; cloud < 9; cloud++) {
    const height = scatter(seed, cloud, 1);
    const x = ((cloud + scatter(seed, cloud, 2)) / 9) * widthPx;
    const y = horizonPx * (0.68 - height * 0.55);
    const size = horizonPx * (0.04 + height * 0.08);
    context.fillStyle = toCss(lighter(tint('haze'), 0.6), 0.45 + height * 0.35);
    context.beginPath();
    for (let puff = -2; puff <= 2; puff++) {
      const radius = size * (1.25 - Math.abs(puff) * 0.32 + scatter(seed, cloud, puff + 5) * 0.35);
      context.ellipse(x + puff * size * 1.3, y, radius * 1.4, radius, 0, Math.PI, 0);
    }
    context.fill();
  }
}

function paintStars(context: Context, { widthPx, horizonPx }: Optics, seed: number): void {
  for (let star = 0; star < 140; star++) {
    context.fillStyle = toCss(tint('lampWhite'), 0.15 + scatter(seed, star, 3) * 0.5);
    context.fillRect(scatter(seed, star, 1) * widthPx, scatter(seed, star, 2) * horizonPx * 0.8, 1.3, 1.3);
  }
}

function paintHills(context: Context, { widthPx, horizonPx }: Optics, seed: number, weather: Weather): void {
  for (const [range, haze] of [0.8, 0.66].entries()) {
    const wave = (x: number, question: number, lengthPx: number): number =>
      Math.sin(x / lengthPx + scatter(seed, range, question) * 7);
    const colour = mix(tint('tree'), AIR[weather].colour, weather === 'night' ? 0.88 + range * 0.1 : haze);
    context.fillStyle = toCss(colour);
    context.beginPath();
    context.moveTo(0, horizonPx + 1);
    for (let x = 0; x < widthPx + 8; x += 8) {
      // The line runs along a valley, so the hills are lowest dead ahead, where the signals must stand out.
      const valley = 0.3 + Math.min(1, Math.abs(x / widthPx - 0.5) * 3);
      const height = 1.5 + wave(x, 1, 170) * 0.7 + wave(x, 2, 71) * 0.3 + wave(x, 3, 29) * 0.08;
      context.lineTo(x, horizonPx - height * valley * horizonPx * (0.11 - range * 0.055));
    }
    context.lineTo(widthPx + 8, horizonPx + 1);
    context.fill();
  }
}

/** Sky, hills and bare ground. */
export function paintDistance(context: Context, optics: Optics, weather: Weather, seed: number): void {
  const { widthPx, heightPx, horizonPx } = optics;
  const sky = context.createLinearGradient(0, 0, 0, horizonPx);
  SKY[weather].forEach((colour, stop) => sky.addColorStop(stop, toCss(colour)));
  context.fillStyle = sky;
  context.fillRect(0, 0, widthPx, horizonPx);
  if (weather === 'day') paintClouds(context, optics, seed);
  if (weather === 'night') paintStars(context, optics, seed);
  if (weather !== 'fog') paintHills(context, optics, seed, weather);
  context.fillStyle = toCss(tint('grass'));
  context.fillRect(0, horizonPx, widthPx, heightPx - horizonPx);
}

/** The air over the ground, from the horizon down. Each row of the picture is ground at one distance. */
export function paintVeil(context: Context, optics: Optics, weather: Weather): void {
  const { colour, veil, dark } = AIR[weather];
  const { widthPx, heightPx, horizonPx, focalPx } = optics;
  for (let row = 0; row < heightPx - horizonPx; row++) {
    const aheadM = (EYE_HEIGHT_M * focalPx) / (row + 0.5);
    if (dark) {
      // Only the headlamps' beam is lit, and it widens with distance.
      const halfPx = ((6 + aheadM * 0.1) * focalPx) / aheadM;
      const beam = context.createLinearGradient(widthPx / 2 - halfPx, 0, widthPx / 2 + halfPx, 0);
      const unlit = toCss(colour, Math.max(0.88, veil(aheadM)));
      const lit = toCss(colour, Math.max(0.1, veil(aheadM) * 1.4 - 0.4));
      [unlit, lit, lit, unlit].forEach((shade, stop) => beam.addColorStop(stop / 3, shade));
      context.fillStyle = beam;
    } else context.fillStyle = toCss(colour, veil(aheadM));
    context.fillRect(0, row, widthPx, 1);
  }
}
