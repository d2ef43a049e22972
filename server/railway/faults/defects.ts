/** What each fault does. A fault changes physics or an input, never what the equipment puts out. */
import type { Fault } from '../../../shared/faults';
import { endIndex } from '../../../shared/line';
import { at, indexOfName } from '../../../shared/lists';
import { toMetres } from '../../../shared/units';
import { spanOf } from '../plan/line';
import type { Railway } from '../state';
import { zoneAt } from '../wiring/cab';
import { trainIndex } from './targets';

export function setDefect({ scenario, state }: Railway, fault: Fault, present: boolean): void {
  const { sheet } = scenario;
  if ('train' in fault) {
    const train = at(state.trains, trainIndex(sheet, fault.train));
    switch (fault.fault) {
      case 'train-parts':
        train.couplingBroken = present;
        return;
      case 'tail-responder-dead':
        at(train.responders, train.responders.length - 1).dead = present;
        return;
      case 'receiver-dead':
        train.radio.receiverDead = present;
        return;
      case 'telegram-noise':
        train.noise.present = present;
        return;
      case 'odometer-slips':
        train.odometerSlips = present;
        return;
      case 'brakes-weak':
        train.brakesWeak = present;
        return;
      case 'driver-asleep':
        train.asleep = present;
        return;
    }
  }
  if ('crossing' in fault) {
    const crossing = indexOfName(sheet.line.crossings, fault.crossing);
    const site = at(state.world.crossings, crossing);
    switch (fault.fault) {
      case 'broken-rail':
        site.rails.broken[fault.side] = present;
        site.levelsAreEmpty = false;
        return;
      case 'stick-stuck':
        at(state.relayCases, crossing).stuck[fault.side] = present;
        return;
    }
  }
  if ('from_km' in fault) {
    const list = fault.fault === 'low-adhesion' ? 'slipperyRails' : 'brokenConductors';
    const span = spanOf(fault);
    const others = state.world[list].filter(
      ({ westM, eastM }) => westM !== span.westM || eastM !== span.eastM,
    );
    state.world[list] = present ? [...others, span] : others;
    return;
  }
  if ('km' in fault) {
    if (sheet.systems.cab)
      at(state.controlStations, zoneAt(sheet.systems.cab, toMetres(fault.km))).down = present;
    return;
  }
  const end = endIndex(indexOfName(sheet.line.stations, fault.station), fault.end);
  switch (fault.fault) {
    case 'carrier-lost':
      at(state.indicationLine.coders, end).carrierLost = present;
      return;
    case 'points-jam':
      at(state.world.points, end).jammed = present;
      return;
  }
}
