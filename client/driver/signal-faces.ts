/**
 * The faces of the signals, for the forward view and for the enlargement beside it.
 * Every aspect lights a different set of places, so it can be read without its colours.
 * Lengths are metres from the middle of the head, with `up` rising.
 */
import type { Aspect, DistantAspect } from '../../shared/line';
import type { Colour } from '../ui/palette';

export interface Face<Shown extends string> {
  outline: [right: number, up: number][];
  lamps: { right: number; up: number; radius: number; colour: Colour; litFor: Shown[] }[];
}

export const MAIN_FACE: Face<Aspect> = {
  outline: [
    [-0.5, -1],
    [-0.5, 0.8],
    [-0.28, 1.02],
    [0.28, 1.02],
    [0.5, 0.8],
    [0.5, -1],
  ],
  lamps: [
    { right: 0, up: 0.68, radius: 0.19, colour: 'lampGreen', litFor: ['clear', 'clear-slow'] },
    { right: 0, up: 0.22, radius: 0.19, colour: 'lampRed', litFor: ['stop', 'restricting'] },
    { right: 0, up: -0.24, radius: 0.19, colour: 'lampYellow', litFor: ['clear-slow'] },
    { right: -0.24, up: -0.8, radius: 0.1, colour: 'lampWhite', litFor: ['restricting'] },
    { right: 0.24, up: -0.6, radius: 0.1, colour: 'lampWhite', litFor: ['restricting'] },
  ],
};

export const DISTANT_FACE: Face<DistantAspect> = {
  outline: [
    [-0.8, -0.7],
    [-0.8, -0.1],
    [-0.05, 0.7],
    [0.8, 0.7],
    [0.8, 0.1],
    [0.05, -0.7],
  ],
  lamps: [
    { right: 0.08, up: 0.36, radius: 0.18, colour: 'lampYellow', litFor: ['expect-stop'] },
    { right: 0.52, up: 0.36, radius: 0.18, colour: 'lampGreen', litFor: ['expect-clear', 'expect-slow'] },
    { right: -0.52, up: -0.36, radius: 0.18, colour: 'lampYellow', litFor: ['expect-stop', 'expect-slow'] },
    { right: -0.08, up: -0.36, radius: 0.18, colour: 'lampGreen', litFor: ['expect-clear'] },
  ],
};
