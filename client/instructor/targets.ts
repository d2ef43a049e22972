/** The things that can be broken, and the faults that fit each. Faults are matched by the names of their parameters. */
import type { z } from 'zod';
import { FAULT_NAMES, FAULTS, type FaultName } from '../../shared/faults';
import type { Side } from '../../shared/line';
import { at } from '../../shared/lists';
import type { Subject } from '../../shared/rules';
import type { Sheet } from '../../shared/sheet';
import { say } from '../../shared/texts';
import { round } from '../../shared/units';
import type { TrueTrain } from '../../shared/views';
import { fieldFor, isPlace, type Field } from './fields';

export const TARGET_KINDS = ['train', 'place', 'crossing', 'station', 'signal'] as const;
export type TargetKind = (typeof TARGET_KINDS)[number];

export interface Target {
  kind: TargetKind;
  /** Into the timetable or the line's list of that kind. */
  index: number;
  /** The end of a station that was pointed at. */
  side?: Side;
  /** The place on the line that was pointed at. */
  atM?: number;
}

export interface Offer {
  fault: FaultName;
  given: Record<string, string>;
  fields: Field[];
}

export function targetNames({ line, trains }: Sheet, kind: TargetKind): string[] {
  if (kind === 'train') return trains.map(({ id }) => id);
  if (kind === 'place') return [say('instructor.place')];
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

/** Only some lines and trains have a radio set or cab control. */
function isFitted({ trains, systems }: Sheet, { kind, index }: Target, fault: FaultName): boolean {
  const { area } = FAULTS[fault];
  if (area === 'radio') return systems.radio !== 'none';
  return area !== 'cab' || (kind === 'train' ? at(trains, index).cab : systems.cab !== null);
}

/** A fault is offered if the target settles one of its parameters, and there is a field for each of the rest. */
export function offersFor(sheet: Sheet, target: Target): Offer[] {
  const known = parametersOf(sheet, target);
  const atM = target.kind === 'place' ? placeOfTarget(sheet, [], target) : undefined;
  const isItsOwn = (fault: FaultName): number => Number(target.kind in FAULTS[fault].parameters);
  const fitted = FAULT_NAMES.filter((fault) => isFitted(sheet, target, fault));
  return fitted
    .sort((a, b) => isItsOwn(b) - isItsOwn(a))
    .flatMap((fault) => {
      const { parameters } = FAULTS[fault];
      const wanted = Object.entries<z.ZodType>(parameters);
      const given = Object.fromEntries(Object.entries(known).filter(([name]) => name in parameters));
      const fields = wanted
        .filter(([name]) => !(name in given))
        .map(([name, schema]) =>
          fieldFor(sheet, name, schema, { given, side: target.side ?? known.end, atM }),
        );
      const aimed = wanted.some(([name]) => name in given || isPlace(name));
      return aimed && fields.every((field) => field !== null) ? [{ fault, given, fields }] : [];
    });
}

/** A train that is not on the line is looked for at its first station. */
export function placeOfTarget(
  { line, trains }: Sheet,
  onLine: TrueTrain[],
  { kind, index, atM }: Target,
): number {
  if (kind === 'place') return atM ?? round((line.westBufferM + line.eastBufferM) / 2, -2);
  if (kind === 'station') return at(line.stations, index).middleM;
  if (kind !== 'train') return at<{ atM: number }>(line[`${kind}s`], index).atM;
  const { id, from } = at(trains, index);
  return onLine.find(({ train }) => train === id)?.westM ?? at(line.stations, from).middleM;
}

/** The chosen thing, as a report would name it. */
export const subjectOf = (sheet: Sheet, onLine: TrueTrain[], target: Target): Subject => ({
  ...parametersOf(sheet, target),
  km: round(placeOfTarget(sheet, onLine, target) / 1000, 1),
});
