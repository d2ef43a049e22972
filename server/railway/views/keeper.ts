/** A keeper knows the relay case, and what can be seen from the crossing. */
import { at } from '../../../shared/lists';
import { round, toSeconds } from '../../../shared/units';
import type { KeeperCrossing, KeeperView } from '../../../shared/views';
import { isMasked } from '../crossing/relay-case';
import { telephoneOf } from '../rules/exchange';
import type { Railway } from '../state';
import { inSightFrom, seeCrossing, seeTrain } from './sights';

function keeperCrossing(railway: Railway, crossing: number): KeeperCrossing {
  const { scenario, state } = railway;
  const { atM } = at(scenario.sheet.line.crossings, crossing);
  const { levels, towTick } = at(state.world.crossings, crossing);
  const relays = at(state.relayCases, crossing);
  return {
    levels: { west: round(levels.west, 2), island: round(levels.island, 2), east: round(levels.east, 2) },
    relays: { ...relays.up },
    comingFrom: relays.comingFrom,
    masked: { west: isMasked(relays, 'west'), east: isMasked(relays, 'east') },
    warningS: relays.lights ? Math.floor(toSeconds(relays.lightsTicks)) : 0,
    gates: relays.downByHand ? 'down' : 'automatic',
    cutOut: relays.cutOut,
    towS: towTick === null ? null : Math.ceil(toSeconds(towTick - state.tick)),
    trains: state.world.bodies
      .filter((body) => inSightFrom(railway, body, atM))
      .map((body) => seeTrain(railway, body)),
    ...seeCrossing(railway, crossing, true),
  };
}

export function keeperView(railway: Railway, seat: string, crossings: readonly number[]): KeeperView {
  const names = crossings.map((crossing) => at(railway.scenario.sheet.line.crossings, crossing).name);
  return {
    role: 'keeper',
    tick: railway.state.tick,
    crossings: crossings.map((crossing) => keeperCrossing(railway, crossing)),
    ...telephoneOf(
      railway,
      seat,
      ({ to }) => to === seat,
      ({ from, subject }) => from === seat || names.includes(subject.crossing ?? ''),
    ),
  };
}
