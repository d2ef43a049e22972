/** A driver's commands that are carried out on foot. */
import type { DriverCommand } from '../../../shared/commands';
import { pointsName, signOf } from '../../../shared/line';
import { at } from '../../../shared/lists';
import { notice } from '../../../shared/texts';
import type { Notice } from '../../../shared/texts';
import { toTicks } from '../../../shared/units';
import { REACH_M } from '../../../shared/views';
import type { Task } from '../../../shared/views';
import { passed } from '../places';
import { FLAG_S, WIND_POINTS_S, examineS, noteExamined } from '../rules/ground-work';
import { endOrder, ordersOf } from '../rules/orders';
import { emit, trainId } from '../state';
import type { Railway } from '../state';
import { overlapsSpan } from '../world/body';
import type { Body } from '../world/body';
import { rejoin, touching, uncouple } from '../world/coupling';

export type GroundCommand = Extract<DriverCommand, { type: Task | 'couple' }>;

function couple(railway: Railway, body: Body): Notice | null {
  const { scenario, state } = railway;
  const { id: train, stock } = at(scenario.sheet.trains, body.train);
  const other = touching(state.world, scenario.sheet.line, body);
  if (!other) return notice('refusal.nothing-to-couple');
  if (other.train === body.train) {
    rejoin(state.world, body, other, stock.lengthM);
    emit(railway, { type: 'train.rejoined', train });
    for (const order of ordersOf(railway, body.train, 'set-back')) endOrder(railway, order, 'done');
    noteExamined(railway, body);
    return null;
  }
  other.hauledBy = body.train;
  // The way on from here is the order to assist's alone.
  for (const order of ordersOf(railway, body.train, 'assist')) order.used = true;
  emit(railway, { type: 'train.coupled', train, other: trainId(railway, other.train) });
  return null;
}

function leaveHauled(railway: Railway, body: Body): Notice | null {
  const hauled = uncouple(railway.state.world, body.train);
  if (hauled.length === 0) return notice('refusal.not-coupled');
  for (const other of hauled) {
    if (other.hasHead) at(railway.state.trains, other.train).awaitsOrder = true;
    emit(railway, {
      type: 'train.uncoupled',
      train: trainId(railway, body.train),
      other: trainId(railway, other.train),
    });
  }
  for (const order of ordersOf(railway, body.train, 'assist')) endOrder(railway, order, 'done');
  return null;
}

/** How long the task takes, or why it cannot be done. */
function begin(railway: Railway, body: Body, task: Task): number | Notice {
  const { line, trains } = railway.scenario.sheet;
  if (task === 'examine') return examineS(at(trains, body.train).stock.lengthM);
  if (task === 'flag-crossing') {
    const [crossing] = passed(
      line.crossings,
      body.frontM,
      body.frontM + signOf(body.heading) * REACH_M.crossing,
    );
    if (crossing === undefined) return notice('refusal.too-far', { metres: REACH_M.crossing });
    at(railway.state.world.crossings, crossing).flaggedFor = body.train;
    return FLAG_S;
  }
  const [order] = ordersOf(railway, body.train, 'hand-points');
  const end = line.ends.find((it) => pointsName(it) === order?.particulars.points);
  if (!end) return notice('refusal.needs-order');
  const near = overlapsSpan(body, end.pointsM - REACH_M.points, end.pointsM + REACH_M.points);
  return near ? WIND_POINTS_S : notice('refusal.too-far', { metres: REACH_M.points });
}

export function obeyOnFoot(railway: Railway, body: Body, command: GroundCommand): Notice | null {
  const train = at(railway.state.trains, body.train);
  if (body.speedMps !== 0) return notice('refusal.not-at-a-stand');
  if (train.task) return notice('refusal.busy');
  if (command.type === 'couple') {
    if (body.hauledBy !== null) return notice('refusal.not-coupled');
    return command.on ? couple(railway, body) : leaveHauled(railway, body);
  }
  const seconds = begin(railway, body, command.type);
  if (typeof seconds !== 'number') return seconds;
  train.task = { kind: command.type, doneTick: railway.state.tick + toTicks(seconds) };
  return null;
}
