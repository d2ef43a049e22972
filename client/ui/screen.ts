import type { Command } from '../../shared/commands';
import type { Sheet } from '../../shared/sheet';
import type { View } from '../../shared/views';

/** What the shell hands to a seat's screen, afresh with every update from the server. */
export interface ScreenProps<V extends View> {
  sheet: Sheet;
  /** Parts that have not changed keep their identity from one update to the next. */
  view: V;
  /** Railway seconds per real second, and 0 while paused: for moving the picture between updates. */
  pace: number;
  /** The shell shows any refusal. */
  send: (command: Command) => void;
  /** True when the instructor is looking through this seat. */
  readOnly: boolean;
}
