import type { JSX } from 'preact';
import type { DriverCommand } from '../../shared/commands';
import { say } from '../../shared/texts';
import type { RadioPanel } from '../../shared/views';
import { Toggle } from '../ui/toggle';
import { PilotLamp } from './pilot-lamp';

function BrakeScrew({ travel }: { travel: number }): JSX.Element {
  const percent = Math.round(travel * 100);
  return (
    <div
      class="cab-screw"
      role="meter"
      aria-label={say('driver.radio.screw')}
      aria-valuenow={percent}
      aria-valuemin={0}
      aria-valuemax={100}
    >
      <span>{say('driver.radio.screw')}</span>
      <span class="cab-screw-thread" style={{ '--travel': travel }} />
      <span class="figures">{say('driver.percent', { percent })}</span>
    </div>
  );
}

interface RadioSetProps {
  radio: RadioPanel;
  disabled: boolean;
  send: (command: DriverCommand) => void;
}

export function RadioSet({ radio, disabled, send }: RadioSetProps): JSX.Element {
  return (
    <section class="cab-radio" aria-label={say('driver.radio')}>
      <header>
        <h2 class="plate">{say('driver.radio')}</h2>
        <button
          type="button"
          class={radio.latched ? 'primary' : undefined}
          aria-keyshortcuts="R"
          disabled={disabled || !radio.latched}
          onClick={() => send({ type: 'radio-release' })}
        >
          {say('driver.radio.release')} <kbd aria-hidden="true">R</kbd>
        </button>
      </header>
      <div class="cab-pilots">
        <PilotLamp name="driver.radio.armed" colour="green" lit={radio.cam !== 'off'} />
        <PilotLamp name="driver.radio.sending" colour="white" lit={radio.cam === 'sending'} />
        <PilotLamp name="driver.radio.listening" colour="blue" lit={radio.cam === 'listening'} />
        <PilotLamp name="driver.radio.latched" colour="red" lit={radio.latched} />
      </div>
      <BrakeScrew travel={radio.screw} />
      <div class="cab-radio-switches">
        <Toggle
          name={say('driver.radio.ramp')}
          state={say(radio.rampSwitchOn ? 'driver.radio.ramp.on' : 'driver.radio.ramp.off')}
          on={radio.rampSwitchOn}
          disabled={disabled}
          onThrow={() => send({ type: 'radio-ramp-switch' })}
        />
        <Toggle
          name={say('driver.radio.isolate')}
          state={say(radio.isolated ? 'driver.radio.isolate.on' : 'driver.radio.isolate.off')}
          on={radio.isolated}
          disabled={disabled}
          onThrow={() => send({ type: 'radio-isolate', on: !radio.isolated })}
        />
      </div>
    </section>
  );
}
