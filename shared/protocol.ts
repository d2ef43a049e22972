/** What passes between a browser and the server, apart from views and commands. See docs/protocol.md. */
import type { Summary } from './events';
import type { Seat, Sheet } from './sheet';
import type { Notice } from './texts';
import type { View } from './views';

export const CODE_LENGTH = 6;
/** No 0, O, 1, I or L, nor the pairs that blur on a projector: 2 and Z, 5 and S, 8 and B, U and V. */
export const CODE_ALPHABET = '34679ACDEFGHJKMNPQRTWXY';
export const MAX_NAME_LENGTH = 40;
export const SPEEDS = [1, 2, 4, 8, 16] as const;
export type Speed = (typeof SPEEDS)[number];

/** A code as it was meant, however it was typed. */
export const tidyCode = (typed: string): string => typed.replace(/[\s-]/g, '').toUpperCase();

/** Why the server closed a connection. After any other code a client should try again. */
export const CLOSE_CODES = {
  /** The class has a new room: fetch a new ticket at once. */
  newExercise: 4100,
  /** The same trainee has connected from somewhere else. */
  openedElsewhere: 4101,
  /** The trainee left the class, or was removed from it. */
  removed: 4102,
  classClosed: 4103,
} as const;

export interface LessonCard {
  name: string;
  title: string;
  minutes: number;
  stations: number;
  trains: number;
  seats: SeatCard[];
}

export type SeatCard = Seat & {
  /** The names of a keeper's crossings, or a train's first and last stations. */
  places: string[];
  /** A driver's booked departure, in seconds after midnight. */
  departClockS: number | null;
  /** The train has left the line, so that there is nothing more to do in this seat. */
  finished: boolean;
};

export interface ClassCard {
  code: string;
  title: string;
  members: number;
  freeSeats: SeatCard[];
}

/** What a trainee keeps in order to come back. */
export interface Membership {
  code: string;
  token: string;
}

/** Admits one connection to the class's present room, within a few seconds. */
export interface Ticket {
  /** For `consumeSeatReservation` in colyseus.js. */
  reservation: { sessionId: string; room: { name: string; roomId: string; processId: string } };
  sheet: Sheet;
  /** Where other computers can reach this server. Only the instructor is told. */
  addresses: string[];
}

/** The body of every HTTP error. */
export interface RefusalBody {
  refusal: Notice;
  /** The same in English. */
  message: string;
}

export type Phase = 'waiting' | 'running' | 'paused' | 'ended' | 'failed';

export interface MemberCard {
  id: number;
  name: string;
  seat: string;
  connected: boolean;
}

/** The same for everyone in the room. */
export interface RoomStatus {
  code: string;
  kind: 'class' | 'practice';
  lesson: string;
  phase: Phase;
  speed: Speed;
  /** There once every train has finished or time is up. */
  summary: Summary | null;
  seats: SeatCard[];
  members: MemberCard[];
}

export interface Viewer {
  /** Null for the instructor. */
  member: number | null;
  /** The seat that `view` belongs to. */
  seat: string;
}

/** All that one connection is sent. It travels in parts: see `shared/parts.ts`. */
export interface Feed {
  status: RoomStatus;
  viewer: Viewer;
  /** Null when the exercise has failed. */
  view: View | null;
}

export const FEED_ROOTS = ['status', 'viewer', 'view'] as const satisfies (keyof Feed)[];

/** The room's Colyseus state as a client decodes it. */
export interface DecodedState {
  /** Changes every second, so that silence means a lost connection. */
  pulse: number;
  /** By session id. A client is sent only its own. */
  feeds?: ReadonlyMap<string, { parts?: ReadonlyMap<string, string> }>;
}
