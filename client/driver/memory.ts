/** What a driver keeps in mind from things no longer in sight. */
import type { DistantAspect } from '../../shared/line';
import type { DriverView } from '../../shared/views';

export interface Memory {
  tick: number;
  /** The aspect that each distant showed when last seen. */
  distants: Partial<Record<number, DistantAspect>>;
  /** After a radio or magnet brake the train runs on sight until it passes another main signal than this one. */
  forcedAfter: { signal: number | null } | null;
}

export const FRESH_MEMORY: Memory = { tick: 0, distants: {}, forcedAfter: null };

export function remember(before: Memory, view: DriverView): Memory {
  const memory = view.tick < before.tick ? FRESH_MEMORY : before;
  const signal = view.lastSignal?.signal ?? null;
  const stillOnSight = memory.forcedAfter?.signal === signal;
  const distants = { ...memory.distants };
  for (const { distant, aspect } of view.outlook.distants) distants[distant] = aspect;
  return {
    tick: view.tick,
    distants,
    forcedAfter: view.forcedBrakes.some((brake) => brake !== 'cab') || stillOnSight ? { signal } : null,
  };
}

export const runsOnSight = (view: DriverView, memory: Memory): boolean =>
  memory.forcedAfter !== null ||
  view.lastSignal?.aspect === 'restricting' ||
  view.lastSignal?.aspect === 'stop';
