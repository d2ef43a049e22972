/** What a crossing needs from its keeper, judged only from what can be seen there and in its relay case. */
import { ON_SIGHT_KMH, type Crossing, type Side } from '../../shared/line';
import { CROSSING_DEFECTS, inForce } from '../../shared/rules';
import { notice, say, type Notice, type TextParams } from '../../shared/texts';
import { toKmh } from '../../shared/units';
import { ROAD_USER_LENGTH_M, type KeeperCrossing, type KeeperView } from '../../shared/views';
import type { Advice, Urgency } from '../ui/advice';
import { isStalled } from '../ui/road';
import { sightings, type Sighting } from './sightings';
import { allUp, isUnprotected, openReports, stuckStick, warnsFalsely, type Watch } from './watch';

/** From the middle of the track to where a train would miss a vehicle. */
const FOULING_M = 3;

/** One crossing, as its keeper knows it. */
export interface Post {
  site: Crossing;
  crossing: KeeperCrossing;
  view: KeeperView;
  watch: Watch;
  seat: string;
}

const URGENCY = {
  unprotected: 'alarm',
  stalled: 'alarm',
  trapped: 'alarm',
  'no-tail-lamp': 'alarm',
  'left-behind': 'alarm',
  dodging: 'alarm',
  'gates-stuck': 'alarm',
  'tow-coming': 'act',
  'read-back': 'act',
  'flag-order': 'act',
  unreported: 'act',
  unflagged: 'act',
  'all-clear': 'act',
  'stick-stuck': 'act',
  'long-warning': 'act',
  'danger-shown': 'act',
  'closed-by-hand': 'act',
  'cut-out-mended': 'act',
  coming: 'act',
  passing: 'act',
  detected: 'act',
  flagging: 'calm',
  'cut-out': 'calm',
  complete: 'calm',
  opening: 'calm',
  open: 'calm',
} as const satisfies Record<string, Urgency>;

export type Situation = keyof typeof URGENCY;

export interface CrossingAdvice extends Advice {
  situation: Situation;
}

function finding(situation: Situation, params?: TextParams, todo?: Notice): CrossingAdvice {
  const what = notice(`keeper.${situation}`, params);
  return {
    situation,
    urgency: URGENCY[situation],
    what,
    todo: todo ?? notice(`keeper.${situation}.todo`, params),
  };
}

const sideOf = (side: Side): TextParams => ({ side: say(`keeper.side.${side}`) });

function stalled({ crossing, view }: Post): CrossingAdvice | null {
  if (!crossing.roadUsers.some(isStalled)) return null;
  if (!crossing.dangerSignal) return finding('stalled');
  if (!view.emergency) return finding('stalled', {}, notice('keeper.stalled.call'));
  if (crossing.towS === null) return finding('stalled', {}, notice('keeper.stalled.tow'));
  return finding('tow-coming', { seconds: crossing.towS });
}

/** Loose vehicles need guarding until a train comes for them on sight, which the danger signal would keep away. */
const leftBehind = (seen: Sighting[]): boolean =>
  seen.some(({ train }) => !train.headlamp) &&
  !seen.some(({ train }) => train.headlamp && toKmh(Math.abs(train.velocityMps)) < ON_SIGHT_KMH + 3);

function danger({ site, crossing, watch }: Post, seen: Sighting[]): CrossingAdvice | null {
  if (isUnprotected(site, crossing) && !crossing.flagged) return finding('unprotected');
  if (watch.gatesStuck && crossing.gate < 1 && !crossing.flagged) return finding('gates-stuck');
  if (watch.owed.includes('no-tail-lamp')) return finding('no-tail-lamp');
  const trapped = crossing.roadUsers.some(
    (user) =>
      user.speedMps === 0 &&
      user.frontM > -FOULING_M &&
      user.frontM - ROAD_USER_LENGTH_M[user.kind] < FOULING_M,
  );
  if (crossing.dangerSignal) return null;
  if (trapped && crossing.lights) return finding('trapped');
  if (leftBehind(seen)) return finding('left-behind');
  if (!crossing.flagged && crossing.roadUsers.some((user) => user.dodging)) return finding('dodging');
  return null;
}

const orderedToFlag = ({ site, view }: Post): boolean =>
  inForce(view.orders, 'flag-crossing').some(({ particulars }) => particulars.crossing === site.name);

const awaitsRepair = ({ site, view }: Post): boolean =>
  CROSSING_DEFECTS.some((symptom) => openReports(site, view).includes(symptom));

function byTheRules(post: Post, seen: Sighting[]): CrossingAdvice | null {
  const { site, crossing, view, watch, seat } = post;
  const given = view.orders.find(
    ({ status, particulars }) => status === 'given' && (particulars.crossing ?? site.name) === site.name,
  );
  if (given) return finding('read-back', { number: given.number });
  if (!crossing.flagged && orderedToFlag(post)) return finding('flag-order');
  if (!crossing.flagged && awaitsRepair(post)) return finding('unflagged');
  if (crossing.dangerSignal) {
    return finding('danger-shown', {}, leftBehind(seen) ? notice('keeper.danger-shown.keep') : undefined);
  }
  const blocked = view.crossings.some((each) => each.dangerSignal || each.roadUsers.some(isStalled));
  if (view.emergency?.from === seat && !blocked) return finding('all-clear');
  if (stuckStick(crossing) || warnsFalsely(site, crossing)) return null;
  const [owed] = watch.owed;
  return owed ? finding('unreported', { what: say(`symptom.${owed}.title`) }) : null;
}

function routine(post: Post, seen: Sighting[]): CrossingAdvice {
  const { site, crossing } = post;
  if (seen.some((each) => each.movement === 'passing')) return finding('passing');
  const coming = seen.find((each) => each.movement === 'coming' && each.distanceM < site.approachM);
  if (coming?.side)
    return finding(
      'coming',
      sideOf(coming.side),
      crossing.flagged ? notice('keeper.coming.flagged') : undefined,
    );
  if (awaitsRepair(post)) return finding('flagging');
  if (orderedToFlag(post)) return finding('flagging', {}, notice('keeper.flagging.ordered'));

  const { relays, comingFrom } = crossing;
  const stuck = stuckStick(crossing);
  if (stuck) return finding('stick-stuck', sideOf(stuck));
  const leaving = seen.some((each) => each.movement === 'leaving');
  if ((crossing.gates === 'down' || crossing.flagged) && (leaving || allUp(crossing))) {
    const todo = crossing.gates === 'down' ? undefined : notice('keeper.closed-by-hand.flag');
    return finding('closed-by-hand', {}, todo);
  }
  if (leaving) return finding('complete');
  if (crossing.cutOut) return finding(allUp(crossing) ? 'cut-out-mended' : 'cut-out');
  if (!crossing.lights) return finding('open');
  if (warnsFalsely(site, crossing)) return finding('long-warning');
  if (comingFrom && !relays[comingFrom]) return finding('detected', sideOf(comingFrom));
  return finding('opening');
}

export function advise(post: Post): CrossingAdvice {
  const seen = sightings(post.crossing.trains, post.site.atM);
  return stalled(post) ?? danger(post, seen) ?? byTheRules(post, seen) ?? routine(post, seen);
}
