/** The defects that a keeper can make out at a crossing, some of them only by watching it for a while. */
import { SIDES, opposite, type Crossing, type Side } from '../../shared/line';
import type { Symptom } from '../../shared/rules';
import { toSeconds } from '../../shared/units';
import type { KeeperCrossing, KeeperView } from '../../shared/views';
import { sightings, type Sighting } from './sightings';

/** A train at 30 km/h needs less than this to cover a long approach. */
const LONG_WARNING_S = 120;
/** Gates start down 4 s after the lights. */
const GATES_LATE_S = 7;

export interface Watch {
  /** Where the gates stand and where the relays want them, and since when both have been so. */
  gate: number;
  wanted: number;
  sinceTick: number;
  gatesStuck: boolean;
  /** Seen and not yet reported. A train with no tail lamp is soon out of sight. */
  seen: Symptom[];
  /** Those, and what is wrong now and not reported. */
  owed: Symptom[];
}

export const allUp = ({ relays }: KeeperCrossing): boolean => relays.west && relays.island && relays.east;

/** A sound stick is up only behind a train that came from the other side. */
export const stuckStick = (crossing: KeeperCrossing): Side | undefined =>
  SIDES.find((side) => crossing.masked[side] && crossing.comingFrom !== opposite(side));

/** Whether a train is on its way, by eye or, where the lights would not say so, by the relays. */
function trainExpected(crossing: KeeperCrossing, seen: Sighting[]): boolean {
  const { relays } = crossing;
  if (seen.some(({ movement }) => movement === 'coming' || movement === 'passing')) return true;
  if (seen.length > 0) return false;
  // Cut out for a fault on one approach, the other approach still tells of trains.
  return crossing.cutOut && !relays.west && !relays.east && relays.island;
}

export function isUnprotected({ atM, approachM }: Crossing, crossing: KeeperCrossing): boolean {
  const near = sightings(crossing.trains, atM).filter(({ distanceM }) => distanceM < approachM);
  return !crossing.lights && trainExpected(crossing, near);
}

export const warnsFalsely = ({ atM }: Crossing, crossing: KeeperCrossing): boolean =>
  crossing.warningS > LONG_WARNING_S && !allUp(crossing) && sightings(crossing.trains, atM).length === 0;

/** After a repair the relays and gates need this long to come right. */
const SETTLING_S = 15;

export const openReports = ({ name }: Crossing, { reports, tick }: KeeperView): Symptom[] =>
  reports
    .filter(({ subject, dueTick }) => subject.crossing === name && toSeconds(tick - dueTick) < SETTLING_S)
    .map(({ symptom }) => symptom);

function wantsGatesDown({ relays, masked, gates, cutOut }: KeeperCrossing): boolean {
  const detected = !relays.island || SIDES.some((side) => !relays[side] && !masked[side]);
  return gates === 'down' || (detected && !cutOut);
}

export function keepWatch(
  before: Watch | undefined,
  site: Crossing,
  crossing: KeeperCrossing,
  view: KeeperView,
): Watch {
  const { gate } = crossing;
  const wanted = wantsGatesDown(crossing) ? 1 : 0;
  const still = before?.gate === gate && before.wanted === wanted && before.sinceTick <= view.tick;
  const sinceTick = still ? before.sinceTick : view.tick;
  const gatesStuck = gate !== wanted && toSeconds(view.tick - sinceTick) > GATES_LATE_S;

  const showing: [Symptom, boolean][] = [
    ['no-tail-lamp', sightings(crossing.trains, site.atM).some((each) => each.tailLampMissing)],
    ['no-warning', isUnprotected(site, crossing) && !crossing.cutOut],
    ['gates-failed', gatesStuck],
  ];
  // These two can be seen for as long as they last, so they need no remembering.
  const lasting: Symptom[] = [
    ...(stuckStick(crossing) ? (['no-warning'] as const) : []),
    ...(warnsFalsely(site, crossing) ? (['false-warning'] as const) : []),
  ];
  const reported = openReports(site, view);
  const unreported = (symptoms: Symptom[]): Symptom[] =>
    [...new Set(symptoms)].filter((symptom) => !reported.includes(symptom));
  const seen = unreported([
    ...(before?.seen ?? []),
    ...showing.filter(([, shows]) => shows).map(([symptom]) => symptom),
  ]);
  return { gate, wanted, sinceTick, gatesStuck, seen, owed: unreported([...seen, ...lasting]) };
}
