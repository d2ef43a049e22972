/** What people ask of the class and its exercise. What they ask of the railway is in `commands.ts`. */
import { z } from 'zod';
import { MAX_NAME_LENGTH, SPEEDS } from './protocol';

const seat = z.string().max(80);
const lesson = z.string().max(80);
const member = z.int();
const rotate = z.boolean().optional();

export const controlSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('start') }),
  z.strictObject({ type: z.literal('pause') }),
  z.strictObject({ type: z.literal('speed'), speed: z.literal(SPEEDS) }),
  z.strictObject({ type: z.literal('restart'), rotate }),
  z.strictObject({ type: z.literal('next-lesson'), lesson, rotate }),
  z.strictObject({ type: z.literal('take-seat'), seat }),
  z.strictObject({ type: z.literal('leave') }),
  /** `instructor` goes back to the instructor's own view. */
  z.strictObject({ type: z.literal('look-through'), seat }),
  /** Whoever has that seat changes places with the one who is moved. */
  z.strictObject({ type: z.literal('move'), member, seat }),
  z.strictObject({ type: z.literal('remove'), member }),
  z.strictObject({ type: z.literal('close-class') }),
]);
export type Control = z.infer<typeof controlSchema>;

/** One line that shows as something, without control characters or the marks that reverse the text after it. */
export const memberNameSchema = z
  .string()
  .trim()
  .max(MAX_NAME_LENGTH)
  .regex(/^[^\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]*$/u)
  .regex(/(?![\p{Default_Ignorable_Code_Point}\u2800])[\p{L}\p{N}\p{S}\p{P}]/u);

export const openClassSchema = z.strictObject({ lesson });
export const joinClassSchema = z.strictObject({ name: z.string(), seat: seat.optional() });
export const openPracticeSchema = z.strictObject({ lesson, seat: seat.optional() });
