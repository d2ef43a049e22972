/** Where each thing stands on the diagram, for the picture and for the labels that lie over it. */
import { signOf, type Line, type Side, type Signal } from '../../shared/line';
import { at } from '../../shared/lists';
import type { Berth } from '../../shared/views';
import { TRACK_Y_PX, type Scale } from './scale';

export interface Point {
  xPx: number;
  yPx: number;
}

export interface Span {
  westPx: number;
  eastPx: number;
  yPx: number;
}

export const middleOf = (span: Span): Point => ({ xPx: (span.westPx + span.eastPx) / 2, yPx: span.yPx });

export function berthSpan(line: Line, scale: Scale, berth: Berth): Span {
  if ('station' in berth) {
    const { westM, eastM } = at(line.stations, berth.station);
    return { westPx: scale.xPx(westM), eastPx: scale.xPx(eastM), yPx: TRACK_Y_PX[berth.track] };
  }
  const { westM, eastM, stretch } = at(line.sections, berth.section);
  const whole = stretchSpan(line, scale, stretch);
  return {
    westPx: Math.max(whole.westPx, scale.xPx(westM)),
    eastPx: Math.min(whole.eastPx, scale.xPx(eastM)),
    yPx: whole.yPx,
  };
}

/** From home signal to home signal. */
export function stretchSpan(line: Line, scale: Scale, stretch: number): Span {
  return {
    westPx: scale.xPx(at(line.ends, stretch * 2 + 1).homeM),
    eastPx: scale.xPx(at(line.ends, stretch * 2 + 2).homeM),
    yPx: TRACK_Y_PX.main,
  };
}

export const SIGNAL_LENGTH_PX = 14;

/** The head of a signal. It lies on the right of its track as a driver sees it, and points the way. */
export function signalPlace(scale: Scale, signal: Signal): Point {
  const sign = signOf(signal.heading);
  const trackPx = TRACK_Y_PX[signal.kind === 'start' ? signal.track : 'main'];
  return { xPx: scale.xPx(signal.atM) - sign * 2, yPx: trackPx + sign * 17 };
}

export const pointsPlace = (line: Line, scale: Scale, end: number): Point => ({
  xPx: scale.xPx(at(line.ends, end).pointsM),
  yPx: TRACK_Y_PX.main,
});

/** Under the points, where their name is engraved. */
export function pointsNamePlace(line: Line, scale: Scale, end: number): Point {
  const { pointsM, side } = at(line.ends, end);
  return { xPx: scale.xPx(pointsM) + signOf(side) * 5, yPx: TRACK_Y_PX.main + 34 };
}

export function pointsSectionPlace(line: Line, scale: Scale, end: number): Point {
  const { homeM, pointsM } = at(line.ends, end);
  return { xPx: (scale.xPx(homeM) + scale.xPx(pointsM)) / 2, yPx: TRACK_Y_PX.main };
}

export function trafficPlace(line: Line, scale: Scale, stretch: number, heading: Side): Point {
  return { xPx: middleOf(stretchSpan(line, scale, stretch)).xPx + signOf(heading) * 15, yPx: 17 };
}

export const crossingLampPlace = (line: Line, scale: Scale, crossing: number): Point => ({
  xPx: scale.xPx(at(line.crossings, crossing).atM),
  yPx: TRACK_Y_PX.siding + 4,
});

/** The style that centres an element on a point. */
export const placed = ({ xPx, yPx }: Point): { left: string; top: string } => ({
  left: `${Math.round(xPx)}px`,
  top: `${Math.round(yPx)}px`,
});
