/** The levers, buttons and lamps of one field station. */
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Line, PointsLie, Side } from '../../shared/line';
import { at } from '../../shared/lists';
import { say } from '../../shared/texts';
import type { EndLamps, Levers } from '../../shared/views';
import { endName } from '../diagram/readings';
import { Lamp } from '../ui/lamp';
import { Lever, type Notch } from './lever';
import type { PlateState } from './plate-state';
import type { LeverWork } from './use-levers';

export const PLATE_WIDTH_PX = 150;

interface PlateProps {
  line: Line;
  end: number;
  middlePx: number;
  levers: Levers;
  lamps: EndLamps;
  failed: boolean;
  state: PlateState;
  /** A train whose next move is made here. */
  wantedBy: string | undefined;
  chosen: boolean;
  disabled: boolean;
  work: LeverWork;
  onChoose: (end: number) => void;
}

/** Two dozen plates at ten views a second: each is drawn again only when it has changed. */
export function LeverPlate(props: PlateProps): JSX.Element {
  const { levers, lamps, ...rest } = props;
  const shown = [levers.points, levers.signal, levers.callOn, lamps.points, lamps.signal];
  return useMemo(() => plate(props), [...shown, ...Object.values(rest)]);
}

const pointsNotches = (number: number): Notch<PointsLie>[] =>
  (['normal', 'reverse'] as const).map((position) => ({
    position,
    letter: say(`dispatcher.points.${position}.letter`),
    action: say(`dispatcher.points.${position}`, { number }),
    legend: say(`dispatcher.points.${position}.legend`),
    colour: position === 'normal' ? 'green' : 'yellow',
  }));

const signalNotches = (number: number, side: Side): Notch<Side | 'stop'>[] =>
  (['west', 'stop', 'east'] as const).map((position) => {
    const way = say(position === side ? 'dispatcher.signal.out' : 'dispatcher.signal.in');
    return {
      position,
      letter: say(`dispatcher.signal.${position}.letter`),
      action: say(`dispatcher.signal.${position}`, { number, way }),
      legend: position === 'stop' ? undefined : way,
      colour: position === 'stop' ? 'red' : 'green',
    };
  });

function plate(props: PlateProps): JSX.Element {
  const { line, end, middlePx, levers, lamps, failed, state, wantedBy, chosen, disabled, work, onChoose } =
    props;
  const { number, side } = at(line.ends, end);
  const name = endName(line, end);
  return (
    <div
      class={`lever-plate ${state} ${chosen ? 'chosen' : ''}`}
      style={{ left: `${Math.round(middlePx - PLATE_WIDTH_PX / 2)}px`, width: `${PLATE_WIDTH_PX}px` }}
      role="group"
      aria-label={say('dispatcher.plate', { number, end: name })}
      data-end={end}
      onFocusIn={() => onChoose(end)}
      onPointerDown={() => onChoose(end)}
    >
      <div class="lever-plate-name">
        <b>{number}</b>
        <span>{name}</span>
      </div>
      <Lever
        name={say('dispatcher.points.lever', { number })}
        kind={say('dispatcher.points')}
        notches={pointsNotches(number)}
        position={levers.points}
        lit={lamps.points}
        disabled={disabled}
        onThrow={(position) => work.points(end, position)}
      />
      <Lever
        name={say('dispatcher.signal.lever', { number })}
        kind={say('dispatcher.signal')}
        notches={signalNotches(number, side)}
        position={levers.signal}
        lit={lamps.signal}
        disabled={disabled}
        onThrow={(position) => work.signal(end, position)}
      />
      <div class="lever-plate-buttons">
        <span class="failure">
          <Lamp
            colour="red"
            lit={failed}
            label={say(failed ? 'dispatcher.failure.lit' : 'dispatcher.failure.unlit', { number })}
          />
          <span aria-hidden="true">{say('dispatcher.failure')}</span>
        </span>
        <button
          class="recall"
          aria-label={say('dispatcher.recall.name', { number })}
          title={say('dispatcher.recall.help')}
          disabled={disabled}
          onClick={() => work.recall(end)}
        >
          {say('dispatcher.recall')}
        </button>
        <button
          class="call-on"
          aria-label={say('dispatcher.call-on.name', { number })}
          title={say('dispatcher.call-on.help')}
          aria-pressed={levers.callOn}
          disabled={disabled}
          onClick={() => work.callOn(end, !levers.callOn)}
        >
          {say('dispatcher.call-on')}
        </button>
        <button
          class="start"
          aria-label={say('dispatcher.start.name', { number })}
          title={say('dispatcher.start.help')}
          disabled={disabled}
          onClick={() => work.start(end)}
        >
          {say('dispatcher.start')}
        </button>
      </div>
      <div class="lever-plate-state">
        {state === 'agreed'
          ? wantedBy && say('dispatcher.state.wanted', { train: wantedBy })
          : say(`dispatcher.state.${state}`)}
      </div>
    </div>
  );
}
