/** Road users and trains from above. Their lamps are drawn apart, so that they shine through the weather. */
import { signOf } from '../../../shared/line';
import { say } from '../../../shared/texts';
import { ROAD_USER_LENGTH_M, type SeenRoadUser, type SeenTrain } from '../../../shared/views';
import { darker, lighter } from '../../ui/colour';
import { tint } from '../../ui/palette';
import { ROAD_USER_WIDTH_M, isStalled, litLight, paintOf, placeOf } from '../../ui/road';
import { placeVehicles, type PlacedVehicle } from '../../ui/vehicles';
import type { Plan } from './plan';

const GLASS = darker(tint('sky'), 0.65);
const TRAIN_WIDTH_M = 3.1;

export function drawRoadUser(plan: Plan, user: SeenRoadUser, aheadS: number): void {
  const { eastM, southM } = placeOf(user, aheadS);
  const paint = paintOf(user);
  const forward = user.heading === 'south' ? 1 : -1;
  const wideM = ROAD_USER_WIDTH_M[user.kind];
  if (user.kind === 'walker') {
    plan.body(paint, eastM, southM, 1.2, 0.7, 0.35);
    plan.disc(tint('sleeper'), eastM, southM + forward * 0.08, 0.3);
  } else if (user.kind === 'car') {
    plan.body(paint, eastM, southM, wideM, ROAD_USER_LENGTH_M.car, 0.5);
    plan.slab(GLASS, eastM, southM - forward * 0.25, wideM - 0.3, 2.4, 0.35);
    plan.slab(lighter(paint, 0.15), eastM, southM - forward * 0.35, wideM - 0.4, 1.35, 0.2);
  } else {
    plan.body(paint, eastM, southM + forward * 3.9, wideM - 0.2, 2.2, 0.45);
    plan.slab(GLASS, eastM, southM + forward * 4.45, wideM - 0.6, 0.5);
    plan.body(lighter(paint, 0.55), eastM, southM - forward * 1.2, wideM, 7.6, 0.1);
    for (const ribM of [-3.4, -1.2, 1]) plan.slab(paint, eastM, southM + forward * ribM, wideM, 0.15, 0, 0.6);
  }
}

export function drawRoadLamps(plan: Plan, user: SeenRoadUser, aheadS: number): void {
  if (user.kind === 'walker') return;
  const { eastM, southM } = placeOf(user, aheadS);
  const endM = (user.heading === 'south' ? 0.5 : -0.5) * ROAD_USER_LENGTH_M[user.kind];
  for (const sideM of [-0.6, 0.6]) {
    plan.lamp(tint('lampWhite'), eastM + sideM, southM + endM, 0.2);
    plan.disc(tint('lampRed'), eastM + sideM, southM - endM, 0.17);
  }
}

/** Hazard lamps, smoke and a caption, so that a stalled vehicle is not taken for one that is passing. */
export function drawStalled(plan: Plan, users: readonly SeenRoadUser[], realMs: number): void {
  for (const user of users.filter(isStalled)) {
    const { eastM, southM } = placeOf(user, 0);
    const endM = (user.heading === 'south' ? 0.5 : -0.5) * ROAD_USER_LENGTH_M[user.kind];
    for (const puff of [0, 1, 2]) {
      const age = (realMs / 2400 + puff / 3) % 1;
      plan.disc(tint('haze'), eastM - age * 3, southM + endM * 0.7 - age, 0.5 + age, 0.8 * (1 - age));
    }
    const sideM = ROAD_USER_WIDTH_M[user.kind] / 2;
    for (const across of litLight(realMs) > 0 ? [-sideM, sideM] : [])
      for (const along of [-endM, endM]) plan.lamp(tint('lampYellow'), eastM + across, southM + along, 0.28);
    plan.caption(say('keeper.picture.stalled'), 16, -9);
  }
}

/** Says how many more are queueing beyond each edge of the picture. */
export function drawQueueCounts(plan: Plan, users: readonly SeenRoadUser[]): void {
  for (const [heading, south] of [
    ['north', 1],
    ['south', -1],
  ] as const) {
    const count = users.filter(
      (user) => user.heading === heading && user.speedMps === 0 && user.frontM < -plan.halfHeightM,
    ).length;
    if (count > 0) plan.caption(say('keeper.queue', { count }), south * 13, south * (plan.halfHeightM - 2.5));
  }
}

function drawVehicle(plan: Plan, { kind, along, paint }: PlacedVehicle, roadM: number): void {
  const eastM = (along[0] + along[1]) / 2 - roadM;
  const lengthM = along[1] - along[0];
  if (Math.abs(eastM) > plan.halfWidthM + lengthM) return;
  plan.slab(tint('ink'), eastM, 0, lengthM + 0.9, kind === 'wagon' ? 0.6 : 1.4);
  plan.body(paint, eastM, 0, lengthM, TRAIN_WIDTH_M, kind === 'wagon' ? 0.15 : 0.8);
  if (kind === 'wagon') {
    plan.slab(lighter(paint, 0.14), eastM, -0.7, lengthM - 0.4, 1.4);
    for (let rib = -3; rib <= 3; rib++)
      plan.slab(darker(paint, 0.3), eastM + (rib * lengthM) / 7.5, 0, 0.18, TRAIN_WIDTH_M);
    return;
  }
  const cabs = kind !== 'coach';
  if (cabs) plan.slab(GLASS, eastM, 0, lengthM - 1.6, 2.3, 0.5);
  plan.slab(
    kind === 'locomotive' ? lighter(paint, 0.12) : tint('steel'),
    eastM,
    0,
    lengthM - (cabs ? 3.4 : 0.8),
    2.3,
    0.3,
  );
  for (let vent = -2; vent <= 2; vent++) {
    plan.disc(
      tint(kind === 'locomotive' ? 'ink' : 'steelDark'),
      eastM + (vent * lengthM) / 7,
      0,
      kind === 'locomotive' ? 0.75 : 0.32,
    );
  }
}

export function drawTrain(plan: Plan, train: SeenTrain, roadM: number, aheadS: number): void {
  for (const vehicle of placeVehicles(train, aheadS)) drawVehicle(plan, vehicle, roadM);
}

export function drawTrainLamps(
  plan: Plan,
  train: SeenTrain,
  roadM: number,
  aheadS: number,
  beam: boolean,
): void {
  const sign = signOf(train.heading);
  const shiftM = train.velocityMps * aheadS - roadM;
  const [headM, tailM] =
    sign === 1 ? [train.eastM + shiftM, train.westM + shiftM] : [train.westM + shiftM, train.eastM + shiftM];
  if (train.headlamp) {
    for (const reachM of beam ? [15, 30, 45] : []) {
      const farM = headM + sign * reachM;
      plan.shape(
        tint('lampWhite'),
        [
          [headM, -1],
          [farM, -1 - reachM / 14],
          [farM, 1 + reachM / 14],
          [headM, 1],
        ],
        0.1,
      );
    }
    for (const southM of [-0.9, 0.9]) plan.lamp(tint('lampWhite'), headM - sign * 0.5, southM, 0.32);
  }
  if (train.tailLamp) plan.lamp(tint('lampRed'), tailM, 0, 0.65);
}
