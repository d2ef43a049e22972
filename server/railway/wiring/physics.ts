/** One tick of the world: motors, trains and road traffic move, and whatever meets, meets. */
import { signOf } from '../../../shared/line';
import { at } from '../../../shared/lists';
import { SIGHT_M } from '../../../shared/sheet';
import { TICK_S, clamp, round, toKm, toTicks } from '../../../shared/units';
import { DRY_ADHESION, moveOneTick } from '../motion';
import { emit, trainId } from '../state';
import type { Railway } from '../state';
import { demandOf } from '../train';
import { eastEndM, overlapsSpan, part, riseUnderPermille, westEndM } from '../world/body';
import type { Body } from '../world/body';
import { meetBuffer, meetOtherTrain, meetPoints, meetRoadUser, wreck } from '../world/mishaps';
import type { Mishap } from '../world/mishaps';
import { drivePoints } from '../world/points';
import { stepRoad } from '../world/road';

/** With the 4 s of lights before it, the gates are level 12 s into a warning of at least 20 s. */
const GATE_TRAVEL_S = 8;
const LOW_ADHESION = 0.05;
const WEAK_BRAKE_SHARE = 0.5;

function movePoints({ scenario, state }: Railway, mishaps: (Mishap | null)[]): void {
  state.ends.forEach(({ motorTicks, commanded }, end) => {
    if (
      motorTicks === 0 ||
      !drivePoints(at(state.world.points, end), commanded, toTicks(scenario.figures.points_throw_s))
    )
      return;
    const { pointsM } = at(scenario.sheet.line.ends, end);
    const above = state.world.bodies.find((body) => !body.wrecked && overlapsSpan(body, pointsM, pointsM));
    if (above) mishaps.push(wreck('derailment', [above], pointsM));
  });
}

function moveBody({ scenario, state }: Railway, body: Body): void {
  body.previousFrontM = body.frontM;
  if (body.wrecked) return;
  const { line, trains } = scenario.sheet;
  const { stock } = at(trains, body.train);
  const train = at(state.trains, body.train);
  // The broken brake pipe stops the rear of a parted train.
  const demand = body.hasHead ? demandOf(train, stock) : { power: 0, brakeMps2: stock.emergencyBrakeMps2 };
  const slippery = state.world.slipperyRails.some(({ westM, eastM }) => overlapsSpan(body, westM, eastM));
  const runM = moveOneTick(body, stock, demand, {
    risePermille: riseUnderPermille(body, line),
    massKg: (stock.massKg * body.lengthM) / stock.lengthM,
    adhesion: slippery ? LOW_ADHESION : DRY_ADHESION,
    brakeShare: train.brakesWeak ? WEAK_BRAKE_SHARE : 1,
  });
  body.frontM += signOf(body.heading) * runM;
}

function moveTrains(railway: Railway, mishaps: (Mishap | null)[]): void {
  const { scenario, state } = railway;
  const { line } = scenario.sheet;
  const { world } = state;
  for (const body of [...world.bodies]) {
    if (body.hasHead && body.hasTail && body.speedMps > 0 && at(state.trains, body.train).couplingBroken)
      world.bodies.push(part(body));
  }

  const wereMoving = world.bodies.filter((body) => body.hasHead && body.speedMps !== 0);
  for (const body of world.bodies) moveBody(railway, body);
  for (const body of world.bodies) {
    if (body.wrecked || body.frontM === body.previousFrontM) continue;
    mishaps.push(
      meetPoints(world, line, scenario.trackside, body, toTicks(scenario.figures.points_throw_s)),
      meetBuffer(line, body) ?? meetOtherTrain(world, line, body),
    );
  }
  for (const body of world.bodies)
    if (body.wrecked && body.hasHead) at(state.trains, body.train).status = 'wrecked';
  for (const body of wereMoving) {
    if (body.speedMps === 0)
      emit(railway, { type: 'train.stopped', train: trainId(railway, body.train), km: toKm(body.frontM) });
  }
}

function moveRoads({ scenario, state }: Railway, mishaps: (Mishap | null)[]): void {
  const { line, weather } = scenario.sheet;
  state.world.crossings.forEach((site, crossing) => {
    const { lights, lowerGates } = at(state.relayCases, crossing);
    const { atM } = at(line.crossings, crossing);
    site.gate = round(clamp(site.gate + ((lowerGates ? 1 : -1) * TICK_S) / GATE_TRAVEL_S, 0, 1), 4);
    let nearestM = Infinity;
    for (const body of state.world.bodies)
      nearestM = Math.min(nearestM, Math.max(0, westEndM(body) - atM, atM - eastEndM(body)));
    stepRoad(
      site.road,
      { lights, flagged: site.flagged, trainInSightM: nearestM <= SIGHT_M[weather].lamp ? nearestM : null },
      state.tick,
    );
    if (nearestM < 10) mishaps.push(meetRoadUser(state.world, line, crossing));
  });
}

export function stepPhysics(railway: Railway): Mishap[] {
  const mishaps: (Mishap | null)[] = [];
  movePoints(railway, mishaps);
  moveTrains(railway, mishaps);
  moveRoads(railway, mishaps);
  return mishaps.filter((mishap) => mishap !== null);
}
