/** Events, faults and calls in words, for the command line and the screens alike. */
import type { Happening } from './events';
import { FAULTS } from './faults';
import type { Fault, FaultName } from './faults';
import { ORDER_PARTICULARS, SYMPTOM_SUBJECTS } from './rules';
import type { OrderKind, Particulars, Position, Said, Subject, Symptom } from './rules';
import { isTextKey, say } from './texts';
import type { TextParams } from './texts';

/** A particular that was left out shows as a gap. */
const withGaps = (keys: readonly string[], given: Partial<TextParams>): TextParams =>
  Object.fromEntries(keys.map((key) => [key, given[key] ?? '…']));

export function describeFault(fault: Fault): string {
  const given: Record<string, string | number> = fault;
  const parameters = Object.keys(FAULTS[fault.fault].parameters).flatMap((name) => {
    const key = `parameter.${name}`;
    return isTextKey(key) ? say(key, given) : [];
  });
  return [say(`fault.${fault.fault}.title`), ...parameters].join(', ');
}

export function describeRepair(name: FaultName): string {
  const own = `repair.${name}`;
  if (isTextKey(own)) return say(own);
  return say('repair.reported', {
    symptoms: FAULTS[name].symptoms.map((it) => say(`symptom.${it}.title`)).join('; '),
  });
}

export const describeOrder = (kind: OrderKind, particulars: Particulars): string =>
  say(`order.${kind}`, withGaps(ORDER_PARTICULARS[kind], particulars));

export const describeReport = (symptom: Symptom, subject: Subject): string =>
  say(`symptom.${symptom}`, withGaps(SYMPTOM_SUBJECTS[symptom], subject));

export function describeSpeaker(seat: string): string {
  const [role = '', ...name] = seat.split(':');
  const key = `speaker.${role}`;
  return isTextKey(key) ? say(key, { name: name.join(':') }) : seat;
}

export function describePosition({ km, track, standing, signal, needs, complete }: Position): string {
  return [
    say(standing ? 'said.position.standing' : 'said.position.moving', { km }),
    track && say('said.position.track', { track: say(`track.${track}`) }),
    signal && say('said.position.signal', { signal }),
    needs && say(`said.position.needs.${needs}`),
    complete !== null && say(complete ? 'said.position.complete' : 'said.position.parted'),
  ]
    .filter(Boolean)
    .join(' ');
}

/** The words alone, without who said them. */
export function describeSaid(said: Said): string {
  if (said.type === 'call.text') return said.text;
  if (said.type === 'call.position') return describePosition(said);
  if (!('number' in said)) return say(`said.${said.type}`);
  const what =
    'kind' in said ? describeOrder(said.kind, said.particulars) : describeReport(said.symptom, said.subject);
  return say(`said.${said.type}`, { number: said.number, what });
}

export function describeEvent(event: Happening): string {
  if ('from' in event) {
    const [from, to] = [describeSpeaker(event.from), describeSpeaker(event.to)];
    return say('said.line', { from, to, words: describeSaid(event) });
  }
  switch (event.type) {
    case 'train.accepted':
      return say('event.train.accepted', { ...event, track: say(`track.${event.track}`) });
    case 'crossing.relay':
      return say(`event.crossing.relay.${event.up ? 'up' : 'down'}`, {
        crossing: event.crossing,
        relay: event.relay,
      });
    case 'crossing.warning':
      return say(`event.crossing.warning.${event.on ? 'on' : 'off'}`, { crossing: event.crossing });
    case 'radio.isolated':
      return say(`event.radio.isolated.${event.on ? 'on' : 'off'}`, { train: event.train });
    case 'cab.intervened':
      return say(`event.cab.intervened.${event.cause}`, { train: event.train });
    case 'fault.started':
    case 'fault.ended':
      return say(`event.${event.type}`, { fault: describeFault(event) });
    case 'incident':
      return say('event.incident', {
        kind: say(`incident.${event.kind}`),
        km: event.km,
        trains: event.trains.join(', '),
      });
    case 'summary': {
      const { trains, finished, incidents } = event;
      return say('event.summary', { trains, finished, incidents, ...event.indication_delay_s });
    }
    default:
      return say(`event.${event.type}`, { ...event });
  }
}
