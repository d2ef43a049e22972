/** The automatic keeper leaves a sound crossing to work itself, and guards and reports one that does not. */
import type { Command } from '../../../shared/commands';
import type { Crew } from '../../../shared/lesson';
import { SIDES, opposite } from '../../../shared/line';
import type { Crossing, Side } from '../../../shared/line';
import { at } from '../../../shared/lists';
import { CROSSING_DEFECTS, inForce } from '../../../shared/rules';
import type { Symptom } from '../../../shared/rules';
import type { Sheet } from '../../../shared/sheet';
import { toTicks } from '../../../shared/units';
import { ROAD_USER_LENGTH_M, STOP_LINE_M } from '../../../shared/views';
import type { KeeperCrossing, KeeperView } from '../../../shared/views';
import type { KeeperMemory } from './memory';
import { openReport, readBacks } from './telephone';
import { startGlance } from './watch';

/** Drivers start to go round the gates a little after this. */
const LONG_CLOSURE_S = 170;
/** The gates start 4 s after the lights. */
const GATES_STILL_S = 8;
/** Ballast moves the place where an approach relay drops, but by less than this. */
const APPROACH_DOUBT_M = 100;

interface Post {
  crossing: Crossing;
  seen: KeeperCrossing;
  /** Whether this has been seen at every glance for so long. */
  lasts: (name: string, seconds: number) => boolean;
}

/** The sides from which a train in sight is coming, well inside the approach. */
const approachedFrom = ({ crossing: { atM, approachM }, seen }: Post): Side[] =>
  SIDES.filter((side) =>
    seen.trains.some(({ westM, eastM, velocityMps }) => {
      const [awayM, towardMps] = side === 'west' ? [atM - eastM, velocityMps] : [westM - atM, -velocityMps];
      return towardMps > 0 && awayM > 0 && awayM < approachM - APPROACH_DOUBT_M;
    }),
  );

function symptoms(post: Post): Symptom[] {
  const { relays, masked, comingFrom, trains, gate, gates } = post.seen;
  const detected = !relays.island || SIDES.some((side) => !relays[side] && !masked[side]);
  const stuck = SIDES.some((side) => masked[side] && comingFrom !== opposite(side));
  const deaf = approachedFrom(post).some((side) => relays[side]);
  const unexplained = detected && trains.length === 0;
  const found: (Symptom | false)[] = [
    (stuck || deaf) && 'no-warning',
    ((unexplained && post.lasts('no train', LONG_CLOSURE_S)) ||
      (unexplained && !relays.island && post.lasts('island', 20))) &&
      'false-warning',
    gate !== (detected || gates === 'down' ? 1 : 0) &&
      post.lasts(`gate ${gate}`, GATES_STILL_S) &&
      'gates-failed',
    trains.some(({ headlamp, tailLamp, heading, velocityMps, westM, eastM }) => {
      const gone = heading === 'east' ? westM > post.crossing.atM : eastM < post.crossing.atM;
      return headlamp && !tailLamp && gone && velocityMps > 0 === (heading === 'east') && velocityMps !== 0;
    }) && 'no-tail-lamp',
  ];
  return found.filter((symptom) => symptom !== false);
}

function guardRoad(post: Post, view: KeeperView, crew: Crew): Command[] {
  const { seen } = post;
  const crossing = post.crossing.name;
  const isReported = (symptom: Symptom): boolean => openReport(view, symptom, { crossing }) !== undefined;
  const found = crew === 'trained' ? symptoms(post) : [];
  const commands: Command[] = found
    .filter((symptom) => !isReported(symptom))
    .map((symptom) => ({ type: 'report', symptom, subject: { crossing } }));
  if (seen.cutOut) commands.push({ type: 'cut-out', crossing, on: false });

  const known = CROSSING_DEFECTS.filter((symptom) => found.includes(symptom) || isReported(symptom));
  const unwarned = crew === 'trained' && !seen.lights && approachedFrom(post).length > 0;
  const byHand = unwarned || known.includes('no-warning');
  // What is worked by hand is taken off only when no train is about.
  const quiet = seen.relays.west && seen.relays.island && seen.relays.east && seen.trains.length === 0;
  const flag =
    unwarned ||
    known.length > 0 ||
    inForce(view.orders, 'flag-crossing').some(({ particulars }) => particulars.crossing === crossing) ||
    (crew === 'trained' && !quiet && seen.warningS > LONG_CLOSURE_S);
  if (byHand !== (seen.gates === 'down') && (byHand || quiet))
    commands.push({ type: 'gates', crossing, mode: byHand ? 'down' : 'automatic' });
  if (flag !== seen.flagged && (flag || quiet)) commands.push({ type: 'flag-road', crossing, on: flag });
  return commands;
}

const isBlocked = ({ roadUsers }: KeeperCrossing): boolean =>
  roadUsers.some(
    ({ frontM, speedMps, kind }) =>
      speedMps === 0 && frontM > 1 - STOP_LINE_M && frontM - ROAD_USER_LENGTH_M[kind] < STOP_LINE_M,
  );

function guardTrack({ crossing: { name: crossing }, seen, lasts }: Post, crew: Crew): Command[] {
  const blocked = crew === 'trained' && isBlocked(seen);
  const commands: Command[] = [];
  if (blocked !== seen.dangerSignal) commands.push({ type: 'danger-signal', crossing, on: blocked });
  if (blocked && lasts('blocked', 2) && seen.towS === null)
    commands.push({ type: 'emergency-call' }, { type: 'call-tow', crossing });
  return commands;
}

export function keep(
  sheet: Sheet,
  seat: string,
  view: KeeperView,
  memory: KeeperMemory,
  crew: Crew,
): Command[] {
  const watch = startGlance(memory, view.tick);
  const commands = view.crossings.flatMap((seen) => {
    const post: Post = {
      crossing: at(sheet.line.crossings, seen.crossing),
      seen,
      lasts: (name, seconds) => view.tick - watch(`${seen.crossing} ${name}`) >= toTicks(seconds),
    };
    return [...guardRoad(post, view, crew), ...guardTrack(post, crew)];
  });
  if (crew === 'unaware') return commands;
  if (view.emergency?.from === seat && !view.crossings.some(isBlocked)) commands.push({ type: 'all-clear' });
  return [...commands, ...readBacks(view)];
}
