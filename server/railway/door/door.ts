/** The one door for commands. It checks shape, seat and permission, then stamps the tick and records the command. */
import type { z } from 'zod';
import {
  callCommandSchema,
  dispatcherCommandSchema,
  driverCommandSchema,
  instructorCommandSchema,
  keeperCommandSchema,
} from '../../../shared/commands';
import type { Command } from '../../../shared/commands';
import { INSTRUCTOR_SEAT } from '../../../shared/sheet';
import type { Seat } from '../../../shared/sheet';
import { notice } from '../../../shared/texts';
import type { Notice } from '../../../shared/texts';
import type { Railway, RecordedCommand } from '../state';
import { obeyCall } from './calls';
import { obeyDispatcher } from './dispatcher';
import { obeyDriver } from './driver';
import { obeyInstructor } from './instructor';
import { obeyKeeper } from './keeper';

const SCHEMAS = {
  driver: driverCommandSchema,
  keeper: keeperCommandSchema,
  dispatcher: dispatcherCommandSchema,
  instructor: instructorCommandSchema,
};

const typesOf = (schema: { options: readonly { shape: { type: { value: string } } }[] }): string[] =>
  schema.options.map((option) => option.shape.type.value);

const CALLS = new Set(typesOf(callCommandSchema));
const ROLE_OF = new Map<string, string>(
  Object.entries(SCHEMAS).flatMap(([role, schema]) =>
    typesOf(schema).map((type): [string, string] => [type, role]),
  ),
);

const SPEAKING = /^(say|report|emergency-call|position|where|order)$/;

/** A refusal quotes only so much of what it was sent. */
const QUOTED_CHARACTERS = 40;

type Outcome = { refusal: Notice } | { command: Command };

function checkThen<C extends Command>(
  schema: z.ZodType<C>,
  type: string,
  raw: unknown,
  obey: (command: C) => Notice | null,
): Outcome {
  const parsed = schema.safeParse(raw);
  if (parsed.success) {
    const refusal = obey(parsed.data);
    return refusal ? { refusal } : { command: parsed.data };
  }
  const [issue] = parsed.error.issues;
  const path = [
    ...(issue?.path ?? []),
    ...(issue?.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : []),
  ];
  return {
    refusal: notice('refusal.malformed', {
      type,
      field: path.map(String).join('.').slice(0, QUOTED_CHARACTERS),
    }),
  };
}

function admit(railway: Railway, seat: Seat | undefined, raw: unknown): Outcome {
  if (!seat) return { refusal: notice('refusal.no-seat') };
  if (typeof raw !== 'object' || raw === null || !('type' in raw) || typeof raw.type !== 'string') {
    return { refusal: notice('refusal.not-a-command') };
  }
  const { type } = raw;
  const role = CALLS.has(type) ? seat.role : ROLE_OF.get(type);
  if (role === undefined)
    return { refusal: notice('refusal.unknown-command', { type: type.slice(0, QUOTED_CHARACTERS) }) };
  if (role !== seat.role || seat.role === 'observer')
    return { refusal: notice('refusal.not-your-job', { type }) };

  if (CALLS.has(type))
    return checkThen(callCommandSchema, type, raw, (command) => obeyCall(railway, seat, command));
  switch (seat.role) {
    case 'driver':
      return checkThen(SCHEMAS.driver, type, raw, (command) => obeyDriver(railway, seat.train, command));
    case 'keeper':
      return checkThen(SCHEMAS.keeper, type, raw, (command) => obeyKeeper(railway, seat.crossings, command));
    case 'dispatcher':
      return checkThen(SCHEMAS.dispatcher, type, raw, (command) =>
        obeyDispatcher(railway, seat.stations, command),
      );
    case 'instructor':
      return checkThen(SCHEMAS.instructor, type, raw, (command) => obeyInstructor(railway, command));
  }
}

/** Returns the refusal, or null when the command was carried out. */
export function submit(
  railway: Railway,
  seatId: string,
  raw: unknown,
  by: RecordedCommand['by'] = 'person',
): Notice | null {
  const outcome = admit(
    railway,
    railway.scenario.seats.find((seat) => seat.id === seatId),
    raw,
  );
  if ('refusal' in outcome) return outcome.refusal;
  // A crew that is spoken to by someone on the railway can no longer be unaware.
  if (by === 'person' && seatId !== INSTRUCTOR_SEAT && SPEAKING.test(outcome.command.type))
    railway.state.crew = 'trained';
  railway.output.commands.push({ tick: railway.state.tick, seat: seatId, by, command: outcome.command });
  return null;
}
