/** A train at its true length, vehicle by vehicle where the scale has room for them. */
import { signOf, type Line } from '../../shared/line';
import type { Pen } from '../diagram/layer';
import type { Point } from '../diagram/places';
import type { Scale } from '../diagram/scale';
import { disc, rule, shape, stroke, type Path } from '../diagram/strokes';
import { PALETTE } from '../ui/palette';
import { railYPx, type Flag } from './train-flags';

/** Out on a stretch a railcar would be a pixel long. */
const LEAST_LENGTH_PX = 10;
const LEAST_VEHICLE_PX = 3;
const BODY_PX = 10;

/** `runM` is how far the train has gone since the server last told of it. */
export function paintTrain(pen: Pen, line: Line, scale: Scale, { train, place }: Flag, runM: number): void {
  const sign = signOf(train.heading);
  const onRail = (atM: number): Point => ({ xPx: scale.xPx(atM), yPx: railYPx(line, train.track, atM) });
  let atM = (sign > 0 ? train.eastM : train.westM) + runM;
  const couplings = [onRail(atM), ...train.vehicles.map(({ lengthM }) => onRail((atM -= sign * lengthM)))];
  const [head, tail] = [couplings.at(0), couplings.at(-1)];
  if (!head || !tail) return;

  const lengthPx = Math.hypot(head.xPx - tail.xPx, head.yPx - tail.yPx);
  const padPx = Math.max(0, LEAST_LENGTH_PX - lengthPx) / 2;
  head.xPx += sign * padPx;
  tail.xPx -= sign * padPx;
  const body = couplings.map(({ xPx, yPx }) => [xPx, yPx] as const);
  const middle = onRail((train.westM + train.eastM) / 2 + runM);

  rule(pen, [middle.xPx, middle.yPx], [place.xPx, place.yPx], PALETTE.ink, 1.5);
  stroke(pen, body, PALETTE.night, BODY_PX + 5);
  stroke(pen, body, PALETTE.cream, BODY_PX + 2);
  stroke(pen, body, PALETTE[train.stock], BODY_PX);
  if (lengthPx / train.vehicles.length >= LEAST_VEHICLE_PX) {
    for (const { xPx, yPx } of couplings.slice(1, -1)) {
      rule(pen, [xPx, yPx - BODY_PX / 2], [xPx, yPx + BODY_PX / 2], PALETTE.night, 0.8);
    }
  }
  if (train.wrecked) {
    paintWreck(pen, head);
    return;
  }
  if (train.headlamp) paintHeadlamp(pen, head, sign);
  if (train.tailLamp) {
    disc(pen, { xPx: tail.xPx - sign * 2, yPx: tail.yPx }, 3.2, PALETTE.night);
    disc(pen, { xPx: tail.xPx - sign * 2, yPx: tail.yPx }, 2.2, PALETTE.lampRed);
  }
}

function paintHeadlamp(pen: Pen, { xPx, yPx }: Point, sign: 1 | -1): void {
  const nose = (halfPx: number): Path => [
    [xPx, yPx - halfPx],
    [xPx + sign * halfPx, yPx],
    [xPx, yPx + halfPx],
  ];
  shape(pen, nose(7.5), PALETTE.night);
  shape(pen, nose(5.5), PALETTE.lampWhite);
}

function paintWreck(pen: Pen, { xPx, yPx }: Point): void {
  const burst = (radiusPx: number): Path =>
    Array.from({ length: 16 }, (_, point) => {
      const reachPx = point % 2 === 0 ? radiusPx : radiusPx / 2;
      return [
        xPx + reachPx * Math.cos((point * Math.PI) / 8),
        yPx + reachPx * Math.sin((point * Math.PI) / 8),
      ];
    });
  shape(pen, burst(17), PALETTE.night);
  shape(pen, burst(14), PALETTE.lampRed);
  shape(pen, burst(7), PALETTE.lampYellow);
}
