/** Which contact each field station sends at each step. */
import { endIndex, sectionBeyond } from '../../../shared/line';
import type { Contact, FieldStation, Line } from '../../../shared/line';
import { at } from '../../../shared/lists';

/** Steps 2 to 14. */
const CONTACTS_PER_FIELD = 13;

export function allotFieldStations(line: Line): FieldStation[] {
  const fields: FieldStation[] = line.ends.map((stationEnd, end) => {
    const section = sectionBeyond(line, stationEnd);
    const contacts: Contact[] = [
      { kind: 'points-reverse', end },
      { kind: 'signal-east', end },
      { kind: 'signal-west', end },
      { kind: 'points-undetected', end },
      { kind: 'points-section', end },
      { kind: 'track', station: stationEnd.station, track: stationEnd.side === 'west' ? 'main' : 'siding' },
      { kind: 'outbound', end },
      { kind: 'time-locking', end },
    ];
    // A stretch of one section has one lamp, which the end to its west sends.
    const sentFromWest =
      stationEnd.side === 'west' &&
      stationEnd.stretch !== null &&
      at(line.stretches, stationEnd.stretch).sections.length === 1;
    if (section !== null && !sentFromWest) contacts.push({ kind: 'section', section });
    return { end, contacts };
  });

  line.stretches.forEach(({ sections }, stretch) => {
    const westEnd = endIndex(stretch, 'east');
    const [westM, eastM] = [at(line.ends, westEnd).readerM, at(line.ends, westEnd + 1).readerM];
    const inside: { contact: Contact; atM: number }[] = sections.slice(1, -1).map((section) => {
      const bounds = at(line.sections, section);
      return { contact: { kind: 'section', section }, atM: (bounds.westM + bounds.eastM) / 2 };
    });
    line.crossings.forEach(({ atM }, crossing) => {
      if (atM > westM && atM < eastM) inside.push({ contact: { kind: 'crossing-alarm', crossing }, atM });
    });

    let own: FieldStation | null = null;
    for (const { contact, atM } of inside) {
      const nearer = at(fields, atM <= (westM + eastM) / 2 ? westEnd : westEnd + 1);
      if (nearer.contacts.length < CONTACTS_PER_FIELD) nearer.contacts.push(contact);
      else if (own && own.contacts.length < CONTACTS_PER_FIELD) own.contacts.push(contact);
      else fields.push((own = { end: westEnd, contacts: [contact] }));
    }
  });
  return fields;
}
