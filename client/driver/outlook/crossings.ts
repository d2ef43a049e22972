/** Level crossings from the cab: the road, its lights and gates, its traffic and the keeper. */
import type { Line } from '../../../shared/line';
import { ROAD_USER_LENGTH_M, type SeenCrossing, type SeenRoadUser } from '../../../shared/views';
import { darker, lighter } from '../../ui/colour';
import { tint } from '../../ui/palette';
import {
  FOOTWAY_M,
  GATE_ARM_M,
  GATE_M,
  GATE_POST_M,
  ROAD_HALF_WIDTH_M,
  ROAD_USER_WIDTH_M,
  litLight,
  paintOf,
  placeOf,
} from '../../ui/road';
import { standHouse } from './buildings';
import type { Card } from './card';
import type { Lens, Span } from './lens';
import { SIGNS_GROW_EVERY_M } from './signals';

const INK = tint('ink');
const RED = tint('lampRed');
const CREAM = tint('cream');
const GLASS = darker(tint('sky'), 0.45);
const ARM_STRIPES = 6;

export function drawRoads(lens: Lens, line: Line): void {
  for (const { atM } of line.crossings) {
    if (!lens.sees(atM - 20, atM + 20)) continue;
    const width = (halfM: number): Span => [atM - halfM, atM + halfM];
    lens.floor(lighter(tint('ballast'), 0.3), width(ROAD_HALF_WIDTH_M + FOOTWAY_M), [-900, 900]);
    lens.floor(tint('road'), width(ROAD_HALF_WIDTH_M), [-900, 900]);
    lens.floor(lighter(tint('sleeper'), 0.2), width(ROAD_HALF_WIDTH_M + FOOTWAY_M), [-1.7, 1.7]);
    standHouse(lens, {
      along: [atM - 18, atM - 12],
      across: [6.5, 11],
      storeys: 1,
      walls: tint('paper'),
      roof: tint('brick'),
    });
  }
}

function drawPerson(card: Card, coat: number): void {
  for (const rightM of [-0.1, 0.1]) card.rect(INK, rightM, 0, 0.15, 0.85);
  card.rect(coat, 0, 0.8, 0.48, 0.7);
  card.disc(lighter(tint('brick'), 0.55), 0, 1.64, 0.14);
}

/** Seen from the side; `way` is 1 when it faces right. */
function drawRoadUser(card: Card, user: SeenRoadUser, way: number): void {
  const paint = paintOf(user);
  const halfM = ROAD_USER_LENGTH_M[user.kind] / 2;
  const shape = (colour: number, corners: [number, number][]): void =>
    card.shape(
      colour,
      corners.map(([rightM, upM]) => [rightM * way, upM]),
    );
  if (user.kind === 'walker') {
    drawPerson(card, paint);
    return;
  }
  if (user.kind === 'car') {
    shape(paint, [
      [-halfM, 0.3],
      [-halfM, 0.9],
      [-1.5, 0.95],
      [-1.1, 1.5],
      [0.5, 1.5],
      [1, 0.95],
      [halfM, 0.85],
      [halfM, 0.3],
    ]);
    shape(GLASS, [
      [-1.3, 0.98],
      [-1, 1.4],
      [0.42, 1.4],
      [0.8, 0.98],
    ]);
  } else {
    card.rect(INK, 0, 0.5, halfM * 2, 0.5);
    card.rect(lighter(paint, 0.5), -1.2 * way, 1, 7.6, 2.5);
    shape(paint, [
      [2.8, 0.6],
      [2.8, 2.8],
      [4.6, 2.8],
      [halfM, 1.8],
      [halfM, 0.6],
    ]);
    shape(GLASS, [
      [3.6, 1.85],
      [3.6, 2.6],
      [4.5, 2.6],
      [4.8, 1.85],
    ]);
  }
  const wheelM = user.kind === 'car' ? 0.33 : 0.5;
  for (const side of [-1, 1]) card.disc(INK, side * halfM * 0.64, wheelM, wheelM);
}

/** `side` is 1 for the gate south of the line, which stands east of the road. */
function standGate(
  lens: Lens,
  atM: number,
  side: number,
  gate: number,
  lights: boolean,
  realMs: number,
): void {
  const postM = atM + side * GATE_POST_M;
  const southM = side * GATE_M;
  const angle = (1 - gate) * 1.48;
  lens.stand(postM, () => {
    // A level arm points almost straight at the cab, so it is given breadth as well as depth.
    for (let stripe = 0; stripe < ARM_STRIPES; stripe++) {
      const corner = (count: number, acrossM: number, upM: number): [number, number, number] => {
        const outM = (count / ARM_STRIPES) * GATE_ARM_M;
        return [postM - side * outM * Math.cos(angle), southM + acrossM, 1.1 + outM * Math.sin(angle) + upM];
      };
      const rise = 0.12 * side;
      lens.face(lens.tone(stripe % 2 ? CREAM : RED, postM), [
        corner(stripe, -0.12, -rise),
        corner(stripe + 1, -0.12, -rise),
        corner(stripe + 1, 0.12, rise),
        corner(stripe, 0.12, rise),
      ]);
    }
    lens.card(postM, southM)?.rect(tint('steel'), 0, 0, 0.45, 1.25);
  });
  lens.standCard(postM, southM + side * 1.1, (card) => {
    card.rect(tint('steel'), 0, 0, 0.12, 3.9);
    for (const lean of [-1, 1]) card.bar(CREAM, 0.16, [-0.55, 3.6 - lean * 0.35], [0.55, 3.6 + lean * 0.35]);
    card.rect(INK, 0, 2.35, 1.1, 0.5);
    if (lights) card.lamp(RED, litLight(realMs) * 0.3, 2.6, 0.15);
  });
}

function standKeeper(lens: Lens, atM: number, seen: SeenCrossing, realMs: number): void {
  if (seen.flagged) {
    lens.standCard(atM - ROAD_HALF_WIDTH_M, 4.2, (card) => {
      drawPerson(card, tint('lampYellow'));
      card.bar(INK, 0.06, [0.2, 1.3], [0.5, 2.4]);
      card.rect(RED, 0.85, 1.85, 0.75, 0.55);
    });
  }
  if (!seen.dangerSignal) return;
  const draw = (card: Card): void => {
    card.rect(tint('steelDark'), 0, 0, 0.14, 3.4);
    card.rect(CREAM, 0, 2.9, 1.7, 1.3);
    card.rect(RED, 0, 3, 1.5, 1.1);
    // Twice as fast as the road lights, to tell it from them.
    if (litLight(realMs * 2) === 1) for (const rightM of [-0.55, 0.55]) card.lamp(RED, rightM, 4.5, 0.26);
  };
  lens.standCard(atM - lens.eye.sign * 8, lens.eye.sign * 2.9, draw, SIGNS_GROW_EVERY_M);
}

/** `gate` is how far down to draw the gates, which lags the report a little to move smoothly. */
export function standCrossing(
  lens: Lens,
  atM: number,
  seen: SeenCrossing,
  gate: number,
  aheadS: number,
  realMs: number,
): void {
  for (const side of [-1, 1]) standGate(lens, atM, side, gate, seen.lights, realMs);
  standKeeper(lens, atM, seen, realMs);
  for (const user of seen.roadUsers) {
    const { eastM, southM } = placeOf(user, aheadS);
    const way = (user.heading === 'south' ? 1 : -1) * lens.eye.sign;
    const nearSideM = atM + eastM - (lens.eye.sign * ROAD_USER_WIDTH_M[user.kind]) / 2;
    lens.standCard(nearSideM, southM, (card) => drawRoadUser(card, user, way));
  }
}
