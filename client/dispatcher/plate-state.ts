/** Why the levers of a plate and its lamps do not agree, if they do not. */
import type { EndLamps, Levers } from '../../shared/views';

export type PlateState =
  | 'agreed'
  | 'unsent'
  | 'queued'
  | 'sending'
  | 'awaited'
  | 'ignored'
  | 'failed'
  | 'time'
  | 'undetected'
  | 'restore'
  | 'differs';

/** Points throw for 4 s, and the lamps may be two cycles behind them. */
export const ANSWER_S = 12;

export interface PlateFacts {
  levers: Levers;
  lamps: EndLamps;
  failed: boolean;
  /** A lever has been moved here since the last start. */
  moved: boolean;
  control: 'queued' | 'sending' | null;
  /** The last control left less than `ANSWER_S` ago. */
  answerDue: boolean;
  /** The field ignored the last control. */
  ignored: boolean;
}

export function plateState({
  levers,
  lamps,
  failed,
  moved,
  control,
  answerDue,
  ignored,
}: PlateFacts): PlateState {
  const agreed = levers.points === lamps.points && levers.signal === lamps.signal;
  if (levers.callOn || (moved && !agreed)) return 'unsent';
  if (control) return control;
  if (failed) return 'failed';
  if (agreed) return 'agreed';
  if (lamps.timeLocking) return 'time';
  // Points that stick halfway did obey.
  if (ignored) return lamps.points === null ? 'undetected' : 'ignored';
  if (answerDue) return 'awaited';
  if (lamps.points === null) return 'undetected';
  return lamps.signal === 'stop' && levers.points === lamps.points ? 'restore' : 'differs';
}
