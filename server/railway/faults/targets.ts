/** The names in a fault, matched to the line's own spelling. */
import type { Fault, ScriptEntry } from '../../../shared/faults';
import type { Line } from '../../../shared/line';
import { nameKey } from '../../../shared/lists';
import type { Sheet } from '../../../shared/sheet';
import type { Stock } from '../../../shared/stock';
import type { TextParams } from '../../../shared/texts';
import { toKm, toMetres } from '../../../shared/units';

export function trainIndex(sheet: Sheet, id: string): number {
  const key = nameKey(id);
  return sheet.trains.findIndex((train) => nameKey(train.id) === key);
}

export type TargetKind = 'train' | 'crossing' | 'station' | 'signal';
export type KnownNames = Record<TargetKind, string[]>;

export const knownNames = ({ trains, line }: Sheet): KnownNames => ({
  train: trains.map((train) => train.id),
  crossing: line.crossings.map((crossing) => crossing.name),
  station: line.stations.map((station) => station.name),
  signal: line.signals.map((signal) => signal.name),
});

export interface UnknownName {
  kind: TargetKind;
  name: string;
  /** Where it stands in the entry. */
  path: string[];
}

/** The entry with every name spelt as the line spells it, and the names that match nothing. */
export function resolveNames(
  entry: ScriptEntry,
  known: KnownNames,
): { entry: ScriptEntry; unknown: UnknownName[] } {
  const unknown: UnknownName[] = [];
  const spell = (kind: TargetKind, name: string, path: string[] = [kind]): string => {
    const match = known[kind].find((candidate) => nameKey(candidate) === nameKey(name));
    if (match === undefined) unknown.push({ kind, name, path });
    return match ?? name;
  };
  const spelt = { ...entry };
  if ('train' in spelt) spelt.train = spell('train', spelt.train);
  if ('crossing' in spelt) spelt.crossing = spell('crossing', spelt.crossing);
  if ('station' in spelt) spelt.station = spell('station', spelt.station);
  if ('signal' in spelt) spelt.signal = spell('signal', spelt.signal);
  if ('like' in spelt) spelt.like = spell('train', spelt.like, ['like']);
  if (spelt.when) spelt.when = { ...spelt.when, train: spell('train', spelt.when.train, ['when', 'train']) };
  return { entry: spelt, unknown };
}

type Buffers = Pick<Line, 'westBufferM' | 'eastBufferM'>;

export const isOnLine = (line: Buffers, km: number): boolean =>
  toMetres(km) >= line.westBufferM && toMetres(km) <= line.eastBufferM;

export interface Flaw {
  kind: 'off-the-line' | 'span-backward' | 'like-itself' | 'cannot-part';
  params: TextParams;
}

/** Why a fault whose names are all known still cannot happen on this railway. */
export function flawIn(
  fault: Fault,
  line: Buffers,
  trains: readonly { id: string; stock: Stock }[],
): Flaw | null {
  const offTheLine = (km: number): Flaw => {
    return {
      kind: 'off-the-line',
      params: { km, from_km: toKm(line.westBufferM), to_km: toKm(line.eastBufferM) },
    };
  };
  if ('km' in fault) return isOnLine(line, fault.km) ? null : offTheLine(fault.km);
  if ('from_km' in fault) {
    const { from_km, to_km } = fault;
    if (from_km >= to_km) return { kind: 'span-backward', params: { from_km, to_km } };
    return toMetres(to_km) < line.westBufferM || toMetres(from_km) > line.eastBufferM
      ? offTheLine(from_km)
      : null;
  }
  if (!('train' in fault)) return null;
  const params = { train: fault.train };
  if ('like' in fault && fault.like === fault.train) return { kind: 'like-itself', params };
  const single = trains.find(({ id }) => id === fault.train)?.stock.vehicles.length === 1;
  return fault.fault === 'train-parts' && single ? { kind: 'cannot-part', params } : null;
}

/** The fault and its parameters, without its timing. */
export function faultOf(entry: ScriptEntry): Fault {
  const fault = { ...entry };
  delete fault.at;
  delete fault.when;
  delete fault.within_s;
  delete fault.for_s;
  return fault;
}
