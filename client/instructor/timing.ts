/** The timing of a fault, from what the instructor has typed. */
import type { ScriptEntry } from '../../shared/faults';
import { at } from '../../shared/lists';
import type { Sheet } from '../../shared/sheet';
import { notice, type Notice } from '../../shared/texts';
import { DAY_S, formatClock, parseClock, secondsFromStart, toMetres } from '../../shared/units';
import { formatKm } from '../diagram/readings';

export const MOMENTS = ['now', 'time', 'place'] as const;

export interface TimingForm {
  moment: (typeof MOMENTS)[number];
  clock: string;
  /** Into the timetable. */
  train: number;
  km: string;
  seconds: string;
}

export type Timing = Pick<ScriptEntry, 'at' | 'when' | 'for_s'>;

/** Takes a decimal comma too. An empty field is not a number. */
export const readNumber = (text: string): number =>
  text.trim() === '' ? NaN : Number(text.replace(',', '.'));

/** The whole minute that is at least a minute away. */
export const soonClock = (sheet: Sheet, nowS: number): string =>
  formatClock(sheet.startClockS + nowS + 119).slice(0, 5);

export function readTiming(sheet: Sheet, nowS: number, form: TimingForm): Timing | Notice {
  const seconds = readNumber(form.seconds);
  const lasts = form.seconds.trim() === '' ? {} : { for_s: seconds };
  if ('for_s' in lasts && !(seconds >= 0.1 && seconds <= DAY_S))
    return notice('instructor.timing.bad-seconds');
  if (form.moment === 'now') return lasts;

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
