/** One glance of the automatic dispatcher's: what is seen, and what has been decided so far. */
import type { Command } from '../../../../shared/commands';
import type { OrderKind, Particulars, Subject, Symptom, Order } from '../../../../shared/rules';
import { driverSeat } from '../../../../shared/sheet';
import { toTicks } from '../../../../shared/units';
import type { DispatcherMemory } from '../memory';
import { openReport } from '../telephone';
import type { Watch } from '../watch';
import type { Movement, Picture } from './traffic-picture';

export interface Shift extends Picture {
  memory: DispatcherMemory;
  /** The longest that a control can take to show on the lamps, once it has gone. */
  patienceTicks: number;
  watch: Watch;
  /** The station ends whose signal some train needs, and whether the lamps show its route. */
  wanted: Map<number, { signal: number; shown: boolean }>;
  /** The station ends where a train is to be called on. */
  callingOn: Set<number>;
  commands: Command[];
}

/** Whether this has been seen at every glance for so long, and for as long again as lamps can be late. */
export const lasts = (shift: Shift, name: string, seconds: number): boolean =>
  shift.view.tick - shift.watch(name) >= toTicks(seconds) + shift.patienceTicks;

export const ordersFor = ({ view }: Picture, { train }: Movement): Order[] =>
  view.orders.filter(({ to }) => to === driverSeat(train.id));

export function giveOrder(shift: Shift, movement: Movement, kind: OrderKind, particulars: Particulars): void {
  shift.commands.push({ type: 'order', to: driverSeat(movement.train.id), kind, particulars });
}

export function askWhere({ commands }: Shift, { described }: Movement): void {
  if (described.askedTick === null) commands.push({ type: 'where', train: described.train });
}

/** Returns false if the maintainer already knows. */
export function report(shift: Shift, symptom: Symptom, subject: Subject): boolean {
  if (openReport(shift.view, symptom, subject)) return false;
  shift.commands.push({ type: 'report', symptom, subject });
  return true;
}
