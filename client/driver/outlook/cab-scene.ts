import { signOf, type Side } from '../../../shared/line';
import { at } from '../../../shared/lists';
import type { BookedTrain, Sheet } from '../../../shared/sheet';
import type { DriverView } from '../../../shared/views';
import { Brush, paintTexture } from '../../ui/brush';
import { PictureClock } from '../../ui/picture-clock';
import { GateMotion } from '../../ui/road';
import { seedOf } from '../../ui/scatter';
import { StageScene } from '../../ui/stage';
import { paintDistance, paintVeil } from './backdrop';
import { boardsFor, standBoards, type Board } from './boards';
import { drawRoads, standCrossing } from './crossings';
import { drawFields, standLandscape } from './landscape';
import { Lens, opticsFor, type Optics } from './lens';
import { drawPlatforms } from './platforms';
import { standSignals } from './signals';
import { drawRails, drawTrackBed, trackSouthM } from './track';
import { standTrain } from './trains';

/** The eye sits back from the buffers, which keeps a stop mark in the picture until the train is on it. */
const EYE_BEHIND_FRONT_M = 6;

export interface CabProps {
  sheet: Sheet;
  train: BookedTrain;
  view: DriverView;
  pace: number;
}

interface Laid {
  sheet: Sheet;
  train: BookedTrain;
  facing: Side;
  brush: Brush;
  optics: Optics;
  seed: number;
  boards: Board[];
}

/** The view from the leading end. */
export class CabScene extends StageScene<CabProps> {
  private readonly clock = new PictureClock();
  private readonly gates = new GateMotion();
  private laid: Laid | null = null;

  protected lay(widthPx: number, heightPx: number): void {
    const { sheet, train, view } = this.props;
    const { facing } = view;
    const optics = opticsFor(widthPx, heightPx);
    const seed = seedOf(sheet.line.stations.map((station) => station.name));
    paintTexture(this, 'distance', widthPx, heightPx, (context) =>
      paintDistance(context, optics, sheet.weather, seed + signOf(facing)),
    );
    paintTexture(this, 'veil', widthPx, heightPx - optics.horizonPx, (context) =>
      paintVeil(context, optics, sheet.weather),
    );
    const boards = boardsFor(
      sheet,
      facing === train.heading ? train : { ...train, heading: facing, calls: [] },
    );
    this.laid = { sheet, train, facing, brush: new Brush(this), optics, seed, boards };
  }

  override update(realMs: number): void {
    const { sheet, train, view, pace } = this.props;
    if (!this.laid) return;
    if (this.laid.sheet !== sheet || this.laid.train !== train || this.laid.facing !== view.facing) {
      this.scene.restart();
      return;
    }
    const { brush, optics, seed, boards } = this.laid;
    const { line } = sheet;
    // Phaser smooths and caps its own frame time, which would make the picture lag after a stall.
    const frameS = this.game.loop.rawDelta / 1000;
    const aheadS = this.clock.advance(view.tick, pace, frameS);
    const sign = signOf(view.facing);
    const frontM = view.eyeM + signOf(train.heading) * view.speedMps * aheadS;
    const eye = {
      atM: frontM - sign * EYE_BEHIND_FRONT_M,
      southM: trackSouthM(line, view.track, frontM),
      sign,
    };
    const lens = new Lens(brush, optics, sheet.weather, eye);

    brush.begin();
    brush.picture('distance', 0, 0);
    drawFields(lens, seed);
    drawTrackBed(lens, line, (Math.abs(view.speedMps) * pace) / 60);
    drawRoads(lens, line);
    drawRails(lens, line, view.outlook);
    drawPlatforms(lens, line);
    brush.picture('veil', 0, optics.horizonPx);

    standLandscape(lens, line, seed);
    standBoards(lens, line, boards);
    standSignals(lens, line, view.outlook);
    for (const seen of view.outlook.crossings) {
      const gate = this.gates.follow(seen.crossing, seen.gate, frameS);
      standCrossing(lens, at(line.crossings, seen.crossing).atM, seen, gate, aheadS, realMs);
    }
    for (const other of view.outlook.trains) standTrain(lens, line, other, aheadS);
    lens.drawStanding();
  }
}
