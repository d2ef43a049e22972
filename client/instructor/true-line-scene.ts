import type { Line } from '../../shared/line';
import type { InstructorView } from '../../shared/views';
import { Layer } from '../diagram/layer';
import type { LineWindow } from '../diagram/line-window';
import { PictureClock } from '../ui/picture-clock';
import { StageScene } from '../ui/stage';
import { paintLandscape } from './landscape';
import { paintCrossings, paintPoints, paintSignals } from './lineside';
import { paintTrain } from './rolling-stock';
import type { Flag } from './train-flags';

export interface TrueLinePicture {
  line: Line;
  frame: LineWindow;
  tick: number;
  pace: number;
  truth: InstructorView['truth'];
  flags: Flag[];
}

/** Each lamp of a crossing flashes 50 times a minute. */
const FLASH_MS = 600;

export class TrueLineScene extends StageScene<TrueLinePicture> {
  private layers: { land: Layer; moving: Layer } | null = null;
  private readonly clock = new PictureClock();

  protected lay(): void {
    this.layers = { land: new Layer(this, 'land'), moving: new Layer(this, 'moving') };
  }

  override update(nowMs: number, frameMs: number): void {
    const { line, frame, tick, pace, truth, flags } = this.props;
    const { scale } = frame;
    const leftPx = frame.leftPx();
    const aheadS = this.clock.advance(tick, pace, frameMs / 1000);
    const flash = truth.crossings.some(({ lights }) => lights) && Math.floor(nowMs / FLASH_MS) % 2 === 0;
    // A train that has not moved by half a pixel is not worth a new picture.
    const steps = flags.map(({ train }) =>
      Math.round(2 * scale.xPx(train.eastM + train.velocityMps * aheadS)),
    );

    this.layers?.land.show(leftPx, [scale], (pen, inView) => paintLandscape(pen, inView, line, scale));
    this.layers?.moving.show(leftPx, [scale, truth, flash, ...steps], (pen, inView) => {
      paintPoints(pen, inView, line, scale, truth.points);
      paintCrossings(pen, inView, line, scale, truth.crossings, flash);
      for (const flag of flags) {
        const { westM, eastM, velocityMps } = flag.train;
        if (inView(scale.xPx(westM), scale.xPx(eastM)))
          paintTrain(pen, line, scale, flag, velocityMps * aheadS);
      }
      paintSignals(pen, inView, line, scale, truth.aspects);
    });
  }
}
