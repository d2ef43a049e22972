/** The fault catalogue. It feeds the lesson schema, the command door, the maintainer, the instructor's screen and the docs. */
import { z } from 'zod';
import { SIDES } from './line';
import { clockSchema, kmSchema, nameSchema } from './names';
import type { Symptom } from './rules';

const train = nameSchema;
const crossing = nameSchema;
const station = nameSchema;
const side = z.enum(SIDES);
const km = kmSchema;
const span = { from_km: km, to_km: km };
const stationEnd = { station, end: side };

export const FAULT_AREAS = ['block', 'crossing', 'radio', 'ctc', 'cab', 'train'] as const;

interface Entry<Parameters> {
  area: (typeof FAULT_AREAS)[number];
  /** Whether the equipment alone keeps trains and road users apart. */
  failsSafe: boolean;
  parameters: Parameters;
  /** A report of any of these, at the right place, brings the maintainer to it. */
  symptoms: Symptom[];
}

const safe = <P>(area: Entry<P>['area'], parameters: P, ...symptoms: Symptom[]): Entry<P> => {
  return { area, failsSafe: true, parameters, symptoms };
};
const unsafe = <P>(area: Entry<P>['area'], parameters: P, ...symptoms: Symptom[]): Entry<P> => {
  return { area, failsSafe: false, parameters, symptoms };
};

/** Each fault's words are `fault.NAME.title`, `.effect`, `.symptom`, `.response` and `.safety` in the texts. */
export const FAULTS = {
  'train-parts': safe('block', { train }),
  'tail-responder-dead': unsafe('block', { train }, 'codes-missing'),
  'responders-missing': safe('block', { train }, 'magnet-braked', 'codes-missing'),
  'duplicate-code': unsafe('block', { train, like: train }, 'codes-missing'),
  'reader-dead': safe('block', { km }, 'section-occupied', 'magnet-braked'),
  'rolls-back': unsafe('block', { train, metres: z.number().min(1).max(5000) }),

  'broken-rail': safe('crossing', { crossing, side }, 'false-warning'),
  ballast: safe(
    'crossing',
    { crossing, ohm_km: z.number().min(0.01).max(20) },
    'false-warning',
    'no-warning',
  ),
  'poor-shunt': unsafe('crossing', { crossing }, 'no-warning'),
  'stick-stuck': unsafe('crossing', { crossing, side }, 'no-warning'),
  'gate-stuck': unsafe('crossing', { crossing }, 'gates-failed', 'false-warning'),
  'feed-lost': safe('crossing', { crossing }, 'false-warning'),
  'vehicle-stalls': unsafe('crossing', { crossing }),

  'transmitter-dead': unsafe('radio', { train }, 'radio-defective'),
  'receiver-dead': unsafe('radio', { train }, 'radio-defective'),
  'ramp-missed': unsafe('radio', { train }),
  'cam-rests-closed': unsafe('radio', { train }, 'radio-defective'),
  interference: safe('radio', { km }, 'radio-braked'),

  'carrier-lost': safe('ctc', stationEnd, 'no-indications', 'lamps-wrong'),
  'line-cut': safe('ctc', { km }, 'no-indications', 'lamps-wrong'),
  'relay-chatters': safe('ctc', stationEnd, 'lamps-wrong'),
  'timer-drifts': safe(
    'ctc',
    stationEnd,
    'lamps-wrong',
    'no-indications',
    'points-failed',
    'track-occupied',
    'section-occupied',
    'signal-failed',
  ),
  'points-jam': safe('ctc', stationEnd, 'points-failed', 'signal-failed'),
  'track-circuit-fails': safe(
    'ctc',
    { station, part: z.enum(['west', 'main', 'siding', 'east']) },
    'track-occupied',
    'lamps-wrong',
    'signal-failed',
  ),
  'lamp-out': safe('ctc', { signal: nameSchema }, 'signal-failed'),

  'conductor-broken': safe('cab', span, 'no-telegrams'),
  'telegram-noise': safe('cab', { train }, 'no-telegrams'),
  'odometer-slips': unsafe('cab', { train }, 'cab-wrong'),
  'zone-down': safe('cab', { km }, 'no-telegrams'),

  'engine-fails': safe('train', { train }, 'no-power'),
  'brakes-weak': unsafe('train', { train }, 'poor-braking'),
  'low-adhesion': unsafe('train', span, 'poor-braking'),
  'driver-asleep': unsafe('train', { train }, 'driver-silent'),
};

export type FaultName = keyof typeof FAULTS;
export const FAULT_NAMES = Object.keys(FAULTS) as FaultName[];

export type Fault = {
  [Name in FaultName]: { fault: Name } & z.infer<z.ZodObject<(typeof FAULTS)[Name]['parameters']>>;
}[FaultName];

/** Faults that no repair ends, but only the crew's own work. */
export const LASTING_FAULTS: readonly FaultName[] = ['train-parts'];

const seconds = z.number().min(0.1).max(172_800);
const timing = {
  at: clockSchema.optional(),
  when: z.strictObject({ train, passes_km: kmSchema }).optional(),
  /** It starts at a moment drawn from the seed, within this long of when it otherwise would. */
  within_s: seconds.optional(),
  for_s: seconds.optional(),
};

/** A fault with its timing. With no `at` or `when` it starts at once. */
export type ScriptEntry = Fault & z.infer<z.ZodObject<typeof timing>>;

const entrySchemas = FAULT_NAMES.map((name) =>
  z.strictObject({ fault: z.literal(name), ...FAULTS[name].parameters, ...timing }),
);

// The cast restores the tie between each name and its parameters, which `map` loses.
export const scriptEntrySchema = z.discriminatedUnion(
  'fault',
  entrySchemas as [(typeof entrySchemas)[number]],
) as unknown as z.ZodType<ScriptEntry>;
