import type { DriverCommand } from '../../../shared/commands';
import { at } from '../../../shared/lists';
import { mayOverrideCab } from '../../../shared/rules';
import { notice } from '../../../shared/texts';
import type { Notice } from '../../../shared/texts';
import { acknowledge, alarmSounds, override, resetBrake } from '../cab/on-board';
import { trainIndex } from '../faults/targets';
import { release, throwRampSwitch } from '../radio/radio-set';
import { ordersOf } from '../rules/orders';
import { callPosition } from '../rules/position';
import { emit } from '../state';
import type { Railway } from '../state';
import { headOf } from '../world/world';
import { obeyOnFoot } from './ground-work';

export function obeyDriver(railway: Railway, id: string, command: DriverCommand): Notice | null {
  const { scenario, state } = railway;
  const index = trainIndex(scenario.sheet, id);
  const train = at(state.trains, index);
  const { status } = train;
  if (status === 'waiting' || status === 'finished') return notice(`refusal.train-${status}`, { train: id });
  if (command.type === 'position') {
    callPosition(railway, index);
    return null;
  }
  if (status === 'wrecked') return notice('refusal.train-wrecked', { train: id });
  if (command.type.startsWith('radio-') && scenario.sheet.systems.radio === 'none')
    return notice('refusal.no-radio');
  const body = headOf(state.world, index);
  const moving = body?.speedMps !== 0;
  const { handles, radio, cab } = train;

  switch (command.type) {
    case 'power':
    case 'brake':
      handles[command.type] = command.level;
      break;
    case 'reverser':
      if (moving && command.position !== handles.reverser) return notice('refusal.reverser-moving');
      handles.reverser = command.position;
      if (cab && command.position === 'forward') cab.reversing = false;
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
      for (const order of ordersOf(railway, index, 'reset-radio')) order.used = true;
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
    case 'cab-override':
      if (!cab) return notice('refusal.no-cab', { train: id });
      if (moving) return notice('refusal.not-at-a-stand');
      if (!mayOverrideCab(ordersOf(railway, index))) return notice('refusal.needs-order');
      override(cab, handles.reverser === 'reverse');
      for (const order of ordersOf(railway, index, 'override-cab')) order.used = true;
      emit(railway, { type: 'cab.overridden', train: id });
      break;
    default:
      return body ? obeyOnFoot(railway, body, command) : null;
  }
  return null;
}
