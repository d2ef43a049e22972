/** The row of lever plates, each under the points that it works. */
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { signOf, type Line, type StationEnd } from '../../shared/line';
import { at } from '../../shared/lists';
import { toSeconds } from '../../shared/units';
import type { DispatcherView } from '../../shared/views';
import { berthSpan, middleOf } from '../diagram/places';
import { endFailed } from '../diagram/readings';
import type { Scale } from '../diagram/scale';
import { LeverPlate, PLATE_WIDTH_PX } from './lever-plate';
import { ANSWER_S, plateState } from './plate-state';
import type { Entry } from './timetable';
import type { LeverFrame } from './use-levers';

interface LeverRowProps {
  line: Line;
  scale: Scale;
  view: DispatcherView;
  levers: LeverFrame;
  entries: Entry[];
  mayWork: (station: number) => boolean;
  chosen: number;
  onChoose: (end: number) => void;
}

/** A station's two plates stand side by side where its points are too close for them. */
function plateMiddlePx(line: Line, scale: Scale, end: StationEnd): number {
  const { xPx } = middleOf(berthSpan(line, scale, { station: end.station, track: 'main' }));
  return xPx + signOf(end.side) * Math.max(PLATE_WIDTH_PX / 2 + 1, Math.abs(scale.xPx(end.pointsM) - xPx));
}

export function LeverRow({
  line,
  scale,
  view,
  levers,
  entries,
  mayWork,
  chosen,
  onChoose,
}: LeverRowProps): JSX.Element {
  /** When each plate's control was last on the line, for as long as its lamps have yet to answer. */
  const sentTicks = useRef(new Map<number, number>()).current;
  const { control, waitingControls } = view.codeLine;

  const plates = line.ends.map((end, index) => {
    const lamps = at(view.lamps.ends, index);
    const standing = levers.leversAt(index);
    const failed = endFailed(line, view.lamps, index);
    const onLine = waitingControls.includes(index) ? 'queued' : control?.field === index ? 'sending' : null;
    if (onLine) sentTicks.set(index, view.tick);
    const sentTick = sentTicks.get(index);
    const state = plateState({
      levers: standing,
      lamps,
      failed,
      moved: levers.movedSinceStart(index),
      control: onLine,
      answerDue: sentTick !== undefined && toSeconds(view.tick - sentTick) < ANSWER_S,
      ignored: sentTick !== undefined && view.ignored.some((it) => it.end === index && it.tick >= sentTick),
    });
    if (state === 'agreed') sentTicks.delete(index);
    const wantedBy = mayWork(end.station)
      ? entries.find(({ move }) => move.kind === 'work' && move.end === index)?.booked.id
      : undefined;
    return (
      <LeverPlate
        key={index}
        line={line}
        end={index}
        middlePx={plateMiddlePx(line, scale, end)}
        levers={standing}
        lamps={lamps}
        failed={failed}
        // "Put the lever back" would contradict the timetable, which asks for this plate again.
        state={state === 'restore' && wantedBy ? 'agreed' : state}
        wantedBy={wantedBy}
        chosen={index === chosen && mayWork(end.station)}
        disabled={!mayWork(end.station)}
        work={levers.work}
        onChoose={onChoose}
      />
    );
  });
  return <div class="lever-row">{plates}</div>;
}
