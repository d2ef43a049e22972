/** The block's sensors: responders passing readers, and locomotives passing magnets. */
import { endIndex } from '../../../shared/line';
import { at } from '../../../shared/lists';
import { toKm } from '../../../shared/units';
import { disarmOnRead, watchSignal } from '../block/entry-magnet';
import { placeOfStation, reportRead } from '../block/line-centre';
import { listensTo, readCode } from '../block/responder-block';
import { passed } from '../places';
import type { Reader } from '../plan/trackside';
import { emit, trainId } from '../state';
import type { Railway } from '../state';
import { movedToward, pointM, previousPointM } from '../world/body';
import type { Body } from '../world/body';

/** The lengths of a train's parts need not add up to its own exactly. */
const ROUNDING_M = 1e-6;

function read(railway: Railway, { stretch, boundary, chain }: Reader, code: number): void {
  const { line } = railway.scenario.sheet;
  const { blocks, magnets, lineCentre } = railway.state;
  const block = at(blocks, stretch);
  if (!listensTo(block, chain)) return;

  const before = block.sections.map((section) => section.occupied);
  readCode(block, boundary, code);
  if (chain === null) disarmOnRead(at(magnets, endIndex(stretch, 'east') + (boundary === 0 ? 0 : 1)));
  reportRead(lineCentre, placeOfStation(line, stretch) + boundary, code);

  block.sections.forEach(({ occupied }, index) => {
    if (occupied === before[index]) return;
    const { westM, eastM } = at(line.sections, at(at(line.stretches, stretch).sections, index));
    emit(railway, {
      type: occupied ? 'block.occupied' : 'block.cleared',
      from_km: toKm(westM),
      to_km: toKm(eastM),
    });
  });
}

function passReaders(railway: Railway, body: Body): void {
  const { readers } = railway.scenario.trackside;
  const cutOffM = body.hasHead
    ? 0
    : at(railway.scenario.sheet.trains, body.train).stock.lengthM - body.lengthM;
  for (const responder of at(railway.state.trains, body.train).responders) {
    const behindM = responder.behindM - cutOffM;
    if (responder.dead || behindM < -ROUNDING_M || behindM > body.lengthM + ROUNDING_M) continue;
    for (const reader of passed(readers, previousPointM(body, behindM), pointM(body, behindM))) {
      if (!railway.state.world.deadReaders.includes(reader))
        read(railway, at(readers, reader), responder.code);
    }
  }
}

function passMagnets(railway: Railway, body: Body): void {
  const { scenario, state } = railway;
  const train = at(state.trains, body.train);
  for (const end of passed(scenario.trackside.magnets, body.previousFrontM, body.frontM)) {
    // The magnet lies on one side of the track, so it acts only on trains going out.
    const goingOut = movedToward(body) === at(scenario.sheet.line.ends, end).side;
    if (!goingOut || !at(state.magnets, end).armed || train.magnetBrake) continue;
    Object.assign(train, { magnetBrake: true, awaitsOrder: true });
    emit(railway, { type: 'magnet.braked', train: trainId(railway, body.train) });
  }
}

export function stepBlock(railway: Railway): void {
  const { scenario, state } = railway;
  scenario.sheet.line.ends.forEach(({ side, stretch }, end) => {
    const { route } = at(state.ends, end);
    watchSignal(
      at(state.magnets, end),
      stretch !== null && route?.phase === 'clear' && route.heading === side,
    );
  });
  for (const body of state.world.bodies) {
    if (movedToward(body) === null) continue;
    passReaders(railway, body);
    if (body.hasHead && body.hauledBy === null) passMagnets(railway, body);
  }
}
