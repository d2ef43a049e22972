/** The keys of the key card, working the chosen lever plate. */
import { useEffect, useRef } from 'preact/hooks';
import type { Track } from '../../shared/line';
import type { LeverFrame } from './use-levers';

interface Machine {
  /** The chosen plate; null where it is not this seat's to work. */
  end: number | null;
  levers: LeverFrame;
  step: (by: 1 | -1) => void;
  accept: (track: Track) => void;
}

function actions({ end, levers, step, accept }: Machine): Record<string, () => void> {
  const { work, leversAt } = levers;
  return {
    arrowleft: () => step(-1),
    arrowright: () => step(1),
    a: () => accept('main'),
    b: () => accept('siding'),
    ...(end !== null && {
      p: () => work.points(end, leversAt(end).points === 'normal' ? 'reverse' : 'normal'),
      l: () => work.signal(end, 'west'),
      n: () => work.signal(end, 'stop'),
      r: () => work.signal(end, 'east'),
      s: () => work.start(end),
      c: () => work.callOn(end, !leversAt(end).callOn),
      e: () => work.recall(end),
    }),
  };
}

export function useMachineKeys(machine: Machine): void {
  const latest = useRef(machine);
  latest.current = machine;
  useEffect(() => {
    const press = (event: KeyboardEvent): void => {
      if (event.ctrlKey || event.metaKey || event.altKey || document.querySelector('dialog[open]')) return;
      if (event.target instanceof Element && event.target.matches('input, select, textarea')) return;
      const action = actions(latest.current)[event.key.toLowerCase()];
      if (!action) return;
      event.preventDefault();
      if (!event.repeat || event.key.startsWith('Arrow')) action();
    };
    window.addEventListener('keydown', press);
    return () => window.removeEventListener('keydown', press);
  }, []);
}
