/** What the automatic crew remember. It is part of the state. */
import type { DistantAspect, Track } from '../../../shared/line';
import type { Sheet } from '../../../shared/sheet';

export interface DriverMemory {
  /** What distants have said of main signals still ahead, by signal. */
  warnings: Record<number, DistantAspect>;
  /** A brake application is under way, and is eased off later than it would be begun. */
  braking: boolean;
  /** Running on sight until another main signal is passed. This is the last one, or -1 before the first. */
  onSightSince: number | null;
  radioResets: number;
  /** The signal passed at stop that the train has already stopped for. */
  stoodAfter: number | null;
}

export const freshDriverMemory = (): DriverMemory => ({
  warnings: {},
  braking: false,
  onSightSince: null,
  radioResets: 0,
  stoodAfter: null,
});

/** A train's authority from one station to the next. */
export interface Leg {
  from: number;
  to: number;
  /** The track kept for it there. Null for a train found on its way with no track free. */
  track: Track | null;
  /** When each signal was last asked for or seen as wanted; null before the first control. */
  homeTick: number | null;
  startTick: number | null;
}

export interface DispatcherMemory {
  /** For each train, in running order. */
  legs: Leg[][];
  /** For each train, since when it has been ready to go on and kept waiting. */
  waitingSinceTick: (number | null)[];
  /** For each station end, since when its signal has been clear for no train. */
  straySinceTick: (number | null)[];
  /** When the seat was taken over from a person, until their last controls have shown on the lamps. */
  tookOverTick: number | null;
}

export function freshDispatcherMemory({ trains, line }: Sheet, tick: number): DispatcherMemory {
  return {
    legs: trains.map(() => []),
    waitingSinceTick: trains.map(() => null),
    straySinceTick: line.ends.map(() => null),
    tookOverTick: tick === 0 ? null : tick,
  };
}

export interface CrewMemory {
  drivers: DriverMemory[];
  dispatcher: DispatcherMemory;
}

export const createCrewMemory = (sheet: Sheet): CrewMemory => ({
  drivers: sheet.trains.map(freshDriverMemory),
  dispatcher: freshDispatcherMemory(sheet, 0),
});
