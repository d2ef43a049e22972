/** The shape of a lesson file. Whether its railway can work is checked afterwards, on the server. */
import { z } from 'zod';
import { TELEGRAMS } from './cab';
import { scriptEntrySchema } from './faults';
import { clockSchema, kmSchema, nameSchema, plainTextSchema } from './names';
import { WEATHERS } from './sheet';
import type { Stock } from './stock';

export const LESSON_FORMAT = 1;
export const LONGEST_LESSON_MINUTES = 2880;

const speedKmh = z.number().min(10).max(300);
const span = { from_km: kmSchema, to_km: kmSchema };

const lineSchema = z.strictObject({
  speed_kmh: speedKmh.default(100),
  stations: z
    .array(
      z.strictObject({ name: nameSchema, km: kmSchema, siding_m: z.number().min(60).max(5000).default(600) }),
    )
    .min(2)
    .max(200),
  block_signals_km: z.array(kmSchema).max(600).default([]),
  halts: z
    .array(z.strictObject({ name: nameSchema, km: kmSchema }))
    .max(600)
    .default([]),
  crossings: z
    .array(
      z.strictObject({
        name: nameSchema,
        km: kmSchema,
        approach_m: z.number().min(300).max(3000).optional(),
      }),
    )
    .max(600)
    .default([]),
  limits: z
    .array(z.strictObject({ ...span, kmh: speedKmh }))
    .max(2000)
    .default([]),
  gradients: z
    .array(z.strictObject({ ...span, permille: z.number().min(-70).max(70) }))
    .max(2000)
    .default([]),
});

const trainSchema = z.strictObject({
  id: nameSchema,
  /** The name of our own stock, or of a railtoolkit file beside the lesson. */
  stock: plainTextSchema.max(500).default('railcar'),
  from: nameSchema,
  to: nameSchema,
  depart: clockSchema,
  stops: z.array(nameSchema).max(800).default([]),
  automatic: z.boolean().default(false),
  /** Fitted with cab control, whatever the line's setting. */
  cab: z.boolean().optional(),
});

/** The figures that are our own and not a patent's, where an instructor may want another. */
const figuresSchema = z.strictObject({
  radio_range_m: z.number().min(100).max(10_000).default(3000),
  code_step_s: z.number().min(0.2).max(2).multipleOf(0.1).default(0.2),
  points_throw_s: z.number().min(1).max(30).default(4),
  time_lock_s: z.number().min(30).max(600).default(120),
  crossing_warning_s: z.number().min(20).max(60).default(30),
  crossing_mask_s: z.number().min(30).max(1800).default(300),
  cab_zone_m: z.number().min(1000).max(12_000).default(12_000),
  cab_bits_per_s: z.number().min(100).max(9600).default(1200),
  repair_s: z.number().min(10).max(7200).default(600),
  dwell_s: z.number().min(5).max(1800).default(30),
});

export const lessonSchema = z.strictObject({
  format: z.literal(LESSON_FORMAT),
  title: plainTextSchema.max(120).optional(),
  start: clockSchema.optional(),
  minutes: z.number().min(0.1).max(LONGEST_LESSON_MINUTES).optional(),
  seed: z.int().min(0).default(1),
  weather: z.enum(WEATHERS).default('day'),
  line: lineSchema,
  systems: z
    .strictObject({
      code_line: z.enum(['simultaneous', 'serial']).default('simultaneous'),
      radio: z.enum(['zoned', 'broadcast', 'none']).default('zoned'),
      cab: z.boolean().default(false),
      cab_telegram: z.enum(TELEGRAMS).default('distance'),
    })
    .prefault({}),
  figures: figuresSchema.prefault({}),
  crew: z.enum(['trained', 'unaware']).default('trained'),
  trains: z.array(trainSchema).max(2000),
  script: z.array(scriptEntrySchema).max(500).default([]),
});

export type WrittenLesson = z.infer<typeof lessonSchema>;
export type LessonTrain = Omit<WrittenLesson['trains'][number], 'stock' | 'cab'> & {
  stock: Stock;
  cab: boolean;
};
/** A lesson whose trains have been given their stock. */
export type Lesson = Omit<WrittenLesson, 'trains'> & { trains: LessonTrain[] };
export type LessonLine = Lesson['line'];
export type Figures = Lesson['figures'];
export type Crew = Lesson['crew'];
