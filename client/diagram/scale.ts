/**
 * The diagram's horizontal scale. It is schematic, as on a real panel: stations are drawn large and
 * the stretches between them small, and it is linear between any two neighbouring landmarks.
 */
import { endOf, type Line, type Track } from '../../shared/line';
import { at } from '../../shared/lists';
import { clamp } from '../../shared/units';

export const DIAGRAM_HEIGHT_PX = 152;
export const TRACK_Y_PX: Record<Track, number> = { main: 66, siding: 114 };

const MARGIN_PX = 24;
const BUFFER_TO_HOME_PX = 26;
const HOME_TO_POINTS_PX = 30;
const POINTS_TO_START_PX = 26;
/** Room for a train number between two lamps. */
const TRACK_PX = 96;
const SECTION_PX = 72;
/** Keeps the lever plates of neighbouring stations apart. */
const STRETCH_PX = 144;
/** A line that must scroll anyway is not squeezed. */
const SPARE_PER_STATION_PX = 96;
/** A station takes this much of the spare width for each part that an average stretch takes. */
const STATION_SHARE = 0.4;

export interface Scale {
  widthPx: number;
  xPx: (atM: number) => number;
  atM: (xPx: number) => number;
}

interface Step {
  toM: number;
  leastPx: number;
  share: number;
}

function steps(line: Line): Step[] {
  const fixed = (toM: number, leastPx: number): Step => ({ toM, leastPx, share: 0 });
  const meanStretchM =
    line.sections.reduce((sum, section) => sum + section.eastM - section.westM, 0) / line.stretches.length;
  return line.stations.flatMap((_, station) => {
    const west = endOf(line, station, 'west');
    const east = endOf(line, station, 'east');
    const sections = west.stretch === null ? [] : at(line.stretches, west.stretch).sections;
    const approach = sections.map((index) => {
      const { westM, eastM } = at(line.sections, index);
      return {
        // The last section ends at the reader, but a panel draws it up to the home signal.
        toM: Math.min(eastM, west.homeM),
        leastPx: Math.max(SECTION_PX, STRETCH_PX / sections.length),
        share: (eastM - westM) / meanStretchM,
      };
    });
    return [
      ...(west.stretch === null ? [fixed(west.homeM, BUFFER_TO_HOME_PX)] : approach),
      fixed(west.pointsM, HOME_TO_POINTS_PX),
      fixed(west.startM, POINTS_TO_START_PX),
      { toM: east.startM, leastPx: TRACK_PX, share: STATION_SHARE },
      fixed(east.pointsM, POINTS_TO_START_PX),
      fixed(east.homeM, HOME_TO_POINTS_PX),
      ...(east.stretch === null ? [fixed(line.eastBufferM, BUFFER_TO_HOME_PX)] : []),
    ];
  });
}

/** Fills the viewport where the line fits into it, and is wider where it does not. */
export function scaleFor(line: Line, viewportPx: number, zoom = 1): Scale {
  const all = steps(line);
  const leastPx = all.reduce((sum, step) => sum + step.leastPx, 2 * MARGIN_PX);
  const shares = all.reduce((sum, step) => sum + step.share, 0);
  const naturalPx =
    leastPx <= viewportPx ? viewportPx : leastPx + SPARE_PER_STATION_PX * line.stations.length;
  const widthPx = Math.round(naturalPx * zoom);

  let from = { atM: line.westBufferM, xPx: MARGIN_PX };
  const spans = all.map((step) => {
    const to = { atM: step.toM, xPx: from.xPx + step.leastPx + ((widthPx - leastPx) * step.share) / shares };
    const span = { from, to };
    from = to;
    return span;
  });

  const xPx = (atM: number): number => {
    const span = spans.find(({ to }) => atM <= to.atM) ?? at(spans, spans.length - 1);
    const along = clamp((atM - span.from.atM) / (span.to.atM - span.from.atM), 0, 1);
    return span.from.xPx + along * (span.to.xPx - span.from.xPx);
  };
  const atM = (px: number): number => {
    const span = spans.find(({ to }) => px <= to.xPx) ?? at(spans, spans.length - 1);
    const along = clamp((px - span.from.xPx) / (span.to.xPx - span.from.xPx), 0, 1);
    return span.from.atM + along * (span.to.atM - span.from.atM);
  };
  return { widthPx, xPx, atM };
}
