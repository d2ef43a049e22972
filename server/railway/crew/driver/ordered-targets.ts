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

export function orderedTargets(running: Running, shunt: Shunt | null): Target[] {
  const { line, view } = running;
  const targets: Target[] = [];
  if (shunt && shunt.toM !== null) targets.push({ distanceM: aheadM(running, shunt.toM), speedMps: 0 });
  for (const { particulars } of inForce(view.orders, 'flag-crossing', 'slow-crossing')) {
    const crossing = indexOfName(line.crossings, particulars.crossing ?? '');
    const toRoadM = aheadM(running, at(line.crossings, crossing).atM);
    const distanceM = toRoadM - SHORT_OF_CROSSING_M;
    if (toRoadM <= 0) continue;
    if (particulars.kmh !== undefined) targets.push({ distanceM, speedMps: underLimitMps(particulars.kmh) });
    else if (mustFlag(running, crossing)) targets.push({ distanceM, speedMps: 0 });
  }
  return targets;
}
