/** What the order pad starts from. It is worked out from what the office knows, and is no promise of safety. */
import { pointsName, signOf, stretchNear, type Side, type StationEnd } from '../../shared/line';
import { at } from '../../shared/lists';
import { MOST_ORDER_KMH, SLOW_CROSSING_KMH, inForce } from '../../shared/rules';
import type { OrderKind, Particulars } from '../../shared/rules';
import { driverSeat, type Sheet } from '../../shared/sheet';
import { clamp, round } from '../../shared/units';
import type { Office } from '../../shared/views';
import { endFailed } from '../diagram/readings';
import { needsExamining } from './tail-doubt';
import { freshCall, signalsFacing, unexplainedSections, whereabouts, type Whereabouts } from './whereabouts';

const ASSISTING_KMH = 20;
/** A train this near to a signal stands at it, so an order to go on reaches to the one after. */
const AT_SIGNAL_M = 150;
/** Room to see a signal that the train has been set back behind, or to stop inside a station. */
const MARGIN_M = 50;

/** Tenths of a kilometre are easy to say. It is rounded so that the order ends short of the place. */
const kmShortOf = (atM: number, toward: Side): number =>
  round((toward === 'east' ? Math.floor : Math.ceil)(round(atM / 100, 3)) / 10, 1);

export const trainOfSeat = ({ trains }: Sheet, seat: string): number =>
  trains.findIndex(({ id }) => driverSeat(id) === seat);

export const failedTrains = ({ reports }: Pick<Office, 'reports'>): string[] =>
  reports.flatMap(({ symptom, outcome, subject }) =>
    symptom === 'no-power' && outcome === 'open' ? (subject.train ?? []) : [],
  );

const pointsAhead = ({ line }: Sheet, { frontM, heading }: Whereabouts): StationEnd | undefined =>
  (heading === 'east' ? line.ends : line.ends.toReversed()).find(
    ({ pointsM }) => signOf(heading) * (pointsM - frontM) > 0,
  );

export function suggestKind(sheet: Sheet, office: Office, seat: string): OrderKind {
  const train = trainOfSeat(sheet, seat);
  if (train < 0) return inForce(office.orders).some(({ to }) => to === seat) ? 'cancel' : 'flag-crossing';
  const call = freshCall(office, train);
  if (call?.complete === false) return 'set-back';
  if (needsExamining(sheet, office, train)) return 'examine-train';
  if (call?.needs === 'cab') return 'override-cab';
  if (call?.needs === 'radio') {
    const resetBefore = inForce(office.orders, 'reset-radio').some(({ to, used }) => to === seat && used);
    return resetBefore ? 'isolate-radio' : 'reset-radio';
  }
  const end = pointsAhead(sheet, whereabouts(sheet, office, train));
  if (
    end &&
    at(office.lamps.ends, end.number - 1).points === null &&
    !endFailed(sheet.line, office.lamps, end.number - 1)
  )
    return 'hand-points';
  return call?.signal ? 'pass-signal' : 'on-sight';
}

/** To the far end of a section that may hold its rear; with none, to behind the signal that it last passed. */
function setBackKm(sheet: Sheet, office: Office, train: number, { frontM, heading }: Whereabouts): number {
  const { line } = sheet;
  const sign = signOf(heading);
  const back = heading === 'east' ? 'west' : 'east';
  const behind = (places: number[]): number | undefined =>
    places.filter((atM) => sign * (frontM - atM) > 0).sort((a, b) => sign * (b - a))[0];
  if (freshCall(office, train)?.complete === false) {
    const endsM = (sections: number[]): number[] =>
      sections.map((index) => at(line.sections, index)[`${back}M`]);
    // Between a block signal and its reader, the front is already past the end of the section that has its number.
    const { berth } = at(office.trains, train);
    const own = berth && 'section' in berth ? [berth.section] : [...line.sections.keys()];
    const farM = behind(endsM(unexplainedSections(office))) ?? behind(endsM(own));
    if (farM !== undefined) return kmShortOf(farM, back);
  }
  const signalM = behind(line.signals.filter((each) => each.heading === heading).map(({ atM }) => atM));
  const tailM = (signalM ?? frontM) - sign * (at(sheet.trains, train).stock.lengthM + MARGIN_M);
  return kmShortOf(clamp(tailM, line.westBufferM + 100, line.eastBufferM - 100), heading);
}

/** A failed train is taken on to the station that it was making for. */
function assistance(sheet: Sheet, office: Office, helper: number): Particulars {
  const { line, trains } = sheet;
  const other = trains.findIndex(({ id }, index) => index !== helper && failedTrains(office).includes(id));
  if (other < 0) return {};
  const { frontM, heading } = whereabouts(sheet, office, other);
  const station = at(line.stations, stretchNear(line, frontM) + (heading === 'east' ? 1 : 0));
  return {
    train: at(trains, other).id,
    to_km: kmShortOf(station[`${heading}M`] - signOf(heading) * 20, heading),
  };
}

function forDriver(sheet: Sheet, office: Office, train: number, kind: OrderKind): Particulars {
  const { line } = sheet;
  const { id, calls } = at(sheet.trains, train);
  const where = whereabouts(sheet, office, train);
  const { frontM, heading } = where;
  const aheadM = (atM: number): number => signOf(heading) * (atM - frontM);
  const signals = signalsFacing(line, where);
  const onTo = (beyondM: number): number =>
    kmShortOf(
      signals.find(({ atM }) => aheadM(atM) > beyondM)?.atM ?? at(calls, calls.length - 1).markM,
      heading,
    );

  switch (kind) {
    case 'pass-signal':
      return {
        signal: signals[0]?.name,
        to_km: onTo(aheadM(signals[0]?.atM ?? frontM)),
        kmh: MOST_ORDER_KMH,
      };
    case 'set-back':
      return { to_km: setBackKm(sheet, office, train, where), kmh: MOST_ORDER_KMH };
    case 'assist':
      return { ...assistance(sheet, office, train), kmh: ASSISTING_KMH };
    case 'flag-crossing':
    case 'slow-crossing': {
      const ahead = line.crossings
        .filter(({ atM }) => aheadM(atM) > 0)
        .sort((a, b) => aheadM(a.atM) - aheadM(b.atM));
      return {
        crossing: troubled(
          sheet,
          office,
          ahead.map(({ name }) => name),
        ),
        kmh: SLOW_CROSSING_KMH,
      };
    }
    case 'hand-points': {
      const end = pointsAhead(sheet, where);
      return end ? { points: pointsName(end), position: at(office.levers, end.number - 1).points } : {};
    }
    default:
      return { train: id, to_km: onTo(AT_SIGNAL_M), kmh: MOST_ORDER_KMH };
  }
}

/** Of these crossings, the first with an alarm or an open report; else the first. */
function troubled({ line }: Sheet, { lamps, reports }: Office, names: string[]): string | undefined {
  const suspect = (name: string): boolean =>
    reports.some(({ subject, outcome }) => subject.crossing === name && outcome === 'open') ||
    line.crossings.some((each, index) => each.name === name && lamps.crossingAlarms[index]);
  return names.find(suspect) ?? names[0];
}

/** It may hold more than that kind of order needs, and lacks whatever the office cannot guess. */
export function suggestParticulars(sheet: Sheet, office: Office, seat: string, kind: OrderKind): Particulars {
  if (kind === 'cancel') return { order: inForce(office.orders).findLast(({ to }) => to === seat)?.number };
  const train = trainOfSeat(sheet, seat);
  if (train >= 0) return forDriver(sheet, office, train, kind);
  const theirs = sheet.line.crossings.filter((_, crossing) => sheet.keepers[crossing] === seat);
  return {
    crossing: troubled(
      sheet,
      office,
      theirs.map(({ name }) => name),
    ),
  };
}
