/** The page is chosen by the address's fragment, so that reload and Back work. */
import { useEffect, useState } from 'preact/hooks';
import { tidyCode } from '../../shared/protocol';
import { instructorKey, keepInstructorKey, keepSecret, secretFor } from '../net/memory';

export type LobbyRoute =
  { page: 'join'; code: string } | { page: 'practice' } | { page: 'instructor'; key: string | null };
export type Route = LobbyRoute | { page: 'room'; code: string; secret: string };

export const PAGES = { join: '#/', practice: '#/practice', instructor: '#/instructor' } as const;
export const joinLink = (address: string, code: string): string => `${address}/#/join/${code}`;

export function enterRoom(code: string, secret: string): void {
  keepSecret(code, secret);
  location.hash = `#/room/${code}`;
}

function readRoute(): Route {
  const [, page, detail = ''] = location.hash.split('/');
  if (page === 'practice') return { page };
  if (page === 'instructor') {
    if (detail) {
      // The instructor's window is often on a projector, so the key leaves the address bar at once.
      keepInstructorKey(detail.replace(/\W/g, ''));
      history.replaceState(null, '', PAGES.instructor);
    }
    return { page, key: instructorKey() };
  }
  const code = tidyCode(detail);
  const secret = page === 'room' ? secretFor(code) : null;
  return secret ? { page: 'room', code, secret } : { page: 'join', code };
}

export function useRoute(): Route {
  const [route, setRoute] = useState(readRoute);
  useEffect(() => {
    const follow = (): void => setRoute(readRoute());
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  return route;
}
