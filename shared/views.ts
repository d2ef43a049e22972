/**
 * What each seat is sent: only what that person could know. Views are plain JSON.
 * Numbers named after a part of the line (`signal`, `end`, `crossing`) are indexes into `Line`.
 */
import type { CrossingRelay, RailwayEvent } from './events';
import type { ScriptEntry } from './faults';
import type { Aspect, Berth, DistantAspect, PointsLie, Side, Track } from './line';
import type { Position, Telephone } from './rules';
import type { StockName, Vehicle } from './stock';
import type { Notice } from './texts';

export type { Berth };

export type TrainStatus = 'waiting' | 'running' | 'wrecked' | 'finished';

/** Vehicles standing or moving on the line, as anyone beside them would see them. */
export interface SeenTrain {
  stock: StockName;
  /** From the leading end, which is the `heading` end. */
  vehicles: Vehicle[];
  heading: Side;
  westM: number;
  eastM: number;
  /** Positive eastward. */
  velocityMps: number;
  /** The station track that it is on, where any of it is between a station's points. */
  track: Track | null;
  /** The front part of a parted train has no tail lamp, and the rear part has no headlamp. */
  headlamp: boolean;
  tailLamp: boolean;
}

/** The road is this long on each side of the track. */
export const ROAD_HALF_LENGTH_M = 60;
/** Road users wait with their front this far from the middle of the track; the gates are a metre nearer. */
export const STOP_LINE_M = 7;
export const ROAD_USER_LENGTH_M = { car: 4.2, lorry: 10, walker: 0.6 } as const;

export interface SeenRoadUser {
  id: number;
  kind: keyof typeof ROAD_USER_LENGTH_M;
  heading: 'north' | 'south';
  /** Its front, from the middle of the track along its own way: negative before the crossing. */
  frontM: number;
  speedMps: number;
  /** Weaving round the lowered gates. */
  dodging: boolean;
}

/** A crossing from outside its relay case. */
export interface SeenCrossing {
  crossing: number;
  lights: boolean;
  /** 0 is up and 1 is level. */
  gate: number;
  flagged: boolean;
  dangerSignal: boolean;
  roadUsers: SeenRoadUser[];
}

export interface Handles {
  power: number;
  brake: number;
  reverser: 'forward' | 'neutral' | 'reverse';
  emergency: boolean;
  horn: boolean;
}

export interface RadioPanel {
  /** The switch that the ramps toggle: off inside a station, on outside. */
  rampSwitchOn: boolean;
  isolated: boolean;
  /** `off` when switched off, isolated, or cut out by its own brake. `dark` when the half that the cam has switched in is dead. */
  cam: 'sending' | 'listening' | 'dark' | 'off';
  /** The relay that latches on hearing anything. */
  latched: boolean;
  /** The brake screw's travel, 0 to 1. */
  screw: number;
}

/** What lies the way the driver is facing, as far as the weather allows. */
export interface Outlook {
  signals: { signal: number; aspect: Aspect }[];
  distants: { distant: number; aspect: DistantAspect }[];
  /** Null while the blades are between their two positions. */
  points: { end: number; lie: PointsLie | null }[];
  crossings: SeenCrossing[];
  trains: SeenTrain[];
}

/** What cab control has braked for. Only a brake for a limit releases itself. */
export type CabBrake = 'limit' | 'stop' | 'silence' | 'backward';

export interface CabDisplay {
  /** The speed allowed here, on the braking curve where that is lower. Null while driving by the signals. */
  allowedKmh: number | null;
  /** The distance is to where that speed must be reached, less what falls take. Null with no target in range. */
  target: { kmh: number; distanceM: number } | null;
  /** Braking has to begin within ten seconds, or has begun. */
  announcing: boolean;
  warning: boolean;
  brake: CabBrake | null;
  /** Standing at a stopping point, where the train is held until the signal clears. */
  held: boolean;
  overridden: boolean;
  /** Telegrams are lost: the seconds left to acknowledge. */
  alarmS: number | null;
  /** The last telegram as it was heard, and whether its check sum fitted. */
  heard: { bits: string; good: boolean } | null;
}

export type ForcedBrake = 'radio' | 'magnet' | 'cab';

/** Work that takes a driver out of the cab. The train is held meanwhile. */
export type Task = 'examine' | 'wind-points' | 'flag-crossing';

/** The driver can reach points, or a crossing, from this far off, and couple across this gap. */
export const REACH_M = { points: 450, crossing: 80, coupling: 2 } as const;
/** Buffers take up a meeting at no more than this. */
export const GENTLE_CONTACT_KMH = 7;

export interface DriverView extends Telephone {
  role: 'driver';
  tick: number;
  train: string;
  /** While waiting, the cab is shown at its first stop mark with an empty outlook. */
  status: TrainStatus;
  /** It is `finished` because it was lifted off the line, and not because it arrived. */
  withdrawn: boolean;
  frontM: number;
  /** Negative when running backward. */
  speedMps: number;
  /** The station track that the train is on, where any of it is between a station's points. */
  track: Track | null;
  handles: Handles;
  /** The brake actually applied: 1 is full service, and the emergency brake reads higher. */
  brakeGauge: number;
  forcedBrakes: ForcedBrake[];
  /** Null on a line with no radio. */
  radio: RadioPanel | null;
  /** Null on a train that is not fitted, or not on the line. */
  cab: CabDisplay | null;
  /** Index into the train's calls of the stop that it stands at, or else of its next one. */
  nextStop: number;
  /** Standing at that stop: seconds until it may leave, or at the last stop until it is finished. */
  dwellS: number | null;
  /** The last main signal that the front passed, which a driver taking over is told. */
  lastSignal: { signal: number; aspect: Aspect } | null;
  /** With the reverser back, the lookout is from the other end. It is always from the end of all that is coupled. */
  facing: Side;
  eyeM: number;
  outlook: Outlook;
  engineRunning: boolean;
  /** What a call to the dispatcher would say now. */
  position: Position;
  /** The dispatcher has asked where the train is, and has had no answer. */
  asked: boolean;
  task: { kind: Task; leftS: number } | null;
  /** `touching` is near enough to couple. While `hauled`, only the emergency brake works. */
  coupling: 'touching' | 'hauling' | 'hauled' | null;
}

/** A relay drops below the first level and picks up above the second. */
export const RELAY_DROP_LEVEL = 0.2;
export const RELAY_PICK_UP_LEVEL = 0.3;

export interface KeeperCrossing extends SeenCrossing {
  /** As fractions of the level with dry ballast and no train. */
  levels: Record<CrossingRelay, number>;
  /** True is up: no train. */
  relays: Record<CrossingRelay, boolean>;
  /** The side whose approach relay dropped first, so the side that the train is coming from. */
  comingFrom: Side | null;
  /** The stick relays, named by the approach that each one masks. */
  masked: Record<Side, boolean>;
  /** How long the lights have run unbroken. */
  warningS: number;
  gates: 'automatic' | 'down';
  cutOut: boolean;
  /** Seconds until the tow that was called comes. */
  towS: number | null;
  /** Trains in sight of the crossing. */
  trains: SeenTrain[];
}

export interface KeeperView extends Telephone {
  role: 'keeper';
  tick: number;
  crossings: KeeperCrossing[];
}

/** True is lit. Null is dark because its field station has failed. */
export type Lamp = boolean | null;

export interface EndLamps {
  /** Null (dark) while the points are moving, undetected or their field station has failed. */
  points: PointsLie | null;
  /** The direction of a cleared signal. Null (dark) while time is running or on a failure. */
  signal: Side | 'stop' | null;
  pointsSection: Lamp;
  /** The stretch beyond this end is set for trains leaving by it. */
  outbound: Lamp;
  timeLocking: Lamp;
}

/** A whole line's lamps. Occupancy lamps are lit for occupied. */
export interface Lamps {
  ends: EndLamps[];
  tracks: Record<Track, Lamp>[];
  sections: Lamp[];
  crossingAlarms: Lamp[];
  /** For each field station. */
  failures: boolean[];
}

export interface Levers {
  points: PointsLie;
  signal: Side | 'stop';
  callOn: boolean;
}

export interface CodeLinePanel {
  /** The control on the line now, at step 1 to 15. */
  control: { field: number; step: number } | null;
  /** Field stations whose controls wait their turn. */
  waitingControls: number[];
  /** 1 to 15, or 0 at rest. */
  indicationStep: number;
  /** Counter relays C1 to C4, such as `1010`. */
  counter: string;
  /** Field stations that registered for this cycle. */
  sending: number[];
}

/** A train as the office knows it. */
export interface DescribedTrain {
  train: string;
  status: 'waiting' | 'running' | 'finished';
  /** Where its number stands on the panel. */
  berth: Berth | null;
  /** The line centre has heard only one of its two codes at a reader. */
  codesMissing: boolean;
  /** The driver's last call, and when the dispatcher asked for one that has not come. */
  position: (Position & { tick: number }) | null;
  askedTick: number | null;
  /** Its line on the train graph, from indications alone: [seconds from the start, boundary in metres]. */
  trace: [number, number][];
}

/** The dispatcher's office. */
export interface Office extends Telephone {
  lamps: Lamps;
  /** For each station end. */
  levers: Levers[];
  codeLine: CodeLinePanel;
  /** In timetable order. */
  trains: DescribedTrain[];
}

export interface DispatcherView extends Office {
  role: 'dispatcher';
  tick: number;
  /** The stations that this seat may work. An observer has none. */
  stations: number[];
  /** The last few controls that the field ignored, and why: a teaching aid that the real machine lacks. */
  ignored: { tick: number; end: number; why: Notice }[];
}

/** The rear part of a parted train is listed separately, under the same number. */
export interface TrueTrain extends SeenTrain {
  train: string;
  wrecked: boolean;
  forcedBrakes: ForcedBrake[];
  cab: CabDisplay | null;
}

export interface ScriptedFault {
  id: number;
  entry: ScriptEntry;
  status: 'waiting' | 'active' | 'ended';
  /** Drawn when its time or place has come. */
  dueTick: number | null;
  startedTick: number | null;
}

export interface InstructorView extends Office {
  role: 'instructor';
  tick: number;
  crew: 'trained' | 'unaware';
  truth: {
    trains: TrueTrain[];
    /** In timetable order. */
    statuses: TrainStatus[];
    /** For each signal. */
    aspects: Aspect[];
    /** For each station end. */
    points: { lie: PointsLie | null; damaged: boolean }[];
    /** For each crossing. */
    crossings: { lights: boolean; gate: number }[];
    /** What the lamps would show with no code line in between. */
    lamps: Lamps;
  };
  /** Each contact that the office shows wrongly or not at all, and since when. */
  differences: { field: number; contact: number; sinceTick: number }[];
  faults: ScriptedFault[];
  /** The latest incidents, faults, forced brakes, departures and arrivals; newest last. */
  news: RailwayEvent[];
}

export type View = DriverView | KeeperView | DispatcherView | InstructorView;
