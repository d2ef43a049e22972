/** The automatic driver: a player that reads a driver's view and sends a driver's commands. */
import type { Command, DriverCommand } from '../../../../shared/commands';
import type { Crew } from '../../../../shared/lesson';
import { ON_SIGHT_KMH, meansOnSight, meansStop } from '../../../../shared/line';
import { inForce, orderedKmh } from '../../../../shared/rules';
import type { BookedTrain, Sheet } from '../../../../shared/sheet';
import { toMps, toSeconds } from '../../../../shared/units';
import type { DriverView } from '../../../../shared/views';
import type { DriverMemory } from '../memory';
import { isPending } from '../telephone';
import { startGlance } from '../watch';
import { callFromWreck, makeCalls } from './calls';
import { tidyDesk, workEquipment, workOnFoot } from './desk';
import { crossingKmh, orderedTargets } from './ordered-targets';
import { limitHereKmh, noteDistants, targetsAhead } from './road-ahead';
import { runningOf } from './running';
import type { Running } from './running';
import { shuntOf } from './shunting';
import type { Shunt } from './shunting';
import { STOP_NOW, halfSightMps, handleTrain, hold, underLimitMps } from './train-handling';
import type { Handling } from './train-handling';

function moveHandles({ handles }: DriverView, { power, brake, emergency }: Handling): DriverCommand[] {
  const commands: DriverCommand[] = [];
  if (power !== handles.power) commands.push({ type: 'power', level: power });
  if (brake !== handles.brake) commands.push({ type: 'brake', level: brake });
  if (emergency && !handles.emergency) commands.push({ type: 'emergency-brake', on: true });
  return commands;
}

function driveAsleep(running: Running): Handling {
  const { line, train, view } = running;
  if (toSeconds(view.tick) < train.departS) return hold(running);
  return handleTrain(running, toMps(Math.min(line.speedKmh, train.stock.topSpeedKmh)), [], false);
}

function mustStand({ train, view }: Running, shunt: Shunt | null): boolean {
  const { speedMps, dwellS, orders } = view;
  const dwelling = dwellS !== null && (dwellS > 0 || view.nextStop === train.calls.length - 1);
  return (
    view.forcedBrakes.length > 0 ||
    // Rolling back a little on a hill start is met with power. Anything more is stopped first.
    speedMps < -0.5 ||
    view.handles.reverser !== (shunt?.reverser ?? 'forward') ||
    !view.engineRunning ||
    view.task !== null ||
    view.position.needs !== null ||
    orders.some(isPending) ||
    inForce(orders, 'examine-train').length > 0 ||
    (speedMps === 0 && dwelling && !shunt)
  );
}

/** After a signal passed at stop with no order, the train is stopped at once. */
function hasOverrun({ lastSignal, speedMps, orders }: DriverView, memory: DriverMemory, crew: Crew): boolean {
  if (!lastSignal || !meansStop(lastSignal.aspect) || memory.stoodAfter === lastSignal.signal) return false;
  const ordered = orderedKmh(orders) !== null;
  if (ordered || (speedMps === 0 && crew === 'trained')) memory.stoodAfter = lastSignal.signal;
  return !ordered;
}

function driveAwake(running: Running, shunt: Shunt | null, memory: DriverMemory, crew: Crew): Handling {
  const { view } = running;
  const { lastSignal, speedMps, cab } = view;
  // The hauling train's driver works the brakes of both.
  if (view.coupling === 'hauled') return hold(running);
  const alarmed = hasOverrun(view, memory, crew) || view.emergency !== null;
  if (alarmed || mustStand(running, shunt))
    return speedMps === 0 ? hold(running) : { ...STOP_NOW, emergency: alarmed };

  const sightKmh =
    orderedKmh(view.orders) ?? (lastSignal && meansOnSight(lastSignal.aspect) ? ON_SIGHT_KMH : null);
  const ceilingMps = Math.min(
    underLimitMps(Math.min(limitHereKmh(running), crossingKmh(running))),
    toMps(cab?.allowedKmh ?? Infinity),
    sightKmh === null ? Infinity : Math.min(underLimitMps(sightKmh), halfSightMps(running)),
  );
  const targets = [
    ...targetsAhead(running, memory, sightKmh !== null, shunt),
    ...orderedTargets(running, shunt),
  ];
  return handleTrain(running, ceilingMps, targets, memory.braking);
}

export function drive(
  sheet: Sheet,
  train: BookedTrain,
  view: DriverView,
  memory: DriverMemory,
  state: Crew | 'asleep',
): Command[] {
  if (view.status === 'wrecked') return state === 'trained' ? callFromWreck(memory) : [];
  const running = runningOf(sheet, train, view);
  if (state === 'asleep') {
    memory.warnings = {};
    return moveHandles(view, driveAsleep(running));
  }
  noteDistants(running, memory);
  const shunt = shuntOf(train, view);
  const onFoot = workOnFoot(running, shunt);
  const handling = onFoot ? hold(running) : driveAwake(running, shunt, memory, state);
  memory.braking = handling.braking;
  const commands = [...tidyDesk(running, shunt), ...moveHandles(view, handling)];
  if (state === 'unaware') return commands;
  return [
    ...commands,
    ...makeCalls(running, memory, startGlance(memory, view.tick)),
    ...workEquipment(running, view.frontM),
    ...(onFoot ? [onFoot] : []),
  ];
}
