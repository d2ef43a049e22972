/** Everything that a seat can ask of the railway. People and the automatic crew send the same commands. */
import { z } from 'zod';
import { scriptEntrySchema } from './faults';
import { SIDES, TRACKS } from './line';
import { kmSchema, nameSchema, plainTextSchema } from './names';
import { LONGEST_CALL, ORDER_KINDS, SYMPTOMS, particularsSchema, subjectSchema } from './rules';

const fraction = z.number().min(0).max(1);
const on = z.boolean();
const crossing = nameSchema;
const stationEnd = { station: nameSchema, end: z.enum(SIDES) };

const seat = z.string().max(80);
const number = z.int();

/** Anyone with a job to do has a telephone. */
export const callCommandSchema = z.discriminatedUnion('type', [
  /** To a seat, or to `all`. */
  z.strictObject({ type: z.literal('say'), to: seat, text: plainTextSchema.max(LONGEST_CALL) }),
  z.strictObject({ type: z.literal('report'), symptom: z.enum(SYMPTOMS), subject: subjectSchema }),
  z.strictObject({ type: z.literal('emergency-call') }),
  /** For whoever made the emergency call, the dispatcher or the instructor. */
  z.strictObject({ type: z.literal('all-clear') }),
  /** For the order's receiver. A driver must be at a stand. */
  z.strictObject({ type: z.literal('read-back'), number, particulars: particularsSchema }),
]);

export const driverCommandSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('power'), level: fraction }),
  /** 1 is the full service brake. */
  z.strictObject({ type: z.literal('brake'), level: fraction }),
  /** Moves only at a stand. */
  z.strictObject({ type: z.literal('reverser'), position: z.enum(['forward', 'neutral', 'reverse']) }),
  /** Comes off only at a stand. */
  z.strictObject({ type: z.literal('emergency-brake'), on }),
  z.strictObject({ type: z.literal('horn'), on }),
  /** The radio set's release trigger. Works only at a stand. */
  z.strictObject({ type: z.literal('radio-release') }),
  /** Throws by hand the switch that the station ramps toggle. */
  z.strictObject({ type: z.literal('radio-ramp-switch') }),
  z.strictObject({ type: z.literal('radio-isolate'), on }),
  /** Resets the brake that an entry magnet applied. Works only at a stand. */
  z.strictObject({ type: z.literal('magnet-reset') }),
  /** Answers cab control's alarm. The driver goes on by the signals. */
  z.strictObject({ type: z.literal('cab-acknowledge') }),
  /** Resets a brake of cab control's that holds. Works only at a stand. */
  z.strictObject({ type: z.literal('cab-reset') }),
  /** Lets the train past one stop or, with the reverser back, run backward. It needs an order and a stand. */
  z.strictObject({ type: z.literal('cab-override') }),
  /** Tells the dispatcher where the train is, and what holds it. */
  z.strictObject({ type: z.literal('position') }),
  /** These four take the driver out of the cab, so the train must stand. */
  z.strictObject({ type: z.literal('examine') }),
  z.strictObject({ type: z.literal('wind-points') }),
  z.strictObject({ type: z.literal('flag-crossing') }),
  z.strictObject({ type: z.literal('couple'), on }),
]);

export const keeperCommandSchema = z.discriminatedUnion('type', [
  /** `down` starts the lights and lowers the gates whatever the relays say. */
  z.strictObject({ type: z.literal('gates'), crossing, mode: z.enum(['automatic', 'down']) }),
  z.strictObject({ type: z.literal('flag-road'), crossing, on }),
  /** Disconnects the track relays from the lights and gates. */
  z.strictObject({ type: z.literal('cut-out'), crossing, on }),
  z.strictObject({ type: z.literal('cancel-stick'), crossing }),
  z.strictObject({ type: z.literal('danger-signal'), crossing, on }),
  z.strictObject({ type: z.literal('call-tow'), crossing }),
]);

export const dispatcherCommandSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('points-lever'), ...stationEnd, position: z.enum(['normal', 'reverse']) }),
  /** L is `west`, N is `stop` and R is `east`: the direction of the train to be signalled. */
  z.strictObject({
    type: z.literal('signal-lever'),
    ...stationEnd,
    position: z.enum(['west', 'stop', 'east']),
  }),
  /** Goes out with the next start, and springs back. */
  z.strictObject({ type: z.literal('call-on'), ...stationEnd, on }),
  z.strictObject({ type: z.literal('start'), ...stationEnd }),
  z.strictObject({ type: z.literal('recall'), ...stationEnd }),
  z.strictObject({ type: z.literal('accept'), train: nameSchema, track: z.enum(TRACKS) }),
  /** Clears the section round this place. Nothing checks that it is empty. */
  z.strictObject({ type: z.literal('reset-section'), km: kmSchema }),
  /** Moves a train's number by hand. In a station it needs the track. */
  z.strictObject({
    type: z.literal('describe'),
    train: nameSchema,
    km: kmSchema,
    track: z.enum(TRACKS).optional(),
  }),
  z.strictObject({ type: z.literal('where'), train: nameSchema }),
  z.strictObject({
    type: z.literal('order'),
    to: seat,
    kind: z.enum(ORDER_KINDS),
    particulars: particularsSchema,
  }),
  /** Puts an order in force. Refused if its read-back was wrong. */
  z.strictObject({ type: z.literal('confirm'), number }),
  /** Says that the read-back was wrong, and gives the order again. */
  z.strictObject({ type: z.literal('say-again'), number }),
  /** Takes back an order that is not yet in force. One that is needs a `cancel` order. */
  z.strictObject({ type: z.literal('withdraw'), number }),
]);

export const instructorCommandSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('fault'), entry: scriptEntrySchema }),
  /** Ends a running fault, or withdraws one that has not started. */
  z.strictObject({ type: z.literal('repair'), id: z.int() }),
  /** Mends points that a train has run through. */
  z.strictObject({ type: z.literal('mend-points'), ...stationEnd }),
  /** Lifts every wrecked train off the line. */
  z.strictObject({ type: z.literal('clear-line') }),
  z.strictObject({ type: z.literal('crew'), crew: z.enum(['trained', 'unaware']) }),
]);

export type CallCommand = z.infer<typeof callCommandSchema>;
export type DriverCommand = z.infer<typeof driverCommandSchema>;
export type KeeperCommand = z.infer<typeof keeperCommandSchema>;
export type DispatcherCommand = z.infer<typeof dispatcherCommandSchema>;
export type InstructorCommand = z.infer<typeof instructorCommandSchema>;
export type Command = CallCommand | DriverCommand | KeeperCommand | DispatcherCommand | InstructorCommand;
