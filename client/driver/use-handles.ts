import { useEffect, useReducer, useRef } from 'preact/hooks';
import type { DriverCommand } from '../../shared/commands';
import type { Handles } from '../../shared/views';

/** A handle that the server has not confirmed by now was refused, and springs back. */
const PATIENCE_MS = 1200;

const COMMANDS: { [Name in keyof Handles]: (value: Handles[Name]) => DriverCommand } = {
  power: (level) => ({ type: 'power', level }),
  brake: (level) => ({ type: 'brake', level }),
  reverser: (position) => ({ type: 'reverser', position }),
  emergency: (on) => ({ type: 'emergency-brake', on }),
  horn: (on) => ({ type: 'horn', on }),
};

export interface HandleGrip {
  /** Where the handles are now. It is up to date between renders too, for keys pressed in quick succession. */
  read: () => Handles;
  move: <Name extends keyof Handles>(name: Name, value: Handles[Name]) => void;
}

/** The handles move at once under the hand, and go back to following the server once it has had time to agree. */
export function useHandles(reported: Handles, send: (command: DriverCommand) => void): HandleGrip {
  const held = useRef<Partial<Handles>>({});
  const timer = useRef<number | undefined>(undefined);
  const [, redraw] = useReducer<number, null>((count) => count + 1, 0);
  useEffect(() => () => window.clearTimeout(timer.current), []);

  const read = (): Handles => ({ ...reported, ...held.current });
  return {
    read,
    move: (name, value) => {
      if (read()[name] === value) return;
      send(COMMANDS[name](value));
      held.current = { ...held.current, [name]: value };
      window.clearTimeout(timer.current);
      timer.current = window.setTimeout(() => {
        held.current = {};
        redraw(null);
      }, PATIENCE_MS);
      redraw(null);
    },
  };
}
