/** Main and distant signals. Only those in the outlook are lit. */
import { signOf, type Aspect, type DistantAspect, type Line, type Signal } from '../../../shared/line';
import type { Outlook } from '../../../shared/views';
import { tint } from '../../ui/palette';
import { DISTANT_FACE, MAIN_FACE, type Face } from '../signal-faces';
import type { Card } from './card';
import type { Lens } from './lens';
import { SIDING_SOUTH_M, trackSouthM } from './track';

const MAST_FROM_TRACK_M = 2.7;
const MAIN_HEAD_M = 5.3;
const DISTANT_HEAD_M = 3.5;
export const SIGNS_GROW_EVERY_M = 380;

/** Beside the line on the right of trains with this sign, and outside the siding where there is one. */
export function linesideSouthM(line: Line, atM: number, sign: number, clearM: number): number {
  return sign * clearM + (sign === 1 ? trackSouthM(line, 'siding', atM) : 0);
}

/** A start signal stands on the outer side of its own track. */
function mastSouthM(line: Line, signal: Signal): number {
  if (signal.kind !== 'start')
    return linesideSouthM(line, signal.atM, signOf(signal.heading), MAST_FROM_TRACK_M);
  return signal.track === 'main' ? -MAST_FROM_TRACK_M : SIDING_SOUTH_M + MAST_FROM_TRACK_M;
}

function drawHead<Shown extends string>(
  card: Card,
  face: Face<Shown>,
  upM: number,
  shown: Shown | undefined,
): void {
  const outline = (scale: number): [number, number][] =>
    face.outline.map(([right, up]) => [right * scale, upM + up * scale]);
  card.shape(tint('cream'), outline(1.09));
  card.shape(tint('night'), outline(1));
  for (const lamp of face.lamps) card.disc(tint('lampOff'), lamp.right, upM + lamp.up, lamp.radius);
  for (const lamp of face.lamps) {
    if (shown && lamp.litFor.includes(shown))
      card.lamp(tint(lamp.colour), lamp.right, upM + lamp.up, lamp.radius);
  }
}

function drawMain(card: Card, name: string, aspect: Aspect | undefined): void {
  card.rect(tint('steelDark'), 0, 0, 0.18, MAIN_HEAD_M);
  card.rect(tint('cream'), 0, 0.9, 0.28, 1.2);
  card.rect(tint('lampRed'), 0, 1.3, 0.28, 0.4);
  card.rect(tint('cream'), 0, 2.2, 0.95, 0.46);
  card.text(tint('ink'), name, 0, 2.43, 0.4, 0.88);
  drawHead(card, MAIN_FACE, MAIN_HEAD_M, aspect);
}

function drawLoneDistant(card: Card, aspect: DistantAspect | undefined): void {
  card.rect(tint('steelDark'), 0, 0, 0.18, DISTANT_HEAD_M + 0.6);
  card.rect(tint('cream'), 0, 1.2, 0.7, 1.1);
  for (const side of [-1, 1]) card.bar(tint('ink'), 0.09, [side * 0.3, 1.27], [-side * 0.3, 2.23]);
  drawHead(card, DISTANT_FACE, DISTANT_HEAD_M + 0.6, aspect);
}

function drawBack(card: Card, outline: Face<string>['outline'], upM: number): void {
  card.rect(tint('steelDark'), 0, 0, 0.18, upM);
  card.shape(
    tint('steelDark'),
    outline.map(([right, up]) => [right, upM + up]),
  );
}

export function standSignals(lens: Lens, line: Line, outlook: Outlook): void {
  const distantAspect = (index: number): DistantAspect | undefined =>
    outlook.distants.find((seen) => seen.distant === index)?.aspect;
  const together = (a: Signal, b: Line['distants'][number]): boolean =>
    a.heading === b.heading && Math.abs(a.atM - b.atM) < 1;

  line.signals.forEach((signal, index) => {
    if (!lens.sees(signal.atM, signal.atM)) return;
    const southM = mastSouthM(line, signal);
    if (signOf(signal.heading) !== lens.eye.sign) {
      lens.standCard(signal.atM, southM, (card) => drawBack(card, MAIN_FACE.outline, MAIN_HEAD_M));
      return;
    }
    const aspect = outlook.signals.find((seen) => seen.signal === index)?.aspect;
    const distant = line.distants.findIndex((each) => together(signal, each));
    const draw = (card: Card): void => {
      drawMain(card, signal.name, aspect);
      // A distant under a signal that holds the train is dark, so that no green shows beside a red.
      const proceed = aspect === 'clear' || aspect === 'clear-slow';
      if (distant >= 0)
        drawHead(card, DISTANT_FACE, DISTANT_HEAD_M, proceed ? distantAspect(distant) : undefined);
    };
    lens.standCard(signal.atM, southM, draw, SIGNS_GROW_EVERY_M);
  });

  line.distants.forEach((distant, index) => {
    const { atM } = distant;
    if (!lens.sees(atM, atM) || line.signals.some((signal) => together(signal, distant))) return;
    const sign = signOf(distant.heading);
    const southM = linesideSouthM(line, atM, sign, MAST_FROM_TRACK_M);
    if (sign === lens.eye.sign)
      lens.standCard(atM, southM, (card) => drawLoneDistant(card, distantAspect(index)), SIGNS_GROW_EVERY_M);
    else lens.standCard(atM, southM, (card) => drawBack(card, DISTANT_FACE.outline, DISTANT_HEAD_M + 0.6));
  });
}
