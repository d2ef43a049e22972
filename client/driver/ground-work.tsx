/** What a driver can do at a stand besides driving. Each is offered only where it can be done. */
import type { JSX } from 'preact';
import type { DriverCommand } from '../../shared/commands';
import { inForce } from '../../shared/rules';
import { say, type TextKey } from '../../shared/texts';
import { KeyButton } from '../ui/key-button';
import { crossingInReach, overrideDue, pointsInReach } from './duties';
import type { Cab } from './road-ahead';

interface Job {
  name: TextKey;
  key: string;
  command: DriverCommand;
  possible: boolean;
  due: boolean;
}

function jobsOf(cab: Cab): Job[] {
  const { orders, coupling } = cab.view;
  const ordered = (kind: 'examine-train' | 'flag-crossing'): boolean => inForce(orders, kind).length > 0;
  const job = (name: TextKey, key: string, command: DriverCommand, possible: boolean, due = true): Job => {
    return { name, key, command, possible, due };
  };
  const atCrossing = crossingInReach(cab) !== undefined;
  return [
    job('driver.work.override', 'V', { type: 'cab-override' }, overrideDue(cab)),
    job('driver.work.couple', 'U', { type: 'couple', on: true }, coupling === 'touching'),
    job('driver.work.uncouple', 'U', { type: 'couple', on: false }, coupling === 'hauling', false),
    job('driver.work.wind', 'L', { type: 'wind-points' }, pointsInReach(cab)),
    job('driver.work.flag', 'G', { type: 'flag-crossing' }, atCrossing, ordered('flag-crossing')),
    job('driver.work.examine', 'E', { type: 'examine' }, true, ordered('examine-train')),
  ];
}

interface GroundWorkProps {
  cab: Cab;
  disabled: boolean;
  send: (command: DriverCommand) => void;
}

export function GroundWork({ cab, disabled, send }: GroundWorkProps): JSX.Element | null {
  const { status, speedMps, task } = cab.view;
  if (status !== 'running' || speedMps !== 0 || task) return null;
  return (
    <div class="cab-work" role="group" aria-label={say('driver.work')}>
      {jobsOf(cab)
        .filter(({ possible }) => possible)
        .map(({ name, key, command, due }) => (
          <KeyButton key={name} shortcut={key} due={due} disabled={disabled} onPress={() => send(command)}>
            {say(name)}
          </KeyButton>
        ))}
    </div>
  );
}
