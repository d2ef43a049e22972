/** Everything on the panel that the code line can light. */
import { SIDES, signOf, trackOf, TRACKS, type Line, type Side } from '../../shared/line';
import { at } from '../../shared/lists';
import type { Lamp, Lamps } from '../../shared/views';
import { PALETTE } from '../ui/palette';
import { BERTH_WIDTH_PX, JOINT_PX, TRACK_WIDTH_PX } from './engraving';
import type { InView, Pen } from './layer';
import {
  berthSpan,
  crossingLampPlace,
  middleOf,
  pointsSectionPlace,
  signalPlace,
  trafficPlace,
  type Point,
  type Span,
} from './places';
import { allBerths, berthLamp, signalLamp, trafficLamp } from './readings';
import { TRACK_Y_PX, type Scale } from './scale';
import { box, faded, jewel, letter, rule, shape, signalHead, stroke, type Path } from './strokes';

export function lightLamps(pen: Pen, inView: InView, line: Line, scale: Scale, lamps: Lamps): void {
  for (const berth of allBerths(line)) {
    const span = berthSpan(line, scale, berth);
    if (inView(span.westPx, span.eastPx)) lightBerth(pen, span, berthLamp(lamps, berth));
  }
  line.ends.forEach((end, index) => {
    if (inView(scale.xPx(end.pointsM))) lightPoints(pen, line, scale, lamps, index);
  });
  for (const signal of line.signals) {
    const lamp = signalLamp(lamps, signal);
    const place = signalPlace(scale, signal);
    if (lamp === null || lamp === 'dark' || !inView(place.xPx)) continue;
    signalHead(
      pen,
      place,
      signOf(signal.heading),
      lamp === 'clear' ? 'lampGreen' : 'lampRed',
      lamp === 'clear',
    );
  }
  line.stretches.forEach((_, stretch) => {
    for (const heading of SIDES) {
      const place = trafficPlace(line, scale, stretch, heading);
      if (inView(place.xPx)) trafficArrow(pen, place, heading, trafficLamp(lamps, stretch, heading) === true);
    }
  });
  lamps.crossingAlarms.forEach((alarm, crossing) => {
    const place = crossingLampPlace(line, scale, crossing);
    if (!inView(place.xPx)) return;
    jewel(pen, place, 6.5, alarm ? 'lampYellow' : null);
    if (alarm !== false) letter(pen, alarm ? '!' : '?', place, { ink: alarm ? PALETTE.ink : PALETTE.cream });
  });
}

const trackInk = (lamp: Lamp): string =>
  lamp === null ? PALETTE.steelDark : lamp ? PALETTE.lampRed : PALETTE.cream;

function lightTrack(pen: Pen, path: Path, lamp: Lamp): void {
  if (lamp) stroke(pen, path, faded('lampRed', 0.25), TRACK_WIDTH_PX + 7);
  stroke(pen, path, trackInk(lamp), TRACK_WIDTH_PX);
}

/** A lamp that has lost its field station must not pass for one that says clear. */
function occupancyLamp(pen: Pen, place: Point, lamp: Lamp): void {
  jewel(pen, place, 5, lamp ? 'lampRed' : null);
  if (lamp === null) letter(pen, '?', { ...place, yPx: place.yPx + 1 }, { ink: PALETTE.cream });
}

function lightBerth(pen: Pen, span: Span, lamp: Lamp): void {
  const { westPx, eastPx, yPx } = span;
  const middle = middleOf(span);
  const path: Path = [
    [westPx + JOINT_PX, yPx],
    [eastPx - JOINT_PX, yPx],
  ];
  if (lamp !== false) lightTrack(pen, path, lamp);
  box(pen, middle, BERTH_WIDTH_PX, 16, trackInk(lamp), 3);
  box(pen, middle, BERTH_WIDTH_PX - 4, 12, PALETTE.lampOff);
  const reachPx = Math.min(32, (eastPx - westPx) / 2 - 8);
  for (const sign of [-1, 1]) occupancyLamp(pen, { xPx: middle.xPx + sign * reachPx, yPx }, lamp);
}

/** The leg that the points lie for is drawn through; the other is only a thin line. */
function lightPoints(pen: Pen, line: Line, scale: Scale, lamps: Lamps, index: number): void {
  const end = at(line.ends, index);
  const { points, pointsSection } = at(lamps.ends, index);
  const outward = signOf(end.side);
  const toe = [scale.xPx(end.pointsM), TRACK_Y_PX.main] as const;
  const home = [scale.xPx(end.homeM) - outward * JOINT_PX, TRACK_Y_PX.main] as const;
  const startPx = scale.xPx(end.startM) + outward * JOINT_PX;
  const set = points === null ? null : trackOf(points);
  const leg = (yPx: number): Path => [
    [startPx + outward * 4, yPx],
    [startPx, yPx],
  ];
  for (const track of TRACKS.filter((other) => other !== set)) {
    stroke(pen, [toe, ...leg(TRACK_Y_PX[track])], PALETTE.muted, 1.5);
  }
  lightTrack(pen, set ? [home, toe, ...leg(TRACK_Y_PX[set])] : [home, toe], pointsSection);
  occupancyLamp(pen, pointsSectionPlace(line, scale, index), pointsSection);
}

function trafficArrow(pen: Pen, { xPx, yPx }: Point, heading: Side, lit: boolean): void {
  const sign = signOf(heading);
  const ink = lit ? PALETTE.lampBlue : PALETTE.lampOff;
  if (lit) box(pen, { xPx, yPx }, 32, 22, faded('lampBlue', 0.18), 11);
  rule(pen, [xPx - sign * 11, yPx], [xPx + sign * 2, yPx], ink, 5);
  const head: Path = [
    [xPx + sign, yPx - 7],
    [xPx + sign * 12, yPx],
    [xPx + sign, yPx + 7],
  ];
  shape(pen, head, ink);
}
