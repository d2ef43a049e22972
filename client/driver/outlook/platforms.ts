/** Stations and halts. Platforms lie on the outer side of each track. */
import type { Line } from '../../../shared/line';
import { darker, lighter, mix } from '../../ui/colour';
import { tint } from '../../ui/palette';
import { standHouse } from './buildings';
import type { Lens, Span } from './lens';
import { SIDING_SOUTH_M } from './track';

const EDGE_M = 1.7;
const WIDTH_M = 4;
const HEIGHT_M = 0.55;
const HALT_HALF_LENGTH_M = 70;
const LAMP_PITCH_M = 30;
const PAVING = mix(tint('paper'), tint('ballast'), 0.5);

interface Platform {
  name: string;
  along: Span;
  /** Where its edge and its back lie. */
  edgeM: number;
  backM: number;
}

function platformsInSight(lens: Lens, line: Line): Platform[] {
  const north = { edgeM: -EDGE_M, backM: -EDGE_M - WIDTH_M };
  const south = { edgeM: SIDING_SOUTH_M + EDGE_M, backM: SIDING_SOUTH_M + EDGE_M + WIDTH_M };
  return [
    ...line.stations.flatMap(({ name, westM, eastM }): Platform[] =>
      [north, south].map((side) => ({ name, along: [westM, eastM], ...side })),
    ),
    ...line.halts.map(({ name, atM }): Platform => ({
      name,
      along: [atM - HALT_HALF_LENGTH_M, atM + HALT_HALF_LENGTH_M],
      ...north,
    })),
  ].filter((platform) => lens.sees(...platform.along));
}

function standFurniture(lens: Lens, { name, along, edgeM, backM }: Platform): void {
  const outward = Math.sign(backM);
  lens.every(LAMP_PITCH_M, 600, (atM, count) => {
    if (atM < along[0] + 8 || atM > along[1] - 8) return;
    if (count % 3 === 0) {
      lens.standCard(atM, (edgeM + backM) / 2 + outward * 0.6, (card) => {
        for (const rightM of [-1.1, 1.1]) card.rect(tint('ink'), rightM, HEIGHT_M, 0.09, 2);
        card.rect(tint('cream'), 0, 2.3, 2.8, 0.84);
        card.rect(tint('enamel'), 0, 2.36, 2.68, 0.72);
        card.text(tint('cream'), name, 0, 2.72, 0.56, 2.5);
      });
      return;
    }
    lens.standCard(atM, backM - outward * 0.4, (card) => {
      card.rect(tint('enamel'), 0, HEIGHT_M, 0.11, 3.7);
      card.shape(tint('enamel'), [
        [-0.34, 4.5],
        [0, 4.76],
        [0.34, 4.5],
      ]);
      card.disc(tint('cream'), 0, 4.36, 0.16);
      if (lens.air.dark) card.light(tint('lampWhite'), 0, 4.36, 0.9);
    });
  });
}

/** Low enough to be drawn with the ground. */
export function drawPlatforms(lens: Lens, line: Line): void {
  for (const platform of platformsInSight(lens, line)) {
    const { along, edgeM, backM } = platform;
    const outward = Math.sign(backM);
    const endM = lens.nearEnd(along);
    lens.wall(darker(tint('brick'), 0.4), along, edgeM, [0, HEIGHT_M]);
    lens.face(darker(PAVING, 0.2), [
      [endM, edgeM, 0],
      [endM, backM, 0],
      [endM, backM, HEIGHT_M],
      [endM, edgeM, HEIGHT_M],
    ]);
    lens.floor(PAVING, along, [edgeM, backM], HEIGHT_M);
    lens.floor(lighter(PAVING, 0.6), along, [edgeM, edgeM + outward * 0.4], HEIGHT_M);
    lens.floor(tint('brass'), along, [edgeM + outward * 0.8, edgeM + outward * 0.9], HEIGHT_M);
    lens.every(5, 90, (atM) => {
      if (atM > along[0] && atM < along[1])
        lens.floor(darker(PAVING, 0.14), [atM, atM + 0.12], [edgeM, backM], HEIGHT_M);
    });
    standFurniture(lens, platform);
  }

  const backM = -EDGE_M - WIDTH_M;
  for (const { middleM } of line.stations) {
    const house = { walls: tint('brick'), roof: tint('steelDark') };
    standHouse(lens, {
      along: [middleM - 14, middleM + 14],
      across: [backM - 9, backM],
      storeys: 2,
      ...house,
    });
  }
  for (const { atM } of line.halts) {
    const shelter = { walls: tint('paper'), roof: tint('enamel') };
    standHouse(lens, { along: [atM - 4, atM + 4], across: [backM - 4, backM], storeys: 1, ...shelter });
  }
}
