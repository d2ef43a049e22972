/** The crossing's gates and lights, and the keeper. */
import type { KeeperCrossing } from '../../../shared/views';
import { tint } from '../../ui/palette';
import { GATE_ARM_M, GATE_M, GATE_POST_M, litLight } from '../../ui/road';
import type { Plan } from './plan';

const RED = tint('lampRed');
const CREAM = tint('cream');
const INK = tint('ink');
const STRIPES = 6;
/** A raised arm leans a little toward the road. */
const RAISED_RADIANS = 1.42;
const LIGHTS_EAST_M = GATE_POST_M + 1.6;
const LIGHTS_SOUTH_M = GATE_M + 2.2;
const DANGER_BOARD_M = 11;

/** `side` is 1 for the gate south of the line, which stands east of the road. */
const SIDES = [-1, 1];

/** From above a rising arm grows shorter, while its shadow swings out to show how high it is. */
export function drawGates(plan: Plan, gate: number): void {
  const angle = (1 - gate) * RAISED_RADIANS;
  const reachM = Math.cos(angle) * GATE_ARM_M;
  const shadowM = 0.4 + Math.sin(angle) * GATE_ARM_M * 0.45;
  for (const side of SIDES) {
    const [postM, southM] = [side * GATE_POST_M, side * GATE_M];
    const tipM = postM - side * reachM;
    plan.shape(
      tint('night'),
      [
        [postM, southM + 0.15],
        [tipM + shadowM, southM + shadowM - 0.25],
        [tipM + shadowM - 0.3, southM + shadowM + 0.25],
        [postM - 0.3, southM + 0.65],
      ],
      0.35,
    );
    plan.body(tint('steelDark'), postM + side * 0.5, southM, 1.6, 1.2, 0.2);
    for (let stripe = 0; stripe < STRIPES; stripe++) {
      plan.slab(
        stripe % 2 ? RED : CREAM,
        postM - (side * reachM * (stripe + 0.5)) / STRIPES,
        southM,
        reachM / STRIPES + 0.02,
        0.6,
      );
    }
    plan.body(INK, side * LIGHTS_EAST_M, side * LIGHTS_SOUTH_M, 3.2, 1.5, 0.75);
    for (const light of SIDES)
      plan.disc(tint('steelDark'), side * LIGHTS_EAST_M + light * 0.85, side * LIGHTS_SOUTH_M, 0.5);
  }
}

/** By the hut, or out in the road with the flag. */
export function drawKeeper(plan: Plan, flagged: boolean, realMs: number): void {
  const [eastM, southM] = flagged ? [-0.6, 4.2] : [-10, 9.6];
  if (flagged) {
    const waveM = Math.sin(realMs / 220) * 0.3;
    plan.slab(CREAM, eastM + 2, southM, 3.4, 0.16);
    plan.shape(RED, [
      [eastM + 1.6, southM],
      [eastM + 3.7, southM],
      [eastM + 3.7 + waveM, southM + 1.4],
      [eastM + 1.6 + waveM, southM + 1.3],
    ]);
  }
  plan.body(tint('lampYellow'), eastM, southM, 1.5, 0.9, 0.45);
  plan.disc(INK, eastM, southM, 0.38);
}

export function drawLights(plan: Plan, crossing: KeeperCrossing, realMs: number): void {
  for (const side of SIDES) {
    if (crossing.lights)
      plan.lamp(RED, side * LIGHTS_EAST_M + litLight(realMs) * 0.85, side * LIGHTS_SOUTH_M, 0.55);
    if (!crossing.dangerSignal) continue;
    // One board faces each way, on the right of the trains that it stops.
    const [eastM, southM] = [side * DANGER_BOARD_M, -side * 3];
    plan.body(CREAM, eastM, southM, 1.4, 2.8, 0.1);
    plan.slab(RED, eastM, southM, 0.9, 2.3);
    if (litLight(realMs * 2) === 1) plan.lamp(RED, eastM + side * 1.3, southM, 0.6);
  }
}
