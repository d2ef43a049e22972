/** The permanent way: ballast, sleepers, rails, points and buffer stops. */
import { endOf, loopAt, signOf, type Line, type StationEnd, type Track } from '../../../shared/line';
import { clamp } from '../../../shared/units';
import type { Outlook } from '../../../shared/views';
import { darker, lighter, mix } from '../../ui/colour';
import { tint } from '../../ui/palette';
import type { Lens, Place, Span } from './lens';

/** Between the middles of a station's two tracks. */
export const SIDING_SOUTH_M = 4.8;
const TURNOUT_M = 70;
const BLADE_M = 21;
const KNOT_M = 7;
const HALF_GAUGE_M = 0.75;
/** Wider than life, so that they stream past and do not seem to run backward at speed. */
const SLEEPER_PITCH_M = 1.1;
const SLEEPERS_SEEN_M = 130;

const BALLAST = tint('ballast');
const SLEEPER = tint('sleeper');

/** How far south of the main line a track lies at this place. */
export function trackSouthM(line: Line, track: Track | null, atM: number): number {
  const station = track === 'siding' ? loopAt(line, atM, atM) : null;
  if (station === null) return 0;
  const fromPointsM = Math.min(
    atM - endOf(line, station, 'west').pointsM,
    endOf(line, station, 'east').pointsM - atM,
  );
  const share = clamp(fromPointsM / TURNOUT_M, 0, 1);
  return SIDING_SOUTH_M * share * share * (3 - 2 * share);
}

/** A line on the ground, as the places where it bends. */
type Course = (readonly [atM: number, southM: number])[];

function ribbon(lens: Lens, colour: number, course: Course, offsetM: number, widthM: number, upM = 0): void {
  const edge = (side: number): Place[] =>
    course.map(([atM, southM]) => [atM, southM + offsetM + (side * widthM) / 2, upM]);
  lens.face(colour, [...edge(-1), ...edge(1).reverse()]);
}

function rail(lens: Lens, course: Course, offsetM: number): void {
  ribbon(lens, darker(SLEEPER, 0.45), course, offsetM, 0.17);
  ribbon(lens, lighter(tint('steel'), 0.35), course, offsetM, 0.08, 0.1);
}

/** From the toe of the points into the station. */
const turnoutKnots = (end: StationEnd): number[] =>
  Array.from({ length: TURNOUT_M / KNOT_M + 1 }, (_, knot) => end.pointsM - signOf(end.side) * knot * KNOT_M);

function drawSleepers(lens: Lens, line: Line, metresPerFrame: number): void {
  const blur = clamp(1.35 - metresPerFrame / SLEEPER_PITCH_M, 0.15, 1);
  lens.every(SLEEPER_PITCH_M, SLEEPERS_SEEN_M, (atM) => {
    if (atM < line.westBufferM || atM > line.eastBufferM) return;
    const alpha = blur * Math.min(1, 1.6 * (1 - lens.aheadM(atM) / SLEEPERS_SEEN_M));
    const along: Span = [atM - 0.2, atM + 0.2];
    const sidingM = trackSouthM(line, 'siding', atM);
    // Through the points one long timber carries both tracks.
    const shared = sidingM < 2.6;
    lens.floor(SLEEPER, along, [-1.25, 1.25 + (shared ? sidingM : 0)], 0, alpha);
    if (!shared) lens.floor(SLEEPER, along, [sidingM - 1.25, sidingM + 1.25], 0, alpha);
  });
}

function drawPointsIndicator(lens: Lens, end: StationEnd, points: Outlook['points'][number]): void {
  lens.standCard(
    end.pointsM,
    -2.5,
    (card) => {
      card.rect(tint('steelDark'), 0, 0, 0.1, 0.6);
      card.rect(tint('ink'), 0, 0.55, 0.64, 0.64);
      const lean = points.lie === 'reverse' ? -0.19 * signOf(end.side) : 0;
      if (points.lie) card.bar(tint('lampWhite'), 0.14, [-lean, 0.65], [lean, 1.09]);
    },
    500,
  );
}

function drawBufferStop(lens: Lens, atM: number): void {
  lens.standCard(
    atM,
    0,
    (card) => {
      for (const rightM of [-HALF_GAUGE_M, HALF_GAUGE_M]) card.rect(tint('ink'), rightM, 0, 0.25, 1.3);
      card.rect(tint('lampRed'), 0, 0.85, 2.7, 0.5);
      card.rect(tint('cream'), 0, 1.02, 2.7, 0.16);
      card.rect(tint('ink'), 0, 1.35, 0.4, 0.6);
      card.lamp(tint('lampRed'), 0, 1.72, 0.15);
    },
    700,
  );
}

interface Loop {
  west: StationEnd;
  east: StationEnd;
  siding: Course;
}

function loopsInSight(lens: Lens, line: Line): Loop[] {
  return line.stations.flatMap((_, station) => {
    const west = endOf(line, station, 'west');
    const east = endOf(line, station, 'east');
    if (!lens.sees(west.pointsM, east.pointsM)) return [];
    const knots = [...turnoutKnots(west), ...turnoutKnots(east).reverse()];
    return [{ west, east, siding: knots.map((atM) => [atM, trackSouthM(line, 'siding', atM)] as const) }];
  });
}

/** The main line runs on to the horizon, further than anything beside it is drawn. */
function mainCourse(lens: Lens, line: Line): Course {
  const places = [lens.eye.atM - 6000, lens.eye.atM + 6000];
  return places.map((atM) => [clamp(atM, line.westBufferM, line.eastBufferM), 0]);
}

export function drawTrackBed(lens: Lens, line: Line, metresPerFrame: number): void {
  const courses = [mainCourse(lens, line), ...loopsInSight(lens, line).map((loop) => loop.siding)];
  for (const course of courses) ribbon(lens, mix(BALLAST, tint('grass'), 0.5), course, 0, 5.8);
  for (const course of courses) ribbon(lens, BALLAST, course, 0, 4.5);
  for (const course of courses) ribbon(lens, mix(BALLAST, SLEEPER, 0.22), course, 0, 2.5);
  drawSleepers(lens, line, metresPerFrame);
}

export function drawRails(lens: Lens, line: Line, outlook: Outlook): void {
  const main = mainCourse(lens, line);
  const southRail = main.slice(0, 1);
  for (const { west, east, siding } of loopsInSight(lens, line)) {
    /** The blade of the route that is not set stands open, clear of the rail beside it. */
    const gapM = (atM: number, closedFor: 'normal' | 'reverse'): number => {
      const end = atM - west.pointsM < east.pointsM - atM ? west : east;
      const lie = outlook.points.find((points) => points.end === end.number - 1)?.lie;
      return lie === closedFor ? 0 : 0.3 * Math.max(0, 1 - Math.abs(atM - end.pointsM) / BLADE_M);
    };
    rail(lens, siding, HALF_GAUGE_M);
    rail(
      lens,
      siding.map(([atM, southM]) => [atM, southM + gapM(atM, 'reverse')]),
      -HALF_GAUGE_M,
    );
    southRail.push([west.pointsM, 0], ...siding.map(([atM]) => [atM, -gapM(atM, 'normal')] as const), [
      east.pointsM,
      0,
    ]);
  }
  rail(lens, main, -HALF_GAUGE_M);
  rail(lens, [...southRail, ...main.slice(1)], HALF_GAUGE_M);

  for (const points of outlook.points) {
    const end = line.ends[points.end];
    if (end) drawPointsIndicator(lens, end, points);
  }
  drawBufferStop(lens, line.westBufferM);
  drawBufferStop(lens, line.eastBufferM);
}
