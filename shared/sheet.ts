/** What everyone in an exercise is told before it starts. It holds no fault and no seed. */
import type { CabSystem } from './cab';
import type { Line, Side } from './line';
import type { Stock } from './stock';

export const WEATHERS = ['day', 'night', 'fog'] as const;
export type Weather = (typeof WEATHERS)[number];

/** How far a lit lamp, and an unlit thing, can be made out. */
export const SIGHT_M: Record<Weather, { lamp: number; object: number }> = {
  day: { lamp: 800, object: 800 },
  night: { lamp: 800, object: 200 },
  fog: { lamp: 200, object: 100 },
};

export interface Systems {
  codeLine: 'simultaneous' | 'serial';
  radio: 'zoned' | 'broadcast' | 'none';
  /** Null on a line where no train is fitted with it. */
  cab: CabSystem | null;
}

/** A place in a train's timetable. Times are seconds from the start, for a run with no other traffic. */
export interface Call {
  name: string;
  /** Null at a halt. */
  station: number | null;
  /** Where the front stands when the train stops here. */
  markM: number;
  /** False where the train is booked to pass. The first and last calls are stops. */
  stops: boolean;
  arriveS: number;
  departS: number;
}

export interface BookedTrain {
  id: string;
  stock: Stock;
  /** Fitted with cab control. */
  cab: boolean;
  heading: Side;
  /** Station indexes. */
  from: number;
  to: number;
  departS: number;
  /** Every station on its way and the halts that it serves, in running order. */
  calls: Call[];
}

/** A train may be accepted onto the line this long before its time. */
export const ACCEPT_AHEAD_S = 180;

/** Seat ids are `dispatcher`, `keeper:1`, `driver:101`, `observer` and `instructor`. */
export type Seat = { id: string } & (
  | { role: 'driver'; train: string }
  | { role: 'keeper'; crossings: number[] }
  | { role: 'dispatcher'; stations: number[] }
  | { role: 'observer' }
  | { role: 'instructor' }
);
export type Role = Seat['role'];

export const DISPATCHER_SEAT = 'dispatcher';
export const INSTRUCTOR_SEAT = 'instructor';
/** Sees the dispatcher's panel and works nothing. Any number of people can share it. */
export const OBSERVER_SEAT = 'observer';
export const driverSeat = (train: string): string => `driver:${train}`;

export interface Sheet {
  title: string;
  /** The time of day at the start, in seconds after midnight. */
  startClockS: number;
  durationS: number;
  weather: Weather;
  systems: Systems;
  line: Line;
  trains: BookedTrain[];
  /** For each crossing, the seat of its keeper. */
  keepers: string[];
}
