/** One tick of the world: motors, trains and road traffic move, and whatever meets, meets. */
import { at } from '../../../shared/lists';
import { SIGHT_M } from '../../../shared/sheet';
import { TICK_S, clamp, round, toTicks } from '../../../shared/units';
import { stepGroundWork } from '../rules/ground-work';
import type { Railway } from '../state';
import { eastEndM, overlapsSpan, westEndM } from '../world/body';
import { meetRoadUser, wreck } from '../world/mishaps';
import type { Mishap } from '../world/mishaps';
import { drivePoints } from '../world/points';
import { stepRoad } from '../world/road';
import { isFlagged } from '../world/world';
import { moveTrains } from './trains';

/** With the 4 s of lights before it, the gates are level 12 s into a warning of at least 20 s. */
const GATE_TRAVEL_S = 8;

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

function moveRoads({ scenario, state }: Railway, mishaps: (Mishap | null)[]): void {
  const { line, weather } = scenario.sheet;
  state.world.crossings.forEach((site, crossing) => {
    const { lights, lowerGates } = at(state.relayCases, crossing);
    const { atM } = at(line.crossings, crossing);
    if (!site.gateStuck)
      site.gate = round(clamp(site.gate + ((lowerGates ? 1 : -1) * TICK_S) / GATE_TRAVEL_S, 0, 1), 4);
    let nearestM = Infinity;
    for (const body of state.world.bodies)
      nearestM = Math.min(nearestM, Math.max(0, westEndM(body) - atM, atM - eastEndM(body)));
    stepRoad(
      site.road,
      {
        lights,
        flagged: isFlagged(site),
        trainInSightM: nearestM <= SIGHT_M[weather].lamp ? nearestM : null,
      },
      state.tick,
    );
    if (nearestM < 10) mishaps.push(meetRoadUser(state.world, line, crossing));
  });
}

export function stepPhysics(railway: Railway): Mishap[] {
  const mishaps: (Mishap | null)[] = stepGroundWork(railway);
  movePoints(railway, mishaps);
  moveTrains(railway, mishaps);
  moveRoads(railway, mishaps);
  return mishaps.filter((mishap) => mishap !== null);
}
