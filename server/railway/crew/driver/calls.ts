/** What the automatic driver tells the dispatcher: read-backs, where the train is, and what is wrong with it. */
import type { Command } from '../../../../shared/commands';
import { meansStop } from '../../../../shared/line';
import { at } from '../../../../shared/lists';
import { SYMPTOM_SUBJECTS, mayPassSignal, orderedKmh } from '../../../../shared/rules';
import type { Subject, Symptom } from '../../../../shared/rules';
import { toSeconds, toTicks } from '../../../../shared/units';
import type { DriverMemory } from '../memory';
import { isPending, openReport, readBacks } from '../telephone';
import type { Watch } from '../watch';
import { aheadM } from './running';
import type { Running } from './running';
import { DRIVER_THINKS_EVERY_TICKS, coastMps2 } from './train-handling';

const PROMPTLY_TICKS = toTicks(5);
/** A driver kept waiting for no reason that can be seen reminds the dispatcher of the train. */
const KEPT_WAITING_TICKS = toTicks(60);
/** The cab's distance is rounded down and ends short of the signal, so it is never truly this much over. */
const CAB_TOO_FAR_M = 20;
/** Braking is poor when this share of what the gauge promises is missing for two seconds. */
const MISSING_SHARE = 0.3;

const darkSignal = ({ line, view }: Running): string | undefined =>
  view.outlook.signals
    .filter(({ aspect }) => aspect === 'dark')
    .map(({ signal }) => at(line.signals, signal).name)
    .find((name) => name === view.position.signal);

function callsPosition(running: Running, memory: DriverMemory, watch: Watch): boolean {
  const { tick, speedMps, task, orders, dwellS, position, emergency, engineRunning, asked } = running.view;
  if (asked && tick - watch('asked') >= PROMPTLY_TICKS / 2) return true;
  const { needs, signal, km } = position;
  const stopped = needs !== null || emergency !== null || !engineRunning;
  if (speedMps !== 0 || task || orders.some(isPending) || (!stopped && (dwellS ?? 0) > 0)) {
    memory.called = null;
    return false;
  }
  const atFailedSignal =
    signal !== null &&
    !mayPassSignal(orders, signal) &&
    (darkSignal(running) !== undefined || orderedKmh(orders) !== null);
  const words = `${km} ${needs} ${signal} ${emergency?.tick}`;
  const waitTicks = stopped || atFailedSignal ? PROMPTLY_TICKS : KEPT_WAITING_TICKS;
  if (tick - watch(words) < waitTicks || memory.called === words) return false;
  memory.called = words;
  return true;
}

function brakesFeelPoor(running: Running, { glance }: DriverMemory): boolean {
  const { speedMps, brakeGauge, handles, coupling } = running.view;
  const gauge = Math.min(brakeGauge, glance.brakeGauge);
  if (speedMps < 2 || gauge < 0.3 || handles.power > 0 || coupling !== null) return false;
  const feltMps2 = (glance.speedMps - speedMps) / toSeconds(DRIVER_THINKS_EVERY_TICKS) - coastMps2(running);
  return feltMps2 < (1 - MISSING_SHARE) * gauge * running.train.stock.serviceBrakeMps2;
}

function cabDisagrees(running: Running): boolean {
  const { cab, outlook, position } = running.view;
  const [first] = outlook.signals;
  if (position.needs === 'cab') return true;
  if (cab?.target?.kmh !== 0 || !first || !meansStop(first.aspect)) return false;
  const signal = at(running.line.signals, first.signal);
  return signal.kind !== 'start' && cab.target.distanceM > aheadM(running, signal.atM) + CAB_TOO_FAR_M;
}

function symptoms(running: Running, memory: DriverMemory, watch: Watch): Symptom[] {
  const { tick, speedMps, radio, cab, forcedBrakes, engineRunning, position } = running.view;
  const standing = speedMps === 0;
  const lasts = (name: string, seconds: number): boolean => tick - watch(name) >= toTicks(seconds);
  const found: (Symptom | false)[] = [
    position.needs === 'radio' && 'radio-braked',
    standing && forcedBrakes.includes('magnet') && 'magnet-braked',
    (radio?.cam === 'dark' || (standing && radio?.cam === 'listening')) && 'radio-defective',
    cab !== null && cab.alarmS !== null && 'no-telegrams',
    cabDisagrees(running) && lasts('cab', 4) && 'cab-wrong',
    !engineRunning && 'no-power',
    brakesFeelPoor(running, memory) && lasts('braking', 2) && 'poor-braking',
  ];
  return found.filter((symptom) => symptom !== false);
}

export function makeCalls(running: Running, memory: DriverMemory, watch: Watch): Command[] {
  const { view } = running;
  const { train, position, speedMps, brakeGauge } = view;
  const commands: Command[] = speedMps === 0 ? readBacks(view) : [];
  if (callsPosition(running, memory, watch)) commands.push({ type: 'position' });

  for (const symptom of symptoms(running, memory, watch)) {
    const needed: readonly (keyof Subject)[] = SYMPTOM_SUBJECTS[symptom];
    const subject = needed.includes('km') ? { train, km: position.km } : { train };
    if (!openReport(view, symptom)) commands.push({ type: 'report', symptom, subject });
  }
  const signal = darkSignal(running);
  if (signal !== undefined && !openReport(view, 'signal-failed', { signal }))
    commands.push({ type: 'report', symptom: 'signal-failed', subject: { signal } });
  memory.glance = { speedMps, brakeGauge };
  return commands;
}

/** A driver who has been in a collision raises the alarm, once. */
export function callFromWreck(memory: DriverMemory): Command[] {
  if (memory.called === 'wreck') return [];
  memory.called = 'wreck';
  return [{ type: 'emergency-call' }, { type: 'position' }];
}
