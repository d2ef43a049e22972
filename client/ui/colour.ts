/** Shades between the palette's colours, as the numbers that Phaser's graphics take. */
import { tint } from './palette';

export function mix(from: number, to: number, share: number): number {
  const channel = (shift: number): number => {
    const start = (from >> shift) & 255;
    return Math.round(start + (((to >> shift) & 255) - start) * share) << shift;
  };
  return channel(16) | channel(8) | channel(0);
}

const DARK = tint('night');
const LIGHT = tint('lampWhite');

export const darker = (colour: number, share: number): number => mix(colour, DARK, share);
export const lighter = (colour: number, share: number): number => mix(colour, LIGHT, share);

export const toCss = (colour: number, alpha = 1): string =>
  `rgba(${colour >> 16}, ${(colour >> 8) & 255}, ${colour & 255}, ${alpha})`;
