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
  /** Faults: its transmitter has failed, the line to it is cut, its change relay bounces, its timer runs slow. */
  carrierLost: boolean;
  cutOff: boolean;
  chatters: boolean;
  drifts: boolean;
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
  cutOff: false,
  chatters: false,
  drifts: false,
  warmingUp: false,
});

/** A drifting pendulum runs at this share of its rate. */
const DRIFTING_RATE = 0.85;

export const isSilenced = (coder: FieldCoder): boolean => coder.carrierLost || coder.cutOff;

export const carrierOnLine = (coder: FieldCoder): boolean =>
  !isSilenced(coder) && !coder.asking && !coder.space;

/** Any change drops the change relay, and so does a loss of power. The station then asks as soon as it may. */
export function watchContacts(coder: FieldCoder, contacts: number, mayAsk: boolean): void {
  if (contacts !== coder.contacts || isSilenced(coder) || coder.chatters) coder.changed = true;
  coder.contacts = contacts;
  if (isSilenced(coder) || coder.warmingUp) {
    coder.asking = false;
    coder.warmingUp = isSilenced(coder) || coder.timerTicks !== null;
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

/** FS is back, which stops the timer wherever it has got to. */
export function endCycle(coder: FieldCoder): void {
  coder.timerTicks = null;
  coder.space = false;
}

/** One tick of the timer. Returns the contact that it has just read, if any. */
export function stepCoder(coder: FieldCoder, stepTicks: number): number | null {
  if (coder.timerTicks === null) return null;
  const ticks = coder.timerTicks++;
  const stepAt = (elapsed: number): number =>
    Math.floor((elapsed * (coder.drifts ? DRIFTING_RATE : 1)) / stepTicks) + 1;
  const step = stepAt(ticks);
  if (step === stepAt(ticks - 1)) return null;

  if (step === 1 || step === CYCLE_STEPS) {
    coder.space = step === 1;
    return null;
  }
  coder.space = ((coder.contacts >> (step - 2)) & 1) === 1;
  return step - 2;
}
