/** The parameters that a target leaves open, as fields to fill in. Each takes its form from its schema. */
import { z } from 'zod';
import type { Sheet } from '../../shared/sheet';
import { notice, say, type Notice, type TextKey } from '../../shared/texts';
import { instructor } from '../../shared/texts/instructor';
import { toKm, toMetres } from '../../shared/units';
import { readNumber } from '../ui/typed';

export interface Field {
  name: string;
  schema: z.ZodType;
  /** Null for a number, which is typed. */
  options: string[] | null;
  first: string;
}

/** What a field starts from, where the target suggests it. */
export interface Hints {
  /** The parameters that the target settles. */
  given: Record<string, string>;
  side?: string;
  atM?: number;
}

const PLACES = ['km', 'from_km', 'to_km'];
const FIRST_SPAN_M = 1000;
const FIRST_NUMBERS: Partial<Record<string, number>> = { metres: 50, ohm_km: 0.5 };

export const isPlace = (name: string): boolean => PLACES.includes(name);

function firstNumber({ line }: Sheet, name: string, schema: z.ZodNumber, atM = 0): string {
  const fromM = Math.min(atM, line.eastBufferM - FIRST_SPAN_M);
  if (isPlace(name))
    return String(toKm(name === 'km' ? atM : name === 'from_km' ? fromM : fromM + FIRST_SPAN_M));
  return String(schema.safeParse(FIRST_NUMBERS[name]).data ?? '');
}

/** Null for a parameter that only another target can settle, or that has nothing to choose from. */
export function fieldFor(sheet: Sheet, name: string, whole: z.ZodType, hints: Hints): Field | null {
  const wrapped = whole instanceof z.ZodDefault || whole instanceof z.ZodOptional;
  const schema = wrapped ? whole.unwrap() : whole;
  const preset: unknown = whole.safeParse(undefined).data;
  if (schema instanceof z.ZodNumber) {
    if (isPlace(name) && hints.atM === undefined) return null;
    const first = typeof preset === 'number' ? String(preset) : firstNumber(sheet, name, schema, hints.atM);
    return { name, schema, options: null, first };
  }
  const others = sheet.trains.map(({ id }) => id).filter((id) => id !== hints.given.train);
  const options = schema instanceof z.ZodEnum ? schema.options.map(String) : name === 'like' ? others : [];
  const first = options.find((option) => option === (hints.side ?? preset)) ?? options[0];
  return first === undefined ? null : { name, schema: whole, options, first };
}

const hasText = (key: string): key is TextKey => key in instructor;

/** A parameter with no words of its own yet goes by its name in the lesson format. */
export function fieldLabel(name: string): string {
  const key = `instructor.field.${name}`;
  return hasText(key) ? say(key) : name;
}

export function optionLabel(name: string, option: string): string {
  if (name === 'like') return say('instructor.field.like.option', { train: option });
  const key = `instructor.field.${name}.${option}`;
  return hasText(key) ? say(key) : option;
}

function numberProblem({ line }: Sheet, { name, schema }: Field, value: number): Notice | null {
  if (isPlace(name)) {
    const onLine = toMetres(value) >= line.westBufferM && toMetres(value) <= line.eastBufferM;
    const ends = { from: toKm(line.westBufferM), to: toKm(line.eastBufferM) };
    return onLine ? null : notice('instructor.field.bad-place', ends);
  }
  const issue = schema.safeParse(value).error?.issues[0];
  if (!issue) return null;
  const field = fieldLabel(name);
  if (issue.code === 'too_big')
    return notice('instructor.field.too-big', { field, most: Number(issue.maximum) });
  if (issue.code === 'too_small')
    return notice('instructor.field.too-small', { field, least: Number(issue.minimum) });
  return notice('instructor.field.bad-number', { field });
}

export function readFields(
  sheet: Sheet,
  fields: Field[],
  typed: Partial<Record<string, string>>,
): { values: Record<string, string | number> } | { problem: Notice } {
  const values: Record<string, string | number> = {};
  for (const field of fields) {
    const text = typed[field.name] ?? field.first;
    const problem = field.options ? null : numberProblem(sheet, field, readNumber(text));
    if (problem) return { problem };
    values[field.name] = field.options ? text : readNumber(text);
  }
  if (Number(values.from_km) >= Number(values.to_km)) return { problem: notice('instructor.field.bad-span') };
  return { values };
}
