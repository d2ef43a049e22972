/** Controls from office to field: one cycle of DC pulses for each, one cycle at a time. */
import type { Levers } from '../../../shared/views';

export const CYCLE_STEPS = 15;
const ADDRESS_BITS = 9;
export const MOST_FIELD_STATIONS = 2 ** ADDRESS_BITS;

/** A recall carries no levers: it only makes its field station send again. A reset names its section. */
export type Control = { field: number; levers: Levers | null } | { field: number; section: number };

type Polarity = '+' | '-';

/**
 * Step 1 opens the cycle, 2 to 10 carry the address, and 15 executes. Step 11 is points reverse,
 * 12 signal east, 13 signal west and 14 call-on. No lever can ask for both signals, so that is the recall.
 * With call-on too it is a reset: the address is then the section's, and step 11 is its tenth bit.
 */
export function encodeControl(control: Control): Polarity[] {
  const number = 'section' in control ? control.section : control.field;
  const address = Array.from(
    { length: ADDRESS_BITS },
    (_, bit) => ((number >> (ADDRESS_BITS - 1 - bit)) & 1) === 1,
  );
  const levers = 'levers' in control ? control.levers : null;
  const controls = levers
    ? [levers.points === 'reverse', levers.signal === 'east', levers.signal === 'west', levers.callOn]
    : [number >= MOST_FIELD_STATIONS, true, true, 'section' in control];
  return [true, ...address, ...controls, true].map((yes) => (yes ? '+' : '-'));
}

/** What the field makes of a cycle. */
export type Heard = { field: number; levers: Levers | null } | { section: number };

export function decodeControl(pulses: readonly Polarity[]): Heard {
  const bits = pulses.map((pulse) => pulse === '+');
  const field = bits.slice(1, 1 + ADDRESS_BITS).reduce((address, bit) => address * 2 + Number(bit), 0);
  const [reverse, east, west, callOn = false] = bits.slice(1 + ADDRESS_BITS);
  if (east && west)
    return callOn ? { section: field + (reverse ? MOST_FIELD_STATIONS : 0) } : { field, levers: null };
  const signal = east ? 'east' : west ? 'west' : 'stop';
  return { field, levers: { points: reverse ? 'reverse' : 'normal', signal, callOn } };
}

export interface ControlLine {
  waiting: Control[];
  /** `received` is what the field has heard so far. */
  cycle: { field: number; pulses: Polarity[]; received: Polarity[]; ticks: number } | null;
}

export const createControlLine = (): ControlLine => ({ waiting: [], cycle: null });

/** A station has one start relay, so a second press replaces a control that is still waiting. */
export function queueControl(line: ControlLine, control: Control): void {
  const button = (it: Control): string =>
    'section' in it ? `reset ${it.section}` : `${it.levers ? 'start' : 'recall'} ${it.field}`;
  const same = line.waiting.findIndex((other) => button(other) === button(control));
  line.waiting[same < 0 ? line.waiting.length : same] = control;
}

/** One tick. Returns the control that the field has just heard in full, if any. */
export function stepControlLine(line: ControlLine, stepTicks: number): Heard | null {
  if (!line.cycle) {
    const next = line.waiting.shift();
    if (!next) return null;
    line.cycle = { field: next.field, pulses: encodeControl(next), received: [], ticks: 0 };
  }
  const { cycle } = line;
  if (++cycle.ticks % stepTicks === 0) cycle.received.push(cycle.pulses[cycle.received.length] ?? '-');
  if (cycle.received.length < CYCLE_STEPS) return null;
  line.cycle = null;
  return decodeControl(cycle.received);
}
