/** What a driver keeps in mind from things no longer in sight. */
import { ON_SIGHT_KMH, meansOnSight, meansStop, type DistantAspect, type Line } from '../../shared/line';
import { at } from '../../shared/lists';
import { inForce, isShunting, orderedKmh } from '../../shared/rules';
import { toSeconds } from '../../shared/units';
import type { DriverView } from '../../shared/views';

export interface Memory {
  tick: number;
  /** The aspect that each distant showed when last seen. */
  distants: Partial<Record<number, DistantAspect>>;
  /** After a radio or magnet brake the train runs on sight until it passes another main signal than this one. */
  forcedAfter: { signal: number | null } | null;
  /** The last main signal passed; undefined before the first look. */
  signal?: number | null;
  /** The signals no longer vouch for the road, and no order has taken their place. */
  awaitsOrder: boolean;
  /** A lamp of the radio set has misbehaved, and that has not been reported. */
  radioSuspect: boolean;
  /** When the train last moved, or last stood at a booked stop before its time. */
  busyTick: number;
  /** When cab control last had telegrams that agreed with the signals. */
  cabSoundTick: number;
}

export const FRESH_MEMORY: Memory = {
  tick: 0,
  distants: {},
  forcedAfter: null,
  awaitsOrder: false,
  radioSuspect: false,
  busyTick: 0,
  cabSoundTick: 0,
};

function passedWithoutOrder(line: Line, { lastSignal, orders }: DriverView): boolean {
  if (!lastSignal || !meansStop(lastSignal.aspect) || inForce(orders).some(isShunting)) return false;
  const { name } = at(line.signals, lastSignal.signal);
  return !orders.some(({ used, particulars }) => used && particulars.signal === name);
}

export function remember(before: Memory, line: Line, view: DriverView): Memory {
  const memory = view.tick < before.tick ? FRESH_MEMORY : before;
  const signal = view.lastSignal?.signal ?? null;
  const stillOnSight = memory.forcedAfter?.signal === signal;
  const distants = { ...memory.distants };
  for (const { distant, aspect } of view.outlook.distants) distants[distant] = aspect;

  const standing = view.speedMps === 0;
  const justPassed = memory.signal !== undefined && memory.signal !== signal;
  const cabOdd = view.position.needs === 'cab' || view.cab?.allowedKmh === null;
  const cam = view.radio?.cam;
  const reported = view.reports.some((it) => it.symptom === 'radio-defective' && it.outcome === 'open');
  return {
    tick: view.tick,
    distants,
    forcedAfter: view.forcedBrakes.some((brake) => brake !== 'cab') || stillOnSight ? { signal } : null,
    signal,
    busyTick: standing && !view.dwellS && memory.tick > 0 ? memory.busyTick : view.tick,
    cabSoundTick: cabOdd && memory.tick > 0 ? memory.cabSoundTick : view.tick,
    awaitsOrder: standing
      ? view.position.needs === 'order'
      : memory.awaitsOrder || (justPassed && passedWithoutOrder(line, view)),
    radioSuspect: !reported && (memory.radioSuspect || cam === 'dark' || (standing && cam === 'listening')),
  };
}

/** The speed that the train must keep under while it runs on sight; null when it does not. */
export function onSightKmh({ orders, lastSignal }: DriverView, memory: Memory): number | null {
  const bySignal = memory.forcedAfter !== null || (lastSignal !== null && meansOnSight(lastSignal.aspect));
  return orderedKmh(orders) ?? (bySignal ? ON_SIGHT_KMH : null);
}

/** Telegrams are a moment behind a signal that clears, or a train that appears, and that is no defect. */
const CAB_LAG_S = 3;

export const cabIsAmiss = ({ tick, cabSoundTick }: Memory): boolean =>
  toSeconds(tick - cabSoundTick) > CAB_LAG_S;
