/** What a driver knows by heart about the road, in the order that one train meets it. */
import { SIDING_KMH, lowestLimitKmh, signOf, type Line, type Side } from '../../shared/line';
import { inForce } from '../../shared/rules';
import type { BookedTrain, Sheet } from '../../shared/sheet';
import type { Stock } from '../../shared/stock';
import { toMps } from '../../shared/units';
import type { DriverView } from '../../shared/views';

export interface LimitChange {
  atM: number;
  fromKmh: number;
  kmh: number;
}

/** Each place where the posted limit changes, in running order. */
export function limitChanges(line: Line, heading: Side): LimitChange[] {
  const sign = signOf(heading);
  const places = [...new Set(line.limits.flatMap((limit) => [limit.westM, limit.eastM]))];
  const kmhAt = (atM: number): number => lowestLimitKmh(line, atM - 0.01, atM + 0.01);
  return places
    .sort((a, b) => (a - b) * sign)
    .map((atM) => ({ atM, fromKmh: kmhAt(atM - sign / 2), kmh: kmhAt(atM + sign / 2) }))
    .filter((change) => change.kmh !== change.fromKmh);
}

/** How far before a lower limit its warning board stands: room for the worst train in the timetable. */
export function warningDistanceM(sheet: Sheet, change: LimitChange): number {
  const needM = (stock: Stock): number => {
    const mps = toMps(Math.min(change.fromKmh, stock.topSpeedKmh));
    return mps * stock.brakeBuildUpS + (mps ** 2 - toMps(change.kmh) ** 2) / (2 * stock.serviceBrakeMps2);
  };
  return Math.ceil(Math.max(300, ...sheet.trains.map((train) => needM(train.stock))) / 100) * 100;
}

/** From the front of the train; negative once it is passed. */
export const aheadOf = (train: BookedTrain, view: DriverView, atM: number): number =>
  (atM - view.frontM) * signOf(train.heading);

/** An order to pass a crossing slowly holds from this far off, so that no speed is gained just before it. */
const SLOW_CROSSING_M = 120;

const crossingLimits = (line: Line, { orders, frontM }: DriverView): number[] =>
  inForce(orders, 'slow-crossing').flatMap(({ particulars: { crossing, kmh } }) =>
    line.crossings.some(({ name, atM }) => name === crossing && Math.abs(atM - frontM) < SLOW_CROSSING_M)
      ? (kmh ?? [])
      : [],
  );

/** The limit over the whole train, since a limit holds until the tail has left it. */
export function limitHereKmh(
  line: Line,
  train: BookedTrain,
  view: DriverView,
  sightKmh: number | null,
): number {
  const tailM = view.frontM - signOf(train.heading) * train.stock.lengthM;
  return Math.min(
    train.stock.topSpeedKmh,
    lowestLimitKmh(line, Math.min(view.frontM, tailM), Math.max(view.frontM, tailM)),
    view.track === 'siding' ? SIDING_KMH : Infinity,
    sightKmh ?? Infinity,
    ...crossingLimits(line, view),
  );
}
