/** Other trains, and vehicles left on the line. */
import { signOf, type Line } from '../../../shared/line';
import type { Vehicle } from '../../../shared/stock';
import type { SeenTrain } from '../../../shared/views';
import { darker } from '../../ui/colour';
import { tint } from '../../ui/palette';
import { placeVehicles, type PlacedVehicle } from '../../ui/vehicles';
import type { Card } from './card';
import type { Lens, Span } from './lens';
import { trackSouthM } from './track';

const HALF_WIDTH_M = 1.45;
const FLOOR_M = 1;
const ROOF_M: Record<Vehicle['kind'], number> = { railcar: 3.6, locomotive: 3.9, coach: 3.8, wagon: 3.5 };
const INK = tint('ink');
const GLASS = darker(tint('sky'), 0.6);

function drawSide(lens: Lens, { kind, along }: PlacedVehicle, sideM: number): void {
  const endM = lens.nearEnd(along);
  if (kind === 'wagon') {
    const middleM = (along[0] + along[1]) / 2;
    lens.wall(lens.tone(darker(tint('freight'), 0.5), endM), [middleM - 2, middleM + 2], sideM, [1.1, 3.2]);
    return;
  }
  lens.wall(lens.tone(tint('paper'), endM), along, sideM, [1.65, 1.9]);
  const lit = lens.air.dark && kind !== 'locomotive';
  const glass = lit ? darker(tint('lampYellow'), 0.2) : lens.tone(GLASS, endM);
  const pitchM = kind === 'locomotive' ? 5 : 2.4;
  for (let atM = along[0] + 1.2; atM < along[1] - 2; atM += pitchM)
    lens.wall(glass, [atM, atM + 1.5], sideM, [2.2, 3.1]);
}

function drawEnd(card: Card, { kind, paint }: PlacedVehicle): void {
  const roofM = ROOF_M[kind];
  card.shape(tint('steelDark'), [
    [-HALF_WIDTH_M, roofM],
    [-0.8, roofM + 0.35],
    [0.8, roofM + 0.35],
    [HALF_WIDTH_M, roofM],
  ]);
  if (kind === 'wagon')
    for (const rightM of [-0.6, 0.6]) card.rect(darker(paint, 0.35), rightM, FLOOR_M, 0.12, roofM - FLOOR_M);
  else if (kind === 'coach') card.rect(INK, 0, 1.2, 1, 2.2);
  else {
    for (const rightM of [-0.65, 0.65]) card.rect(GLASS, rightM, 2.3, 1.15, 0.9);
    card.rect(tint('paper'), 0, 1.65, HALF_WIDTH_M * 2, 0.25);
  }
  card.rect(darker(tint('lampRed'), 0.4), 0, 0.85, HALF_WIDTH_M * 2, 0.35);
  for (const rightM of [-0.88, 0.88]) card.disc(tint('steelDark'), rightM, 1.02, 0.24);
}

export function standTrain(lens: Lens, line: Line, train: SeenTrain, aheadS: number): void {
  const vehicles = placeVehicles(train, aheadS);
  const facesCab = signOf(train.heading) !== lens.eye.sign;
  const nearest = facesCab ? vehicles[0] : vehicles.at(-1);

  for (const vehicle of vehicles) {
    const { along } = vehicle;
    if (!lens.sees(...along)) continue;
    const endM = lens.nearEnd(along);
    const middleM = trackSouthM(line, train.track, (along[0] + along[1]) / 2);
    const across: Span = [middleM - HALF_WIDTH_M, middleM + HALF_WIDTH_M];
    lens.stand(endM, () => {
      lens.block(INK, [along[0] + 1, along[1] - 1], [middleM - 1.1, middleM + 1.1], [0.1, FLOOR_M]);
      lens.block(vehicle.paint, along, across, [FLOOR_M, ROOF_M[vehicle.kind]]);
      const sideM = lens.nearSide(across);
      if (sideM !== null && lens.aheadM(endM) < 350) drawSide(lens, vehicle, sideM);
      const card = lens.card(endM, middleM);
      if (!card) return;
      drawEnd(card, vehicle);
      if (vehicle !== nearest) return;
      if (facesCab && train.headlamp) {
        for (const [rightM, upM] of [
          [-0.95, 1.45],
          [0.95, 1.45],
          [0, 3.5],
        ] as const)
          card.lamp(tint('lampWhite'), rightM, upM, 0.15);
      }
      if (!facesCab && train.tailLamp) card.lamp(tint('lampRed'), 0.9, 1.55, 0.17);
    });
  }
}
