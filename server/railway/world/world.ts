/** The truth: where everything really is. Only the physics, the referee and the instructor see it. */
import type { Line, Side, Span, Track } from '../../../shared/line';
import { openStream } from '../random';
import type { Body } from './body';
import { createPoints } from './points';
import type { Points } from './points';
import { receiverLevels, soundRails } from './rail-circuit';
import type { Levels, Rails } from './rail-circuit';
import { createRoad } from './road';
import type { Road } from './road';

export interface CrossingSite {
  rails: Rails;
  /** The voltages at its receivers, and whether they are those of an empty track in its present state. */
  levels: Levels;
  levelsAreEmpty: boolean;
  /** 0 is up and 1 is level. */
  gate: number;
  gateStuck: boolean;
  road: Road;
  /** By the keeper, and by the driver of a train. */
  flagged: boolean;
  flaggedFor: number | null;
  /** When the tow that was called will come. */
  towTick: number | null;
  dangerSignal: boolean;
}

export const isFlagged = (site: CrossingSite): boolean => site.flagged || site.flaggedFor !== null;

export interface World {
  bodies: Body[];
  /** For each station end. */
  points: Points[];
  crossings: CrossingSite[];
  /** Faults along the line. */
  slipperyRails: Span[];
  brokenConductors: Span[];
  deadReaders: number[];
  interferenceM: number[];
  failedCircuits: { station: number; part: Side | Track }[];
}

export function createWorld(line: Line, seed: number): World {
  return {
    bodies: [],
    slipperyRails: [],
    brokenConductors: [],
    deadReaders: [],
    interferenceM: [],
    failedCircuits: [],
    points: line.ends.map(createPoints),
    crossings: line.crossings.map(({ name, approachM }) => ({
      rails: soundRails(),
      levels: receiverLevels(approachM, soundRails(), []),
      levelsAreEmpty: true,
      gate: 0,
      gateStuck: false,
      flaggedFor: null,
      towTick: null,
      road: createRoad(openStream(seed, `road/${name}`)),
      flagged: false,
      dangerSignal: false,
    })),
  };
}

/** The part of a train that carries its driver, while it is on the line. */
export const headOf = (world: World, train: number): Body | undefined =>
  world.bodies.find((body) => body.train === train && body.hasHead);
