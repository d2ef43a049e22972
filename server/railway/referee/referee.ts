/** The referee sees the truth and what the equipment shows. It shares no logic with the equipment, and only records. */
import type { IncidentKind } from '../../../shared/events';
import { SIDING_KMH, lowestLimitKmh, meansStop } from '../../../shared/line';
import { at } from '../../../shared/lists';
import { orderedKmh } from '../../../shared/rules';
import { toKm, toKmh, toSeconds } from '../../../shared/units';
import { passed } from '../places';
import { readerM } from '../plan/trackside';
import { ordersOf } from '../rules/orders';
import { emit, trainId } from '../state';
import type { Railway } from '../state';
import type { SignalPassing } from '../wiring/signals';
import {
  eastEndM,
  leadingEndBehindM,
  overlapsSpan,
  pointM,
  previousPointM,
  trackUnder,
  westEndM,
} from '../world/body';
import type { Body } from '../world/body';
import { leads } from '../world/coupling';
import type { Mishap } from '../world/mishaps';
import { isFlagged } from '../world/world';

const OVERSPEED_KMH = 12;
const LEAST_WARNING_S = 20;
/** A tail that has only just passed a reader is out of the section. */
const READER_TOLERANCE_M = 0.5;

function book(
  railway: Railway,
  kind: IncidentKind,
  bodies: readonly Pick<Body, 'train'>[],
  atM: number,
): void {
  railway.state.notebook.incidents++;
  const trains = [...new Set(bodies.map((body) => trainId(railway, body.train)))];
  emit(railway, { type: 'incident', kind, trains, km: toKm(atM) });
}

function watchSpeed(railway: Railway, body: Body): void {
  const { line, trains } = railway.scenario.sheet;
  const { speeding } = railway.state.notebook;
  const limitKmh = Math.min(
    lowestLimitKmh(line, westEndM(body), eastEndM(body)),
    at(trains, body.train).stock.topSpeedKmh,
    body.track === 'siding' && trackUnder(line, body) ? SIDING_KMH : Infinity,
    orderedKmh(ordersOf(railway, body.train)) ?? Infinity,
  );
  const overKmh = toKmh(Math.abs(body.speedMps)) - limitKmh;
  if (overKmh <= 0) speeding[body.train] = false;
  else if (overKmh > OVERSPEED_KMH && !speeding[body.train]) {
    speeding[body.train] = true;
    book(railway, 'overspeed', [body], body.frontM);
  }
}

function watchCrossings(railway: Railway, body: Body): void {
  const { crossings } = railway.scenario.sheet.line;
  const { notebook, tick, world } = railway.state;
  const behindM = leadingEndBehindM(body);
  for (const index of passed(crossings, previousPointM(body, behindM), pointM(body, behindM))) {
    if (!leads(world, body)) return;
    const { name, atM } = at(crossings, index);
    const warningS = toSeconds(tick - (at(notebook.lightsSinceTick, index) ?? tick));
    emit(railway, {
      type: 'crossing.reached',
      crossing: name,
      train: trainId(railway, body.train),
      warning_s: warningS,
    });
    if (warningS < LEAST_WARNING_S && !isFlagged(at(world.crossings, index)))
      book(railway, 'short-warning', [body], atM);
  }
}

/** After the trains have moved and before the equipment answers, so each signal still shows what the driver saw. */
export function watchMovements(
  railway: Railway,
  mishaps: readonly Mishap[],
  passings: readonly SignalPassing[],
): void {
  const { signals } = railway.scenario.sheet.line;
  for (const { train, signal, aspect, authorised } of passings) {
    if (meansStop(aspect) && !authorised)
      book(railway, 'signal-passed', [{ train }], at(signals, signal).atM);
  }
  for (const { kind, bodies, atM } of mishaps) book(railway, kind, bodies, atM);
  for (const body of railway.state.world.bodies) {
    if (body.hasHead) {
      railway.state.notebook.trainTicks++;
      watchSpeed(railway, body);
    }
    watchCrossings(railway, body);
  }
}

export function watchEquipment(railway: Railway): void {
  const { line } = railway.scenario.sheet;
  const { notebook, blocks, relayCases, world, tick } = railway.state;
  relayCases.forEach(({ lights }, crossing) => {
    notebook.lightsSinceTick[crossing] = lights ? (notebook.lightsSinceTick[crossing] ?? tick) : null;
  });
  blocks.forEach(({ direction, sections }, stretch) => {
    sections.forEach(({ occupied }, boundary) => {
      const section = at(at(line.stretches, stretch).sections, boundary);
      const westM = readerM(line, stretch, boundary, direction ?? 'east') + READER_TOLERANCE_M;
      const eastM = readerM(line, stretch, boundary + 1, direction ?? 'east') - READER_TOLERANCE_M;
      const inside = occupied ? undefined : world.bodies.find((body) => overlapsSpan(body, westM, eastM));
      if (inside && !notebook.falselyClear[section]) book(railway, 'false-clear', [inside], inside.frontM);
      notebook.falselyClear[section] = inside !== undefined;
    });
  });
}
