/** A body is whatever is coupled together on the rails: a whole train, or one part of a parted one. */
import { loopAt, meanGradientPermille, signOf } from '../../../shared/line';
import type { Line, Side, Track } from '../../../shared/line';
import type { Vehicle } from '../../../shared/stock';
import type { Movement } from '../motion';

export interface Body extends Movement {
  /** Its train's place in the timetable. */
  train: number;
  /** False for the rear of a parted train. */
  hasHead: boolean;
  hasTail: boolean;
  heading: Side;
  vehicles: Vehicle[];
  lengthM: number;
  frontM: number;
  /** Where the front was a tick ago. */
  previousFrontM: number;
  /** The station track that it last ran onto. It matters only between that station's points. */
  track: Track;
  wrecked: boolean;
  /** The train that it is coupled to and moves with. */
  hauledBy: number | null;
}

/** A place on the body, this far behind its front. */
export const pointM = (body: Body, behindM: number): number => body.frontM - signOf(body.heading) * behindM;
export const previousPointM = (body: Body, behindM: number): number =>
  body.previousFrontM - signOf(body.heading) * behindM;
export const westEndM = (body: Body): number =>
  body.heading === 'east' ? body.frontM - body.lengthM : body.frontM;
export const eastEndM = (body: Body): number => westEndM(body) + body.lengthM;
export const overlapsSpan = (body: Body, westM: number, eastM: number): boolean =>
  westEndM(body) < eastM && eastEndM(body) > westM;

/** Which way it moved in the last tick. */
export function movedToward(body: Body): Side | null {
  if (body.frontM === body.previousFrontM) return null;
  return body.frontM > body.previousFrontM ? 'east' : 'west';
}

/** How far behind the front its leading end is: nothing, or its whole length when it runs backward. */
export const leadingEndBehindM = (body: Body): number =>
  (movedToward(body) ?? body.heading) === body.heading ? 0 : body.lengthM;

export const trackUnder = (line: Line, body: Body): Track | null =>
  loopAt(line, westEndM(body), eastEndM(body)) === null ? null : body.track;

/** Whether two bodies that have come up to each other are on the two tracks of a station. */
export function onOtherTracks(line: Line, body: Body, other: Body): boolean {
  const meetM = [Math.max(westEndM(body), westEndM(other)), Math.min(eastEndM(body), eastEndM(other))];
  return body.track !== other.track && loopAt(line, Math.min(...meetM), Math.max(...meetM)) !== null;
}

export const velocityMps = (body: Body): number => signOf(body.heading) * body.speedMps;

/** Each vehicle stands on two bogies, with axles this far in from its ends. */
const OUTER_AXLE_M = 2;
const INNER_AXLE_M = 4.5;

/** Every axle of these bodies, measured from a place, west to east. */
export function axlesFromM(bodies: readonly Body[], fromM: number): number[] {
  const axles: number[] = [];
  for (const body of bodies) {
    let westM = westEndM(body) - fromM;
    for (const { lengthM } of body.heading === 'west' ? body.vehicles : body.vehicles.toReversed()) {
      const eastM = westM + lengthM;
      const [outerM, innerM] = [Math.min(OUTER_AXLE_M, lengthM / 4), Math.min(INNER_AXLE_M, lengthM / 2)];
      axles.push(westM + outerM, westM + innerM, eastM - innerM, eastM - outerM);
      westM = eastM;
    }
  }
  return bodies.length > 1 ? axles.sort((a, b) => a - b) : axles;
}

/** The mean over its length, positive where the line rises ahead of it. */
export const riseUnderPermille = (body: Body, line: Line): number =>
  signOf(body.heading) * meanGradientPermille(line.gradients, westEndM(body), eastEndM(body));

const totalLengthM = (vehicles: readonly Vehicle[]): number =>
  vehicles.reduce((sum, vehicle) => sum + vehicle.lengthM, 0);

/** Breaks the middle coupling. The body keeps its front half; the rear half is returned. */
export function part(body: Body): Body {
  const half = Math.ceil(body.vehicles.length / 2);
  const [front, rear] = [body.vehicles.slice(0, half), body.vehicles.slice(half)];
  const frontLengthM = totalLengthM(front);
  const rearBody: Body = {
    ...body,
    hasHead: false,
    vehicles: rear,
    lengthM: totalLengthM(rear),
    frontM: pointM(body, frontLengthM),
    previousFrontM: previousPointM(body, frontLengthM),
  };
  Object.assign(body, { hasTail: false, vehicles: front, lengthM: frontLengthM });
  return rearBody;
}
