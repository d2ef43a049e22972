import type { TextKey } from '../../shared/texts';

export const briefing: { job: TextKey[]; keys: [key: string, does: TextKey][] } = {
  job: [
    'dispatcher.job.what',
    'dispatcher.job.accept',
    'dispatcher.job.ahead',
    'dispatcher.job.send',
    'dispatcher.job.wait',
    'dispatcher.job.followers',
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
  ],
};
