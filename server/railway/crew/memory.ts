/** What the automatic crew remember. It is part of the state. */
import type { Berth, DistantAspect, Track } from '../../../shared/line';
import type { Sheet } from '../../../shared/sheet';
import type { Timers } from './watch';

export interface DriverMemory {
  /** What distants have said of main signals still ahead, by signal. */
  warnings: Record<number, DistantAspect>;
  /** A brake application is under way, and is eased off later than it would be begun. */
  braking: boolean;
  /** The signal passed at stop that the train has already stopped for, or had an order for. */
  stoodAfter: number | null;
  /** What the driver last told the dispatcher during this wait. */
  called: string | null;
  /** The instruments at the last glance. */
  glance: { speedMps: number; brakeGauge: number };
  timers: Timers;
}

export const freshDriverMemory = (): DriverMemory => ({
  warnings: {},
  braking: false,
  stoodAfter: null,
  called: null,
  glance: { speedMps: 0, brakeGauge: 0 },
  timers: {},
});

/** A train's authority from one station to the next. It stands until the whole train is known to have run it. */
export interface Leg {
  from: number;
  to: number;
  fromTrack: Track | null;
  /** The track kept for it there. Null for a train found on its way with no track free. */
  track: Track | null;
  /** When each signal was last asked for or seen as wanted; null before the first control. */
  homeTick: number | null;
  startTick: number | null;
  /** How many of its places, in running order, the whole train has left. */
  proved: number;
  /** The train has run under an order, so the block may not know where it is. Nothing follows it. */
  alone: boolean;
  /** The train took this leg without being given it. */
  unauthorised: boolean;
}

/** The dispatcher's notes on one train. */
export interface TrainNotes {
  berth: Berth | null;
  /** In running order: the legs whose end its front has reached, and then the rest. */
  behind: Leg[];
  legs: Leg[];
  /** Since when it has been ready to go on and kept waiting. */
  waitingSinceTick: number | null;
  /** The last call that has been acted on. */
  heardTick: number;
  /** When it was last found complete. */
  completeTick: number;
  parted: boolean;
  /** Its number is not believed from the order to set back until the driver's call after it. */
  settingBack: boolean;
}

export interface DispatcherMemory {
  trains: TrainNotes[];
  timers: Timers;
  /** For each stretch: a section was reset, so the next train runs on sight. */
  unprovedStretches: boolean[];
  /** For each station end, its lamps and for how many glances it has sent without changing them. */
  idleSending: { lamps: string; glances: number }[];
  /** The maintainer's answers up to here have been acted on. */
  answeredTick: number;
  /** When the seat was taken over from a person, until their last controls have shown on the lamps. */
  tookOverTick: number | null;
}

export function freshDispatcherMemory({ trains, line }: Sheet, tick: number): DispatcherMemory {
  return {
    trains: trains.map(() => ({
      berth: null,
      behind: [],
      legs: [],
      waitingSinceTick: null,
      heardTick: tick - 1,
      completeTick: -1,
      parted: false,
      settingBack: false,
    })),
    timers: {},
    unprovedStretches: line.stretches.map(() => false),
    idleSending: line.ends.map(() => ({ lamps: '', glances: 0 })),
    answeredTick: tick,
    tookOverTick: tick === 0 ? null : tick,
  };
}

export interface KeeperMemory {
  timers: Timers;
}

export interface CrewMemory {
  drivers: DriverMemory[];
  /** By seat. */
  keepers: Record<string, KeeperMemory>;
  dispatcher: DispatcherMemory;
}

export const createCrewMemory = (sheet: Sheet): CrewMemory => ({
  drivers: sheet.trains.map(freshDriverMemory),
  keepers: {},
  dispatcher: freshDispatcherMemory(sheet, 0),
});
