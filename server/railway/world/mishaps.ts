/** What happens when a moving body meets points, a buffer stop, another train or a road user. */
import { endOf, lieFor, loopAt, signOf, trackOf } from '../../../shared/line';
import type { Line } from '../../../shared/line';
import { at } from '../../../shared/lists';
import { clamp, toMps } from '../../../shared/units';
import { GENTLE_CONTACT_KMH } from '../../../shared/views';
import { passed } from '../places';
import { FOULING_M } from '../plan/geometry';
import type { Trackside } from '../plan/trackside';
import {
  eastEndM,
  leadingEndBehindM,
  movedToward,
  onOtherTracks,
  overlapsSpan,
  pointM,
  previousPointM,
  velocityMps,
  westEndM,
} from './body';
import type { Body } from './body';
import { consistOf, driverOf } from './coupling';
import { lieOf, runThrough } from './points';
import { isOnTrack } from './road';
import type { World } from './world';

export interface Mishap {
  kind: 'collision' | 'road-collision' | 'derailment' | 'points-run-through';
  bodies: Body[];
  atM: number;
}

export function wreck(kind: 'collision' | 'derailment', bodies: Body[], atM: number): Mishap {
  for (const body of bodies) Object.assign(body, { wrecked: true, speedMps: 0 });
  return { kind, bodies, atM };
}

/** Facing points choose the body's track. Trailing points that lie wrong give way. */
export function meetPoints(
  world: World,
  line: Line,
  trackside: Trackside,
  body: Body,
  throwTicks: number,
): Mishap | null {
  const behindM = leadingEndBehindM(body);
  const [end] = passed(trackside.points, previousPointM(body, behindM), pointM(body, behindM));
  if (end === undefined) return null;
  const { side, pointsM } = at(line.ends, end);
  const points = at(world.points, end);
  const lie = lieOf(points, throwTicks);

  if (movedToward(body) !== side) {
    if (lie === null) return wreck('derailment', [body], pointsM);
    body.track = trackOf(lie);
  } else if (lie !== lieFor(body.track)) {
    runThrough(points, lieFor(body.track), throwTicks);
    return { kind: 'points-run-through', bodies: [body], atM: pointsM };
  }
  return null;
}

export function meetBuffer(line: Line, body: Body): Mishap | null {
  const overM =
    Math.max(0, eastEndM(body) - line.eastBufferM) + Math.min(0, westEndM(body) - line.westBufferM);
  if (overM === 0) return null;
  body.frontM -= overM;
  return wreck(
    'collision',
    [body],
    clamp(overM > 0 ? eastEndM(body) : westEndM(body), line.westBufferM, line.eastBufferM),
  );
}

/** The halves of a parted train start out touching, and slack in the buffers takes up this much. */
const BUFFER_STROKE_M = 0.5;

/** The buffers hold the body off, and it goes no faster than what it has met. */
function bufferUp(world: World, body: Body, other: Body, overlapM: number): void {
  const ranM = body.frontM - body.previousFrontM;
  const intoOther = ranM * (westEndM(other) - westEndM(body)) > 0;
  if (!intoOther) return;
  const keptMps = velocityMps(other) * ranM > 0 ? velocityMps(other) : 0;
  for (const member of consistOf(world, body)) {
    member.frontM =
      overlapM >= Math.abs(ranM) ? member.previousFrontM : member.frontM - Math.sign(ranM) * overlapM;
    member.speedMps = signOf(member.heading) * keptMps + 0;
  }
}

export function meetOtherTrain(world: World, line: Line, body: Body): Mishap | null {
  for (const other of world.bodies) {
    if (other === body || (driverOf(body) !== null && driverOf(other) === driverOf(body))) continue;
    const westM = Math.max(westEndM(body), westEndM(other));
    const eastM = Math.min(eastEndM(body), eastEndM(other));
    if (eastM - westM <= (other.train === body.train ? BUFFER_STROKE_M : 0)) continue;
    if (
      !onOtherTracks(line, body, other) &&
      Math.abs(velocityMps(body) - velocityMps(other)) <= toMps(GENTLE_CONTACT_KMH)
    ) {
      bufferUp(world, body, other, eastM - westM);
      continue;
    }
    const station = body.track === other.track ? null : loopAt(line, westM, eastM);
    const sideBySide =
      station !== null &&
      westM >= endOf(line, station, 'west').pointsM + FOULING_M &&
      eastM <= endOf(line, station, 'east').pointsM - FOULING_M;
    if (!sideBySide)
      return wreck(
        'collision',
        [body, other].sort((a, b) => a.train - b.train),
        pointM(body, leadingEndBehindM(body)),
      );
  }
  return null;
}

const ROAD_HALF_WIDTH_M = 4;

/** The road user is swept away, and the train runs on. */
export function meetRoadUser(world: World, line: Line, crossing: number): Mishap | null {
  const { road } = at(world.crossings, crossing);
  if (!road.users.some(isOnTrack)) return null;
  const { atM } = at(line.crossings, crossing);
  const body = world.bodies.find(
    (it) => it.speedMps !== 0 && overlapsSpan(it, atM - ROAD_HALF_WIDTH_M, atM + ROAD_HALF_WIDTH_M),
  );
  if (!body) return null;
  road.users = road.users.filter((user) => !isOnTrack(user));
  return { kind: 'road-collision', bodies: [body], atM };
}
