import type { JSX } from 'preact';
import type { CrossingRelay } from '../../shared/events';
import type { Side } from '../../shared/line';
import { say } from '../../shared/texts';
import { formatClock } from '../../shared/units';
import { RELAY_DROP_LEVEL, RELAY_PICK_UP_LEVEL, type KeeperCrossing } from '../../shared/views';
import { Band, Graduations, Meter, Needle, RimMark, type Scale } from '../ui/dial';
import './relay-case.css';

/** Per cent of the level with dry ballast and no train. Frozen ballast reads above 100. */
const VOLTS: Scale = { max: 120, sweepDeg: 150, tickEvery: 10, numberEvery: 20 };
const DROP = RELAY_DROP_LEVEL * 100;
const PICK_UP = RELAY_PICK_UP_LEVEL * 100;

function Voltmeter({ relay, level }: { relay: CrossingRelay; level: number }): JSX.Element {
  const percent = Math.round(level * 100);
  return (
    <Meter
      class="relay-voltmeter"
      viewBox="-106 -108 212 126"
      label={say('keeper.voltmeter', { relay: say(`keeper.relay.${relay}`) })}
      reading={say('keeper.voltmeter.reading', { percent, drop: DROP, pickUp: PICK_UP })}
      scale={VOLTS}
      value={percent}
    >
      <rect x="-104" y="-106" width="208" height="122" rx="10" />
      <Band scale={VOLTS} from={0} to={DROP} colour="var(--lamp-red)" />
      <Band scale={VOLTS} from={DROP} to={PICK_UP} colour="var(--lamp-yellow)" />
      <Graduations scale={VOLTS} />
      <RimMark scale={VOLTS} value={DROP} colour="var(--lamp-red)" />
      <RimMark scale={VOLTS} value={PICK_UP} colour="var(--lamp-green)" />
      <text class="relay-volts" x="62" y="2">
        {say('keeper.percent', { percent })}
      </text>
      <Needle scale={VOLTS} value={level * 100} />
    </Meter>
  );
}

interface RelayProps {
  name: string;
  up: boolean;
  /** What its position means. */
  meaning: string;
  /** Away from its resting position. */
  active: boolean;
}

/** A shelf relay under its glass: the coils hold the armature up against the contact, or let it fall. */
function Relay({ name, up, meaning, active }: RelayProps): JSX.Element {
  const position = say(up ? 'keeper.up' : 'keeper.down');
  return (
    <div
      class={active ? 'relay active' : 'relay'}
      role="img"
      aria-label={say('keeper.relay.reading', { name, position, meaning })}
    >
      <svg viewBox="0 0 56 46">
        <rect class="relay-glass" x="1" y="1" width="54" height="41" rx="6" />
        <path class="relay-coils" d="M10 7h13v15H10zM27 7h13v15H27z" />
        <path class="relay-turns" d="M10 11h30M10 15h30M10 19h30" />
        <circle cx="48" cy="22" r="2.5" fill="var(--steel)" />
        <path class="relay-armature" d="M7 26h43" style={{ rotate: up ? '0deg' : '15deg' }} />
        <rect y="41" width="56" height="5" rx="1" fill="var(--ink)" />
      </svg>
      <span>
        <b>{position}</b>
        {meaning}
      </span>
    </div>
  );
}

function Receiver({ crossing, relay }: { crossing: KeeperCrossing; relay: CrossingRelay }): JSX.Element {
  const name = say(`keeper.relay.${relay}`);
  const up = crossing.relays[relay];
  return (
    <div class="relay-bay">
      <h3 class="plate">{name}</h3>
      <Voltmeter relay={relay} level={crossing.levels[relay]} />
      <Relay
        name={name}
        up={up}
        active={!up}
        meaning={say(up ? 'keeper.relay.clear' : 'keeper.relay.occupied')}
      />
    </div>
  );
}

function Stick({ crossing, side }: { crossing: KeeperCrossing; side: Side }): JSX.Element {
  const name = say(`keeper.stick.${side}`);
  const up = crossing.masked[side];
  return (
    <div class="relay-stick">
      <h3 class="plate">{name}</h3>
      <Relay
        name={name}
        up={up}
        active={up}
        meaning={say(up ? `keeper.stick.masks.${side}` : 'keeper.stick.idle')}
      />
    </div>
  );
}

function Direction({ from }: { from: Side | null }): JSX.Element {
  return (
    <div class="relay-readout">
      <h3 class="plate">{say('keeper.direction')}</h3>
      <p>
        {from && (
          <svg viewBox="-10 -8 20 16" aria-hidden="true">
            <path d="M-9-2.5H1V-7l8 7-8 7V2.5H-9z" transform={from === 'east' ? 'scale(-1 1)' : undefined} />
          </svg>
        )}
        {say(`keeper.direction.${from ?? 'none'}`)}
      </p>
    </div>
  );
}

/** Laid out as the line is, west on the left. */
export function RelayCase({ crossing }: { crossing: KeeperCrossing }): JSX.Element {
  return (
    <section class="relay-case" aria-label={say('keeper.relay-case')}>
      <div class="relay-bay">
        <Direction from={crossing.comingFrom} />
        <Stick crossing={crossing} side="west" />
      </div>
      <Receiver crossing={crossing} relay="west" />
      <Receiver crossing={crossing} relay="island" />
      <Receiver crossing={crossing} relay="east" />
      <div class="relay-bay">
        <div class="relay-readout">
          <h3 class="plate">{say('keeper.timer')}</h3>
          <p class="figures" role="timer" aria-label={say('keeper.timer')}>
            {formatClock(crossing.lights ? crossing.warningS : 0).replace(/^00:/, '')}
          </p>
        </div>
        <Stick crossing={crossing} side="east" />
      </div>
    </section>
  );
}
