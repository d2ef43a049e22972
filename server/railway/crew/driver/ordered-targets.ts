/** What orders add to the line ahead. */
import { at, indexOfName } from '../../../../shared/lists';
import { inForce } from '../../../../shared/rules';
import { aheadM } from './running';
import type { Running } from './running';
import type { Shunt } from './shunting';
import { underLimitMps } from './train-handling';
import type { Target } from './train-handling';

const SHORT_OF_CROSSING_M = 40;

export function mustFlag({ line, view }: Running, crossing: number): boolean {
  const { name } = at(line.crossings, crossing);
  return (
    inForce(view.orders, 'flag-crossing').some(({ particulars }) => particulars.crossing === name) &&
    !view.outlook.crossings.some((seen) => seen.crossing === crossing && seen.flagged)
  );
}

const orderedCrossings = (
  running: Running,
): { crossing: number; toRoadM: number; kmh: number | undefined }[] =>
  inForce(running.view.orders, 'flag-crossing', 'slow-crossing').map(({ particulars }) => {
    const { crossings } = running.line;
    const crossing = indexOfName(crossings, particulars.crossing ?? '');
    return { crossing, toRoadM: aheadM(running, at(crossings, crossing).atM), kmh: particulars.kmh };
  });

export function orderedTargets(running: Running, shunt: Shunt | null): Target[] {
  const targets: Target[] = [];
  if (shunt && shunt.toM !== null) targets.push({ distanceM: aheadM(running, shunt.toM), speedMps: 0 });
  for (const { crossing, toRoadM, kmh } of orderedCrossings(running)) {
    const distanceM = toRoadM - SHORT_OF_CROSSING_M;
    if (toRoadM <= 0) continue;
    if (kmh !== undefined) targets.push({ distanceM, speedMps: underLimitMps(kmh) });
    else if (mustFlag(running, crossing)) targets.push({ distanceM, speedMps: 0 });
  }
  return targets;
}

/** From where it has slowed for a crossing until it is on the road, the train is held at that speed. */
export function crossingKmh(running: Running): number {
  const near = orderedCrossings(running).filter(({ toRoadM }) => toRoadM < 2 * SHORT_OF_CROSSING_M);
  return Math.min(...near.map(({ kmh }) => kmh ?? Infinity));
}
