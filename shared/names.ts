/** The small schemas that lessons, faults and commands are all made of. */
import { z } from 'zod';
import { CLOCK_PATTERN } from './units';

/** One line of text, with nothing in it that a terminal or a log would act on. */
export const plainTextSchema = z
  .string()
  .trim()
  .min(1)
  .regex(/^[^\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]*$/u);
export const nameSchema = plainTextSchema.max(60);
export const clockSchema = z.string().trim().regex(CLOCK_PATTERN);
export const kmSchema = z.number().min(-100).max(20_000);
