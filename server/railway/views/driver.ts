/** A driver knows the desk, and what can be seen ahead. */
import { opposite, signOf } from '../../../shared/line';
import type { Side } from '../../../shared/line';
import { at } from '../../../shared/lists';
import { SIGHT_M, driverSeat } from '../../../shared/sheet';
import { round, toSeconds, toTicks } from '../../../shared/units';
import type { DriverView, Outlook } from '../../../shared/views';
import { aspectOf, distantAspectOf } from '../ctc/aspects';
import { dwellS } from '../journeys';
import { passed } from '../places';
import type { Placed } from '../places';
import { radioPanel } from '../radio/radio-set';
import { telephoneOf } from '../rules/exchange';
import { positionOf } from '../rules/position';
import type { Railway } from '../state';
import { forcedBrakes } from '../train';
import { eastEndM, trackUnder, westEndM } from '../world/body';
import type { Body } from '../world/body';
import { consistOf, endBody, endM, touching } from '../world/coupling';
import { lieOf } from '../world/points';
import { headOf } from '../world/world';
import { inSightFrom, seeCab, seeCrossing, seeTrain } from './sights';

function lookOut(railway: Railway, body: Body, heading: Side, frontM: number): Outlook {
  const { scenario, state } = railway;
  const { line, weather } = scenario.sheet;
  const consist = consistOf(state.world, body);
  const sign = signOf(heading);
  const sight = SIGHT_M[weather];
  const within = (list: readonly Placed[], metres: number): readonly number[] =>
    passed(list, frontM, frontM + sign * metres);
  const isAhead = (other: Body): boolean =>
    heading === 'east' ? eastEndM(other) > frontM : westEndM(other) < frontM;

  return {
    signals: within(line.signals, sight.lamp)
      .filter((signal) => at(line.signals, signal).heading === heading)
      .map((signal) => ({ signal, aspect: aspectOf(line, state, signal) }))
      .filter(
        ({ signal, aspect }) =>
          aspect !== 'dark' || Math.abs(at(line.signals, signal).atM - frontM) <= sight.object,
      ),
    distants: within(line.distants, sight.lamp)
      .filter((distant) => at(line.distants, distant).heading === heading)
      .map((distant) => ({ distant, aspect: distantAspectOf(line, state, distant) })),
    points: within(scenario.trackside.points, sight.object).map((end) => ({
      end,
      lie: lieOf(at(state.world.points, end), toTicks(scenario.figures.points_throw_s)),
    })),
    crossings: within(line.crossings, sight.lamp).map((crossing) =>
      seeCrossing(railway, crossing, Math.abs(at(line.crossings, crossing).atM - frontM) <= sight.object),
    ),
    trains: state.world.bodies
      .filter((other) => !consist.includes(other) && isAhead(other) && inSightFrom(railway, other, frontM))
      .map((other) => seeTrain(railway, other)),
  };
}

/** A train that moves at all never reads as standing, for some controls work only at a stand. */
const speedometerMps = (speedMps: number): number =>
  round(Math.sign(speedMps) * Math.max(0.01, Math.abs(speedMps)), 2);

function couplingOf({ scenario, state }: Railway, body: Body): DriverView['coupling'] {
  if (body.hauledBy !== null) return 'hauled';
  if (state.world.bodies.some((other) => other.hauledBy === body.train)) return 'hauling';
  return body.speedMps === 0 && touching(state.world, scenario.sheet.line, body) ? 'touching' : null;
}

export function driverView(railway: Railway, index: number): DriverView {
  const { scenario, state } = railway;
  const { id, calls, stock, heading } = at(scenario.sheet.trains, index);
  const train = at(state.trains, index);
  const body = headOf(state.world, index);
  const frontM = body?.frontM ?? train.journey.withdrawnAtM ?? at(calls, train.journey.call).markM;
  const facing = train.handles.reverser === 'reverse' ? opposite(heading) : heading;
  const lookout = body && endBody(state.world, body, facing);
  const eyeM = lookout ? endM(lookout, facing) : frontM;
  const seat = driverSeat(id);
  return {
    role: 'driver',
    tick: state.tick,
    train: id,
    status: train.status,
    withdrawn: train.journey.withdrawnAtM !== null,
    frontM: round(frontM, 2),
    speedMps: speedometerMps(body?.speedMps ?? 0),
    track: lookout ? trackUnder(scenario.sheet.line, lookout) : null,
    handles: { ...train.handles },
    brakeGauge: body ? round(body.brakeMps2 / stock.serviceBrakeMps2, 3) : 1,
    forcedBrakes: forcedBrakes(train),
    radio: scenario.sheet.systems.radio === 'none' ? null : radioPanel(train.radio, !body?.speedMps),
    cab: body ? seeCab(railway, body) : null,
    nextStop: calls.findIndex((call, place) => place >= train.journey.call && call.stops),
    dwellS: train.status === 'finished' ? null : dwellS(railway, index),
    lastSignal: train.lastSignal,
    engineRunning: !train.engineFailed,
    position: positionOf(railway, index),
    asked: at(state.office.describer, index).askedTick !== null,
    task: train.task && {
      kind: train.task.kind,
      leftS: Math.ceil(toSeconds(train.task.doneTick - state.tick)),
    },
    coupling: body ? couplingOf(railway, body) : null,
    facing,
    eyeM: round(eyeM, 2),
    outlook: body
      ? lookOut(railway, body, facing, eyeM)
      : { signals: [], distants: [], points: [], crossings: [], trains: [] },
    // Last, because V8 builds an object several times slower when a spread comes first.
    ...telephoneOf(
      railway,
      seat,
      ({ to }) => to === seat,
      ({ from }) => from === seat,
    ),
  };
}
