/** Puts a schema's complaints into our own words, each with a remedy. */
import { z } from 'zod';
import { say } from '../../../shared/texts';
import { CLOCK_PATTERN } from '../../../shared/units';
import { nearest } from '../problems';
import type { Finding, Path } from '../problems';

export const isRecord = (value: unknown): value is Record<string | number, unknown> =>
  typeof value === 'object' && value !== null;

export const valueAt = (data: unknown, path: Path): unknown =>
  path.reduce((value, step) => (isRecord(value) ? value[step] : undefined), data);

const nameOf = (path: Path): string =>
  path
    .map((step, place) => (typeof step === 'number' ? `[${step + 1}]` : place === 0 ? step : `.${step}`))
    .join('') || 'the file';

/** A row of a table, which a decimal comma can make a few values too long. */
const isShortRowOfNumbers = (given: unknown): boolean =>
  Array.isArray(given) && given.length < 8 && given.every((item) => typeof item === 'number');

function show(value: unknown): string {
  if (value === null) return 'empty';
  if (isRecord(value)) return Array.isArray(value) ? 'a list' : 'a set of keys';
  return typeof value === 'number' ? String(value) : JSON.stringify(value).slice(0, 60);
}

/** The keys that the schema allows in the object at a path. */
function keysAt(schema: z.core.$ZodType, data: unknown, path: Path): string[] {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault) {
    return keysAt(schema.unwrap(), data, path);
  }
  if (schema instanceof z.ZodUnion) {
    const fits = (option: z.core.$ZodType): boolean =>
      !z
        .safeParse(option, data)
        .error?.issues.some((issue) => issue.code === 'invalid_value' && issue.path[0] === 'fault');
    const option = schema.options.find(fits);
    return option ? keysAt(option, data, path) : [];
  }
  const [step, ...rest] = path;
  if (schema instanceof z.ZodArray && step !== undefined)
    return keysAt(schema.element, valueAt(data, [step]), rest);
  if (!(schema instanceof z.ZodObject)) return [];
  const shape = schema.shape as Record<string, z.core.$ZodType>;
  const inner = step === undefined ? undefined : shape[step];
  return inner && step !== undefined ? keysAt(inner, valueAt(data, [step]), rest) : Object.keys(shape);
}

const EXPECTED = ['number', 'int', 'string', 'boolean', 'array', 'object'] as const;
const CLOCK_KEYS: Path = ['start', 'depart', 'at'];

function explain(schema: z.ZodType, data: unknown, issue: z.core.$ZodIssue): Finding[] {
  const path = issue.path.filter((step) => typeof step !== 'symbol');
  const key = path.at(-1) ?? '';
  const given = valueAt(data, path);
  const where = nameOf(path);
  if (given === undefined) return [{ path, kind: 'missing', params: { where, key } }];
  const value = show(given);
  const wrongType = (expected: (typeof EXPECTED)[number] | 'clock'): Finding[] => [
    { path, kind: 'wrong-type', params: { where, value, expected: say(`expected.${expected}`) } },
  ];
  const choice = (options: readonly unknown[]): Finding[] => {
    const known = options.map(String);
    const params = {
      where,
      value,
      nearest: nearest(typeof given === 'string' ? given : value, known),
      known: known.join(', '),
    };
    return [{ path, kind: 'not-a-choice', params }];
  };

  switch (issue.code) {
    case 'unrecognized_keys': {
      const known = keysAt(schema, data, path);
      return issue.keys.map((unknown) => ({
        path: [...path, unknown],
        kind: 'unknown-key',
        params: {
          key: unknown.slice(0, 60),
          where,
          nearest: nearest(unknown, known),
          known: known.join(', '),
        },
      }));
    }
    case 'invalid_value':
      return choice(issue.values);
    case 'invalid_union':
      return 'options' in issue && Array.isArray(issue.options) ? choice(issue.options) : wrongType('string');
    case 'too_small':
      return [
        {
          path,
          kind: typeof given === 'number' ? 'too-small' : 'too-short',
          params: { where, value, least: Number(issue.minimum) },
        },
      ];
    case 'too_big':
      return [
        {
          path,
          kind:
            typeof given === 'number' ? 'too-big' : isShortRowOfNumbers(given) ? 'row-too-long' : 'too-long',
          params: { where, value, most: Number(issue.maximum) },
        },
      ];
    case 'not_multiple_of':
      return [{ path, kind: 'not-a-multiple', params: { where, value, step: issue.divisor } }];
    case 'invalid_format':
      return issue.pattern === String(CLOCK_PATTERN)
        ? wrongType('clock')
        : [{ path, kind: 'control-character', params: { where } }];
    case 'invalid_type':
      return wrongType(
        CLOCK_KEYS.includes(key) ? 'clock' : (EXPECTED.find((type) => type === issue.expected) ?? 'object'),
      );
    default:
      return wrongType('string');
  }
}

/** One finding for each value at fault. */
export function explainIssues(
  schema: z.ZodType,
  data: unknown,
  issues: readonly z.core.$ZodIssue[],
): Finding[] {
  const findings = issues.flatMap((issue) => explain(schema, data, issue));
  return findings.filter(
    (finding, index) => index === 0 || String(finding.path) !== String(findings[index - 1]?.path),
  );
}
