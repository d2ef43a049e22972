/** The office's track diagram, with a label over every lamp for those who cannot see the picture. */
import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { SIDES, type Line } from '../../shared/line';
import { at } from '../../shared/lists';
import type { Sheet } from '../../shared/sheet';
import { say } from '../../shared/texts';
import type { DescribedTrain, Lamps } from '../../shared/views';
import { Stage } from '../ui/stage';
import type { LineWindow } from './line-window';
import { PanelScene } from './panel-scene';
import {
  berthSpan,
  crossingLampPlace,
  middleOf,
  placed,
  pointsNamePlace,
  pointsSectionPlace,
  signalPlace,
  stretchSpan,
  trafficPlace,
  type Point,
} from './places';
import {
  allBerths,
  berthLamp,
  berthName,
  occupancyWord,
  pointsName,
  signalLamp,
  stretchNames,
  trafficLamp,
} from './readings';
import { DIAGRAM_HEIGHT_PX, type Scale } from './scale';

interface PanelProps {
  sheet: Sheet;
  frame: LineWindow;
  lamps: Lamps;
  trains: DescribedTrain[];
  /** Marks to lay over the diagram. */
  children?: ComponentChildren;
}

export function Panel({ sheet, frame, lamps, trains, children }: PanelProps): JSX.Element {
  const { line } = sheet;
  const { scale } = frame;
  const labels = useMemo(() => lampLabels(line, scale, lamps), [line, scale, lamps]);
  const numbers = useMemo(() => trainNumbers(sheet, scale, trains), [sheet, scale, trains]);
  return (
    <div
      class="diagram"
      style={{ height: `${DIAGRAM_HEIGHT_PX}px` }}
      role="group"
      aria-label={say('panel.title')}
    >
      <Stage scene={PanelScene} props={{ line, lamps, frame }} label={say('panel.picture')} />
      {labels}
      {numbers}
      {children}
    </div>
  );
}

function label(place: Point, name: string, state: string, widthPx = 20): JSX.Element {
  const words = say('panel.reading', { name, state });
  const style = { ...placed(place), width: `${widthPx}px` };
  return <span class="diagram-spot" style={style} role="img" aria-label={words} title={words} />;
}

function lampLabels(line: Line, scale: Scale, lamps: Lamps): JSX.Element {
  const berths = allBerths(line).map((berth) => {
    const span = berthSpan(line, scale, berth);
    const state = occupancyWord(berthLamp(lamps, berth));
    return label(middleOf(span), berthName(line, berth), state, span.eastPx - span.westPx);
  });
  const points = lamps.ends.flatMap((end, index) => {
    const name = pointsName(line, index);
    return [
      label(
        pointsNamePlace(line, scale, index),
        say('panel.points', { name }),
        say(`panel.${end.points ?? 'dark'}`),
      ),
      label(
        pointsSectionPlace(line, scale, index),
        say('panel.points-section', { name }),
        occupancyWord(end.pointsSection),
      ),
    ];
  });
  const signals = line.signals.map((signal) =>
    label(
      signalPlace(scale, signal),
      say('panel.signal', { name: signal.name }),
      say(`panel.${signalLamp(lamps, signal) ?? 'automatic'}`),
    ),
  );
  const traffic = line.stretches.map((_, stretch) => {
    const heading = SIDES.find((side) => trafficLamp(lamps, stretch, side));
    const place = {
      ...trafficPlace(line, scale, stretch, 'east'),
      xPx: middleOf(stretchSpan(line, scale, stretch)).xPx,
    };
    return label(
      place,
      say('panel.traffic', stretchNames(line, stretch)),
      say(`panel.traffic.${heading ?? 'none'}`),
      60,
    );
  });
  const crossings = lamps.crossingAlarms.map((alarm, crossing) =>
    label(
      crossingLampPlace(line, scale, crossing),
      say('panel.crossing', { name: at(line.crossings, crossing).name }),
      say(alarm === null ? 'panel.dark' : alarm ? 'panel.alarm' : 'panel.no-alarm'),
    ),
  );
  return <div>{[...berths, ...points, ...signals, ...traffic, ...crossings]}</div>;
}

/** A second train in one berth hangs under the first. */
function trainNumbers(sheet: Sheet, scale: Scale, trains: DescribedTrain[]): JSX.Element {
  const taken = new Map<string, number>();
  const numbers = trains.map(({ train, berth, codesMissing }, index) => {
    if (!berth) return null;
    const where = berthName(sheet.line, berth);
    const before = taken.get(where) ?? 0;
    taken.set(where, before + 1);
    const { xPx, yPx } = middleOf(berthSpan(sheet.line, scale, berth));
    const words = say(codesMissing ? 'panel.train.codes-missing' : 'panel.train', { train, where });
    return (
      <span
        key={train}
        class={`diagram-number ${at(sheet.trains, index).heading} ${codesMissing ? 'flagged' : ''}`}
        style={placed({ xPx, yPx: yPx + before * 21 })}
        role="img"
        aria-label={words}
        title={words}
      >
        {train}
        {codesMissing && '?'}
      </span>
    );
  });
  return <div>{numbers}</div>;
}
