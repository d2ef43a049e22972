import { darker } from '../../ui/colour';
import { tint } from '../../ui/palette';
import type { Lens, Span } from './lens';

const STOREY_M = 2.9;
const WINDOW_PITCH_M = 3.2;

interface House {
  along: Span;
  across: Span;
  storeys: number;
  walls: number;
  roof: number;
}

/** A house with its gable toward the cab. */
export function standHouse(lens: Lens, { along, across, storeys, walls, roof }: House): void {
  if (!lens.sees(...along)) return;
  const endM = lens.nearEnd(along);
  const sideM = lens.nearSide(across);
  const eavesM = storeys * STOREY_M + 0.8;
  const ridgeM = eavesM + (across[1] - across[0]) * 0.36;
  const middleM = (across[0] + across[1]) / 2;
  const glass = lens.air.dark ? darker(tint('lampYellow'), 0.3) : lens.tone(tint('cabinetLight'), endM);

  lens.stand(endM, () => {
    lens.block(walls, along, across, [0, eavesM]);
    if (sideM !== null) {
      lens.face(lens.tone(roof, endM), [
        [along[0], sideM, eavesM],
        [along[1], sideM, eavesM],
        [along[1], middleM, ridgeM],
        [along[0], middleM, ridgeM],
      ]);
    }
    const gable = lens.card(endM, middleM);
    const halfM = across[1] - middleM;
    gable?.shape(walls, [
      [-halfM, eavesM - 0.1],
      [0, ridgeM],
      [halfM, eavesM - 0.1],
    ]);
    for (const side of [-1, 1]) gable?.bar(roof, 0.35, [0, ridgeM], [side * (halfM + 0.4), eavesM - 0.3]);
    if (lens.aheadM(endM) > 600) return;
    for (let storey = 0; storey < storeys; storey++) {
      const sillM = storey * STOREY_M + 1.6;
      for (const southM of [middleM - halfM / 2, middleM + halfM / 2]) {
        lens.face(glass, [
          [endM, southM - 0.45, sillM],
          [endM, southM + 0.45, sillM],
          [endM, southM + 0.45, sillM + 1.3],
          [endM, southM - 0.45, sillM + 1.3],
        ]);
      }
      if (sideM === null) continue;
      for (let atM = along[0] + 1.2; atM < along[1] - 2; atM += WINDOW_PITCH_M) {
        lens.wall(glass, [atM, atM + 1.2], sideM, [sillM, sillM + 1.3]);
      }
    }
  });
}
