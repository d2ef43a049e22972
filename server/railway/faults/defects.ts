/** What each fault does. A fault changes physics or an input, never what the equipment puts out. */
import type { Fault } from '../../../shared/faults';
import { endIndex } from '../../../shared/line';
import { at, indexOfName } from '../../../shared/lists';
import { toMetres } from '../../../shared/units';
import { spanOf } from '../plan/line';
import type { Trackside } from '../plan/trackside';
import type { Railway } from '../state';
import type { Train } from '../train';
import { setOdometer, zoneAt } from '../wiring/cab';
import { DRY_BALLAST_OHM_KM } from '../world/rail-circuit';
import { headOf } from '../world/world';
import { trainIndex } from './targets';

type FaultAt<Key extends string> = Extract<Fault, Record<Key, unknown>>;

const trainOf = ({ scenario, state }: Railway, id: string): Train =>
  at(state.trains, trainIndex(scenario.sheet, id));

export function nearestReader({ readers }: Trackside, km: number): number {
  const awayM = readers.map(({ atM }) => Math.abs(atM - toMetres(km)));
  return awayM.indexOf(Math.min(...awayM));
}

/** The list with the item in it once, or not at all. */
function listed<Item>(list: readonly Item[], item: Item, present: boolean): Item[] {
  const others = list.filter((other) => JSON.stringify(other) !== JSON.stringify(item));
  return present ? [...others, item] : others;
}

function setTrainDefect(railway: Railway, fault: FaultAt<'train'>, present: boolean): void {
  const { scenario, state } = railway;
  const train = trainOf(railway, fault.train);
  const { responders, radio } = train;
  switch (fault.fault) {
    case 'train-parts':
      train.couplingBroken = present;
      return;
    case 'tail-responder-dead':
      at(responders, responders.length - 1).dead = present;
      return;
    case 'responders-missing':
      for (const responder of responders) responder.dead = present;
      return;
    case 'duplicate-code': {
      const [owner, end] = present ? [fault.like, 1] : [fault.train, 0];
      at(responders, 0).code = at(at(state.lineCentre, trainIndex(scenario.sheet, owner)).codes, end);
      return;
    }
    case 'rolls-back':
      train.rollBack = present ? { phase: 'stopping', leftM: fault.metres } : null;
      return;
    case 'transmitter-dead':
      radio.transmitterDead = present;
      return;
    case 'receiver-dead':
      radio.receiverDead = present;
      return;
    case 'ramp-missed':
      radio.missesNextRamp = present;
      return;
    case 'cam-rests-closed':
      radio.cam.restsClosed = present;
      return;
    case 'telegram-noise':
      train.noise.present = present;
      return;
    case 'odometer-slips': {
      const body = headOf(state.world, trainIndex(scenario.sheet, fault.train));
      const { cab: system } = scenario.sheet.systems;
      // Whoever repairs it sets it true again.
      if (!present && body && system && train.cab) setOdometer(system, train.cab, body);
      train.odometerSlips = present;
      return;
    }
    case 'engine-fails':
      train.engineFailed = present;
      return;
    case 'brakes-weak':
      train.brakesWeak = present;
      return;
    case 'driver-asleep':
      train.asleep = present;
      return;
  }
}

function setCrossingDefect({ scenario, state }: Railway, fault: FaultAt<'crossing'>, present: boolean): void {
  const crossing = indexOfName(scenario.sheet.line.crossings, fault.crossing);
  const site = at(state.world.crossings, crossing);
  site.levelsAreEmpty = false;
  switch (fault.fault) {
    case 'broken-rail':
      site.rails.broken[fault.side] = present;
      return;
    case 'ballast':
      site.rails.ballastOhmKm = present ? fault.ohm_km : DRY_BALLAST_OHM_KM;
      return;
    case 'poor-shunt':
      site.rails.rusty = present;
      return;
    case 'feed-lost':
      site.rails.feedLost = present;
      return;
    case 'stick-stuck':
      at(state.relayCases, crossing).stuck[fault.side] = present;
      return;
    case 'gate-stuck':
      site.gateStuck = present;
      return;
    case 'vehicle-stalls':
      site.road.nextStalls = present;
      if (!present) for (const user of site.road.users) user.stalled = false;
      return;
  }
}

function setStationDefect({ scenario, state }: Railway, fault: FaultAt<'station'>, present: boolean): void {
  const station = indexOfName(scenario.sheet.line.stations, fault.station);
  const { world } = state;
  if (fault.fault === 'track-circuit-fails') {
    world.failedCircuits = listed(world.failedCircuits, { station, part: fault.part }, present);
    return;
  }
  const end = endIndex(station, fault.end);
  const coder = at(state.indicationLine.coders, end);
  switch (fault.fault) {
    case 'carrier-lost':
      coder.carrierLost = present;
      return;
    case 'relay-chatters':
      coder.chatters = present;
      return;
    case 'timer-drifts':
      coder.drifts = present;
      return;
    case 'points-jam':
      at(world.points, end).jammed = present;
      return;
  }
}

function setPlaceDefect({ scenario, state }: Railway, fault: FaultAt<'km'>, present: boolean): void {
  const { line, systems } = scenario.sheet;
  const { world } = state;
  const atM = toMetres(fault.km);
  switch (fault.fault) {
    case 'reader-dead':
      world.deadReaders = listed(world.deadReaders, nearestReader(scenario.trackside, fault.km), present);
      return;
    case 'interference':
      world.interferenceM = listed(world.interferenceM, atM, present);
      return;
    case 'line-cut':
      line.fields.forEach(({ end }, field) => {
        if (at(line.ends, end).pointsM > atM) at(state.indicationLine.coders, field).cutOff = present;
      });
      return;
    case 'zone-down':
      if (systems.cab) at(state.controlStations, zoneAt(systems.cab, atM)).down = present;
      return;
  }
}

export function setDefect(railway: Railway, fault: Fault, present: boolean): void {
  const { scenario, state } = railway;
  if ('train' in fault) setTrainDefect(railway, fault, present);
  else if ('crossing' in fault) setCrossingDefect(railway, fault, present);
  else if ('station' in fault) setStationDefect(railway, fault, present);
  else if ('km' in fault) setPlaceDefect(railway, fault, present);
  else if ('signal' in fault)
    state.lampsOut = listed(state.lampsOut, indexOfName(scenario.sheet.line.signals, fault.signal), present);
  else {
    const list = fault.fault === 'low-adhesion' ? 'slipperyRails' : 'brokenConductors';
    state.world[list] = listed(state.world[list], spanOf(fault), present);
  }
}

/** Some faults happen once. For those, whether all that came of it is over; for the rest, null. */
export function hasRunItsCourse(railway: Railway, fault: Fault): boolean | null {
  const { scenario, state } = railway;
  switch (fault.fault) {
    case 'train-parts': {
      const train = trainIndex(scenario.sheet, fault.train);
      return !at(state.trains, train).couplingBroken && headOf(state.world, train)?.hasTail !== false;
    }
    case 'rolls-back':
      return trainOf(railway, fault.train).rollBack === null;
    case 'ramp-missed':
      return !trainOf(railway, fault.train).radio.missesNextRamp;
    case 'vehicle-stalls': {
      const { road } = at(state.world.crossings, indexOfName(scenario.sheet.line.crossings, fault.crossing));
      return !road.nextStalls && !road.users.some((user) => user.stalled);
    }
    default:
      return null;
  }
}
