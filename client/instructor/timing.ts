/** The timing of a fault, from what the instructor has typed. */
import type { ScriptEntry } from '../../shared/faults';
import { at } from '../../shared/lists';
import type { Sheet } from '../../shared/sheet';
import { notice, type Notice } from '../../shared/texts';
import { DAY_S, formatClock, parseClock, secondsFromStart, toMetres } from '../../shared/units';
import { formatKm } from '../diagram/readings';
import { readNumber } from '../ui/typed';

export const MOMENTS = ['now', 'time', 'place', 'random'] as const;

export interface TimingForm {
  moment: (typeof MOMENTS)[number];
  clock: string;
  /** Into the timetable. */
  train: number;
  km: string;
  minutes: string;
  seconds: string;
}

export type Timing = Pick<ScriptEntry, 'at' | 'when' | 'within_s' | 'for_s'>;

/** The whole minute that is at least a minute away. */
export const soonClock = (sheet: Sheet, nowS: number): string =>
  formatClock(sheet.startClockS + nowS + 119).slice(0, 5);

export function readTiming(sheet: Sheet, nowS: number, form: TimingForm): Timing | Notice {
  const seconds = readNumber(form.seconds);
  const lasts = form.seconds.trim() === '' ? {} : { for_s: seconds };
  if ('for_s' in lasts && !(seconds >= 0.1 && seconds <= DAY_S))
    return notice('instructor.timing.bad-seconds');
  if (form.moment === 'now') return lasts;

  if (form.moment === 'random') {
    const within_s = readNumber(form.minutes) * 60;
    if (within_s >= 1 && nowS + within_s <= sheet.durationS) return { within_s, ...lasts };
    return notice('instructor.timing.bad-minutes', { most: Math.floor((sheet.durationS - nowS) / 60) });
  }

  if (form.moment === 'time') {
    const clock = form.clock.trim();
    const clockS = parseClock(clock);
    if (clockS === null) return notice('instructor.timing.bad-clock', { example: soonClock(sheet, nowS) });
    const dueS = secondsFromStart(sheet.startClockS, clockS);
    if (dueS >= nowS && dueS <= sheet.durationS) return { at: clock, ...lasts };
    return notice('instructor.timing.past', { end: formatClock(sheet.startClockS + sheet.durationS) });
  }

  const { id, calls } = at(sheet.trains, form.train);
  const marksM = calls.map(({ markM }) => markM);
  const [westM, eastM] = [Math.min(...marksM), Math.max(...marksM)];
  const km = readNumber(form.km);
  if (toMetres(km) >= westM && toMetres(km) <= eastM) return { when: { train: id, passes_km: km }, ...lasts };
  const inward = (atM: number, round: (value: number) => number): string => formatKm(round(atM / 100) * 100);
  return notice('instructor.timing.bad-km', {
    train: id,
    from: inward(westM, Math.ceil),
    to: inward(eastM, Math.floor),
  });
}
