/** The levers as the hand left them, until the server has had time to say the same. */
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Command } from '../../shared/commands';
import type { Line, PointsLie, Side } from '../../shared/line';
import { at } from '../../shared/lists';
import type { Levers } from '../../shared/views';

/** Several round trips on a poor network. A refused lever springs back after this. */
const HOLD_MS = 1000;

export interface LeverWork {
  points: (end: number, position: PointsLie) => void;
  signal: (end: number, position: Side | 'stop') => void;
  callOn: (end: number, on: boolean) => void;
  start: (end: number) => void;
  recall: (end: number) => void;
}

export interface LeverFrame {
  leversAt: (end: number) => Levers;
  movedSinceStart: (end: number) => boolean;
  work: LeverWork;
}

export function useLevers(line: Line, fromServer: Levers[], send: (command: Command) => void): LeverFrame {
  const [, redraw] = useState({});
  const held = useRef(new Map<number, { levers: Partial<Levers>; timer: number }>()).current;
  const moved = useRef(new Set<number>()).current;
  const sender = useRef(send);
  sender.current = send;

  useEffect(() => () => held.forEach(({ timer }) => clearTimeout(timer)), []);

  const work = useMemo((): LeverWork => {
    const address = (end: number): { station: string; end: Side } => {
      const { station, side } = at(line.ends, end);
      return { station: at(line.stations, station).name, end: side };
    };
    const hold = (end: number, levers: Partial<Levers>): void => {
      const before = held.get(end);
      clearTimeout(before?.timer);
      const timer = window.setTimeout(() => {
        held.delete(end);
        redraw({});
      }, HOLD_MS);
      held.set(end, { levers: { ...before?.levers, ...levers }, timer });
      redraw({});
    };
    return {
      points: (end, position) => {
        moved.add(end);
        hold(end, { points: position });
        sender.current({ type: 'points-lever', ...address(end), position });
      },
      signal: (end, position) => {
        moved.add(end);
        hold(end, { signal: position });
        sender.current({ type: 'signal-lever', ...address(end), position });
      },
      callOn: (end, on) => {
        hold(end, { callOn: on });
        sender.current({ type: 'call-on', ...address(end), on });
      },
      start: (end) => {
        moved.delete(end);
        hold(end, { callOn: false });
        sender.current({ type: 'start', ...address(end) });
      },
      recall: (end) => sender.current({ type: 'recall', ...address(end) }),
    };
  }, [line]);

  return {
    leversAt: (end) => ({ ...at(fromServer, end), ...held.get(end)?.levers }),
    movedSinceStart: (end) => moved.has(end),
    work,
  };
}
