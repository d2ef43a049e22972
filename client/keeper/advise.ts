/** What a crossing needs from its keeper, judged only from what can be seen there and in its relay case. */
import { SIDES, opposite, type Side } from '../../shared/line';
import { notice, say, type Notice, type TextParams } from '../../shared/texts';
import { ROAD_USER_LENGTH_M, type KeeperCrossing } from '../../shared/views';
import type { Advice, Urgency } from '../ui/advice';
import { sightings, type Sighting } from './sightings';

/** A train at 30 km/h needs less than this to cover a long approach. */
const LONG_WARNING_S = 120;
/** From the middle of the track to where a train would miss a vehicle. */
const FOULING_M = 3;

const URGENCY = {
  unprotected: 'alarm',
  trapped: 'alarm',
  'no-tail-lamp': 'alarm',
  'left-behind': 'alarm',
  dodging: 'alarm',
  'stick-stuck': 'act',
  'long-warning': 'act',
  'danger-shown': 'act',
  'closed-by-hand': 'act',
  'cut-out-mended': 'act',
  coming: 'act',
  passing: 'act',
  detected: 'act',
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

/** A sound stick is up only behind a train that came from the other side. */
const stuckStick = (crossing: KeeperCrossing): Side | undefined =>
  SIDES.find((side) => crossing.masked[side] && crossing.comingFrom !== opposite(side));

/** Whether a train is on its way, by eye or, where the lights would not say so, by the relays. */
function trainExpected(crossing: KeeperCrossing, seen: Sighting[]): boolean {
  const { relays } = crossing;
  if (seen.some(({ movement }) => movement === 'coming' || movement === 'passing')) return true;
  if (seen.length > 0) return false;
  // Cut out for a fault on one approach, the other approach still tells of trains.
  return crossing.cutOut && !relays.west && !relays.east && relays.island;
}

function danger(crossing: KeeperCrossing, seen: Sighting[], approachM: number): CrossingAdvice | null {
  const near = seen.filter((each) => each.distanceM < approachM);
  const expected = trainExpected(crossing, near);
  if (expected && !crossing.lights && !crossing.flagged) return finding('unprotected');
  const trapped = crossing.roadUsers.some(
    (user) =>
      user.speedMps === 0 &&
      user.frontM > -FOULING_M &&
      user.frontM - ROAD_USER_LENGTH_M[user.kind] < FOULING_M,
  );
  if (crossing.dangerSignal) return null;
  if (trapped && crossing.lights) return finding('trapped');
  if (seen.some((each) => each.tailLampMissing)) return finding('no-tail-lamp');
  if (seen.some((each) => !each.train.headlamp)) return finding('left-behind');
  if (!crossing.flagged && crossing.roadUsers.some((user) => user.dodging)) return finding('dodging');
  return null;
}

export function advise(crossing: KeeperCrossing, roadM: number, approachM: number): CrossingAdvice {
  const seen = sightings(crossing.trains, roadM);
  const alarm = danger(crossing, seen, approachM);
  if (alarm) return alarm;
  if (crossing.dangerSignal) {
    const parted = seen.some((each) => each.tailLampMissing || !each.train.headlamp);
    return finding('danger-shown', {}, parted ? notice('keeper.danger-shown.keep') : undefined);
  }

  if (seen.some((each) => each.movement === 'passing')) return finding('passing');
  const coming = seen.find((each) => each.movement === 'coming' && each.distanceM < approachM);
  if (coming?.side) return finding('coming', sideOf(coming.side));

  const { relays, comingFrom } = crossing;
  const stuck = stuckStick(crossing);
  const byHand = crossing.gates === 'down' || crossing.flagged;
  const leaving = seen.some((each) => each.movement === 'leaving');
  if (byHand && (leaving || (relays.west && relays.east && relays.island))) {
    return finding(
      'closed-by-hand',
      {},
      crossing.gates === 'down' ? undefined : notice('keeper.closed-by-hand.flag'),
    );
  }
  if (leaving) return finding('complete');
  if (stuck)
    return finding('stick-stuck', sideOf(stuck), byHand ? notice('keeper.stick-stuck.hold') : undefined);
  const allUp = relays.west && relays.island && relays.east;
  if (crossing.cutOut) return finding(allUp ? 'cut-out-mended' : 'cut-out');
  if (!crossing.lights) return finding('open');
  if (crossing.warningS > LONG_WARNING_S && seen.length === 0 && !allUp) return finding('long-warning');
  if (comingFrom && !relays[comingFrom]) return finding('detected', sideOf(comingFrom));
  return finding('opening');
}
