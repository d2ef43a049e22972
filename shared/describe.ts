/** Events and faults in words, for the command line and the screens alike. */
import type { Happening } from './events';
import type { Fault } from './faults';
import { say } from './texts';

export function describeFault(fault: Fault): string {
  const title = say(`fault.${fault.fault}.title`);
  if ('train' in fault) return say('target.train', { title, train: fault.train });
  if ('crossing' in fault) {
    return say('target.crossing', { title, crossing: fault.crossing, side: say(`side.${fault.side}`) });
  }
  if ('km' in fault) return say('target.place', { title, km: fault.km });
  if ('from_km' in fault) return say('target.span', { title, from_km: fault.from_km, to_km: fault.to_km });
  return say('target.station', { title, station: fault.station, end: say(`side.${fault.end}`) });
}

export function describeEvent(event: Happening): string {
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
