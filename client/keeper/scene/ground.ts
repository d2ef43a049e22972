/** The ground round a crossing, and the weather over it. Neither moves, so each is painted once. */
import { at } from '../../../shared/lists';
import type { Weather } from '../../../shared/sheet';
import { STOP_LINE_M } from '../../../shared/views';
import { darker, lighter, mix, toCss } from '../../ui/colour';
import { tint } from '../../ui/palette';
import { FOOTWAY_M, ROAD_HALF_WIDTH_M } from '../../ui/road';
import { scatter } from '../../ui/scatter';
import { scaleFor } from './plan';

const GRASS = tint('grass');
const TREE = tint('tree');
const TIMBER = tint('sleeper');
const CREAM = tint('cream');
const CROPS = [
  tint('field'),
  mix(GRASS, tint('field'), 0.45),
  mix(GRASS, TREE, 0.25),
  mix(tint('field'), TIMBER, 0.35),
];
const VERGE_M = ROAD_HALF_WIDTH_M + FOOTWAY_M;
/** Further than any picture reaches. */
const FAR_M = 160;
const QUARTERS = [
  [-1, -1],
  [1, -1],
  [-1, 1],
  [1, 1],
] as const;

/** Paints in metres east and south of the middle of the crossing. */
class Ground {
  private readonly context: CanvasRenderingContext2D;

  constructor(context: CanvasRenderingContext2D) {
    const { width, height } = context.canvas;
    context.setTransform(scaleFor(height), 0, 0, scaleFor(height), width / 2, height / 2);
    this.context = context;
  }

  /** From one corner to the opposite one. */
  patch(colour: number, eastM: number, southM: number, toEastM: number, toSouthM: number, alpha = 1): void {
    this.context.fillStyle = toCss(colour, alpha);
    this.context.fillRect(eastM, southM, toEastM - eastM, toSouthM - southM);
  }

  blob(colour: number, eastM: number, southM: number, radiusM: number, alpha = 1): void {
    this.context.fillStyle = toCss(colour, alpha);
    this.context.beginPath();
    this.context.arc(eastM, southM, radiusM, 0, Math.PI * 2);
    this.context.fill();
  }
}

function paintTree(ground: Ground, eastM: number, southM: number, radiusM: number, shade: number): void {
  const leaves = mix(TREE, GRASS, shade * 0.4);
  ground.blob(tint('night'), eastM + radiusM * 0.35, southM + radiusM * 0.4, radiusM, 0.25);
  for (let bough = 0; bough < 7; bough++) {
    const angle = bough * 0.9 + shade * 6;
    ground.blob(
      darker(leaves, 0.12),
      eastM + Math.cos(angle) * radiusM * 0.55,
      southM + Math.sin(angle) * radiusM * 0.55,
      radiusM * 0.5,
    );
  }
  ground.blob(leaves, eastM - radiusM * 0.1, southM - radiusM * 0.1, radiusM * 0.68);
  ground.blob(lighter(leaves, 0.1), eastM - radiusM * 0.25, southM - radiusM * 0.25, radiusM * 0.36);
}

function paintCountry(ground: Ground, seed: number): void {
  ground.patch(GRASS, -FAR_M, -FAR_M, FAR_M, FAR_M);
  for (let tuft = 0; tuft < 2500; tuft++) {
    const [eastM, southM] = [(scatter(seed, tuft, 1) - 0.5) * 2 * FAR_M, (scatter(seed, tuft, 2) - 0.5) * 60];
    ground.blob(tuft % 2 ? TREE : tint('field'), eastM, southM, 0.15 + scatter(seed, tuft, 3) * 0.5, 0.2);
  }
  QUARTERS.forEach(([east, south], quarter) => {
    const crop = at(CROPS, (quarter + Math.floor(scatter(seed, 0, 4) * 4)) % CROPS.length);
    const edgeM = 25 + scatter(seed, quarter, 5) * 10;
    ground.patch(crop, east * edgeM, south * 11, east * FAR_M, south * FAR_M);
    for (let rowM = 12; rowM < 30; rowM += 1.3)
      ground.patch(TIMBER, east * edgeM, south * rowM, east * FAR_M, south * (rowM + 0.35), 0.14);
    for (let bush = 0; bush < 110; bush++) {
      const size = scatter(seed, bush, 6 + quarter);
      if (bush < 16) paintTree(ground, east * edgeM, south * (11 + bush * 1.2), 0.8 + size * 0.4, size);
      paintTree(ground, east * (edgeM + bush * 1.2), south * 11, 0.8 + size * 0.4, size);
    }
    for (let tree = 0; tree < 4; tree++) {
      const luck = (question: number): number => scatter(seed, quarter * 10 + tree, question);
      const eastM = tree < 2 ? 12 + tree * 7 + luck(11) * 4 : edgeM + luck(11) * 60;
      paintTree(
        ground,
        east * eastM,
        south * (tree < 2 ? 19 + luck(12) * 7 : 12),
        2.4 + luck(13) * 1.6,
        luck(14),
      );
    }
    // The railway's fence.
    ground.patch(TIMBER, east * (VERGE_M + 3), south * 5.4, east * FAR_M, south * 5.52);
    for (let postM = VERGE_M + 3; postM < FAR_M; postM += 3)
      ground.blob(TIMBER, east * postM, south * 5.46, 0.2);
  });
}

function paintWays(ground: Ground, seed: number): void {
  const ballast = tint('ballast');
  ground.patch(mix(ballast, GRASS, 0.5), -FAR_M, -3, FAR_M, 3);
  ground.patch(ballast, -FAR_M, -2.3, FAR_M, 2.3);
  for (let stone = 0; stone < 2500; stone++) {
    ground.blob(
      stone % 2 ? CREAM : TIMBER,
      (scatter(seed, stone, 20) - 0.5) * 2 * FAR_M,
      (scatter(seed, stone, 21) - 0.5) * 4.6,
      0.1,
      0.3,
    );
  }
  for (let eastM = -FAR_M; eastM < FAR_M; eastM += 0.8) ground.patch(TIMBER, eastM, -1.3, eastM + 0.34, 1.3);

  ground.patch(lighter(ballast, 0.4), -VERGE_M, -FAR_M, VERGE_M, FAR_M);
  ground.patch(tint('road'), -ROAD_HALF_WIDTH_M, -FAR_M, ROAD_HALF_WIDTH_M, FAR_M);
  ground.patch(lighter(TIMBER, 0.22), -VERGE_M, -1.8, VERGE_M, 1.8);
  for (let plankM = -1.35; plankM < 1.8; plankM += 0.45)
    ground.patch(TIMBER, -VERGE_M, plankM, VERGE_M, plankM + 0.06);
  for (const south of [-1, 1]) {
    ground.patch(
      CREAM,
      0,
      south * (STOP_LINE_M - 0.45),
      south * ROAD_HALF_WIDTH_M,
      south * (STOP_LINE_M - 0.1),
    );
    ground.patch(CREAM, -0.08, south * (STOP_LINE_M - 0.45), 0.08, south * 18);
    for (let dashM = 20; dashM < 40; dashM += 4)
      ground.patch(CREAM, -0.08, south * dashM, 0.08, south * (dashM + 2));
    ground.patch(tint('ink'), -FAR_M, south * 0.75 - 0.08, FAR_M, south * 0.75 + 0.2);
    ground.patch(lighter(tint('steel'), 0.3), -FAR_M, south * 0.75 - 0.08, FAR_M, south * 0.75 + 0.08);
  }
}

/** The keeper's hut and the relay case, south-west of the crossing. */
function paintHut(ground: Ground): void {
  const roof = tint('brick');
  ground.patch(lighter(tint('ballast'), 0.25), -13, 9, -VERGE_M, 10.2);
  ground.patch(tint('night'), -17.4, 7.3, -11, 12.2, 0.3);
  ground.patch(lighter(roof, 0.12), -18.2, 6.5, -11.8, 8.9);
  ground.patch(darker(roof, 0.18), -18.2, 8.9, -11.8, 11.3);
  for (let tileM = 6.9; tileM < 11.3; tileM += 0.5)
    ground.patch(tint('night'), -18.2, tileM, -11.8, tileM + 0.07, 0.2);
  ground.patch(tint('paper'), -17.2, 8.3, -16.2, 9.3);
  ground.patch(tint('ink'), -16.95, 8.55, -16.45, 9.05);
  ground.patch(tint('night'), -13.6, 3.9, -11.2, 5.1, 0.3);
  ground.patch(tint('steel'), -14, 3.6, -11.6, 4.7);
}

export function paintGround(context: CanvasRenderingContext2D, seed: number): void {
  const ground = new Ground(context);
  paintCountry(ground, seed);
  paintWays(ground, seed);
  paintHut(ground);
}

/** Darkness beyond the crossing's own lighting, or fog that thickens with distance. */
export function paintWeather(context: CanvasRenderingContext2D, weather: Exclude<Weather, 'day'>): void {
  const { width, height } = context.canvas;
  const night = weather === 'night';
  const colour = night ? darker(tint('express'), 0.9) : mix(tint('haze'), tint('steel'), 0.6);
  const air = context.createRadialGradient(
    width / 2,
    height / 2,
    0,
    width / 2,
    height / 2,
    (night ? 34 : 90) * scaleFor(height),
  );
  air.addColorStop(0.2, toCss(colour, night ? 0.15 : 0.3));
  air.addColorStop(1, toCss(colour, night ? 0.76 : 0.92));
  context.fillStyle = air;
  context.fillRect(0, 0, width, height);
}
