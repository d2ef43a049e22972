/** Work done on foot, and by the breakdown gang: each takes its time, and then changes the world. */
import { pointsName } from '../../../shared/line';
import { at } from '../../../shared/lists';
import { toTicks } from '../../../shared/units';
import { REACH_M } from '../../../shared/views';
import { emit, trainId } from '../state';
import type { Railway } from '../state';
import { overlapsSpan } from '../world/body';
import type { Body } from '../world/body';
import { wreck } from '../world/mishaps';
import type { Mishap } from '../world/mishaps';
import { lieOf, setByHand } from '../world/points';
import { headOf } from '../world/world';
import { endOrder, ordersOf } from './orders';
import { callPosition } from './position';

export const WIND_POINTS_S = 60;
/** Time for whoever is on the crossing to get off it. */
export const FLAG_S = 20;
export const TOW_S = 180;
export const examineS = (lengthM: number): number => 20 + lengthM / 10;

export function noteExamined(railway: Railway, body: Body): void {
  at(railway.state.trains, body.train).examined = { frontM: body.frontM, complete: body.hasTail };
  for (const order of ordersOf(railway, body.train, 'examine-train')) endOrder(railway, order, 'done');
  callPosition(railway, body.train);
}

function finishWinding(railway: Railway, body: Body): Mishap | null {
  const { scenario, state } = railway;
  const [order] = ordersOf(railway, body.train, 'hand-points');
  const end = scenario.sheet.line.ends.find((it) => pointsName(it) === order?.particulars.points);
  const position = order?.particulars.position;
  if (!order || !end || !position) return null;

  const points = at(state.world.points, end.number - 1);
  const throwTicks = toTicks(scenario.figures.points_throw_s);
  const moves = lieOf(points, throwTicks) !== position;
  setByHand(points, position, throwTicks);
  emit(railway, {
    type: 'points.wound',
    train: trainId(railway, body.train),
    points: pointsName(end),
    position,
  });
  endOrder(railway, order, 'done');
  const above = state.world.bodies.find(
    (other) => !other.wrecked && overlapsSpan(other, end.pointsM, end.pointsM),
  );
  return moves && above ? wreck('derailment', [above], end.pointsM) : null;
}

function stepCrossingWork(railway: Railway): void {
  const { scenario, state } = railway;
  state.world.crossings.forEach((site, crossing) => {
    const { name, atM } = at(scenario.sheet.line.crossings, crossing);
    if (site.flaggedFor !== null) {
      const body = headOf(state.world, site.flaggedFor);
      if (!body || !overlapsSpan(body, atM - REACH_M.crossing, atM + REACH_M.crossing))
        site.flaggedFor = null;
    }
    if (site.towTick === null || state.tick < site.towTick) return;
    site.towTick = null;
    site.road.users = site.road.users.filter((user) => !user.stalled);
    emit(railway, { type: 'crossing.towed', crossing: name });
  });
}

export function stepGroundWork(railway: Railway): Mishap[] {
  const { state } = railway;
  const mishaps: Mishap[] = [];
  for (const body of state.world.bodies) {
    const train = at(state.trains, body.train);
    const { task } = train;
    if (!task || !body.hasHead || state.tick < task.doneTick) continue;
    train.task = null;
    if (task.kind === 'examine') noteExamined(railway, body);
    const mishap = task.kind === 'wind-points' ? finishWinding(railway, body) : null;
    if (mishap) mishaps.push(mishap);
  }
  stepCrossingWork(railway);
  return mishaps;
}
