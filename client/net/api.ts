/** The server's HTTP routes. */
import type { ClassCard, LessonCard, Membership, RefusalBody, Ticket } from '../../shared/protocol';
import { notice, tell, type Notice } from '../../shared/texts';

/** A dead network does not always fail a request by itself. */
const TIMEOUT_MS = 8000;

/** The server said no, and asking again will not change that. */
export class Refused extends Error {
  constructor(readonly notice: Notice) {
    super(tell(notice));
  }
}

export const whyFailed = (error: unknown): Notice =>
  error instanceof Refused ? error.notice : notice('lobby.unreachable');

async function call<Reply>(
  method: 'GET' | 'POST',
  path: string,
  body?: object,
  secret?: string,
): Promise<Reply> {
  const response = await fetch(`api/${path}`, {
    method,
    headers: { 'Content-Type': 'application/json', ...(secret && { Authorization: `Bearer ${secret}` }) },
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  const reply: unknown = await response.json();
  if (response.ok) return reply as Reply;
  // A proxy's error page has no refusal in it.
  const { refusal } = reply as Partial<RefusalBody>;
  throw refusal ? new Refused(refusal) : new Error(response.statusText);
}

const classPath = (code: string): string => `classes/${encodeURIComponent(code)}`;

export const listLessons = (): Promise<LessonCard[]> => call('GET', 'lessons');
export const listClasses = (key: string): Promise<ClassCard[]> => call('GET', 'classes', undefined, key);
export const openClass = (key: string, lesson: string): Promise<ClassCard> =>
  call('POST', 'classes', { lesson }, key);
export const findClass = (code: string): Promise<ClassCard> => call('GET', classPath(code));
export const joinClass = (code: string, name: string, seat?: string): Promise<Membership> =>
  call('POST', `${classPath(code)}/members`, { name, seat });
export const openPractice = (lesson: string, seat?: string): Promise<Membership> =>
  call('POST', 'practice', { lesson, seat });
export const fetchTicket = (code: string, secret: string): Promise<Ticket> =>
  call('POST', `${classPath(code)}/tickets`, undefined, secret);
