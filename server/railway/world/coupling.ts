/** Bodies coupled together: the two parts of one train made whole again, or one train hauling another. */
import { signOf } from '../../../shared/line';
import type { Line, Side } from '../../../shared/line';
import { REACH_M } from '../../../shared/views';
import { eastEndM, movedToward, onOtherTracks, westEndM } from './body';
import type { Body } from './body';
import type { World } from './world';

/** The train whose driver moves this body; null for a rear part on its own. */
export const driverOf = (body: Body): number | null => body.hauledBy ?? (body.hasHead ? body.train : null);

/** Everything that moves with this body, itself included. */
export function consistOf(world: World, body: Body): Body[] {
  const driver = driverOf(body);
  return driver === null ? [body] : world.bodies.filter((other) => driverOf(other) === driver);
}

export const endM = (body: Body, side: Side): number => (side === 'west' ? westEndM(body) : eastEndM(body));

export const endBody = (world: World, body: Body, side: Side): Body =>
  consistOf(world, body).reduce((best, other) =>
    signOf(side) * (endM(other, side) - endM(best, side)) > 0 ? other : best,
  );

export const consistEndM = (world: World, body: Body, side: Side): number =>
  endM(endBody(world, body, side), side);

/** Signals and crossings are met by whatever is in front. */
export const leads = (world: World, body: Body): boolean =>
  endBody(world, body, movedToward(body) ?? body.heading) === body;

/** Whatever stands within reach of the couplings at either end, and is free to be hauled. */
export function touching(world: World, line: Line, body: Body): Body | undefined {
  const consist = consistOf(world, body);
  const [westM, eastM] = [consistEndM(world, body, 'west'), consistEndM(world, body, 'east')];
  return world.bodies.find((other) => {
    if (
      consist.includes(other) ||
      other.wrecked ||
      other.speedMps !== 0 ||
      consistOf(world, other).length > 1
    )
      return false;
    const gapM = Math.min(Math.abs(westEndM(other) - eastM), Math.abs(westM - eastEndM(other)));
    return gapM <= REACH_M.coupling && !onOtherTracks(line, body, other);
  });
}

/** Makes a parted train whole. */
export function rejoin(world: World, front: Body, rear: Body, lengthM: number): void {
  Object.assign(front, { hasTail: true, vehicles: [...front.vehicles, ...rear.vehicles], lengthM });
  world.bodies = world.bodies.filter((body) => body !== rear);
}

export function uncouple(world: World, train: number): Body[] {
  const hauled = world.bodies.filter((body) => body.hauledBy === train);
  for (const body of hauled) body.hauledBy = null;
  return hauled;
}
