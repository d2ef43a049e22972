/** Where the panel is behind the field, and where the field equipment itself is wrong about the trains. */
import { SIDES, signOf, trackOf, type Contact, type Line, type Side } from '../../shared/line';
import { at } from '../../shared/lists';
import { say } from '../../shared/texts';
import type { Berth, InstructorView, Lamp, Lamps, TrueTrain } from '../../shared/views';
import {
  berthSpan,
  crossingLampPlace,
  middleOf,
  pointsNamePlace,
  pointsSectionPlace,
  signalPlace,
  trafficPlace,
  type Point,
} from '../diagram/places';
import { berthLamp, berthName, endName, occupancyWord, pointsName, trafficLamp } from '../diagram/readings';
import { TRACK_Y_PX, type Scale } from '../diagram/scale';

export interface Difference {
  /** The same for as long as the difference lasts. */
  key: string;
  kind: 'late' | 'wrong';
  words: string;
  sinceTick: number;
  /** The age is shown on the first. */
  rings: { place: Point; widthPx: number }[];
}

interface Spot {
  name: string;
  read: (lamps: Lamps) => string;
  place: Point;
  widthPx?: number;
}

const LAMP_PX = 22;
const onOrOff = (lamp: Lamp): string =>
  say(lamp === null ? 'panel.dark' : lamp ? 'instructor.contact.on' : 'instructor.contact.off');

function berthSpot(line: Line, scale: Scale, berth: Berth): Required<Spot> {
  const span = berthSpan(line, scale, berth);
  return {
    name: berthName(line, berth),
    read: (lamps) => occupancyWord(berthLamp(lamps, berth)),
    place: middleOf(span),
    widthPx: span.eastPx - span.westPx - 2,
  };
}

function signalSpot(line: Line, scale: Scale, truth: Lamps, index: number, heading: Side): Spot {
  const end = at(line.ends, index);
  const track = trackOf(at(truth.ends, index).points ?? 'normal');
  const signal = at(line.signals, heading === end.side ? end.startSignals[track] : end.homeSignal);
  return {
    name: say('panel.signal', { name: signal.name }),
    read: (lamps) => {
      const shown = at(lamps.ends, index).signal;
      return say(shown === null ? 'panel.dark' : shown === heading ? 'panel.clear' : 'panel.stop');
    },
    place: signalPlace(scale, signal),
  };
}

function spotOf(line: Line, scale: Scale, truth: Lamps, contact: Contact): Spot {
  switch (contact.kind) {
    case 'track':
    case 'section':
      return berthSpot(line, scale, contact);
    case 'crossing-alarm':
      return {
        name: say('panel.crossing', { name: at(line.crossings, contact.crossing).name }),
        read: (lamps) => {
          const alarm = at(lamps.crossingAlarms, contact.crossing);
          return say(alarm === null ? 'panel.dark' : alarm ? 'panel.alarm' : 'panel.no-alarm');
        },
        place: crossingLampPlace(line, scale, contact.crossing),
      };
    case 'signal-east':
    case 'signal-west':
      return signalSpot(line, scale, truth, contact.end, contact.kind === 'signal-east' ? 'east' : 'west');
    case 'points-reverse':
    case 'points-undetected':
      return {
        name: say('panel.points', { name: pointsName(line, contact.end) }),
        read: (lamps) => say(`panel.${at(lamps.ends, contact.end).points ?? 'dark'}`),
        place: pointsNamePlace(line, scale, contact.end),
        widthPx: 28,
      };
    case 'points-section':
      return {
        name: say('panel.points-section', { name: pointsName(line, contact.end) }),
        read: (lamps) => occupancyWord(at(lamps.ends, contact.end).pointsSection),
        place: pointsSectionPlace(line, scale, contact.end),
      };
    case 'outbound':
    case 'time-locking': {
      const { stretch, side, pointsM } = at(line.ends, contact.end);
      const arrow = contact.kind === 'outbound' && stretch !== null;
      const lamp = contact.kind === 'outbound' ? 'outbound' : 'timeLocking';
      return {
        name: say(`instructor.contact.${contact.kind}`, { end: endName(line, contact.end) }),
        read: (lamps) => onOrOff(at(lamps.ends, contact.end)[lamp]),
        place: arrow
          ? trafficPlace(line, scale, stretch, side)
          : { xPx: scale.xPx(pointsM) + signOf(side) * 5, yPx: TRACK_Y_PX.siding + 14 },
        widthPx: 28,
      };
    }
  }
}

/** One for each lamp, aged from the first of its contacts to differ; but only one for a whole failed field station. */
export function lateLamps(line: Line, scale: Scale, view: InstructorView): Difference[] {
  const found = new Map<string, Difference>();
  const ringed = new Set<string>();
  for (const { field, contact, sinceTick } of view.differences.toSorted(
    (a, b) => a.sinceTick - b.sinceTick,
  )) {
    const wired = at(at(line.fields, field).contacts, contact);
    const failed = at(view.lamps.failures, field);
    // The diagram shows time locking only while it runs, so this ring would stand round nothing.
    if (failed && wired.kind === 'time-locking') continue;
    const { name, read, place, widthPx = LAMP_PX } = spotOf(line, scale, view.truth.lamps, wired);
    const readings = { field: read(view.truth.lamps), panel: read(view.lamps) };
    if (ringed.has(name) || readings.field === readings.panel) continue;
    ringed.add(name);
    const words = failed
      ? say('instructor.difference.failed', { end: endName(line, at(line.fields, field).end) })
      : say('instructor.difference.late', { name, ...readings });
    const key = failed ? words : name;
    const difference = found.get(key) ?? { key, kind: 'late', words, sinceTick, rings: [] };
    difference.rings.push({ place, widthPx });
    found.set(key, difference);
  }
  return [...found.values()];
}

/** More than the fastest train runs in two ticks, so that a reading on its way is not taken for an error. */
const SLACK_M = 10;

/** A block signal's reader stands an overlap beyond it, in the direction of traffic; a station's serves both. */
function readersOf(line: Line, lamps: Lamps, index: number): { westM: number; eastM: number } {
  const { stretch, westM, eastM } = at(line.sections, index);
  const { sections } = at(line.stretches, stretch);
  const { homeM, readerM } = at(line.ends, 0);
  const heading = SIDES.find((side) => trafficLamp(lamps, stretch, side));
  const shiftM = heading ? signOf(heading) * Math.abs(readerM - homeM) : 0;
  return {
    westM: index === sections.at(0) ? westM : westM + shiftM,
    eastM: index === sections.at(-1) ? eastM : eastM + shiftM,
  };
}

/** `before` is the last result, which holds the tick at which each was first seen. */
export function wrongSections(
  line: Line,
  scale: Scale,
  view: InstructorView,
  before: Difference[],
): Difference[] {
  const { lamps, trains } = view.truth;
  return lamps.sections.flatMap((occupied, section) => {
    const { westM, eastM } = readersOf(line, lamps, section);
    const within = (marginM: number): TrueTrain | undefined =>
      trains.find((train) => train.eastM > westM + marginM && train.westM < eastM - marginM);
    const hidden = occupied === false ? within(SLACK_M) : undefined;
    if (!hidden && !(occupied && !within(-SLACK_M))) return [];

    const { name, place, widthPx } = berthSpot(line, scale, { section });
    const words = hidden
      ? say('instructor.difference.false-clear', { name, train: hidden.train })
      : say('instructor.difference.false-occupied', { name });
    const sinceTick = before.find(({ key }) => key === words)?.sinceTick ?? view.tick;
    return [{ key: words, kind: 'wrong', words, sinceTick, rings: [{ place, widthPx }] }];
  });
}
