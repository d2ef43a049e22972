import { stretchNear } from '../../../shared/line';
import type { Line } from '../../../shared/line';
import { at, indexOfName } from '../../../shared/lists';
import type { Subject } from '../../../shared/rules';
import { toMetres } from '../../../shared/units';

/** The stations whose equipment a report could be about, west first. */
export function stationsMeant(line: Line, { station, signal, km }: Subject): number[] {
  if (station !== undefined) return [indexOfName(line.stations, station)];
  if (km !== undefined) return [0, 1].map((next) => stretchNear(line, toMetres(km)) + next);
  const named = line.signals.find(({ name }) => name === signal);
  return named && named.kind !== 'block' ? [at(line.ends, named.end).station] : [];
}
