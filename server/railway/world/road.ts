/** Road traffic at a crossing. It sees the lights, the keeper's flag, and any train that is in sight. */
import { TICK_S, toTicks } from '../../../shared/units';
import { ROAD_HALF_LENGTH_M, ROAD_USER_LENGTH_M, STOP_LINE_M } from '../../../shared/views';
import type { SeenRoadUser } from '../../../shared/views';
import { draw, drawWaitS } from '../random';
import type { RandomStream } from '../random';

const MEAN_HEADWAY_S = 11;
const TOP_SPEED_MPS = { car: 11, lorry: 9, walker: 1.4 };
const ACCELERATION_MPS2 = { car: 2, lorry: 1.1, walker: 2 };
const BRAKING_MPS2 = 3;
const QUEUE_GAP_M = { car: 1.8, lorry: 2.2, walker: 0.6 };
/** Drivers who will go round the gates, and how long a closure it takes. */
const IMPATIENT_SHARE = 0.3;
const LONG_CLOSURE_TICKS = toTicks(180);
const DODGING_MPS = 3.5;
/** Nobody drives at a train this near, lights or no lights. */
const TRAIN_UPON_US_M = 30;
/** Half the width of a train. */
const SWEPT_M = 1.6;

export interface RoadUser extends SeenRoadUser {
  impatient: boolean;
  stalled: boolean;
}

export interface Road {
  random: RandomStream;
  nextArrivalTick: number;
  arrivals: number;
  closedTicks: number;
  /** A fault: the next vehicle onto the track stops there. */
  nextStalls: boolean;
  /** In order of arrival, which within a lane is the order along the road. */
  users: RoadUser[];
}

export function createRoad(random: RandomStream): Road {
  return {
    random,
    nextArrivalTick: toTicks(drawWaitS(random, MEAN_HEADWAY_S)),
    arrivals: 0,
    closedTicks: 0,
    nextStalls: false,
    users: [],
  };
}

export interface RoadScene {
  lights: boolean;
  flagged: boolean;
  /** To the nearest train that can be seen; null if there is none. */
  trainInSightM: number | null;
}

const sameLane = (a: RoadUser, b: RoadUser): boolean =>
  a.heading === b.heading && (a.kind === 'walker') === (b.kind === 'walker');
const rearM = (user: RoadUser): number => user.frontM - ROAD_USER_LENGTH_M[user.kind];
export const isOnTrack = (user: RoadUser): boolean => user.frontM > -SWEPT_M && rearM(user) < SWEPT_M;

function arrive(road: Road, tick: number): void {
  // The same draws are made whether or not there is room, so a queue leaves later arrivals as they were.
  const roll = draw(road.random);
  const kind = roll < 0.72 ? 'car' : roll < 0.9 ? 'lorry' : 'walker';
  const heading = draw(road.random) < 0.5 ? 'north' : 'south';
  const impatient = draw(road.random) < IMPATIENT_SHARE && kind === 'car';
  road.nextArrivalTick = tick + 1 + toTicks(drawWaitS(road.random, MEAN_HEADWAY_S));
  const user: RoadUser = {
    id: ++road.arrivals,
    kind,
    heading,
    frontM: -ROAD_HALF_LENGTH_M,
    speedMps: TOP_SPEED_MPS[kind],
    dodging: false,
    impatient,
    stalled: false,
  };
  if (!road.users.some((other) => sameLane(user, other) && rearM(other) < user.frontM + QUEUE_GAP_M[kind]))
    road.users.push(user);
}

const stoppingSpeedMps = (roomM: number): number =>
  Math.min(Math.sqrt(2 * BRAKING_MPS2 * roomM), roomM / TICK_S);

export function stepRoad(road: Road, scene: RoadScene, tick: number): void {
  if (tick >= road.nextArrivalTick) arrive(road, tick);
  road.closedTicks = scene.lights ? road.closedTicks + 1 : 0;
  const barred =
    road.users.some((user) => user.stalled) ||
    scene.lights ||
    scene.flagged ||
    (scene.trainInSightM ?? Infinity) < TRAIN_UPON_US_M;
  const tempting = road.closedTicks > LONG_CLOSURE_TICKS && scene.trainInSightM === null && !scene.flagged;

  road.users.forEach((user, index) => {
    if (road.nextStalls && user.kind !== 'walker' && user.frontM > SWEPT_M && isOnTrack(user)) {
      road.nextStalls = false;
      Object.assign(user, { stalled: true, speedMps: 0 });
    }
    if (user.stalled) return;
    const toLineM = -STOP_LINE_M - user.frontM;
    if (tempting && user.impatient && toLineM < 0.5 && user.speedMps === 0) user.dodging = true;
    else if (rearM(user) > STOP_LINE_M) user.dodging = false;

    let limitMps = user.dodging ? DODGING_MPS : TOP_SPEED_MPS[user.kind];
    // Someone too close to stop goes on and clears the crossing. The slack covers the steps of the braking curve.
    const canStop =
      toLineM > -0.01 && user.speedMps <= Math.sqrt(2 * BRAKING_MPS2 * Math.max(0, toLineM)) + 1;
    if (barred && canStop && !user.dodging)
      limitMps = Math.min(limitMps, stoppingSpeedMps(Math.max(0, toLineM)));
    const leader = road.users.findLast((other, place) => place < index && sameLane(user, other));
    if (leader)
      limitMps = Math.min(
        limitMps,
        stoppingSpeedMps(Math.max(0, rearM(leader) - QUEUE_GAP_M[user.kind] - user.frontM)),
      );

    user.speedMps = Math.min(limitMps, user.speedMps + ACCELERATION_MPS2[user.kind] * TICK_S);
    if (user.speedMps < 0.01) user.speedMps = 0;
    user.frontM += user.speedMps * TICK_S;
  });
  if (road.users.some((user) => rearM(user) > ROAD_HALF_LENGTH_M)) {
    road.users = road.users.filter((user) => rearM(user) <= ROAD_HALF_LENGTH_M);
  }
}
