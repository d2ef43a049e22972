/** The indication side of the code line: the wire between the field coders and the office decoder. */
import { at } from '../../../shared/lists';
import type { Systems } from '../../../shared/sheet';
import { carrierOnLine, createCoder, endCycle, startCycle, stepCoder, watchContacts } from './field-coder';
import type { FieldCoder } from './field-coder';
import { createDecoder, grantCycle, listen, stepDecoder, stepOf } from './office-decoder';
import type { LampChange, OfficeDecoder } from './office-decoder';

export interface IndicationLine {
  coders: FieldCoder[];
  office: OfficeDecoder;
}

export const createIndicationLine = (fieldCount: number): IndicationLine => ({
  coders: Array.from({ length: fieldCount }, createCoder),
  office: createDecoder(fieldCount),
});

export interface IndicationTraffic {
  /** Contacts that a field station read in this tick. */
  read: { field: number; contact: number }[];
  changes: LampChange[];
  /** A cycle has just ended, which is when a station can fail or recover. */
  cycleEnded: boolean;
}

/** One tick. `contacts` has one word for each field station. */
export function stepIndicationLine(
  { coders, office }: IndicationLine,
  contacts: readonly number[],
  method: Systems['codeLine'],
  stepTicks: number,
): IndicationTraffic {
  // The invention locks stations out while FS is off. On a serial line they simply queue.
  const mayAsk = office.timerTicks === null || method === 'serial';
  coders.forEach((coder, field) => watchContacts(coder, at(contacts, field), mayAsk));
  listen(office, coders.map(carrierOnLine));
  if (grantCycle(office, method)) {
    coders.forEach((coder, field) => {
      if ((office.called ?? field) === field) startCycle(coder);
    });
  }

  const read: IndicationTraffic['read'] = [];
  coders.forEach((coder, field) => {
    const contact = stepCoder(coder, stepTicks);
    if (contact !== null) read.push({ field, contact });
  });
  if (office.timerTicks === null) return { read, changes: [], cycleEnded: false };
  const changes = stepDecoder(office, coders.map(carrierOnLine), stepTicks);
  const cycleEnded = stepOf(office, stepTicks) === 0;
  if (cycleEnded) coders.forEach(endCycle);
  return { read, changes, cycleEnded };
}

/** What the office holds for each field station; null where it has failed. */
export const officeBits = ({ office }: IndicationLine): (number | null)[] =>
  office.receivers.map((receiver) => (receiver.health === 'good' ? receiver.bits : null));
