/** The automatic driver's switches, and the work that is done on foot. */
import type { DriverCommand } from '../../../../shared/commands';
import { pointsName } from '../../../../shared/line';
import { at } from '../../../../shared/lists';
import { inForce, mayOverrideCab, mayResetRadio, mustIsolateRadio } from '../../../../shared/rules';
import { REACH_M } from '../../../../shared/views';
import { mustFlag } from './ordered-targets';
import { aheadM } from './running';
import type { Running } from './running';
import { isSought } from './shunting';
import type { Shunt } from './shunting';

/** This near to a ramp, the driver cannot be sure which side of it the locomotive is. */
const RAMP_DOUBT_M = 5;
/** An override holds for 250 m, so it is used only for a stop well within that. */
const OVERRIDE_WITHIN_M = 200;
const AT_LIMIT_M = 30;

/** Puts right whatever a person left out of its running position. */
export function tidyDesk({ view }: Running, shunt: Shunt | null): DriverCommand[] {
  const { handles, speedMps } = view;
  const reverser = shunt?.reverser ?? 'forward';
  const commands: DriverCommand[] = [];
  if (handles.horn) commands.push({ type: 'horn', on: false });
  if (speedMps !== 0) return commands;
  if (handles.emergency) commands.push({ type: 'emergency-brake', on: false });
  if (handles.reverser !== reverser) commands.push({ type: 'reverser', position: reverser });
  return commands;
}

function workRadio({ line, view }: Running, locomotiveM: number): DriverCommand[] {
  const { radio, orders, speedMps } = view;
  if (!radio) return [];
  const commands: DriverCommand[] = [];
  const isolate = mustIsolateRadio(orders);
  if (radio.isolated !== isolate) commands.push({ type: 'radio-isolate', on: isolate });
  if (radio.latched && speedMps === 0 && mayResetRadio(orders)) commands.push({ type: 'radio-release' });

  let insideM = -Infinity;
  for (const { westM, eastM } of line.stations)
    insideM = Math.max(insideM, Math.min(locomotiveM - westM, eastM - locomotiveM));
  if (Math.abs(insideM) > RAMP_DOUBT_M && radio.rampSwitchOn === insideM > 0)
    commands.push({ type: 'radio-ramp-switch' });
  return commands;
}

function workCab({ view }: Running): DriverCommand[] {
  const { cab, orders, speedMps, handles } = view;
  if (!cab) return [];
  if (cab.alarmS !== null) return [{ type: 'cab-acknowledge' }];
  if (speedMps !== 0) return [];
  const barred =
    handles.reverser === 'reverse' || (cab.target?.kmh === 0 && cab.target.distanceM < OVERRIDE_WITHIN_M);
  if (barred && (!cab.overridden || cab.brake === 'backward') && mayOverrideCab(orders))
    return [{ type: 'cab-override' }];
  return cab.brake !== null && cab.brake !== 'limit' ? [{ type: 'cab-reset' }] : [];
}

export function workOnFoot(running: Running, shunt: Shunt | null): DriverCommand | null {
  const { line, view } = running;
  const { orders, coupling, outlook } = view;
  if (orders.length === 0 || view.speedMps !== 0 || view.task) return null;
  if (inForce(orders, 'examine-train').length > 0) return { type: 'examine' };

  const [wind] = inForce(orders, 'hand-points');
  const end = wind && line.ends.find((it) => pointsName(it) === wind.particulars.points);
  if (end && Math.abs(aheadM(running, end.pointsM)) <= REACH_M.points) return { type: 'wind-points' };

  const toFlag = outlook.crossings.some(
    ({ crossing }) =>
      mustFlag(running, crossing) && aheadM(running, at(line.crossings, crossing).atM) < REACH_M.crossing,
  );
  if (toFlag) return { type: 'flag-crossing' };

  const met = outlook.trains.some(
    (other) =>
      isSought(shunt, other) &&
      [other.westM, other.eastM].some((metres) => Math.abs(aheadM(running, metres)) <= REACH_M.coupling),
  );
  if (coupling === 'touching' && met) return { type: 'couple', on: true };
  const hauls = shunt?.seeks === null && shunt.reverser === view.handles.reverser;
  const delivered = hauls && shunt.toM !== null && aheadM(running, shunt.toM) < AT_LIMIT_M;
  return coupling === 'hauling' && delivered ? { type: 'couple', on: false } : null;
}

/** What a trained driver does about forced brakes. `locomotiveM` is the front, whichever end leads. */
export function workEquipment(running: Running, locomotiveM: number): DriverCommand[] {
  const { speedMps, forcedBrakes, position } = running.view;
  const commands = [...workRadio(running, locomotiveM), ...workCab(running)];
  if (speedMps === 0 && forcedBrakes.includes('magnet') && position.needs === null)
    commands.push({ type: 'magnet-reset' });
  return commands;
}
