/** The line as it really is, with a button over everything that can be broken. */
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { at } from '../../shared/lists';
import type { Sheet } from '../../shared/sheet';
import { say } from '../../shared/texts';
import { clamp, round } from '../../shared/units';
import type { InstructorView } from '../../shared/views';
import type { LineWindow } from '../diagram/line-window';
import { placed, pointsPlace, signalPlace, type Point } from '../diagram/places';
import { formatKm, pointsName } from '../diagram/readings';
import { TRACK_Y_PX } from '../diagram/scale';
import { Stage } from '../ui/stage';
import { LANDSCAPE_HEIGHT_PX, NAME_BOARD } from './landscape';
import { describeTarget, placeOfTarget, sameTarget, type Target } from './targets';
import { FLAG_WIDTH_PX, flagsFor, trainState, type Flag } from './train-flags';
import { TrueLineScene } from './true-line-scene';

interface TrueLineProps {
  sheet: Sheet;
  frame: LineWindow;
  view: InstructorView;
  pace: number;
  target: Target;
  onTarget: (target: Target) => void;
}

export function TrueLine(props: TrueLineProps): JSX.Element {
  const { sheet, frame, view, pace, target } = props;
  const { truth, tick } = view;
  const flags = flagsFor(frame.scale, truth.trains);
  const spots = useMemo(
    () => fixedSpots(props),
    [sheet, frame, target, truth.aspects, truth.points, truth.crossings],
  );
  return (
    <div
      class="diagram"
      style={{ height: `${LANDSCAPE_HEIGHT_PX}px` }}
      role="group"
      aria-label={say('instructor.truth')}
    >
      <Stage
        scene={TrueLineScene}
        props={{ line: sheet.line, frame, tick, pace, truth, flags }}
        label={say('instructor.truth.picture')}
      />
      <OpenLine {...props} />
      {spots}
      <div>{flags.map((flag) => trainFlag(flag, props))}</div>
    </div>
  );
}

/** Lies under every other spot, and takes the clicks that miss them. */
function OpenLine({ sheet, frame: { scale }, target, onTarget }: TrueLineProps): JSX.Element {
  const { westBufferM, eastBufferM } = sheet.line;
  const chosenM = target.kind === 'place' ? placeOfTarget(sheet, [], target) : null;
  const choose = ({ offsetX }: MouseEvent): void =>
    onTarget({
      kind: 'place',
      index: 0,
      atM: clamp(round(scale.atM(offsetX), -2), westBufferM, eastBufferM),
    });
  return (
    <div class="true-open-line" style={{ top: `${TRACK_Y_PX.main}px` }} onClick={choose}>
      {chosenM !== null && (
        <span style={{ left: `${scale.xPx(chosenM)}px` }}>
          {say('instructor.km', { km: formatKm(chosenM) })}
        </span>
      )}
    </div>
  );
}

/** These stay out of the tab order, where there would be a hundred; the fault desk lists the same things. */
function fixedSpots({ sheet, frame, view, target, onTarget }: TrueLineProps): JSX.Element {
  const { line } = sheet;
  const { scale } = frame;
  const spot = (its: Target, place: Point, sizePx: [number, number], words: string): JSX.Element => (
    <button
      class={sameTarget(its, target) && its.side === target.side ? 'true-spot chosen' : 'true-spot'}
      style={{ ...placed(place), width: `${sizePx[0]}px`, height: `${sizePx[1]}px` }}
      tabIndex={-1}
      aria-label={words}
      title={words}
      onClick={() => onTarget(its)}
    />
  );
  const reading = (its: Target, state: string): string =>
    say('instructor.spot', { name: describeTarget(sheet, its), state });

  const stations = line.stations.map(({ middleM }, index) => {
    const its = { kind: 'station', index } as const;
    const place = { xPx: scale.xPx(middleM), yPx: TRACK_Y_PX.main };
    return spot(its, place, [NAME_BOARD.widthPx + 12, 84], describeTarget(sheet, its));
  });
  const points = line.ends.map(({ station, side }, end) => {
    const { lie, damaged } = at(view.truth.points, end);
    const name = say('panel.points', { name: pointsName(line, end) });
    const state = say(`instructor.points.${damaged ? 'damaged' : (lie ?? 'between')}`);
    const words = say('instructor.spot', { name, state });
    return spot({ kind: 'station', index: station, side }, pointsPlace(line, scale, end), [30, 30], words);
  });
  const crossings = line.crossings.map(({ atM }, index) => {
    const its = { kind: 'crossing', index } as const;
    const { lights, gate } = at(view.truth.crossings, index);
    const state = say(`instructor.crossing.${gate === 1 ? 'closed' : lights ? 'warning' : 'open'}`);
    return spot(its, { xPx: scale.xPx(atM), yPx: TRACK_Y_PX.main + 27 }, [40, 108], reading(its, state));
  });
  const signals = line.signals.map((signal, index) => {
    const its = { kind: 'signal', index } as const;
    const state = say(`instructor.aspect.${at(view.truth.aspects, index)}`);
    return spot(its, signalPlace(scale, signal), [24, 24], reading(its, state));
  });
  return <div>{[...stations, ...crossings, ...points, ...signals]}</div>;
}

function trainFlag({ train, place }: Flag, { sheet, frame, target, onTarget }: TrueLineProps): JSX.Element {
  const its = { kind: 'train', index: sheet.trains.findIndex(({ id }) => id === train.train) } as const;
  const { words, trouble } = trainState(train);
  const km = formatKm(train.heading === 'east' ? train.eastM : train.westM);
  const name = say(train.cab ? 'instructor.spot.fitted' : 'instructor.spot.train', {
    train: train.train,
    km,
    state: words,
  });
  const [westPx, eastPx] = [frame.scale.xPx(train.westM), frame.scale.xPx(train.eastM)];
  const body = { xPx: (westPx + eastPx) / 2, yPx: TRACK_Y_PX[train.track ?? 'main'] };
  return (
    <span
      key={`${train.train} ${String(train.headlamp)} ${String(train.tailLamp)} ${train.vehicles.length}`}
      onClick={() => onTarget(its)}
    >
      <span class="true-body" style={{ ...placed(body), width: `${eastPx - westPx + 20}px` }} />
      <button
        class={`train-flag ${train.heading} ${trouble ? 'trouble' : ''} ${sameTarget(its, target) ? 'chosen' : ''}`}
        style={{ ...placed(place), width: `${FLAG_WIDTH_PX}px`, '--livery': `var(--${train.stock})` }}
        aria-label={name}
        title={name}
      >
        <b>{train.train}</b>
        {train.cab && <i>{say('instructor.train.fitted')}</i>}
        <span>{words}</span>
      </button>
    </span>
  );
}
