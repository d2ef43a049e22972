/** A tick is always this long. Faster play runs more ticks, never longer ones. */
export const TICK_S = 0.1;
export const TICKS_PER_S = 10;
export const DAY_S = 86_400;
export const GRAVITY_MPS2 = 9.80665;

export const toTicks = (seconds: number): number => Math.round(seconds * TICKS_PER_S);
export const toSeconds = (ticks: number): number => ticks / TICKS_PER_S;
export const toMps = (kmh: number): number => kmh / 3.6;
export const toKmh = (mps: number): number => mps * 3.6;
/** Rounded to the millimetre, so that km 5.3 is 5300 m and not a hair less. */
export const toMetres = (km: number): number => Math.round(km * 1e6) / 1e3;
/** Rounded to the metre. */
export const toKm = (metres: number): number => Math.round(metres) / 1e3 + 0;

export function round(value: number, decimals: number): number {
  const scale = 10 ** decimals;
  // Adding zero turns -0, which JSON cannot hold, into 0.
  return Math.round(value * scale) / scale + 0;
}

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, value));

/** Seconds after midnight as `HH:MM:SS`. The clock may run past midnight. */
export function formatClock(clockS: number): string {
  const s = ((Math.floor(clockS) % DAY_S) + DAY_S) % DAY_S;
  return [s / 3600, (s / 60) % 60, s % 60].map((part) => String(Math.floor(part)).padStart(2, '0')).join(':');
}

export const CLOCK_PATTERN = /^([0-3]?\d|4[0-7]):([0-5]\d)(?::([0-5]\d))?$/;

/** `8:05`, `08:05:30` or `25:10` as seconds after midnight; null for anything else. */
export function parseClock(text: string): number | null {
  const match = CLOCK_PATTERN.exec(text);
  return match ? Number(match[1]) * 3600 + Number(match[2]) * 60 + Number(match[3] ?? 0) : null;
}

/** Seconds from the start of an exercise to the next time the clock shows `clockS`. */
export function secondsFromStart(startClockS: number, clockS: number): number {
  return clockS >= startClockS ? clockS - startClockS : (((clockS - startClockS) % DAY_S) + DAY_S) % DAY_S;
}
