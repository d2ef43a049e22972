import type { Briefing } from '../shell/seat-modules';
import { TELEPHONE_KEYS } from '../telephone/briefing';

export const briefing: Briefing = {
  job: [
    'dispatcher.job.what',
    'dispatcher.job.accept',
    'dispatcher.job.ahead',
    'dispatcher.job.send',
    'dispatcher.job.wait',
    'dispatcher.job.followers',
    'dispatcher.job.orders',
  ],
  keys: [
    ['← →', 'dispatcher.key.choose'],
    ['J', 'dispatcher.key.jump'],
    ['P', 'dispatcher.key.points'],
    ['L N R', 'dispatcher.key.signal'],
    ['S', 'dispatcher.key.start'],
    ['C', 'dispatcher.key.call-on'],
    ['E', 'dispatcher.key.recall'],
    ['A B', 'dispatcher.key.accept'],
    ['O', 'dispatcher.key.order'],
    ...TELEPHONE_KEYS,
  ],
};
