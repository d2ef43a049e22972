import type { JSX } from 'preact';
import { say, type TextKey } from '../../shared/texts';
import { Lamp } from '../ui/lamp';

interface PilotLampProps {
  name: TextKey;
  colour: 'red' | 'yellow' | 'green' | 'white' | 'blue';
  lit: boolean;
}

export function PilotLamp({ name, colour, lit }: PilotLampProps): JSX.Element {
  return (
    <span class="cab-pilot">
      <Lamp
        colour={colour}
        lit={lit}
        label={say(lit ? 'driver.lamp.lit' : 'driver.lamp.dark', { name: say(name) })}
      />
      <span aria-hidden="true">{say(name)}</span>
    </span>
  );
}
