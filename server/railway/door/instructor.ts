import type { InstructorCommand } from '../../../shared/commands';
import { LASTING_FAULTS } from '../../../shared/faults';
import type { ScriptEntry } from '../../../shared/faults';
import { endIndex, signOf } from '../../../shared/line';
import { at, indexOfName } from '../../../shared/lists';
import { driverSeat } from '../../../shared/sheet';
import { notice } from '../../../shared/texts';
import type { Notice } from '../../../shared/texts';
import { toMetres, toTicks } from '../../../shared/units';
import { endFault, stepScript, tickAt } from '../faults/script';
import { flawIn, knownNames, resolveNames, trainIndex } from '../faults/targets';
import { withdraw } from '../journeys';
import type { Railway } from '../state';
import { headOf } from '../world/world';

const MOST_FAULTS = 1000;

function checkTiming(railway: Railway, { at: time, when, for_s, fault }: ScriptEntry): Notice | null {
  const { scenario, state } = railway;
  if (time !== undefined && when) return notice('refusal.at-and-when');
  if (for_s !== undefined && LASTING_FAULTS.includes(fault)) return notice('refusal.lasting-fault');
  if (time !== undefined) {
    const tick = tickAt(railway, time);
    if (tick < state.tick || tick > toTicks(scenario.sheet.durationS))
      return notice('refusal.time-past', { time });
  }
  if (!when) return null;
  const train = trainIndex(scenario.sheet, when.train);
  const { heading, calls } = at(scenario.sheet.trains, train);
  const frontM = headOf(state.world, train)?.frontM ?? at(calls, at(state.trains, train).journey.call).markM;
  const aheadM = (metres: number): number => signOf(heading) * (metres - frontM);
  const placeM = aheadM(toMetres(when.passes_km));
  const willPass = placeM > 0 && placeM <= aheadM(at(calls, calls.length - 1).markM);
  return willPass ? null : notice('refusal.place-not-ahead', { train: when.train, km: when.passes_km });
}

function inject(railway: Railway, given: ScriptEntry): Notice | null {
  const { scenario, state } = railway;
  const { entry, unknown } = resolveNames(given, knownNames(scenario.sheet));
  if (unknown[0]) return notice(`refusal.unknown-${unknown[0].kind}`, { name: unknown[0].name });
  const flaw = flawIn(entry, scenario.sheet.line, scenario.sheet.trains);
  if (flaw) return notice(`refusal.${flaw.kind}`, flaw.params);
  if (state.faults.length >= MOST_FAULTS) return notice('refusal.too-many-faults', { most: MOST_FAULTS });
  if ('train' in entry && at(state.trains, trainIndex(scenario.sheet, entry.train)).status === 'finished') {
    return notice('refusal.train-finished', { train: entry.train });
  }
  if (entry.fault === 'driver-asleep' && state.heldSeats.includes(driverSeat(entry.train))) {
    return notice('refusal.person-driving', { train: entry.train });
  }
  const refusal = checkTiming(railway, entry);
  if (refusal) return refusal;
  state.faults.push({
    id: state.faults.length + 1,
    entry,
    status: 'waiting',
    dueTick: null,
    startedTick: null,
  });
  // So that a fault fired during a pause shows as active at once.
  stepScript(railway);
  return null;
}

export function obeyInstructor(railway: Railway, command: InstructorCommand): Notice | null {
  const { scenario, state } = railway;
  switch (command.type) {
    case 'fault':
      return inject(railway, command.entry);
    case 'repair': {
      const fault = state.faults.find(({ id, status }) => id === command.id && status !== 'ended');
      if (!fault) return notice('refusal.unknown-fault', { id: command.id });
      if (fault.status === 'active' && LASTING_FAULTS.includes(fault.entry.fault))
        return notice('refusal.lasting-fault');
      endFault(railway, fault);
      return null;
    }
    case 'mend-points': {
      const station = indexOfName(scenario.sheet.line.stations, command.station);
      if (station < 0) return notice('refusal.unknown-station', { name: command.station });
      const points = at(state.world.points, endIndex(station, command.end));
      if (!points.damaged) return notice('refusal.points-sound');
      points.damaged = false;
      return null;
    }
    case 'clear-line': {
      const wrecked = new Set(state.world.bodies.filter((body) => body.wrecked).map((body) => body.train));
      for (const train of wrecked) withdraw(railway, train);
      return wrecked.size > 0 ? null : notice('refusal.no-wreck');
    }
    case 'crew':
      state.crew = command.crew;
      return null;
  }
}
