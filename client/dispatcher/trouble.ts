/** What a train needs when something has failed. The hints for normal working would mislead then. */
import { at } from '../../shared/lists';
import { inForce, isShunting, type Symptom } from '../../shared/rules';
import { driverSeat, type Sheet } from '../../shared/sheet';
import { notice, type TextKey, type TextParams } from '../../shared/texts';
import { toSeconds } from '../../shared/units';
import type { DispatcherView } from '../../shared/views';
import { signalLamp } from '../diagram/readings';
import { nextMove, type Move } from './next-move';
import { failedTrains } from './suggest-order';
import { needsExamining } from './tail-doubt';
import { freshCall, inSection, unexplainedSections } from './whereabouts';

type Hint = [kind: Move['kind'], key: TextKey, params?: TextParams];

/** After this the field may well obey a control that it ignored. */
const IGNORED_LATELY_S = 120;

/** While the road ahead is another train's, no failure of a signal is a reason to pass it. */
const ROAD_TAKEN: TextKey[] = [
  'dispatcher.move.line-taken',
  'dispatcher.move.keep-for-meet',
  'dispatcher.move.no-track',
];

function byOrders({ orders }: DispatcherView, id: string): Hint | null {
  const own = orders.filter(({ to }) => to === driverSeat(id));
  const readBack = own.find(({ status }) => status === 'read-back');
  if (readBack) return ['confirm', 'dispatcher.move.read-back', { number: readBack.number }];
  const given = own.find(({ status }) => status === 'given');
  if (given) return ['watch', 'dispatcher.move.given', { number: given.number }];
  const busy = inForce(own).find(
    (order) =>
      isShunting(order) ||
      order.kind === 'hand-points' ||
      order.kind === 'examine-train' ||
      (order.kind === 'pass-signal' && !order.used),
  );
  return busy ? ['watch', 'dispatcher.move.under-order', { number: busy.number }] : null;
}

function byCall({ line }: Sheet, view: DispatcherView, train: number, move: Move): Hint | null {
  if (failedTrains(view).includes(at(view.trains, train).train)) return ['watch', 'dispatcher.move.no-power'];
  const call = freshCall(view, train);
  if (call?.complete === false) return ['order', 'dispatcher.move.parted'];
  if (call?.needs) return ['order', `dispatcher.move.needs.${call.needs}`];
  const signal = line.signals.find(({ name }) => name === call?.signal);
  // The road is set first, even up to a signal that is dark, for that is what locks it.
  if (!signal || move.kind === 'work' || ROAD_TAKEN.includes(move.words.key)) return null;
  const params = { signal: signal.name };
  const reported = view.reports.some(
    ({ subject, outcome }) => subject.signal === signal.name && outcome === 'open',
  );
  const lamp = signalLamp(view.lamps, signal);
  if (lamp === 'stop')
    return move.words.key === 'dispatcher.move.running'
      ? ['watch', 'dispatcher.move.at-signal', params]
      : null;
  if (reported) return ['order', 'dispatcher.move.signal-failed', params];
  if (
    signal.kind === 'block' &&
    !view.trains.some(({ berth }, other) => other !== train && inSection(berth, signal.section))
  )
    return ['order', 'dispatcher.move.nothing-ahead', params];
  return ['watch', lamp === 'clear' ? 'dispatcher.move.signal-doubted' : 'dispatcher.move.at-signal', params];
}

function byEquipment({ line }: Sheet, view: DispatcherView, move: Move): Hint | null {
  const { station, number, stretch } = at(line.ends, move.end);
  const { name } = at(line.stations, station);
  const reported = (symptom: Symptom): boolean =>
    view.reports.some((it) => it.symptom === symptom && it.subject.station === name && it.outcome === 'open');
  if (reported('lamps-wrong')) return ['watch', 'dispatcher.move.untrusted', { station: name }];

  const ignored = view.ignored.findLast(({ end }) => end === move.end);
  const lately = ignored && toSeconds(view.tick - ignored.tick) < IGNORED_LATELY_S;
  const undetected = at(view.lamps.ends, move.end).points === null;
  if (move.kind === 'work' && undetected && (lately || reported('points-failed')))
    return ['order', 'dispatcher.move.points-failed', { number }];

  // A long train lights the section behind its number too.
  const onStretch = (section: number): boolean => at(line.sections, section).stretch === stretch;
  const numbered = view.trains.some(({ berth }) => berth && 'section' in berth && onStretch(berth.section));
  const stuck =
    move.words.key === 'dispatcher.move.line-taken' && !numbered && unexplainedSections(view).some(onStretch);
  return stuck ? ['watch', 'dispatcher.move.unexplained'] : null;
}

export function moveInAnyCase(sheet: Sheet, view: DispatcherView, train: number): Move {
  const move = nextMove(sheet, view, train, Math.floor(toSeconds(view.tick)));
  const { train: id, status } = at(view.trains, train);
  if (status !== 'running') return move;
  const hint: Hint | null =
    byOrders(view, id) ??
    (view.emergency ? ['watch', 'dispatcher.move.emergency'] : null) ??
    (needsExamining(sheet, view, train) && freshCall(view, train)?.complete !== false
      ? ['order', 'dispatcher.move.examine']
      : null) ??
    byCall(sheet, view, train, move) ??
    byEquipment(sheet, view, move);
  return hint ? { kind: hint[0], words: notice(hint[1], hint[2]), end: move.end } : move;
}
