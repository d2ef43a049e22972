/** Which trains may have parted, by what the office has heard, and have not been examined since. */
import { stretchNear } from '../../shared/line';
import { at } from '../../shared/lists';
import type { Report } from '../../shared/rules';
import { driverSeat, type Sheet } from '../../shared/sheet';
import { toSeconds } from '../../shared/units';
import type { Office } from '../../shared/views';

const examinedSince = ({ orders }: Office, id: string, sinceTick: number): boolean =>
  orders.some(
    ({ to, kind, status, tick }) =>
      to === driverSeat(id) && kind === 'examine-train' && status !== 'cancelled' && tick >= sinceTick,
  );

/** The keeper cannot name the train, so it is whichever had a number in that stretch when the report came. */
export function suspects({ line }: Sheet, office: Office, { symptom, subject, tick }: Report): string[] {
  const crossing = line.crossings.find(({ name }) => name === subject.crossing);
  if (symptom !== 'no-tail-lamp' || !crossing) return [];
  const stretch = stretchNear(line, crossing.atM);
  const [west, east] = [at(line.stations, stretch), at(line.stations, stretch + 1)];
  return office.trains
    .filter(({ train, status, trace }) => {
      const atM = trace.findLast(([seconds]) => seconds <= toSeconds(tick))?.[1] ?? NaN;
      return (
        status === 'running' && atM > west.eastM && atM < east.westM && !examinedSince(office, train, tick)
      );
    })
    .map(({ train }) => train);
}

export function needsExamining(sheet: Sheet, office: Office, train: number): boolean {
  const { train: id, codesMissing } = at(office.trains, train);
  return (
    (codesMissing && !examinedSince(office, id, 0)) ||
    office.reports.some((report) => suspects(sheet, office, report).includes(id))
  );
}
