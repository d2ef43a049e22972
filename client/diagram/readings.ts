/** What the panel's lamps mean, and the names by which people speak of them. */
import { endIndex, lieFor, TRACKS, type Line, type Side, type Signal } from '../../shared/line';
import { at } from '../../shared/lists';
import { say } from '../../shared/texts';
import { toKm } from '../../shared/units';
import type { Berth, Lamp, Lamps } from '../../shared/views';

export const allBerths = (line: Line): Berth[] => [
  ...line.stations.flatMap((_, station) => TRACKS.map((track) => ({ station, track }))),
  ...line.sections.map((_, section) => ({ section })),
];

export const berthLamp = (lamps: Lamps, berth: Berth): Lamp =>
  'station' in berth ? at(lamps.tracks, berth.station)[berth.track] : at(lamps.sections, berth.section);

export const formatKm = (atM: number): string => toKm(atM).toFixed(1);

export function berthName(line: Line, berth: Berth): string {
  if ('station' in berth) {
    const station = at(line.stations, berth.station).name;
    return say('panel.track', { station, track: say(`track.${berth.track}`) });
  }
  const { stretch } = at(line.sections, berth.section);
  const { sections } = at(line.stretches, stretch);
  return say(sections.length > 1 ? 'panel.section' : 'panel.only-section', {
    ...stretchNames(line, stretch),
    number: sections.indexOf(berth.section) + 1,
  });
}

export const stretchNames = (line: Line, stretch: number): Record<Side, string> => ({
  west: at(line.stations, stretch).name,
  east: at(line.stations, stretch + 1).name,
});

export const pointsName = (line: Line, end: number): string => `${at(line.ends, end).number}W`;

export function endName(line: Line, end: number): string {
  const { station, side } = at(line.ends, end);
  return say('panel.end', { station: at(line.stations, station).name, side: say(`side.${side}`) });
}

export const occupancyWord = (lamp: Lamp): string =>
  say(lamp === null ? 'panel.dark' : lamp ? 'panel.occupied' : 'panel.clear');

/** The office is told only a direction; the points say which start signal it is. Block signals are not reported. */
export function signalLamp(lamps: Lamps, signal: Signal): 'clear' | 'stop' | 'dark' | null {
  if (signal.kind === 'block') return null;
  const end = at(lamps.ends, signal.end);
  if (end.signal === null) return 'dark';
  if (end.signal !== signal.heading) return 'stop';
  return signal.kind === 'home' || end.points === lieFor(signal.track) ? 'clear' : 'stop';
}

/** Traffic toward the east is reported by the station end at the stretch's west, and the other way about. */
export const trafficLamp = (lamps: Lamps, stretch: number, heading: Side): Lamp =>
  at(lamps.ends, endIndex(heading === 'east' ? stretch : stretch + 1, heading)).outbound;

/** A long stretch has field stations of its own, which share the failure lamp of the end that begins it. */
export const endFailed = (line: Line, lamps: Lamps, end: number): boolean =>
  line.fields.some((field, index) => field.end === end && at(lamps.failures, index));

/** The places whose lamps have gone from clear to occupied. One that comes back from dark tells of no new train. */
export function newlyOccupied(line: Line, before: Lamps, now: Lamps): string[] {
  const berths = allBerths(line)
    .filter((berth) => berthLamp(before, berth) === false && berthLamp(now, berth))
    .map((berth) => berthName(line, berth));
  const points = now.ends.flatMap(({ pointsSection }, end) =>
    pointsSection && at(before.ends, end).pointsSection === false
      ? [say('panel.points-section', { name: pointsName(line, end) })]
      : [],
  );
  return [...berths, ...points];
}

export function nearestStation(line: Line, atM: number): number {
  const distancesM = line.stations.map(({ middleM }) => Math.abs(middleM - atM));
  return distancesM.indexOf(Math.min(...distancesM));
}
