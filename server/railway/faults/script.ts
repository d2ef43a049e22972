/** Starts and ends faults: at once, at a time, or as a train passes a place. */
import type { ScriptEntry } from '../../../shared/faults';
import { signOf } from '../../../shared/line';
import { secondsFromStart, toMetres, toTicks } from '../../../shared/units';
import type { ScriptedFault } from '../../../shared/views';
import { clockS } from '../plan/scenario';
import { emit } from '../state';
import type { Railway } from '../state';
import { headOf } from '../world/world';
import { setDefect } from './defects';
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
  // The same defect may be held by another fault that is still running.
  for (const other of railway.state.faults)
    if (other.status === 'active') setDefect(railway, other.entry, true);
  emit(railway, { type: 'fault.ended', ...faultOf(fault.entry) });
}

export function stepScript(railway: Railway): void {
  const { tick, faults } = railway.state;
  for (const fault of faults) {
    const { entry, status, startedTick } = fault;
    if (status === 'waiting' && isDue(railway, entry)) {
      fault.status = 'active';
      fault.startedTick = tick;
      setDefect(railway, entry, true);
      emit(railway, { type: 'fault.started', ...faultOf(entry) });
    } else if (
      status === 'active' &&
      entry.for_s !== undefined &&
      tick >= (startedTick ?? 0) + toTicks(entry.for_s)
    ) {
      endFault(railway, fault);
    }
  }
}

/** A train that is asleep, or will be, is not for a trainee. */
export const putToSleep = ({ state }: Railway, train: string): boolean =>
  state.faults.some(
    ({ entry, status }) => status !== 'ended' && entry.fault === 'driver-asleep' && entry.train === train,
  );
