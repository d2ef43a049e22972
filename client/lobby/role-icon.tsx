import type { JSX } from 'preact';
import type { Role } from '../../shared/sheet';

/** Line drawings on a 32-unit square. */
const OUTLINES: Record<Role | 'any', string> = {
  any: 'M4 9h24v5a2 2 0 0 0 0 4v5H4v-5a2 2 0 0 0 0-4zM21 10v2m0 3v2m0 3v2M10 14h7m-7 4h5',
  driver: 'M8 24V9a5 5 0 0 1 5-5h6a5 5 0 0 1 5 5v15zM11 9h10v6H11zM11.5 20h1m7 0h1M12 24l-4 5m12-5 4 5',
  keeper:
    'M16 29V11M9 3l14 8M23 3 9 11M12 18h8M6 18a3 3 0 1 0 6 0 3 3 0 1 0-6 0m14 0a3 3 0 1 0 6 0 3 3 0 1 0-6 0M11 29h10',
  dispatcher: 'M3 5h26v22H3zM7 13h18M11 13l3-4h4l3 4M10 23l-2-5m8 5v-5m6 5 2-5',
  observer: 'M3 16q13-15 26 0-13 15-26 0zM12 16a4 4 0 1 0 8 0 4 4 0 1 0-8 0',
  instructor: 'M4 5h24v16H4zM9 28l4-7m10 7-4-7M9 16l5-6 4 4 5-5',
};

export function RoleIcon({ role }: { role: Role | 'any' }): JSX.Element {
  return (
    <svg class="role-icon" viewBox="0 0 32 32" aria-hidden="true">
      <path d={OUTLINES[role]} />
    </svg>
  );
}
