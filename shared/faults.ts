/** The fault catalogue. It feeds the lesson schema, the command door and the instructor's screen. */
import { z } from 'zod';
import { SIDES } from './line';
import { CLOCK_PATTERN } from './units';

/** One line of text, with nothing in it that a terminal or a log would act on. */
export const plainTextSchema = z
  .string()
  .trim()
  .min(1)
  .regex(/^\P{Cc}*$/u);
export const nameSchema = plainTextSchema.max(60);
export const clockSchema = z.string().trim().regex(CLOCK_PATTERN);
export const kmSchema = z.number().min(-100).max(20_000);

const train = nameSchema;
const crossing = nameSchema;
const station = nameSchema;
const side = z.enum(SIDES);
const km = kmSchema;
const span = { from_km: km, to_km: km };

/** Each fault's parameters. Its words are `fault.NAME.title` and `fault.NAME.effect` in the texts. */
export const FAULT_PARAMETERS = {
  'train-parts': { train },
  'tail-responder-dead': { train },
  'broken-rail': { crossing, side },
  'stick-stuck': { crossing, side },
  'receiver-dead': { train },
  'carrier-lost': { station, end: side },
  'points-jam': { station, end: side },
  'conductor-broken': span,
  'telegram-noise': { train },
  'odometer-slips': { train },
  'zone-down': { km },
  'brakes-weak': { train },
  'low-adhesion': span,
  'driver-asleep': { train },
} as const;

export type FaultName = keyof typeof FAULT_PARAMETERS;
export const FAULT_NAMES = Object.keys(FAULT_PARAMETERS) as FaultName[];

export type Fault = {
  [Name in FaultName]: { fault: Name } & z.infer<z.ZodObject<(typeof FAULT_PARAMETERS)[Name]>>;
}[FaultName];

/** Faults that are over in a moment and leave damage which no repair undoes. */
export const LASTING_FAULTS: readonly FaultName[] = ['train-parts'];

const timing = {
  at: clockSchema.optional(),
  when: z.strictObject({ train, passes_km: kmSchema }).optional(),
  for_s: z.number().min(0.1).max(172_800).optional(),
};

/** A fault with its timing. With no `at` or `when` it starts at once. */
export type ScriptEntry = Fault & z.infer<z.ZodObject<typeof timing>>;

const entrySchemas = FAULT_NAMES.map((name) =>
  z.strictObject({ fault: z.literal(name), ...FAULT_PARAMETERS[name], ...timing }),
);

// The cast restores the tie between each name and its parameters, which `map` loses.
export const scriptEntrySchema = z.discriminatedUnion(
  'fault',
  entrySchemas as [(typeof entrySchemas)[number]],
) as unknown as z.ZodType<ScriptEntry>;
