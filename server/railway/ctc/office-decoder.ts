/** The office's receiving half. All it knows is which carriers are on the line. */
import { at } from '../../../shared/lists';
import type { Systems } from '../../../shared/sheet';
import { CYCLE_STEPS } from './control-line';

/** Counter relays C1 to C4 at rest and at each step. One relay moves per step. */
export const COUNTER =
  '0000 1000 1100 1110 1010 1011 1111 1101 1001 0001 0101 0111 0011 0010 0110 0100'.split(' ');

/** The office's receiver and lamp relays for one field station. */
export interface OfficeReceiver {
  /** The last bits it was sent, step 2 in the lowest. */
  bits: number;
  registered: boolean;
  /** How long its carrier has been missing. */
  missingTicks: number;
  /** `lost` lights the failure lamp. `stale` is back on the line but has not yet sent a whole cycle. */
  health: 'good' | 'lost' | 'stale';
}

export interface OfficeDecoder {
  receivers: OfficeReceiver[];
  /** The office's timer; null at rest, when FS is on the line. */
  timerTicks: number | null;
  /** On a serial line, the one station that this cycle is for. */
  called: number | null;
}

export function createDecoder(fieldCount: number): OfficeDecoder {
  const receivers = Array.from({ length: fieldCount }, (): OfficeReceiver => ({
    bits: 0,
    registered: false,
    missingTicks: 0,
    health: 'good',
  }));
  return { receivers, timerTicks: null, called: null };
}

/** 1 to 15, or 0 at rest. */
export const stepOf = ({ timerTicks }: OfficeDecoder, stepTicks: number): number =>
  timerTicks === null ? 0 : Math.floor(timerTicks / stepTicks) + 1;

export function listen(office: OfficeDecoder, carriers: readonly boolean[]): void {
  office.receivers.forEach((receiver, field) => {
    receiver.missingTicks = carriers[field] ? 0 : receiver.missingTicks + 1;
    if (receiver.health === 'lost' && carriers[field]) receiver.health = 'stale';
  });
}

/** At rest, a missing carrier asks for a cycle. Returns true as the office takes FS off. */
export function grantCycle(office: OfficeDecoder, method: Systems['codeLine']): boolean {
  if (office.timerTicks !== null) return false;
  let longest: number | null = null;
  let longestTicks = 0;
  for (const [field, { health, missingTicks }] of office.receivers.entries()) {
    if (health !== 'lost' && missingTicks > longestTicks) [longest, longestTicks] = [field, missingTicks];
  }
  if (longest === null) return false;
  office.timerTicks = 0;
  office.called = method === 'serial' ? longest : null;
  return true;
}

export interface LampChange {
  field: number;
  contact: number;
  yes: boolean;
}

/** One tick of the timer. It reads at the end of each step, when the bits have settled. */
export function stepDecoder(
  office: OfficeDecoder,
  carriers: readonly boolean[],
  stepTicks: number,
): LampChange[] {
  const changes: LampChange[] = [];
  if (office.timerTicks === null || ++office.timerTicks % stepTicks !== 0) return changes;
  const step = office.timerTicks / stepTicks;

  office.receivers.forEach((receiver, field) => {
    const space = !at(carriers, field);
    if (step === 1) {
      receiver.registered = space && receiver.health !== 'lost' && (office.called ?? field) === field;
    } else if (!receiver.registered) {
      return;
    } else if (step === CYCLE_STEPS) {
      receiver.registered = false;
      receiver.health = space ? 'lost' : 'good';
    } else if (space !== (((receiver.bits >> (step - 2)) & 1) === 1)) {
      receiver.bits ^= 1 << (step - 2);
      changes.push({ field, contact: step - 2, yes: space });
    }
  });
  if (step === CYCLE_STEPS) office.timerTicks = null;
  return changes;
}
