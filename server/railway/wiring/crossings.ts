/** The crossings' sensors: axles on the rails make three voltages, and those alone work the relays. */
import { at } from '../../../shared/lists';
import { toTicks } from '../../../shared/units';
import { stepRelayCase } from '../crossing/relay-case';
import { emit } from '../state';
import type { Railway } from '../state';
import { axlesFromM, overlapsSpan } from '../world/body';
import { receiverLevels } from '../world/rail-circuit';

/** An axle this far beyond a shunt moves its receiver by less than 0.015, even over frozen ballast. */
const REACH_M = 3000;

export function stepCrossings(railway: Railway): void {
  const { scenario, state } = railway;
  scenario.sheet.line.crossings.forEach(({ name, atM, approachM }, crossing) => {
    const site = at(state.world.crossings, crossing);
    const near = state.world.bodies.filter((body) =>
      overlapsSpan(body, atM - approachM - REACH_M, atM + approachM + REACH_M),
    );
    if (near.length > 0 || !site.levelsAreEmpty) {
      site.levels = receiverLevels(approachM, site.rails, axlesFromM(near, atM));
      site.levelsAreEmpty = near.length === 0;
    }

    const relays = at(state.relayCases, crossing);
    const lightsWere = relays.lights;
    for (const relay of stepRelayCase(
      relays,
      site.levels,
      site.gate === 0,
      toTicks(scenario.figures.crossing_mask_s),
    )) {
      emit(railway, { type: 'crossing.relay', crossing: name, relay, up: relays.up[relay] });
    }
    if (relays.lights !== lightsWere)
      emit(railway, { type: 'crossing.warning', crossing: name, on: relays.lights });
  });
}
