/** Cab control's sensors: wheels, zone boundaries, and the conductor that carries bits between station and train. */
import { callsPerS, telegramBits } from '../../../shared/cab';
import type { CabSystem } from '../../../shared/cab';
import { inAnySpan, loopAt, signOf } from '../../../shared/line';
import { at } from '../../../shared/lists';
import { clamp, toTicks } from '../../../shared/units';
import { composeTelegram, entryBoundaryM, trainsToCall } from '../cab/control-station';
import { alarmSounds, countWheels, hear, stepOnBoard } from '../cab/on-board';
import type { OnBoard } from '../cab/on-board';
import type { Motion } from '../cab/supervision';
import type { SignalRepeaters } from '../cab/targets';
import { aspectOf } from '../ctc/aspects';
import { gradientMps2 } from '../motion';
import { firstEastOf } from '../places';
import { emit, trainId } from '../state';
import type { Railway } from '../state';
import { riseUnderPermille } from '../world/body';
import type { Body } from '../world/body';
import { garble } from '../world/noise';
import { detectedLie } from '../world/points';

/** A sliding wheel counts this share of the distance run. */
const SLIPPING_SHARE = 0.92;

export const zoneAt = ({ boundaries }: CabSystem, metres: number): number =>
  clamp(firstEastOf(boundaries, metres) - 1, 0, boundaries.length - 2);

export function motionOf({ scenario, state }: Railway, body: Body): Motion {
  const way = at(state.trains, body.train).cab?.reversing ? -1 : 1;
  const { line, trains } = scenario.sheet;
  return {
    speedMps: way * body.speedMps + 0,
    brakeMps2: body.brakeMps2,
    slopeMps2: -way * gradientMps2(at(trains, body.train).stock, riseUnderPermille(body, line)),
  };
}

/** The odometer is set true where a train appears, and by the mark at each zone boundary. */
export function setOdometer(system: CabSystem, unit: OnBoard, { frontM, heading }: Body): void {
  unit.odometerM = signOf(heading) * (frontM - entryBoundaryM(system, zoneAt(system, frontM), heading));
}

function call(railway: Railway, system: CabSystem, zone: number, body: Body, unit: OnBoard): void {
  const { scenario, state } = railway;
  const { line, trains } = scenario.sheet;
  if (inAnySpan(state.world.brokenConductors, body.frontM)) return;
  const wires: SignalRepeaters = {
    aspect: (signal) => aspectOf(line, state, signal),
    points: (end) => detectedLie(at(state.world.points, end), toTicks(scenario.figures.points_throw_s)),
  };
  const answer = {
    address: body.train,
    heading: body.heading,
    odometerM: unit.odometerM,
    figures: at(trains, body.train).stock,
    conductor: loopAt(line, body.frontM, body.frontM) === null ? null : body.track,
  };
  const bits = composeTelegram(line, system, zone, wires, answer, at(state.callRecords, body.train));
  hear(unit, body.train, system.telegram, garble(at(state.trains, body.train).noise, bits, state.tick));
}

function supervise(railway: Railway, body: Body, unit: OnBoard): void {
  const [brakeWas, alarmWas] = [unit.brake, alarmSounds(unit)];
  stepOnBoard(unit, at(railway.scenario.sheet.trains, body.train).stock, motionOf(railway, body));
  const train = trainId(railway, body.train);
  if (alarmSounds(unit) && !alarmWas) emit(railway, { type: 'cab.alarm', train });
  if (unit.brake === brakeWas) return;
  emit(
    railway,
    unit.brake ? { type: 'cab.intervened', train, cause: unit.brake } : { type: 'cab.released', train },
  );
}

export function stepCab(railway: Railway): void {
  const { scenario, state } = railway;
  const system = scenario.sheet.systems.cab;
  if (!system) return;
  const { telegram, bitsPerS } = system;
  if (state.tick === 1) {
    const calls = callsPerS(telegram, bitsPerS);
    emit(railway, { type: 'cab.started', telegram, bits: telegramBits(telegram), calls_per_s: calls });
  }

  const fitted = state.world.bodies.flatMap((body) => {
    const { cab: unit, odometerSlips } = at(state.trains, body.train);
    if (!unit || !body.hasHead || body.wrecked) return [];
    const zone = zoneAt(system, body.frontM);
    countWheels(
      unit,
      signOf(body.heading) * (body.frontM - body.previousFrontM) * (odometerSlips ? SLIPPING_SHARE : 1),
    );
    if (zone !== zoneAt(system, body.previousFrontM)) setOdometer(system, unit, body);
    return [{ body, unit, zone }];
  });
  state.controlStations.forEach((station, zone) => {
    const inZone = fitted.filter((it) => it.zone === zone);
    const addresses = inZone.map(({ body }) => body.train);
    for (const address of trainsToCall(station, system, addresses, state.callRecords, state.tick)) {
      const { body, unit } = at(inZone, addresses.indexOf(address));
      call(railway, system, zone, body, unit);
    }
  });
  for (const { body, unit } of fitted) if (body.hauledBy === null) supervise(railway, body, unit);
}
