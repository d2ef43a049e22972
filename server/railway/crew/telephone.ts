/** What every member of the automatic crew does on the telephone. */
import type { CallCommand } from '../../../shared/commands';
import type { Order, Report, Subject, Symptom, Telephone } from '../../../shared/rules';
import { toTicks } from '../../../shared/units';

/** Time to write an order down, or to check a read-back, so that a person can follow the exchange. */
export const WRITING_TICKS = toTicks(3);

export const isPending = ({ status }: Order): boolean => status === 'given' || status === 'read-back';

export const readBacks = ({ orders, tick }: Telephone & { tick: number }): CallCommand[] =>
  orders
    .filter((order) => order.status === 'given' && tick - order.tick >= WRITING_TICKS)
    .map(({ number, particulars }) => ({ type: 'read-back', number, particulars }));

/** The open report of a symptom, whose subject has all that is given here. */
export const openReport = (
  { reports }: Telephone,
  symptom: Symptom,
  subject: Subject = {},
): Report | undefined =>
  reports.find(
    (report) =>
      report.outcome === 'open' &&
      report.symptom === symptom &&
      Object.entries(subject).every(([key, value]) => report.subject[key as keyof Subject] === value),
  );
