/** From the bits of each field station to the lamps on the panel. */
import type { Contact, Line } from '../../../shared/line';
import { at } from '../../../shared/lists';
import type { EndLamps, Lamps } from '../../../shared/views';

type EndContact = Extract<Contact, { end: number }>['kind'];

function endLamps(yes: ReadonlySet<EndContact> | null): EndLamps {
  if (!yes) return { points: null, signal: null, pointsSection: null, outbound: null, timeLocking: null };
  const lie = yes.has('points-reverse') ? 'reverse' : 'normal';
  const signal = yes.has('signal-east') ? 'east' : yes.has('signal-west') ? 'west' : 'stop';
  return {
    points: yes.has('points-undetected') ? null : lie,
    signal: yes.has('time-locking') ? null : signal,
    pointsSection: yes.has('points-section'),
    outbound: yes.has('outbound'),
    timeLocking: yes.has('time-locking'),
  };
}

/** `bits` has one word for each field station, or null where it has failed. */
export function lightLamps(line: Line, bits: readonly (number | null)[]): Lamps {
  const lamps: Lamps = {
    ends: [],
    tracks: line.stations.map(() => ({ main: null, siding: null })),
    sections: line.sections.map(() => null),
    crossingAlarms: line.crossings.map(() => null),
    failures: bits.map((word) => word === null),
  };
  line.fields.forEach(({ contacts }, field) => {
    const word = at(bits, field);
    const yes = new Set<EndContact>();
    contacts.forEach((contact, index) => {
      const lit = word === null ? null : ((word >> index) & 1) === 1;
      if (contact.kind === 'track') at(lamps.tracks, contact.station)[contact.track] = lit;
      else if (contact.kind === 'section') lamps.sections[contact.section] = lit;
      else if (contact.kind === 'crossing-alarm') lamps.crossingAlarms[contact.crossing] = lit;
      else if (lit) yes.add(contact.kind);
    });
    if (field < line.ends.length) lamps.ends.push(endLamps(word === null ? null : yes));
  });
  return lamps;
}
