/** What the rules of working let a driver do, or ask of one, just now. */
import { pointsName } from '../../shared/line';
import { at } from '../../shared/lists';
import { inForce, mayOverrideCab, type Symptom } from '../../shared/rules';
import { round } from '../../shared/units';
import { REACH_M, type DriverView } from '../../shared/views';
import type { ReportHints } from '../telephone/reports';
import { cabIsAmiss } from './memory';
import { fromLookout } from './movement';
import { signalsAhead, type Cab } from './road-ahead';
import { aheadOf } from './route';

const DRIVERS_SYMPTOMS: Symptom[] = [
  'signal-failed',
  'radio-braked',
  'radio-defective',
  'magnet-braked',
  'no-telegrams',
  'cab-wrong',
  'no-power',
  'poor-braking',
  'points-failed',
  'no-warning',
  'false-warning',
  'gates-failed',
];

/** An override holds for 250 m, so it must be made nearer to the stop than that. */
const OVERRIDE_WITHIN_M = 150;
/** A report made this near is of the same trouble. */
const SAME_PLACE_KM = 0.2;

/** The dispatcher has been told, and nothing has changed since. */
export function hasCalled({ heard, position }: DriverView): boolean {
  const last = heard.findLast(({ type }) => type === 'call.position' || type === 'order.confirmed');
  const keys = ['km', 'standing', 'signal', 'needs', 'complete'] as const;
  return last?.type === 'call.position' && keys.every((key) => last[key] === position[key]);
}

export function darkSignal({ sheet, view }: Cab): string | undefined {
  const seen = view.outlook.signals.find(({ aspect }) => aspect === 'dark');
  return seen && at(sheet.line.signals, seen.signal).name;
}

/** A defect that shows from the cab and has not been reported. */
export function owedReport(cab: Cab): Symptom | null {
  const { view, memory } = cab;
  const dark = darkSignal(cab);
  const showing: [Symptom, boolean][] = [
    ['no-power', !view.engineRunning],
    ['magnet-braked', view.forcedBrakes.includes('magnet')],
    ['radio-braked', view.forcedBrakes.includes('radio')],
    ['signal-failed', dark !== undefined],
    ['cab-wrong', cabIsAmiss(memory) && view.position.needs === 'cab'],
    ['no-telegrams', cabIsAmiss(memory) && view.cab?.allowedKmh === null],
    ['radio-defective', memory.radioSuspect],
  ];
  const reported = (symptom: Symptom): boolean =>
    view.reports.some(({ subject: { signal, km }, outcome, ...report }) => {
      const here = km !== undefined && Math.abs(km - view.position.km) < SAME_PLACE_KM;
      return report.symptom === symptom && (here || (outcome === 'open' && (!signal || signal === dark)));
    });
  return showing.find(([symptom, shows]) => shows && !reported(symptom))?.[0] ?? null;
}

function nearest<Placed>(list: Placed[], awayM: (item: Placed) => number): Placed | undefined {
  return list.toSorted((a, b) => Math.abs(awayM(a)) - Math.abs(awayM(b)))[0];
}

export function reportHints(cab: Cab): ReportHints {
  const { sheet, view } = cab;
  const { stations, crossings } = sheet.line;
  return {
    symptoms: DRIVERS_SYMPTOMS,
    likely: owedReport(cab),
    subject: {
      train: view.train,
      km: round(view.position.km, 2),
      signal: darkSignal(cab) ?? signalsAhead(fromLookout(cab), Infinity)[0]?.signal.name,
      station: nearest(stations, ({ middleM }) => middleM - view.frontM)?.name,
      crossing: nearest(crossings, ({ atM }) => atM - view.frontM)?.name,
    },
  };
}

export function pointsInReach({ sheet, view }: Cab): boolean {
  const [order] = inForce(view.orders, 'hand-points');
  const end = sheet.line.ends.find((each) => pointsName(each) === order?.particulars.points);
  return end !== undefined && Math.abs(end.pointsM - view.frontM) <= REACH_M.points;
}

/** The name of a crossing that the driver could walk to, and that nobody flags. */
export function crossingInReach({ sheet, train, view }: Cab): string | undefined {
  return view.outlook.crossings
    .filter(({ flagged }) => !flagged)
    .map(({ crossing }) => at(sheet.line.crossings, crossing))
    .find(({ atM }) => aheadOf(train, view, atM) > 0 && aheadOf(train, view, atM) <= REACH_M.crossing)?.name;
}

export function overrideDue({ train, view: { cab, orders, facing } }: Cab): boolean {
  if (!cab || cab.overridden || !mayOverrideCab(orders)) return false;
  return facing !== train.heading || (cab.target?.kmh === 0 && cab.target.distanceM < OVERRIDE_WITHIN_M);
}

/** The ramps lie at the ends of the station tracks. Right over one, either position can be seen. */
export function rampSwitchWrong({ sheet, view: { radio, frontM } }: Cab): boolean {
  const inside = (marginM: number): boolean =>
    sheet.line.stations.some(({ westM, eastM }) => frontM > westM + marginM && frontM < eastM - marginM);
  return radio !== null && (radio.rampSwitchOn ? inside(2) : !inside(-2));
}
