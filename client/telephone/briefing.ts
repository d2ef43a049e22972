import type { Briefing } from '../shell/seat-modules';

export const TELEPHONE_KEYS: Briefing['keys'] = [
  ['K', 'phone.keys.open'],
  ['Y', 'phone.keys.report'],
  ['X', 'phone.keys.emergency'],
];
