import { say } from '../../shared/texts';
import type { Briefing } from '../shell/seat-modules';
import { TELEPHONE_KEYS } from '../telephone/briefing';

export const briefing: Briefing = {
  job: [
    'driver.job.drive',
    'driver.job.signals',
    'driver.job.brake',
    'driver.job.orders',
    'driver.job.advice',
  ],
  keys: [
    ['W / S', 'driver.keys.power'],
    ['D / A', 'driver.keys.brake'],
    ['F / N / B', 'driver.keys.reverser'],
    [say('driver.key.backspace'), 'driver.keys.emergency'],
    ['H', 'driver.keys.horn'],
    ['R / I', 'driver.keys.radio'],
    ['M', 'driver.keys.magnet'],
    ['P', 'driver.keys.position'],
    ['O', 'phone.keys.read-back'],
    ...TELEPHONE_KEYS,
  ],
  withCab: {
    job: ['driver.job.cab', 'driver.job.cab-alarm'],
    keys: [
      ['Q', 'driver.keys.acknowledge'],
      ['C', 'driver.keys.cab-reset'],
      ['T', 'driver.keys.telegram'],
    ],
  },
};
