/** Everything that a seat can ask of the railway. People and the automatic crew send the same commands. */
import { z } from 'zod';
import { nameSchema, scriptEntrySchema } from './faults';
import { SIDES, TRACKS } from './line';

const fraction = z.number().min(0).max(1);
const on = z.boolean();
const crossing = nameSchema;
const stationEnd = { station: nameSchema, end: z.enum(SIDES) };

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
]);

export const keeperCommandSchema = z.discriminatedUnion('type', [
  /** `down` starts the lights and lowers the gates whatever the relays say. */
  z.strictObject({ type: z.literal('gates'), crossing, mode: z.enum(['automatic', 'down']) }),
  z.strictObject({ type: z.literal('flag-road'), crossing, on }),
  /** Disconnects the track relays from the lights and gates. */
  z.strictObject({ type: z.literal('cut-out'), crossing, on }),
  z.strictObject({ type: z.literal('cancel-stick'), crossing }),
  z.strictObject({ type: z.literal('danger-signal'), crossing, on }),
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
]);

export const instructorCommandSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('fault'), entry: scriptEntrySchema }),
  /** Ends a running fault, or withdraws one that has not started. */
  z.strictObject({ type: z.literal('repair'), id: z.int() }),
  /** Mends points that a train has run through. */
  z.strictObject({ type: z.literal('mend-points'), ...stationEnd }),
  z.strictObject({ type: z.literal('crew'), crew: z.enum(['trained', 'unaware']) }),
]);

export type DriverCommand = z.infer<typeof driverCommandSchema>;
export type KeeperCommand = z.infer<typeof keeperCommandSchema>;
export type DispatcherCommand = z.infer<typeof dispatcherCommandSchema>;
export type InstructorCommand = z.infer<typeof instructorCommandSchema>;
export type Command = DriverCommand | KeeperCommand | DispatcherCommand | InstructorCommand;
