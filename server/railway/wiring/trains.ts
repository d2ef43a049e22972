/** One tick of the trains: each moves under its forces, and whatever meets, meets. */
import { signOf } from '../../../shared/line';
import { at } from '../../../shared/lists';
import type { Stock } from '../../../shared/stock';
import { toKm, toTicks } from '../../../shared/units';
import { DRY_ADHESION, moveOneTick } from '../motion';
import type { Conditions, Demand } from '../motion';
import { emit, trainId } from '../state';
import type { Railway } from '../state';
import { demandOf, forcedBrakes } from '../train';
import type { Train } from '../train';
import { overlapsSpan, part, riseUnderPermille } from '../world/body';
import type { Body } from '../world/body';
import { consistOf } from '../world/coupling';
import { meetBuffer, meetOtherTrain, meetPoints } from '../world/mishaps';
import type { Mishap } from '../world/mishaps';

const LOW_ADHESION = 0.05;
const WEAK_BRAKE_SHARE = 0.5;
/** A train rolls back as it would on this rise, up to a jog, whatever the line does there. */
const ROLL_BACK = { risePermille: 15, mostMps: 3 };

const allBrakes = (stock: Stock): Demand => ({ power: 0, brakeMps2: stock.emergencyBrakeMps2 });

/** What takes the place of the driver's demand while a train rolls back. A forced brake still catches it. */
function rollBack(train: Train, body: Body, stock: Stock, conditions: Conditions): Demand {
  const roll = train.rollBack;
  if (!roll) return demandOf(train, stock);
  const backMps = -body.speedMps;
  const catchingM = (backMps * stock.brakeBuildUpS) / 2 + backMps ** 2 / (2 * stock.emergencyBrakeMps2);
  if (roll.phase === 'stopping' && backMps === 0) roll.phase = 'rolling';
  if (roll.phase === 'rolling' && (roll.leftM <= catchingM || forcedBrakes(train).length > 0))
    roll.phase = 'catching';
  if (roll.phase === 'catching' && backMps === 0) Object.assign(train, { rollBack: null, awaitsOrder: true });
  if (roll.phase !== 'rolling') return allBrakes(stock);
  conditions.risePermille = backMps < ROLL_BACK.mostMps ? ROLL_BACK.risePermille : 0;
  return { power: 0, brakeMps2: 0 };
}

/** Moves a body and all that it hauls. The hauled add their mass, and are braked through the pipe like the rest. */
function moveConsist({ scenario, state }: Railway, body: Body): void {
  const { line, trains } = scenario.sheet;
  const { stock } = at(trains, body.train);
  const train = at(state.trains, body.train);
  const consist = consistOf(state.world, body);
  if (consist.some((member) => member.wrecked)) {
    for (const member of consist) member.speedMps = 0;
    return;
  }

  const slippery = state.world.slipperyRails.some(({ westM, eastM }) => overlapsSpan(body, westM, eastM));
  const conditions: Conditions = {
    risePermille: 0,
    massKg: 0,
    adhesion: slippery ? LOW_ADHESION : DRY_ADHESION,
    brakeShare: train.brakesWeak ? WEAK_BRAKE_SHARE : 1,
  };
  const alike = (member: Body): number => (member.heading === body.heading ? 1 : -1);
  for (const member of consist) {
    const { massKg, lengthM } = at(trains, member.train).stock;
    const memberKg = (massKg * member.lengthM) / lengthM;
    conditions.massKg += memberKg;
    conditions.risePermille +=
      (alike(member) * riseUnderPermille(member, line) - conditions.risePermille) *
      (memberKg / conditions.massKg);
  }

  // The broken brake pipe stops the rear of a parted train.
  const pipeOpen =
    !body.hasHead ||
    consist.some((it) => it !== body && it.hasHead && at(state.trains, it.train).handles.emergency);
  const runM = moveOneTick(
    body,
    stock,
    pipeOpen ? allBrakes(stock) : rollBack(train, body, stock, conditions),
    conditions,
  );
  if (body.hasHead && train.rollBack?.phase === 'rolling') train.rollBack.leftM += runM;
  for (const member of consist) {
    member.frontM += signOf(body.heading) * runM;
    if (member !== body) member.speedMps = alike(member) * body.speedMps + 0;
  }
}

export function moveTrains(railway: Railway, mishaps: (Mishap | null)[]): void {
  const { scenario, state } = railway;
  const { line } = scenario.sheet;
  const { world } = state;
  for (const body of world.bodies) {
    const train = at(state.trains, body.train);
    if (
      !train.couplingBroken ||
      !body.hasHead ||
      !body.hasTail ||
      body.speedMps <= 0 ||
      body.hauledBy !== null
    )
      continue;
    train.couplingBroken = false;
    world.bodies = [...world.bodies, part(body)];
  }

  const wereMoving = world.bodies.filter((body) => body.hasHead && body.speedMps !== 0);
  for (const body of world.bodies) body.previousFrontM = body.frontM;
  for (const body of world.bodies) if (body.hauledBy === null) moveConsist(railway, body);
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
