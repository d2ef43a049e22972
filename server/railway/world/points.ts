/** The blades themselves, whatever the interlocking believes of them. */
import type { PointsLie } from '../../../shared/line';

export interface Points {
  /** 0 is normal; a whole throw away is reverse. */
  travelTicks: number;
  /** A fault: the motor cannot take the blades past halfway. */
  jammed: boolean;
  /** Run through. The rods are bent, so the blades neither move nor detect. */
  damaged: boolean;
}

export const createPoints = (): Points => ({ travelTicks: 0, jammed: false, damaged: false });

/** Null between the two positions. */
export function lieOf(points: Points, throwTicks: number): PointsLie | null {
  return points.travelTicks === 0 ? 'normal' : points.travelTicks === throwTicks ? 'reverse' : null;
}

export const detectedLie = (points: Points, throwTicks: number): PointsLie | null =>
  points.damaged ? null : lieOf(points, throwTicks);

/** One tick of the motor. Returns true if the blades moved. */
export function drivePoints(points: Points, toward: PointsLie, throwTicks: number): boolean {
  if (points.damaged || lieOf(points, throwTicks) === toward) return false;
  const next = points.travelTicks + (toward === 'reverse' ? 1 : -1);
  if (points.jammed && next === Math.round(throwTicks / 2)) return false;
  points.travelTicks = next;
  return true;
}

/** The hand crank moves the blades even where the motor cannot. */
export function setByHand(points: Points, toward: PointsLie, throwTicks: number): void {
  points.travelTicks = toward === 'normal' ? 0 : throwTicks;
}

/** Wheels trailing through force the blades over. */
export function runThrough(points: Points, toward: PointsLie, throwTicks: number): void {
  setByHand(points, toward, throwTicks);
  points.damaged = true;
}
