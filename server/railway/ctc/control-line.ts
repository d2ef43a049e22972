/** Controls from office to field: one cycle of DC pulses for each, one cycle at a time. */
import type { Levers } from '../../../shared/views';

export const CYCLE_STEPS = 15;
const ADDRESS_BITS = 9;
export const MOST_FIELD_STATIONS = 2 ** ADDRESS_BITS;

/** A recall carries no levers: it only makes its field station send again. */
export interface Control {
  field: number;
  levers: Levers | null;
}

type Polarity = '+' | '-';

/**
 * Step 1 opens the cycle, 2 to 10 carry the address, and 15 executes. Step 11 is points reverse,
 * 12 signal east, 13 signal west and 14 call-on. No lever can ask for both signals, so that is the recall.
 */
export function encodeControl({ field, levers }: Control): Polarity[] {
  const address = Array.from(
    { length: ADDRESS_BITS },
    (_, bit) => ((field >> (ADDRESS_BITS - 1 - bit)) & 1) === 1,
  );
  const controls = levers
    ? [levers.points === 'reverse', levers.signal === 'east', levers.signal === 'west', levers.callOn]
    : [false, true, true, false];
  return [true, ...address, ...controls, true].map((yes) => (yes ? '+' : '-'));
}

export function decodeControl(pulses: readonly Polarity[]): Control {
  const bits = pulses.map((pulse) => pulse === '+');
  const field = bits.slice(1, 1 + ADDRESS_BITS).reduce((address, bit) => address * 2 + Number(bit), 0);
  const [reverse, east, west, callOn = false] = bits.slice(1 + ADDRESS_BITS);
  if (east && west) return { field, levers: null };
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
  const same = line.waiting.find(
    ({ field, levers }) => field === control.field && !levers === !control.levers,
  );
  if (same) same.levers = control.levers;
  else line.waiting.push(control);
}

/** One tick. Returns the control that the field has just heard in full, if any. */
export function stepControlLine(line: ControlLine, stepTicks: number): Control | null {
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
