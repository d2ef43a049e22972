/** What the dispatcher does about a crossing that is reported, or whose alarm is lit. */
import { signOf, stretchNear } from '../../../../shared/line';
import type { Crossing } from '../../../../shared/line';
import { at } from '../../../../shared/lists';
import { CROSSING_DEFECTS, SLOW_CROSSING_KMH, isOpen } from '../../../../shared/rules';
import type { Order, Report } from '../../../../shared/rules';
import { toTicks } from '../../../../shared/units';
import { openReport } from '../telephone';
import { allLegs, placeIn, stretchOf } from './legs';
import type { Remedy } from './remedies';
import { lasts, ordersFor, report } from './shift';
import type { Shift } from './shift';
import { usersOf } from './traffic-picture';
import type { Movement } from './traffic-picture';

/** A keeper has this long to take the order to flag, before the trains are told instead. */
const KEEPER_ANSWERS_TICKS = toTicks(45);

/** The worst thing that stands reported of it. */
const defectOf = ({ view }: Shift, { name }: Crossing): Report | undefined =>
  CROSSING_DEFECTS.flatMap((symptom) => openReport(view, symptom, { crossing: name }) ?? [])[0];

const keeperOrder = ({ sheet, view }: Shift, index: number): Order | undefined =>
  view.orders.find(
    (order) =>
      isOpen(order) &&
      order.to === sheet.keepers[index] &&
      order.particulars.crossing === at(sheet.line.crossings, index).name,
  );

export function mindCrossings(shift: Shift): void {
  const { sheet, view, commands } = shift;
  sheet.line.crossings.forEach((crossing, index) => {
    const to = at(sheet.keepers, index);
    const [defect, order] = [defectOf(shift, crossing), keeperOrder(shift, index)];
    const unexplained =
      view.lamps.crossingAlarms[index] === true &&
      usersOf(shift, stretchNear(sheet.line, crossing.atM)).length === 0;
    if (unexplained && !defect && lasts(shift, `alarm ${index}`, 60))
      report(shift, 'false-warning', { crossing: crossing.name });

    if (defect && !order)
      commands.push({ type: 'order', to, kind: 'flag-crossing', particulars: { crossing: crossing.name } });
    if (defect || !order) return;
    const { number, status } = order;
    if (status !== 'in-force') commands.push({ type: 'withdraw', number });
    else if (!view.orders.some((other) => isOpen(other) && other.particulars.order === number))
      commands.push({ type: 'order', to, kind: 'cancel', particulars: { order: number } });
  });
}

/** For a train that may still have to pass a defective crossing which nobody is known to be flagging. */
export function crossingOrderFor(shift: Shift, movement: Movement): Remedy | null {
  const { sheet, view } = shift;
  const { heading } = movement.train;
  const { berth, legs } = movement.notes;
  if (view.reports.length === 0) return null;
  for (const [index, crossing] of sheet.line.crossings.entries()) {
    const defect = defectOf(shift, crossing);
    if (
      !defect ||
      view.tick - defect.tick < KEEPER_ANSWERS_TICKS ||
      keeperOrder(shift, index)?.status === 'in-force'
    )
      continue;
    const section = berth && 'section' in berth ? at(sheet.line.sections, berth.section) : null;
    const past =
      section && [section.westM, section.eastM].every((it) => signOf(heading) * (it - crossing.atM) > 0);
    const told = ordersFor(shift, movement).some(
      (order) => order.particulars.crossing === crossing.name && (isOpen(order) || order.tick >= defect.tick),
    );
    if (past || told || !legs.some((leg) => stretchOf(leg) === stretchNear(sheet.line, crossing.atM)))
      continue;
    return defect.symptom === 'no-warning'
      ? { kind: 'flag-crossing', particulars: { crossing: crossing.name } }
      : { kind: 'slow-crossing', particulars: { crossing: crossing.name, kmh: SLOW_CROSSING_KMH } };
  }
  return null;
}

/** A keeper who has just seen a train go by with no tail lamp cannot say which train it was. */
export function lostTailLamp({ sheet, view }: Shift, { notes }: Movement): boolean {
  return view.reports.some(({ symptom, subject, tick }) => {
    if (symptom !== 'no-tail-lamp' || tick < notes.completeTick || view.tick - tick > toTicks(60))
      return false;
    const crossing = sheet.line.crossings.find(({ name }) => name === subject.crossing);
    const run = allLegs(notes).filter((leg) => placeIn(sheet.line, leg, notes.berth) > 0);
    return (
      crossing !== undefined && run.some((leg) => stretchOf(leg) === stretchNear(sheet.line, crossing.atM))
    );
  });
}
