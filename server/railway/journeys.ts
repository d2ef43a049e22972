/** A train's life on the line: appearing, calling, and finishing. */
import { signOf } from '../../shared/line';
import type { Track } from '../../shared/line';
import { at } from '../../shared/lists';
import type { Call } from '../../shared/sheet';
import { toSeconds, toTicks } from '../../shared/units';
import { placeOfStation, signOff, signOn } from './block/line-centre';
import { describeAccepted } from './ctc/describer';
import { emit } from './state';
import type { Railway } from './state';
import { setOdometer } from './wiring/cab';
import { noteRampPassage } from './wiring/radio';
import { eastEndM, westEndM } from './world/body';
import type { Body } from './world/body';
import { uncouple } from './world/coupling';
import { headOf } from './world/world';

const FINISH_S = 60;
const HALT_TOLERANCE_M = 50;
/** Drawing up to the mark is not leaving. */
const LEFT_MARK_M = 3;

export function appear(railway: Railway, train: number, track: Track): void {
  const { scenario, state } = railway;
  const { id, stock, heading, from, calls } = at(scenario.sheet.trains, train);
  const { markM, name } = at(calls, 0);
  const body: Body = {
    train,
    hasHead: true,
    hasTail: true,
    heading,
    vehicles: stock.vehicles,
    lengthM: stock.lengthM,
    frontM: markM,
    previousFrontM: markM,
    speedMps: 0,
    brakeMps2: stock.serviceBrakeMps2,
    track,
    wrecked: false,
    hauledBy: null,
  };
  state.world.bodies.push(body);
  const { cab } = at(state.trains, train);
  if (cab && scenario.sheet.systems.cab) setOdometer(scenario.sheet.systems.cab, cab, body);
  at(state.trains, train).status = 'running';
  noteRampPassage(railway, from, track);
  const place = placeOfStation(scenario.sheet.line, from);
  signOn(state.lineCentre, train, place);
  describeAccepted(at(state.office.describer, train), place, track);
  emit(railway, { type: 'train.accepted', train: id, station: name, track });
}

function leaveLine(railway: Railway, train: number): void {
  const { scenario, state } = railway;
  const head = headOf(state.world, train);
  const station = scenario.sheet.line.stations.findIndex(
    ({ westM, eastM }) => head && head.frontM > westM && head.frontM < eastM,
  );
  if (head && station >= 0) noteRampPassage(railway, station, head.track);
  uncouple(state.world, train);
  state.world.bodies = state.world.bodies.filter((body) => body.train !== train);
  at(state.trains, train).status = 'finished';
  signOff(state.lineCentre, train);
}

function finish(railway: Railway, { train }: Body): void {
  const { line, trains } = railway.scenario.sheet;
  const { id, to } = at(trains, train);
  leaveLine(railway, train);
  emit(railway, { type: 'train.finished', train: id, station: at(line.stations, to).name });
}

/** Takes a wrecked train away, with every part of it. The sections that it held stay occupied until they are reset. */
export function withdraw(railway: Railway, train: number): void {
  at(railway.state.trains, train).journey.withdrawnAtM = headOf(railway.state.world, train)?.frontM ?? 0;
  leaveLine(railway, train);
  emit(railway, { type: 'train.withdrawn', train: at(railway.scenario.sheet.trains, train).id });
}

function isAt({ scenario }: Railway, body: Body, call: Call): boolean {
  if (call.station === null) return Math.abs(body.frontM - call.markM) <= HALT_TOLERANCE_M;
  const { westM, eastM } = at(scenario.sheet.line.stations, call.station);
  return westEndM(body) >= westM && eastEndM(body) <= eastM;
}

/** On a station track, the start signal ahead is all the authority that a train needs. */
const standsInStation = ({ scenario }: Railway, body: Body): boolean =>
  body.speedMps === 0 &&
  scenario.sheet.line.stations.some(({ westM, eastM }) => body.frontM > westM && body.frontM < eastM);

function followJourney(railway: Railway, body: Body): void {
  const { id, calls, heading } = at(railway.scenario.sheet.trains, body.train);
  const train = at(railway.state.trains, body.train);
  const { journey } = train;
  if (train.awaitsOrder && standsInStation(railway, body)) train.awaitsOrder = false;
  const call = at(calls, journey.call);
  const there = isAt(railway, body, call);
  const standing = body.speedMps === 0 && there;

  if (standing && journey.arrivedTick === null) {
    journey.arrivedTick = railway.state.tick;
    emit(railway, { type: 'train.arrived', train: id, station: call.name });
  }
  if (journey.call === calls.length - 1) {
    journey.standingTicks =
      standing && body.hasTail && body.hauledBy === null ? journey.standingTicks + 1 : 0;
    if (journey.standingTicks > toTicks(FINISH_S)) finish(railway, body);
    return;
  }

  const pastMarkM = signOf(heading) * (body.frontM - call.markM);
  if (body.speedMps <= 0 || pastMarkM < LEFT_MARK_M || (journey.arrivedTick === null && there)) return;
  emit(railway, {
    type: journey.arrivedTick === null ? 'train.passed' : 'train.departed',
    train: id,
    station: call.name,
  });
  journey.call++;
  journey.arrivedTick = null;
}

export function stepJourneys(railway: Railway): void {
  for (const body of railway.state.world.bodies)
    if (body.hasHead && !body.wrecked) followJourney(railway, body);
}

/** While a train stands at a booked stop: seconds until it may leave, or at its last until it is finished. */
export function dwellS({ scenario, state }: Railway, train: number): number | null {
  const { calls } = at(scenario.sheet.trains, train);
  const { journey } = at(state.trains, train);
  const call = at(calls, journey.call);
  if (journey.call === calls.length - 1)
    return journey.standingTicks > 0 ? Math.ceil(FINISH_S - toSeconds(journey.standingTicks)) + 0 : null;
  if (journey.arrivedTick === null || !call.stops) return null;
  const readyS = Math.max(
    call.departS,
    journey.call === 0 ? 0 : toSeconds(journey.arrivedTick) + scenario.figures.dwell_s,
  );
  return Math.max(0, Math.ceil(readyS - toSeconds(state.tick)));
}
