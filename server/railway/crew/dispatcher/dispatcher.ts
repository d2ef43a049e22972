/** The automatic dispatcher: a player that reads the lamps, works the levers, and uses the telephone. */
import type { Command } from '../../../../shared/commands';
import type { Crew, Figures } from '../../../../shared/lesson';
import { wronglyRead } from '../../../../shared/rules';
import type { Sheet } from '../../../../shared/sheet';
import { toTicks } from '../../../../shared/units';
import type { DispatcherView } from '../../../../shared/views';
import { CYCLE_STEPS } from '../../ctc/control-line';
import type { DispatcherMemory } from '../memory';
import { WRITING_TICKS } from '../telephone';
import { startGlance } from '../watch';
import { mindCrossings } from './crossings';
import { dealWithDriver } from './drivers';
import { mindEmergencies } from './emergencies';
import { watchLamps } from './oddities';
import { proveByLamps } from './proving';
import { acceptTrains, grantLegs } from './regulation';
import { putBackStraySignals, workLegs } from './routes';
import type { Shift } from './shift';
import { readPanel } from './traffic-picture';

function patienceTicks({ line, systems }: Sheet, figures: Figures): number {
  const cycles = systems.codeLine === 'serial' ? line.fields.length + 2 : 3;
  return toTicks(figures.points_throw_s + cycles * CYCLE_STEPS * figures.code_step_s + 2);
}

function checkReadBacks({ view, commands }: Shift): void {
  for (const order of view.orders) {
    const { status, readBack, number, tick } = order;
    if (status !== 'read-back' || !readBack || view.tick - tick < WRITING_TICKS) continue;
    commands.push({ type: wronglyRead(order, readBack).length > 0 ? 'say-again' : 'confirm', number });
  }
}

export function dispatch(
  sheet: Sheet,
  figures: Figures,
  view: DispatcherView,
  memory: DispatcherMemory,
  crew: Crew,
): Command[] {
  const patience = patienceTicks(sheet, figures);
  if (memory.tookOverTick !== null) {
    // The person's last controls must have shown on the lamps before the lamps can be believed.
    if (view.codeLine.control) memory.tookOverTick = view.tick;
    if (view.tick - memory.tookOverTick <= patience) return [];
  }
  const shift: Shift = {
    memory,
    patienceTicks: patience,
    watch: startGlance(memory, view.tick),
    wanted: new Map(),
    callingOn: new Set(),
    commands: [],
    ...readPanel(sheet, view, memory),
  };
  memory.tookOverTick = null;

  for (const movement of shift.movements) proveByLamps(shift, movement);
  if (crew === 'trained') {
    checkReadBacks(shift);
    for (const movement of shift.movements) dealWithDriver(shift, movement);
    mindEmergencies(shift);
    mindCrossings(shift);
  }
  grantLegs(shift);
  for (const movement of shift.movements) workLegs(shift, movement);
  putBackStraySignals(shift);
  if (crew === 'trained') watchLamps(shift, figures.time_lock_s);
  acceptTrains(shift);
  return shift.commands;
}
