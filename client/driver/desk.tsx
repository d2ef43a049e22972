import type { ComponentChildren, JSX } from 'preact';
import type { DriverCommand } from '../../shared/commands';
import { at } from '../../shared/lists';
import type { Stock } from '../../shared/stock';
import { say } from '../../shared/texts';
import { clamp } from '../../shared/units';
import type { DriverView, Handles } from '../../shared/views';
import { useKeys, type KeyAction } from '../ui/keys';
import { NOTCHES, notchOf } from './figures';
import { Handle } from './handle';
import { BrakeGauge, LimitSign, Speedometer } from './instruments';
import { PilotLamp } from './pilot-lamp';
import { RadioSet } from './radio-set';
import type { HandleGrip } from './use-handles';
import './desk.css';

const REVERSER: Handles['reverser'][] = ['reverse', 'neutral', 'forward'];

interface DeskProps {
  stock: Stock;
  view: DriverView;
  limitKmh: number;
  grip: HandleGrip;
  disabled: boolean;
  send: (command: DriverCommand) => void;
  /** The cab-control display, on a fitted train. */
  children?: ComponentChildren;
}

function deskKeys({ view, grip, send }: DeskProps): Record<string, KeyAction> {
  const step = (name: 'power' | 'brake', by: number): void =>
    grip.move(name, clamp(notchOf(grip.read()[name]) + by, 0, NOTCHES) / NOTCHES);
  const stepping = (press: () => void): KeyAction => ({ press, repeats: true });
  return {
    w: stepping(() => step('power', 1)),
    s: stepping(() => step('power', -1)),
    d: stepping(() => step('brake', 1)),
    a: stepping(() => step('brake', -1)),
    f: { press: () => grip.move('reverser', 'forward') },
    n: { press: () => grip.move('reverser', 'neutral') },
    b: { press: () => grip.move('reverser', 'reverse') },
    backspace: { press: () => grip.move('emergency', !grip.read().emergency) },
    h: { press: () => grip.move('horn', true), release: () => grip.move('horn', false) },
    r: { press: () => send({ type: 'radio-release' }) },
    i: { press: () => send({ type: 'radio-isolate', on: !view.radio?.isolated }) },
    m: { press: () => send({ type: 'magnet-reset' }) },
  };
}

function Horn({ grip, disabled }: DeskProps): JSX.Element {
  const sound = (on: boolean) => (): void => {
    if (!disabled) grip.move('horn', on);
  };
  const byKey = (on: boolean) => (event: KeyboardEvent) => {
    if (event.key === ' ' || event.key === 'Enter') sound(on)();
  };
  return (
    <button
      type="button"
      class="cab-horn"
      aria-pressed={grip.read().horn}
      aria-keyshortcuts="H"
      disabled={disabled}
      onPointerDown={sound(true)}
      onPointerUp={sound(false)}
      onPointerLeave={sound(false)}
      onKeyDown={byKey(true)}
      onKeyUp={byKey(false)}
      onBlur={sound(false)}
    >
      {say('driver.horn')} <kbd aria-hidden="true">H</kbd>
    </button>
  );
}

export function Desk(props: DeskProps): JSX.Element {
  const { stock, view, limitKmh, grip, disabled, send } = props;
  const handles = grip.read();
  useKeys(deskKeys(props), !disabled);
  const numbers = Array.from({ length: NOTCHES }, (_, notch) => String(notch + 1));

  return (
    <div class="cab-desk">
      <div class="cab-handles">
        <Handle
          kind="reverser"
          name={say('driver.reverser')}
          notches={REVERSER.map((position) => say(`driver.reverser.${position}`))}
          position={REVERSER.indexOf(handles.reverser)}
          keys={['B', 'N', 'F']}
          disabled={disabled}
          onMove={(notch) => grip.move('reverser', at(REVERSER, notch))}
        />
        {(['power', 'brake'] as const).map((name) => (
          <Handle
            key={name}
            kind={name}
            name={say(`driver.${name}`)}
            notches={[say('driver.off'), ...numbers]}
            position={handles[name] * NOTCHES}
            keys={name === 'power' ? ['S −', 'W +'] : ['A −', 'D +']}
            disabled={disabled}
            onMove={(notch) => grip.move(name, notch / NOTCHES)}
          />
        ))}
      </div>
      <div class="cab-instruments">
        <Speedometer stock={stock} speedMps={view.speedMps} limitKmh={limitKmh} cab={view.cab} />
        <div>
          <LimitSign kmh={limitKmh} />
          <BrakeGauge applied={view.brakeGauge} />
        </div>
      </div>
      {props.children}
      <div class="cab-buttons">
        <PilotLamp name="driver.engine" colour="green" lit={view.engineRunning} />
        <button
          type="button"
          class="cab-emergency"
          aria-pressed={handles.emergency}
          aria-keyshortcuts="Backspace"
          disabled={disabled}
          onClick={() => grip.move('emergency', !handles.emergency)}
        >
          <span class="cab-mushroom" />
          {say('driver.emergency-brake')}
          <kbd aria-hidden="true">{say('driver.key.backspace')}</kbd>
        </button>
        <Horn {...props} />
      </div>
      {view.radio && <RadioSet radio={view.radio} disabled={disabled} send={send} />}
    </div>
  );
}
