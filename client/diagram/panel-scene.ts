import type { Line } from '../../shared/line';
import type { Lamps } from '../../shared/views';
import { StageScene } from '../ui/stage';
import { engrave } from './engraving';
import { Layer } from './layer';
import type { LineWindow } from './line-window';
import { lightLamps } from './panel-lamps';

export interface PanelPicture {
  line: Line;
  lamps: Lamps;
  frame: LineWindow;
}

export class PanelScene extends StageScene<PanelPicture> {
  private layers: { face: Layer; lamps: Layer } | null = null;

  protected lay(): void {
    this.layers = { face: new Layer(this, 'face'), lamps: new Layer(this, 'lamps') };
  }

  override update(): void {
    const { line, lamps, frame } = this.props;
    const { scale } = frame;
    const leftPx = frame.leftPx();
    this.layers?.face.show(leftPx, [scale], (pen, inView) => engrave(pen, inView, line, scale));
    this.layers?.lamps.show(leftPx, [scale, lamps], (pen, inView) =>
      lightLamps(pen, inView, line, scale, lamps),
    );
  }
}
