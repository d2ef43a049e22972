/** Fields, woods, farms and the pole route. Each is fixed to its place, so trains both ways see one country. */
import type { Line } from '../../../shared/line';
import { at } from '../../../shared/lists';
import { darker, lighter, mix } from '../../ui/colour';
import { tint } from '../../ui/palette';
import { scatter } from '../../ui/scatter';
import { standHouse } from './buildings';
import type { Card } from './card';
import type { Lens } from './lens';

const GRASS = tint('grass');
const TREE = tint('tree');
const TIMBER = tint('sleeper');
const CROPS = [
  tint('field'),
  mix(GRASS, tint('field'), 0.45),
  mix(GRASS, TREE, 0.3),
  lighter(tint('field'), 0.2),
  mix(tint('field'), TIMBER, 0.4),
  lighter(GRASS, 0.1),
];

const FIELD_M = 140;
/** The edges of the fields, going out from the line. */
const FIELD_EDGES_M = [13, 70, 220, 1600];
const TREE_PITCH_M = 14;
const WOOD_M = 420;
const FARM_PITCH_M = 230;
const POLE_PITCH_M = 50;
const POLE_SOUTH_M = -11;

export function drawFields(lens: Lens, seed: number): void {
  const [westM, eastM] = lens.reach();
  for (let field = Math.floor(westM / FIELD_M); field * FIELD_M < eastM; field++) {
    for (let row = 1; row < FIELD_EDGES_M.length; row++) {
      for (const side of [-1, 1]) {
        const crop = at(CROPS, Math.floor(scatter(seed, field, 10 + row * side) * CROPS.length));
        const across = [at(FIELD_EDGES_M, row - 1) * side, at(FIELD_EDGES_M, row) * side] as const;
        lens.floor(crop, [field * FIELD_M + 3, (field + 1) * FIELD_M], across);
      }
    }
  }
  // Patches in the verge are what gives the feeling of speed once the sleepers blur.
  lens.every(2.5, 110, (atM, patch) => {
    const southM = (scatter(seed, patch, 20) - 0.5) * 24;
    const sizeM = 0.5 + scatter(seed, patch, 21) * 1.1;
    const colour = patch % 2 ? mix(GRASS, TREE, 0.3) : mix(GRASS, tint('field'), 0.4);
    const alpha = Math.min(1, 2 - lens.aheadM(atM) / 55);
    lens.face(
      colour,
      [
        [atM - sizeM * 2, southM, 0],
        [atM, southM + sizeM, 0],
        [atM + sizeM * 2, southM, 0],
        [atM, southM - sizeM, 0],
      ],
      alpha,
    );
  });
}

function drawTree(card: Card, heightM: number, shade: number, conifer: boolean): void {
  const leaves = conifer ? darker(TREE, shade * 0.3) : mix(TREE, GRASS, shade * 0.55);
  const radiusM = heightM * 0.3;
  card.rect(TIMBER, 0, 0, heightM * 0.06, heightM * 0.45);
  if (conifer) {
    for (const [lowM, widthM] of [
      [0.14, 0.26],
      [0.38, 0.2],
      [0.6, 0.14],
    ] as const) {
      card.shape(leaves, [
        [-widthM * heightM, lowM * heightM],
        [0, (lowM + 0.45) * heightM],
        [widthM * heightM, lowM * heightM],
      ]);
    }
    return;
  }
  card.disc(darker(leaves, 0.16), radiusM * 0.5, heightM * 0.48, radiusM * 0.85);
  card.disc(darker(leaves, 0.08), -radiusM * 0.55, heightM * 0.5, radiusM * 0.8);
  card.disc(leaves, 0, heightM * 0.7, radiusM);
  if (card.pxPerM > 3) card.disc(lighter(leaves, 0.08), -radiusM * 0.25, heightM * 0.76, radiusM * 0.6);
}

function standPoles(lens: Lens): void {
  lens.every(POLE_PITCH_M, 700, (atM) => {
    lens.standCard(atM, POLE_SOUTH_M, (card) => {
      card.rect(TIMBER, 0, 0, 0.2, 7);
      for (const upM of [6.1, 6.6]) {
        card.rect(TIMBER, 0, upM, 1.7, 0.1);
        if (card.pxPerM < 6) continue;
        for (const rightM of [-0.75, -0.35, 0.35, 0.75])
          card.rect(tint('cream'), rightM, upM + 0.1, 0.08, 0.15);
      }
    });
  });
}

export function standLandscape(lens: Lens, line: Line, seed: number): void {
  // The keeper's view of the line, and the driver's of the road, are kept clear.
  const byRoad = (atM: number): boolean =>
    line.crossings.some((crossing) => Math.abs(crossing.atM - atM) < 35);

  lens.every(TREE_PITCH_M, Infinity, (atM, tree) => {
    const side = tree % 2 ? 1 : -1;
    const wood = Math.floor(atM / WOOD_M);
    const density = 0.2 + scatter(seed, wood, 30 + side) ** 2;
    if (scatter(seed, tree, 32) > density || byRoad(atM)) return;
    const southM = side * (21 + scatter(seed, tree, 33) ** 2.5 * 260);
    const conifer = scatter(seed, tree, 34) < scatter(seed, wood, 35) - 0.2;
    // Growing in over the last stretch keeps trees from popping up on the horizon.
    const grown = Math.min(1, (1 - lens.aheadM(atM) / lens.air.farM) * 6);
    const heightM = (7 + scatter(seed, tree, 36) * 8) * grown;
    lens.standCard(atM, southM, (card) => drawTree(card, heightM, scatter(seed, tree, 37), conifer));
  });

  lens.every(FARM_PITCH_M, Infinity, (atM, farm) => {
    if (scatter(seed, farm, 40) > 0.55 || byRoad(atM)) return;
    const northM = (farm % 2 ? 1 : -1) * (45 + scatter(seed, farm, 41) * 120);
    const whitewashed = scatter(seed, farm, 42) < 0.6;
    standHouse(lens, {
      along: [atM, atM + 13],
      across: [northM, northM + 8],
      storeys: scatter(seed, farm, 43) < 0.5 ? 1 : 2,
      walls: tint(whitewashed ? 'paper' : 'brick'),
      roof: tint(whitewashed ? 'brick' : 'steelDark'),
    });
  });

  standPoles(lens);
}
