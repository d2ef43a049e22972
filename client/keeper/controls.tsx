import type { JSX } from 'preact';
import type { KeeperCommand } from '../../shared/commands';
import { say } from '../../shared/texts';
import type { KeeperCrossing } from '../../shared/views';
import { useKeys } from '../ui/keys';
import { Toggle } from '../ui/toggle';

interface ControlsProps {
  name: string;
  crossing: KeeperCrossing;
  disabled: boolean;
  send: (command: KeeperCommand) => void;
}

interface Switch {
  id: 'gates' | 'flag' | 'danger' | 'cut-out';
  key: string;
  on: boolean;
  command: KeeperCommand;
}

function switchesOf(name: string, { gates, flagged, dangerSignal, cutOut }: KeeperCrossing): Switch[] {
  const down = gates === 'down';
  return [
    {
      id: 'gates',
      key: 'G',
      on: down,
      command: { type: 'gates', crossing: name, mode: down ? 'automatic' : 'down' },
    },
    { id: 'flag', key: 'F', on: flagged, command: { type: 'flag-road', crossing: name, on: !flagged } },
    {
      id: 'danger',
      key: 'D',
      on: dangerSignal,
      command: { type: 'danger-signal', crossing: name, on: !dangerSignal },
    },
    { id: 'cut-out', key: 'C', on: cutOut, command: { type: 'cut-out', crossing: name, on: !cutOut } },
  ];
}

export function Controls({ name, crossing, disabled, send }: ControlsProps): JSX.Element {
  const switches = switchesOf(name, crossing);
  const { towS } = crossing;
  const buttons = (
    [
      { id: 'cancel-stick', key: 'S', state: say('keeper.cancel-stick.does') },
      {
        id: 'call-tow',
        key: 'T',
        state: towS === null ? say('keeper.call-tow.does') : say('keeper.call-tow.coming', { seconds: towS }),
      },
    ] as const
  ).map((button) => ({ ...button, command: { type: button.id, crossing: name } }));
  const keys = Object.fromEntries(
    [...switches, ...buttons].map(({ key, command }) => [key.toLowerCase(), { press: () => send(command) }]),
  );
  useKeys(keys, !disabled);

  return (
    <section class="keeper-controls">
      <h2 class="plate">{say('keeper.controls', { name })}</h2>
      {switches.map(({ id, key, on, command }) => (
        <Toggle
          key={id}
          name={say(`keeper.switch.${id}`)}
          state={say(`keeper.switch.${id}.${on ? 'on' : 'off'}`)}
          on={on}
          shortcut={key}
          disabled={disabled}
          onThrow={() => send(command)}
        />
      ))}
      {buttons.map(({ id, key, state, command }) => (
        <button
          key={id}
          type="button"
          class="tumbler"
          aria-label={say(`keeper.${id}`)}
          aria-keyshortcuts={key}
          disabled={disabled}
          onClick={() => send(command)}
        >
          <svg viewBox="-16 -20 32 40" aria-hidden="true">
            <circle r="13" fill="var(--steel-dark)" />
            <circle r="8.5" fill="var(--cream)" />
          </svg>
          <span>
            {say(`keeper.${id}`)}
            <small>{state}</small>
          </span>
          <kbd>{key}</kbd>
        </button>
      ))}
    </section>
  );
}
