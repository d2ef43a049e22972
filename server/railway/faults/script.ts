/** Starts and ends faults: at once, at a time, as a train passes a place, or at random. */
import type { ScriptEntry } from '../../../shared/faults';
import { signOf } from '../../../shared/line';
import { secondsFromStart, toMetres, toTicks } from '../../../shared/units';
import type { ScriptedFault } from '../../../shared/views';
import { clockS } from '../plan/scenario';
import { draw, openStream } from '../random';
import { emit } from '../state';
import type { Railway } from '../state';
import { headOf } from '../world/world';
import { hasRunItsCourse, setDefect } from './defects';
import { faultOf, trainIndex } from './targets';

export const tickAt = ({ scenario }: Railway, time: string): number =>
  toTicks(secondsFromStart(scenario.sheet.startClockS, clockS(time)));

function isDue(railway: Railway, { at, when }: ScriptEntry): boolean {
  if (at !== undefined) return railway.state.tick >= tickAt(railway, at);
  if (when === undefined) return true;
  const body = headOf(railway.state.world, trainIndex(railway.scenario.sheet, when.train));
  return body !== undefined && signOf(body.heading) * (body.frontM - toMetres(when.passes_km)) >= 0;
}

export function endFault(railway: Railway, fault: ScriptedFault): void {
  const wasActive = fault.status === 'active';
  fault.status = 'ended';
  if (!wasActive) return;
  setDefect(railway, fault.entry, false);
  // The same defect may be held by another fault that is still running. One that happens once is not set off again.
  for (const { entry, status } of railway.state.faults)
    if (status === 'active' && hasRunItsCourse(railway, entry) === null) setDefect(railway, entry, true);
  emit(railway, { type: 'fault.ended', ...faultOf(fault.entry) });
}

export function stepScript(railway: Railway): void {
  const { tick, faults } = railway.state;
  for (const fault of faults) {
    const { id, entry, status, startedTick } = fault;
    if (status === 'active') {
      const timedOut = entry.for_s !== undefined && tick >= (startedTick ?? 0) + toTicks(entry.for_s);
      if (timedOut || hasRunItsCourse(railway, entry)) endFault(railway, fault);
    }
    if (status !== 'waiting') continue;
    if (fault.dueTick === null && isDue(railway, entry))
      fault.dueTick =
        tick + toTicks(draw(openStream(railway.scenario.seed, `script/${id}`)) * (entry.within_s ?? 0));
    if (fault.dueTick === null || tick < fault.dueTick) continue;
    Object.assign(fault, { status: 'active', startedTick: tick });
    setDefect(railway, entry, true);
    emit(railway, { type: 'fault.started', ...faultOf(entry) });
  }
}

/** A train that is asleep, or will be, is not for a trainee. */
export const putToSleep = ({ state }: Railway, train: string): boolean =>
  state.faults.some(
    ({ entry, status }) => status !== 'ended' && entry.fault === 'driver-asleep' && entry.train === train,
  );
