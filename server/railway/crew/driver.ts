/** The automatic driver: a player that reads a driver's view and sends a driver's commands. */
import type { DriverCommand } from '../../../shared/commands';
import type { Crew } from '../../../shared/lesson';
import { ON_SIGHT_KMH } from '../../../shared/line';
import { SIGHT_M } from '../../../shared/sheet';
import type { BookedTrain, Sheet } from '../../../shared/sheet';
import { toMps, toSeconds } from '../../../shared/units';
import type { DriverView } from '../../../shared/views';
import type { DriverMemory } from './memory';
import { limitHereKmh, noteDistants, targetsAhead, underLimitMps } from './road-ahead';
import { STOP_NOW, handleTrain, hold } from './train-handling';
import type { Handling, Running } from './train-handling';

/** Two trains that keep hearing each other would inch along for ever, so after this many resets the set is isolated. */
const RESETS_BEFORE_ISOLATING = 3;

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

function resetBrakes(view: DriverView, memory: DriverMemory): DriverCommand[] {
  const commands: DriverCommand[] = [];
  if (view.forcedBrakes.includes('cab')) commands.push({ type: 'cab-reset' });
  if (view.forcedBrakes.some((brake) => brake !== 'cab')) memory.onSightSince = view.lastSignal?.signal ?? -1;
  if (view.forcedBrakes.includes('magnet')) commands.push({ type: 'magnet-reset' });
  if (view.forcedBrakes.includes('radio')) {
    if (++memory.radioResets >= RESETS_BEFORE_ISOLATING) commands.push({ type: 'radio-isolate', on: true });
    commands.push({ type: 'radio-release' });
  }
  return commands;
}

/** Puts right whatever a person, or an earlier reset, left out of its running position. */
function tidyDesk(view: DriverView, memory: DriverMemory): DriverCommand[] {
  const commands: DriverCommand[] = [];
  if (view.cab && view.cab.alarmS !== null) commands.push({ type: 'cab-acknowledge' });
  if (view.handles.horn) commands.push({ type: 'horn', on: false });
  if (view.radio && !view.radio.rampSwitchOn && !view.radio.latched) {
    memory.radioResets = 0;
    if (view.radio.isolated) commands.push({ type: 'radio-isolate', on: false });
  }
  if (view.speedMps !== 0) return commands;
  if (view.handles.emergency) commands.push({ type: 'emergency-brake', on: false });
  if (view.handles.reverser !== 'forward') commands.push({ type: 'reverser', position: 'forward' });
  return commands;
}

function driveAwake(sheet: Sheet, running: Running, memory: DriverMemory, crew: Crew): Handling {
  const { view } = running;
  const { lastSignal, speedMps, handles } = view;
  const stopping = speedMps === 0 ? hold(running) : STOP_NOW;
  // Rolling back a little on a hill start is met with power. Anything more is stopped first.
  if (view.forcedBrakes.length > 0 || speedMps < -0.5 || handles.reverser !== 'forward') return stopping;
  if (lastSignal?.aspect === 'stop' && memory.stoodAfter !== lastSignal.signal) {
    if (speedMps === 0 && crew === 'trained') memory.stoodAfter = lastSignal.signal;
    return { ...stopping, emergency: speedMps !== 0 };
  }
  if (
    speedMps === 0 &&
    view.dwellS !== null &&
    (view.dwellS > 0 || view.nextStop === running.train.calls.length - 1)
  )
    return stopping;

  if (memory.onSightSince !== (lastSignal?.signal ?? -1)) memory.onSightSince = null;
  const onSight =
    memory.onSightSince !== null || lastSignal?.aspect === 'restricting' || lastSignal?.aspect === 'stop';
  const targets = targetsAhead(running, memory, onSight);
  let ceilingMps = underLimitMps(limitHereKmh(running));
  if (view.cab && view.cab.allowedKmh !== null) ceilingMps = Math.min(ceilingMps, toMps(view.cab.allowedKmh));
  if (onSight) {
    const { serviceBrakeMps2, brakeBuildUpS } = running.train.stock;
    // The speed v that stops in half the distance seen: v·t/2 + v²/2a = d/2.
    const lagMps = (serviceBrakeMps2 * brakeBuildUpS) / 2;
    const halfSightMps = Math.sqrt(lagMps ** 2 + serviceBrakeMps2 * SIGHT_M[sheet.weather].object) - lagMps;
    ceilingMps = Math.min(ceilingMps, underLimitMps(ON_SIGHT_KMH), halfSightMps);
  }
  return handleTrain(running, ceilingMps, targets, memory.braking);
}

export function drive(
  sheet: Sheet,
  train: BookedTrain,
  view: DriverView,
  memory: DriverMemory,
  state: Crew | 'asleep',
): DriverCommand[] {
  const running: Running = { line: sheet.line, train, view };
  if (state === 'asleep') {
    memory.warnings = {};
    return moveHandles(view, driveAsleep(running));
  }
  noteDistants(running, memory);
  const handling = driveAwake(sheet, running, memory, state);
  memory.braking = handling.braking;
  const resets =
    state === 'trained' && view.speedMps === 0 && view.forcedBrakes.length > 0
      ? resetBrakes(view, memory)
      : [];
  return [...tidyDesk(view, memory), ...moveHandles(view, handling), ...resets];
}
