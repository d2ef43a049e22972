/** What a train carries with it from before it appears until it has finished. */
import type { Aspect } from '../../shared/line';
import type { BookedTrain } from '../../shared/sheet';
import type { Stock } from '../../shared/stock';
import type { ForcedBrake, Handles, Task, TrainStatus } from '../../shared/views';
import { createOnBoard } from './cab/on-board';
import type { OnBoard } from './cab/on-board';
import type { Demand } from './motion';
import { createRadioSet, screwTravel } from './radio/radio-set';
import type { RadioSet } from './radio/radio-set';
import { openStream } from './random';
import { createNoise } from './world/noise';
import type { Noise } from './world/noise';

export interface Responder {
  code: number;
  /** From the head of the whole train. */
  behindM: number;
  dead: boolean;
}

/** How far the train has got with its timetable. */
export interface Journey {
  /** The call that it is at or running toward. */
  call: number;
  /** When it came to a stand there; null while it runs. */
  arrivedTick: number | null;
  /** How long it has stood complete at its last station. */
  standingTicks: number;
  /** Where its front was, if it was lifted off the line and did not finish. */
  withdrawnAtM: number | null;
}

export interface Train {
  status: TrainStatus;
  handles: Handles;
  /** From head to tail. */
  responders: Responder[];
  radio: RadioSet;
  magnetBrake: boolean;
  /** Null if it is not fitted. */
  cab: OnBoard | null;
  /** Faults. */
  noise: Noise;
  odometerSlips: boolean;
  brakesWeak: boolean;
  engineFailed: boolean;
  /** A fault: it is stopped, runs back with no brake, and is caught again. */
  rollBack: { phase: 'stopping' | 'rolling' | 'catching'; leftM: number } | null;
  /** A fault: the middle coupling gives way, once, as soon as the train moves. */
  couplingBroken: boolean;
  /** A fault of the automatic driver. */
  asleep: boolean;
  journey: Journey;
  /** It has lost the authority of the signals, and by the rules moves only under an order. */
  awaitsOrder: boolean;
  task: { kind: Task; doneTick: number } | null;
  /** What the driver found on walking the train, and where it stood then. */
  examined: { frontM: number; complete: boolean } | null;
  lastSignal: { signal: number; aspect: Aspect } | null;
}

export function createTrain(
  { id, stock, cab }: BookedTrain,
  [head, tail]: [number, number],
  seed: number,
): Train {
  return {
    status: 'waiting',
    handles: { power: 0, brake: 1, reverser: 'forward', emergency: false, horn: false },
    responders: [
      { code: head, behindM: 0, dead: false },
      { code: tail, behindM: stock.lengthM, dead: false },
    ],
    radio: createRadioSet(openStream(seed, `train/${id}`)),
    cab: cab ? createOnBoard() : null,
    noise: createNoise(openStream(seed, `noise/${id}`)),
    odometerSlips: false,
    brakesWeak: false,
    engineFailed: false,
    rollBack: null,
    awaitsOrder: false,
    task: null,
    examined: null,
    magnetBrake: false,
    couplingBroken: false,
    asleep: false,
    journey: { call: 0, arrivedTick: 0, standingTicks: 0, withdrawnAtM: null },
    lastSignal: null,
  };
}

export function forcedBrakes(train: Train): ForcedBrake[] {
  const brakes: ForcedBrake[] = [];
  if (train.radio.latched) brakes.push('radio');
  if (train.magnetBrake) brakes.push('magnet');
  if (train.cab?.brake) brakes.push('cab');
  return brakes;
}

const REVERSER_SIGN = { forward: 1, neutral: 0, reverse: -1 };

/** A forced brake cuts traction and outranks every handle. */
export function demandOf(train: Train, stock: Stock): Demand {
  const { power, reverser, emergency } = train.handles;
  const brake = train.task ? 1 : train.handles.brake;
  const emergencyShare = emergency || train.magnetBrake ? 1 : screwTravel(train.radio);
  const cabMps2 = train.cab?.brakeMps2 ?? 0;
  const cut =
    emergency ||
    train.magnetBrake ||
    train.radio.latched ||
    cabMps2 > 0 ||
    train.engineFailed ||
    train.task !== null;
  return {
    power: cut ? 0 : power * REVERSER_SIGN[reverser],
    brakeMps2: Math.max(brake * stock.serviceBrakeMps2, emergencyShare * stock.emergencyBrakeMps2, cabMps2),
  };
}
