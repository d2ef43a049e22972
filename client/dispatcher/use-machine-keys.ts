/** The keys of the key card, working the chosen lever plate. */
import type { Track } from '../../shared/line';
import { useKeys } from '../ui/keys';
import type { LeverFrame } from './use-levers';

interface Machine {
  /** The chosen plate; null where it is not this seat's to work. */
  end: number | null;
  levers: LeverFrame;
  step: (by: 1 | -1) => void;
  /** To the next plate that a train is waiting for. */
  jump: () => void;
  accept: (track: Track) => void;
}

export function useMachineKeys({ end, levers, step, jump, accept }: Machine, enabled: boolean): void {
  const { work, leversAt } = levers;
  const plateKeys = end !== null && {
    p: { press: () => work.points(end, leversAt(end).points === 'normal' ? 'reverse' : 'normal') },
    l: { press: () => work.signal(end, 'west') },
    n: { press: () => work.signal(end, 'stop') },
    r: { press: () => work.signal(end, 'east') },
    s: { press: () => work.start(end) },
    c: { press: () => work.callOn(end, !leversAt(end).callOn) },
    e: { press: () => work.recall(end) },
  };
  useKeys(
    {
      arrowleft: { press: () => step(-1), repeats: true },
      arrowright: { press: () => step(1), repeats: true },
      j: { press: jump },
      a: { press: () => accept('main') },
      b: { press: () => accept('siding') },
      ...plateKeys,
    },
    enabled,
  );
}
