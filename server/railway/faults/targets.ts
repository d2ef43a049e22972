/** The names in a fault, matched to the line's own spelling. */
import type { Fault, ScriptEntry } from '../../../shared/faults';
import { nameKey } from '../../../shared/lists';
import type { Sheet } from '../../../shared/sheet';

export function trainIndex(sheet: Sheet, id: string): number {
  const key = nameKey(id);
  return sheet.trains.findIndex((train) => nameKey(train.id) === key);
}

export type TargetKind = 'train' | 'crossing' | 'station';
export type KnownNames = Record<TargetKind, string[]>;

export const knownNames = ({ trains, line }: Sheet): KnownNames => ({
  train: trains.map((train) => train.id),
  crossing: line.crossings.map((crossing) => crossing.name),
  station: line.stations.map((station) => station.name),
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
  if (spelt.when) spelt.when = { ...spelt.when, train: spell('train', spelt.when.train, ['when', 'train']) };
  return { entry: spelt, unknown };
}

/** The fault and its parameters, without its timing. */
export function faultOf(entry: ScriptEntry): Fault {
  const fault = { ...entry };
  delete fault.at;
  delete fault.when;
  delete fault.for_s;
  return fault;
}
