/** The things that can be broken, and the faults that fit each. Faults are matched by the names of their parameters. */
import { FAULT_NAMES, FAULT_PARAMETERS, type FaultName } from '../../shared/faults';
import type { Side } from '../../shared/line';
import { at } from '../../shared/lists';
import type { Sheet } from '../../shared/sheet';
import { say } from '../../shared/texts';
import type { TrueTrain } from '../../shared/views';

export const TARGET_KINDS = ['train', 'crossing', 'station', 'signal'] as const;
export type TargetKind = (typeof TARGET_KINDS)[number];

export interface Target {
  kind: TargetKind;
  /** Into the timetable or the line's list of that kind. */
  index: number;
  /** The end of a station that was pointed at. */
  side?: Side;
}

/** Parameters that the instructor picks, where the target does not settle them. */
export const CHOICES = ['side', 'end'] as const;
export type Choice = (typeof CHOICES)[number];

export interface Offer {
  fault: FaultName;
  given: Record<string, string>;
  choices: Choice[];
}

export function targetNames({ line, trains }: Sheet, kind: TargetKind): string[] {
  if (kind === 'train') return trains.map(({ id }) => id);
  return line[`${kind}s`].map(({ name }) => name);
}

export const describeTarget = (sheet: Sheet, { kind, index }: Target): string =>
  say(`instructor.target.${kind}`, { name: at(targetNames(sheet, kind), index) });

export const sameTarget = (a: Target, b: Target): boolean => a.kind === b.kind && a.index === b.index;

/** A station's signal also stands for the station end that works it. */
function parametersOf(sheet: Sheet, { kind, index }: Target): Record<string, string> {
  const own = { [kind]: at(targetNames(sheet, kind), index) };
  const signal = kind === 'signal' ? at(sheet.line.signals, index) : null;
  if (!signal || signal.kind === 'block') return own;
  const { station, side } = at(sheet.line.ends, signal.end);
  return { ...own, station: at(sheet.line.stations, station).name, end: side };
}

export function offersFor(sheet: Sheet, target: Target): Offer[] {
  const known = parametersOf(sheet, target);
  return FAULT_NAMES.flatMap((fault) => {
    const wanted = Object.keys(FAULT_PARAMETERS[fault]);
    const given = Object.entries(known).filter(([name]) => wanted.includes(name));
    const choices = CHOICES.filter((name) => wanted.includes(name) && !(name in known));
    const fits = given.length > 0 && given.length + choices.length === wanted.length;
    return fits ? [{ fault, given: Object.fromEntries(given), choices }] : [];
  });
}

/** A train that is not on the line is looked for at its first station. */
export function placeOfTarget({ line, trains }: Sheet, onLine: TrueTrain[], { kind, index }: Target): number {
  if (kind === 'station') return at(line.stations, index).middleM;
  if (kind !== 'train') return at<{ atM: number }>(line[`${kind}s`], index).atM;
  const { id, from } = at(trains, index);
  return onLine.find(({ train }) => train === id)?.westM ?? at(line.stations, from).middleM;
}
