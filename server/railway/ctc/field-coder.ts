/** The sending half of a field station. It knows its own contacts, and what the office puts on the line. */
import { CYCLE_STEPS } from './control-line';

export interface FieldCoder {
  /** Its contacts as last seen, one bit each, step 2 in the lowest. */
  contacts: number;
  /** The change relay is down: there is something to send. */
  changed: boolean;
  /** It has taken its carrier off to ask for a cycle. */
  asking: boolean;
  /** Its own pendulum timer; null at rest. */
  timerTicks: number | null;
  /** Carrier off for this step. */
  space: boolean;
  /** A fault: its transmitter has failed. */
  carrierLost: boolean;
  /** Just mended. It shows the office a steady carrier before it asks for anything. */
  warmingUp: boolean;
}

export const createCoder = (): FieldCoder => ({
  contacts: 0,
  changed: false,
  asking: false,
  timerTicks: null,
  space: false,
  carrierLost: false,
  warmingUp: false,
});

export const carrierOnLine = (coder: FieldCoder): boolean =>
  !coder.carrierLost && !coder.asking && !coder.space;

/** Any change drops the change relay, and so does a loss of power. The station then asks as soon as it may. */
export function watchContacts(coder: FieldCoder, contacts: number, mayAsk: boolean): void {
  if (contacts !== coder.contacts || coder.carrierLost) coder.changed = true;
  coder.contacts = contacts;
  if (coder.carrierLost || coder.warmingUp) {
    coder.asking = false;
    coder.warmingUp = coder.carrierLost || coder.timerTicks !== null;
  } else if (coder.changed && mayAsk && coder.timerTicks === null) {
    coder.asking = true;
  }
}

export function recall(coder: FieldCoder): void {
  coder.changed = true;
}

/** FS has gone. A station that was asking starts its timer and restores its change relay; the rest are locked out. */
export function startCycle(coder: FieldCoder): void {
  if (!coder.asking) return;
  coder.asking = false;
  coder.changed = false;
  coder.timerTicks = 0;
}

/** One tick of the timer. Returns the contact that it has just read, if any. */
export function stepCoder(coder: FieldCoder, stepTicks: number): number | null {
  if (coder.timerTicks === null) return null;
  const ticks = coder.timerTicks++;
  if (coder.timerTicks === CYCLE_STEPS * stepTicks) coder.timerTicks = null;
  if (ticks % stepTicks !== 0) return null;

  const step = ticks / stepTicks + 1;
  if (step === 1 || step === CYCLE_STEPS) {
    coder.space = step === 1;
    return null;
  }
  coder.space = ((coder.contacts >> (step - 2)) & 1) === 1;
  return step - 2;
}
