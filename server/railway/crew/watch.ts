/** How the crew tell a passing state from a lasting one. */

/** Since when each thing has been seen, by name. */
export type Timers = Record<string, number>;

/** The tick since which this has been seen at every glance. What is not asked about at a glance is forgotten. */
export type Watch = (name: string) => number;

export function startGlance(memory: { timers: Timers }, tick: number): Watch {
  const before = memory.timers;
  const now: Timers = {};
  memory.timers = now;
  return (name) => (now[name] ??= before[name] ?? tick);
}
