/** The rules of working: orders, reports and calls, as they pass between seats. */
import { z } from 'zod';
import { ON_SIGHT_KMH } from './line';
import type { Side, Track } from './line';
import { nameKey } from './lists';
import { kmSchema, nameSchema } from './names';

export const particularsSchema = z.strictObject({
  signal: nameSchema.optional(),
  crossing: nameSchema.optional(),
  train: nameSchema.optional(),
  /** As engraved on the panel, such as `3W`. */
  points: nameSchema.optional(),
  position: z.enum(['normal', 'reverse']).optional(),
  /** How far the order holds, for the end of the train that leads. */
  to_km: kmSchema.optional(),
  kmh: z.number().min(0).max(300).optional(),
  /** Another order's number. */
  order: z.int().optional(),
});
export type Particulars = z.infer<typeof particularsSchema>;

/** Each kind of order, and the particulars that it gives and the receiver must read back. */
export const ORDER_PARTICULARS = {
  'pass-signal': ['signal', 'to_km', 'kmh'],
  'on-sight': ['to_km', 'kmh'],
  'set-back': ['to_km', 'kmh'],
  assist: ['train', 'to_km', 'kmh'],
  'reset-radio': ['to_km', 'kmh'],
  'isolate-radio': ['to_km', 'kmh'],
  'override-cab': ['to_km', 'kmh'],
  'flag-crossing': ['crossing'],
  'slow-crossing': ['crossing', 'kmh'],
  'hand-points': ['points', 'position'],
  'examine-train': ['train'],
  cancel: ['order'],
} as const satisfies Record<string, (keyof Particulars)[]>;

export type OrderKind = keyof typeof ORDER_PARTICULARS;
export const ORDER_KINDS = Object.keys(ORDER_PARTICULARS) as OrderKind[];
/** Every other kind is for drivers alone. */
export const KEEPER_ORDER_KINDS: readonly OrderKind[] = ['flag-crossing', 'cancel'];

export const LEAST_ORDER_KMH = 5;
export const MOST_ORDER_KMH = ON_SIGHT_KMH;
/** Over a crossing that warns falsely or in part, and is not flagged. */
export const SLOW_CROSSING_KMH = 25;

export interface Order {
  number: number;
  /** The receiver's seat. */
  to: string;
  kind: OrderKind;
  particulars: Particulars;
  /** It counts only while `in-force`: read back correctly, and confirmed. */
  status: 'given' | 'read-back' | 'in-force' | 'done' | 'cancelled';
  /** When the status last changed. */
  tick: number;
  /** The last read-back, right or wrong. */
  readBack: Particulars | null;
  /** For an order with `to_km`, once in force: the way that the train has to go. */
  toward: Side | null;
  /** The one thing that it allows has been done: the signal passed, the radio reset, the train coupled. */
  used: boolean;
}

export const isOpen = ({ status }: Order): boolean => status !== 'done' && status !== 'cancelled';

/** The orders that count, of these kinds or of any. */
export const inForce = (orders: readonly Order[], ...kinds: OrderKind[]): Order[] =>
  orders.filter(({ status, kind }) => status === 'in-force' && (kinds.length === 0 || kinds.includes(kind)));

/** These two take a train against the signals, or past them. */
export const isShunting = ({ kind }: Order): boolean => kind === 'set-back' || kind === 'assist';

const unused = (orders: readonly Order[], ...kinds: OrderKind[]): Order[] =>
  inForce(orders, ...kinds).filter(({ used }) => !used);

export const mayPassSignal = (orders: readonly Order[], signal: string): boolean =>
  inForce(orders).some(isShunting) ||
  unused(orders, 'pass-signal').some((it) => it.particulars.signal === signal);

export const mustIsolateRadio = (orders: readonly Order[]): boolean =>
  inForce(orders, 'isolate-radio', 'assist').length > 0;

export const mayResetRadio = (orders: readonly Order[]): boolean =>
  mustIsolateRadio(orders) || unused(orders, 'reset-radio').length > 0;

export const mayOverrideCab = (orders: readonly Order[]): boolean =>
  inForce(orders).some(isShunting) || unused(orders, 'pass-signal', 'override-cab').length > 0;

/** A train this near to cab control's stopping point is standing at it. */
export const AT_CAB_STOP_M = 30;

/** The lowest speed of the orders that have the train running on sight; null if there is none. */
export function orderedKmh(orders: readonly Order[]): number | null {
  const speeds = inForce(orders).flatMap(({ particulars: { to_km, kmh } }) =>
    to_km === undefined ? [] : (kmh ?? []),
  );
  return speeds.length > 0 ? Math.min(...speeds) : null;
}

/** The particulars that a read-back has wrong or leaves out. */
export function wronglyRead({ kind, particulars }: Order, readBack: Particulars): (keyof Particulars)[] {
  return ORDER_PARTICULARS[kind].filter(
    (key) => nameKey(String(readBack[key])) !== nameKey(String(particulars[key])),
  );
}

export const subjectSchema = z.strictObject({
  train: nameSchema.optional(),
  crossing: nameSchema.optional(),
  station: nameSchema.optional(),
  signal: nameSchema.optional(),
  km: kmSchema.optional(),
});
export type Subject = z.infer<typeof subjectSchema>;

/** What can be reported, and what the report must name. Each fault lists the symptoms that it lies behind. */
export const SYMPTOM_SUBJECTS = {
  'section-occupied': ['km'],
  'codes-missing': ['train'],
  'magnet-braked': ['train', 'km'],
  'no-tail-lamp': ['crossing'],
  'false-warning': ['crossing'],
  'no-warning': ['crossing'],
  'gates-failed': ['crossing'],
  'radio-braked': ['train', 'km'],
  'radio-defective': ['train'],
  'no-indications': ['station'],
  'lamps-wrong': ['station'],
  'points-failed': ['station'],
  'track-occupied': ['station'],
  'signal-failed': ['signal'],
  'no-telegrams': ['train', 'km'],
  'cab-wrong': ['train'],
  'no-power': ['train'],
  'poor-braking': ['train', 'km'],
  'driver-silent': ['train'],
} as const satisfies Record<string, (keyof Subject)[]>;

export type Symptom = keyof typeof SYMPTOM_SUBJECTS;
export const SYMPTOMS = Object.keys(SYMPTOM_SUBJECTS) as Symptom[];

/** While one of these stands reported, a crossing is flagged, or trains are ordered to take care at it. */
export const CROSSING_DEFECTS = ['no-warning', 'false-warning', 'gates-failed'] as const;

export interface Report {
  number: number;
  from: string;
  symptom: Symptom;
  subject: Subject;
  tick: number;
  /** When the maintainer will have finished. */
  dueTick: number;
  outcome: 'open' | 'repaired' | 'nothing-found';
}

/** Why a driver who is standing cannot go on unaided. */
export type Need = 'radio' | 'cab' | 'order';

/** What a driver says on calling the dispatcher. */
export interface Position {
  /** Of the front. */
  km: number;
  track: Track | null;
  standing: boolean;
  /** The signal at stop, or dark, that the train stands at. */
  signal: string | null;
  needs: Need | null;
  /** Null unless the train has been examined since it last moved. */
  complete: boolean | null;
}

export const EVERYONE = 'all';
export const MAINTAINER = 'maintainer';
export const LONGEST_CALL = 160;

/** Everything that can be said. `from` and `to` are seats, `all` or `maintainer`. */
export type Said = { from: string; to: string } & (
  | {
      type: `order.${'given' | 'read-back' | 'confirmed' | 'corrected' | 'done' | 'cancelled'}`;
      number: number;
      kind: OrderKind;
      particulars: Particulars;
    }
  | {
      type: `report.${'made' | 'repaired' | 'nothing-found'}`;
      number: number;
      symptom: Symptom;
      subject: Subject;
    }
  | { type: 'call.text'; text: string }
  | { type: 'call.emergency' | 'call.part-clear' | 'call.all-clear' | 'call.where' }
  | ({ type: 'call.position' } & Position)
);

/** What a seat has of the telephone. */
export interface Telephone {
  /** Those given by or to this seat: all that are open, and the last few that are not. */
  orders: Order[];
  reports: Report[];
  /** While an emergency call stands, every driver stops. Of several, this is the seat's own or else the latest. */
  emergency: { from: string; tick: number } | null;
  /** The latest things said by or to this seat; newest last. `t` is seconds since the start. */
  heard: ({ t: number } & Said)[];
}
