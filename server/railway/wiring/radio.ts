/** The radio's sensors: wheels turning cams, locomotives striking ramps, and what the air carries to each aerial. */
import { opposite } from '../../../shared/line';
import type { Track } from '../../../shared/line';
import { at } from '../../../shared/lists';
import { toTicks } from '../../../shared/units';
import { firstEastOf, passed } from '../places';
import { listeningIntervals, overlaps, turnCam } from '../radio/cam';
import { isPowered, stepRadioSet, strikeRamp } from '../radio/radio-set';
import { recordRampPassage, transmitterSends } from '../radio/station-transmitter';
import { emit, trainId } from '../state';
import type { Railway } from '../state';
import { movedToward } from '../world/body';
import type { Body } from '../world/body';
import { lieOf } from '../world/points';

const STATION_RANGE_M = 1500;
const INTERFERENCE_RANGE_M = 1500;

/** A train's appearing and leaving count as ramp passages too. */
export function noteRampPassage({ state }: Railway, station: number, track: Track): void {
  recordRampPassage(at(state.rampRecords, station), track);
}

function strikeRamps(railway: Railway, body: Body): void {
  const { scenario, state } = railway;
  for (const end of passed(scenario.trackside.ramps, body.previousFrontM, body.frontM)) {
    strikeRamp(at(state.trains, body.train).radio);
    noteRampPassage(railway, at(scenario.sheet.line.ends, end).station, body.track);
  }
}

/** The ramps cut the line into zones. Even ones are the stretches, odd ones the station tracks. */
const zoneOf = ({ scenario }: Railway, body: Body): number =>
  firstEastOf(scenario.trackside.ramps, body.frontM);

function hearsStation(railway: Railway, body: Body): boolean {
  const { scenario, state } = railway;
  const { sheet, trackside, figures } = scenario;
  const zone = zoneOf(railway, body);
  return passed(trackside.points, body.frontM - STATION_RANGE_M, body.frontM + STATION_RANGE_M).some(
    (end) => {
      const { station, side } = at(sheet.line.ends, end);
      const runningIn = zone === (side === 'west' ? end : end + 1) && movedToward(body) === opposite(side);
      if (sheet.systems.radio === 'zoned' && !runningIn) return false;
      return transmitterSends(
        at(state.rampRecords, station),
        lieOf(at(state.world.points, end), toTicks(figures.points_throw_s)),
      );
    },
  );
}

function hearsAnything(railway: Railway, body: Body, senders: readonly Body[]): boolean {
  const { scenario, state } = railway;
  const listening = listeningIntervals(at(state.trains, body.train).radio.cam);
  if (listening.length === 0) return false;
  const zoned = scenario.sheet.systems.radio === 'zoned';
  const hearsTrain = senders.some(
    (other) =>
      other !== body &&
      !at(state.trains, other.train).radio.transmitterDead &&
      Math.abs(other.frontM - body.frontM) <= scenario.figures.radio_range_m &&
      (!zoned || zoneOf(railway, other) === zoneOf(railway, body)) &&
      overlaps(listening, listeningIntervals(at(state.trains, other.train).radio.cam)),
  );
  const hearsStray = state.world.interferenceM.some(
    (atM) => Math.abs(atM - body.frontM) <= INTERFERENCE_RANGE_M,
  );
  return hearsTrain || hearsStray || hearsStation(railway, body);
}

export function stepRadio(railway: Railway): void {
  const { scenario, state } = railway;
  if (scenario.sheet.systems.radio === 'none') return;
  const locomotives = state.world.bodies.filter((body) => body.hasHead);
  for (const body of locomotives) {
    turnCam(at(state.trains, body.train).radio.cam, body.frontM - body.previousFrontM);
    strikeRamps(railway, body);
  }
  const senders = locomotives.filter((body) => isPowered(at(state.trains, body.train).radio));
  for (const body of locomotives) {
    const signal = senders.includes(body) && hearsAnything(railway, body, senders);
    if (stepRadioSet(at(state.trains, body.train).radio, signal))
      emit(railway, { type: 'radio.braked', train: trainId(railway, body.train) });
  }
}
