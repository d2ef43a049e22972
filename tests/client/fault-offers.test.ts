import { z } from 'zod';
import { fieldFor, readFields } from '../../client/instructor/fields';
import { offersFor, TARGET_KINDS, targetNames, type Target } from '../../client/instructor/targets';
import { loadBuiltInLesson } from '../../server/teaching/lessons';
import { FAULT_NAMES, scriptEntrySchema } from '../../shared/faults';
import type { Sheet } from '../../shared/sheet';

const fitted = loadBuiltInLesson('sleeping-drivers').sheet;
const plain = loadBuiltInLesson('first-meet').sheet;
const place: Target = { kind: 'place', index: 0, atM: 5000 };
const faultsOf = (sheet: Sheet, target: Target): string[] =>
  offersFor(sheet, target).map(({ fault }) => fault);

test('every fault is offered somewhere, and is valid as its fields first stand', () => {
  const offered = new Set<string>();
  for (const sheet of [fitted, plain]) {
    const targets = TARGET_KINDS.flatMap((kind) =>
      targetNames(sheet, kind).map((_, index) => ({ kind, index })),
    );
    for (const { fault, given, fields } of targets.flatMap((target) => offersFor(sheet, target))) {
      const read = readFields(sheet, fields, {});
      offered.add(scriptEntrySchema.parse({ fault, ...given, ...('values' in read && read.values) }).fault);
    }
  }
  expect([...offered].sort()).toEqual([...FAULT_NAMES].sort());
});

test('cab faults are offered only where there is cab control', () => {
  expect(faultsOf(fitted, { kind: 'train', index: 0 })).toContain('telegram-noise');
  expect(faultsOf(fitted, { kind: 'train', index: 1 })).not.toContain('telegram-noise');
  expect(faultsOf(fitted, place)).toContain('zone-down');
  expect(faultsOf(plain, place)).not.toContain('zone-down');
  expect(faultsOf(plain, place)).toContain('low-adhesion');
});

test('a span starts at the chosen place, and must lie on the line in order', () => {
  const { fields } = offersFor(fitted, place).find(({ fault }) => fault === 'low-adhesion')!;
  expect(readFields(fitted, fields, { to_km: '6,5' })).toEqual({ values: { from_km: 5, to_km: 6.5 } });
  expect(readFields(fitted, fields, { to_km: '4' })).toMatchObject({
    problem: { key: 'instructor.field.bad-span' },
  });
  for (const to_km of ['', 'x', '99'])
    expect(readFields(fitted, fields, { to_km })).toMatchObject({
      problem: { key: 'instructor.field.bad-place' },
    });
});

test('a field takes its form from its schema', () => {
  const field = (name: string, schema: z.ZodType) =>
    fieldFor(fitted, name, schema, { given: { train: '401' } });
  expect(field('like', z.string())?.options).toEqual(['402', '403']);
  expect(field('part', z.enum(['west', 'main']))?.options).toEqual(['west', 'main']);
  expect(field('signal', z.string())).toBeNull();
  expect(field('ohm_km', z.number().default(2))?.first).toBe('2');
  expect(readFields(fitted, [field('metres', z.number().max(500))!], { metres: '501' })).toMatchObject({
    problem: { key: 'instructor.field.too-big', params: { most: 500 } },
  });
});
