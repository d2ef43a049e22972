/** How the weather colours and hides what lies ahead. */
import { SIGHT_M, type Weather } from '../../../shared/sheet';
import { darker, mix } from '../../ui/colour';
import { tint } from '../../ui/palette';

export interface Air {
  /** What everything fades into. */
  colour: number;
  /** How much of a thing's own colour is lost at this distance, from 0 to 1. */
  veil: (aheadM: number) => number;
  /** Nothing is drawn beyond this. */
  farM: number;
  /** The size of a lamp's halo, in lamp radii. */
  halo: number;
  dark: boolean;
}

export const AIR: Record<Weather, Air> = {
  day: {
    colour: mix(tint('haze'), tint('sky'), 0.25),
    veil: (aheadM) => 0.85 * (1 - Math.exp(-aheadM / 1300)),
    farM: 1500,
    halo: 3,
    dark: false,
  },
  night: {
    colour: darker(tint('express'), 0.92),
    veil: (aheadM) => 0.4 + 0.6 * Math.min(1, aheadM / (SIGHT_M.night.object * 1.2)),
    farM: 900,
    halo: 5,
    dark: true,
  },
  fog: {
    colour: mix(tint('haze'), tint('steel'), 0.6),
    veil: (aheadM) => 1 - Math.exp(-((aheadM / (SIGHT_M.fog.object * 0.6)) ** 1.4)),
    farM: SIGHT_M.fog.lamp * 1.1,
    halo: 6,
    dark: false,
  },
};
