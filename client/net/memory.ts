/** What the browser keeps over a reload. Each tab has its own, so one computer can play several seats. */
import type { Membership } from '../../shared/protocol';

/** Stands in where a browser is set to refuse storage: all but a reload then still works. */
const fallback = new Map<string, string>();

function read(store: 'sessionStorage' | 'localStorage', name: string): string | null {
  try {
    return window[store].getItem(`lineside.${name}`);
  } catch {
    return fallback.get(name) ?? null;
  }
}

function write(store: 'sessionStorage' | 'localStorage', name: string, value: string | null): void {
  try {
    if (value === null) window[store].removeItem(`lineside.${name}`);
    else window[store].setItem(`lineside.${name}`, value);
  } catch {
    if (value === null) fallback.delete(name);
    else fallback.set(name, value);
  }
}

export const instructorKey = (): string | null => read('sessionStorage', 'key');
export const keepInstructorKey = (key: string): void => write('sessionStorage', 'key', key);

/** A seat token, or the instructor's key. */
export const secretFor = (code: string): string | null => read('sessionStorage', `secret.${code}`);
export const keepSecret = (code: string, secret: string): void =>
  write('sessionStorage', `secret.${code}`, secret);

export const wasShown = (what: string): boolean => read('sessionStorage', `shown.${what}`) !== null;
export const markShown = (what: string): void => write('sessionStorage', `shown.${what}`, 'yes');

export type LastSeat = Membership & { name: string };

/** Shared by all tabs, for the trainee who closed theirs. It is offered, never used unasked. */
export function lastSeat(): LastSeat | null {
  const [code, token, name] = read('localStorage', 'last-seat')?.split('\n') ?? [];
  return code && token && name ? { code, token, name } : null;
}

export const keepLastSeat = ({ code, token, name }: LastSeat): void =>
  write('localStorage', 'last-seat', [code, token, name].join('\n'));

export function forgetSecret(code: string, secret: string): void {
  write('sessionStorage', `secret.${code}`, null);
  if (lastSeat()?.token === secret) write('localStorage', 'last-seat', null);
}
