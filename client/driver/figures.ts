import { say } from '../../shared/texts';

/** Coarser when far, so that the figure can be read at speed. */
export function distanceText(metres: number): string {
  if (metres >= 995) return say('driver.km', { km: (metres / 1000).toFixed(1) });
  const stepM = metres > 100 ? 10 : 1;
  return say('driver.metres', { metres: Math.round(Math.max(0, metres) / stepM) * stepM });
}

/** Both handles have this many notches beyond off. */
export const NOTCHES = 5;
export const notchOf = (level: number): number => Math.round(level * NOTCHES);
