import type { KeeperCommand } from '../../../shared/commands';
import { at, indexOfName } from '../../../shared/lists';
import { notice } from '../../../shared/texts';
import type { Notice } from '../../../shared/texts';
import { toTicks } from '../../../shared/units';
import { dropStick } from '../crossing/relay-case';
import { TOW_S } from '../rules/ground-work';
import type { Railway } from '../state';

export function obeyKeeper(
  { scenario, state }: Railway,
  crossings: readonly number[],
  command: KeeperCommand,
): Notice | null {
  const crossing = indexOfName(scenario.sheet.line.crossings, command.crossing);
  if (crossing < 0) return notice('refusal.unknown-crossing', { name: command.crossing });
  if (!crossings.includes(crossing)) return notice('refusal.not-your-crossing', { name: command.crossing });
  const site = at(state.world.crossings, crossing);
  const relays = at(state.relayCases, crossing);

  switch (command.type) {
    case 'gates':
      relays.downByHand = command.mode === 'down';
      break;
    case 'cut-out':
      relays.cutOut = command.on;
      break;
    case 'cancel-stick':
      dropStick(relays);
      break;
    case 'flag-road':
      site.flagged = command.on;
      break;
    case 'danger-signal':
      site.dangerSignal = command.on;
      break;
    case 'call-tow':
      if (site.towTick !== null || !site.road.users.some((user) => user.stalled))
        return notice('refusal.nothing-to-tow');
      site.towTick = state.tick + toTicks(TOW_S);
      break;
  }
  return null;
}
