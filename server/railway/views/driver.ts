/** A driver knows the desk, and what can be seen ahead. */
import { signOf } from '../../../shared/line';
import { at } from '../../../shared/lists';
import { SIGHT_M } from '../../../shared/sheet';
import { round, toTicks } from '../../../shared/units';
import type { DriverView, Outlook } from '../../../shared/views';
import { aspectOf, distantAspectOf } from '../ctc/aspects';
import { dwellS } from '../journeys';
import { passed } from '../places';
import type { Placed } from '../places';
import { radioPanel } from '../radio/radio-set';
import type { Railway } from '../state';
import { forcedBrakes } from '../train';
import { eastEndM, trackUnder, westEndM } from '../world/body';
import type { Body } from '../world/body';
import { lieOf } from '../world/points';
import { headOf } from '../world/world';
import { inSightFrom, seeCab, seeCrossing, seeTrain } from './sights';

function lookAhead(railway: Railway, body: Body): Outlook {
  const { scenario, state } = railway;
  const { line, weather } = scenario.sheet;
  const { heading, frontM } = body;
  const sign = signOf(heading);
  const sight = SIGHT_M[weather];
  const within = (list: readonly Placed[], metres: number): readonly number[] =>
    passed(list, frontM, frontM + sign * metres);
  const isAhead = (other: Body): boolean =>
    heading === 'east' ? eastEndM(other) > frontM : westEndM(other) < frontM;

  return {
    signals: within(line.signals, sight.lamp)
      .filter((signal) => at(line.signals, signal).heading === heading)
      .map((signal) => ({ signal, aspect: aspectOf(line, state, signal) })),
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
      .filter((other) => other !== body && isAhead(other) && inSightFrom(railway, other, frontM))
      .map((other) => seeTrain(railway, other)),
  };
}

/** A train that moves at all never reads as standing, for some controls work only at a stand. */
const speedometerMps = (speedMps: number): number =>
  round(Math.sign(speedMps) * Math.max(0.01, Math.abs(speedMps)), 2);

export function driverView(railway: Railway, index: number): DriverView {
  const { scenario, state } = railway;
  const { id, calls, stock } = at(scenario.sheet.trains, index);
  const train = at(state.trains, index);
  const body = headOf(state.world, index);
  return {
    role: 'driver',
    tick: state.tick,
    train: id,
    status: train.status,
    frontM: round(body?.frontM ?? at(calls, train.journey.call).markM, 2),
    speedMps: speedometerMps(body?.speedMps ?? 0),
    track: body ? trackUnder(scenario.sheet.line, body) : null,
    handles: { ...train.handles },
    brakeGauge: body ? round(body.brakeMps2 / stock.serviceBrakeMps2, 3) : 1,
    forcedBrakes: forcedBrakes(train),
    radio: scenario.sheet.systems.radio === 'none' ? null : radioPanel(train.radio),
    cab: body ? seeCab(railway, body) : null,
    nextStop: calls.findIndex((call, place) => place >= train.journey.call && call.stops),
    dwellS: train.status === 'finished' ? null : dwellS(railway, index),
    lastSignal: train.lastSignal,
    outlook: body
      ? lookAhead(railway, body)
      : { signals: [], distants: [], points: [], crossings: [], trains: [] },
  };
}
