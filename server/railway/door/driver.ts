import type { DriverCommand } from '../../../shared/commands';
import { at } from '../../../shared/lists';
import { notice } from '../../../shared/texts';
import type { Notice } from '../../../shared/texts';
import { acknowledge, alarmSounds, resetBrake } from '../cab/on-board';
import { trainIndex } from '../faults/targets';
import { release, throwRampSwitch } from '../radio/radio-set';
import { emit } from '../state';
import type { Railway } from '../state';
import { headOf } from '../world/world';

export function obeyDriver(railway: Railway, id: string, command: DriverCommand): Notice | null {
  const { scenario, state } = railway;
  const index = trainIndex(scenario.sheet, id);
  const train = at(state.trains, index);
  if (train.status !== 'running') return notice(`refusal.train-${train.status}`, { train: id });
  if (command.type.startsWith('radio-') && scenario.sheet.systems.radio === 'none')
    return notice('refusal.no-radio');
  const moving = headOf(state.world, index)?.speedMps !== 0;
  const { handles, radio, cab } = train;

  switch (command.type) {
    case 'power':
    case 'brake':
      handles[command.type] = command.level;
      break;
    case 'reverser':
      if (moving && command.position !== handles.reverser) return notice('refusal.reverser-moving');
      handles.reverser = command.position;
      break;
    case 'emergency-brake':
      if (moving && handles.emergency && !command.on) return notice('refusal.emergency-moving');
      handles.emergency = command.on;
      break;
    case 'horn':
      handles.horn = command.on;
      break;
    case 'radio-release':
      if (!radio.latched) return notice('refusal.nothing-to-reset');
      if (moving) return notice('refusal.reset-moving');
      release(radio);
      emit(railway, { type: 'radio.released', train: id });
      break;
    case 'radio-ramp-switch':
      throwRampSwitch(radio);
      break;
    case 'radio-isolate':
      if (radio.isolated !== command.on) emit(railway, { type: 'radio.isolated', train: id, on: command.on });
      radio.isolated = command.on;
      break;
    case 'magnet-reset':
      if (!train.magnetBrake) return notice('refusal.nothing-to-reset');
      if (moving) return notice('refusal.reset-moving');
      train.magnetBrake = false;
      break;
    case 'cab-acknowledge':
      if (!cab) return notice('refusal.no-cab', { train: id });
      if (!alarmSounds(cab)) return notice('refusal.no-alarm');
      acknowledge(cab);
      break;
    case 'cab-reset':
      if (!cab) return notice('refusal.no-cab', { train: id });
      if (cab.brake === null) return notice('refusal.nothing-to-reset');
      if (cab.brake === 'limit') return notice('refusal.releases-itself');
      if (moving) return notice('refusal.reset-moving');
      resetBrake(cab);
      emit(railway, { type: 'cab.released', train: id });
      break;
  }
  return null;
}
