import { at } from '../../../shared/lists';
import type { Sheet } from '../../../shared/sheet';
import type { KeeperCrossing } from '../../../shared/views';
import { Brush, paintTexture } from '../../ui/brush';
import { PictureClock } from '../../ui/picture-clock';
import { GateMotion } from '../../ui/road';
import { seedOf } from '../../ui/scatter';
import { StageScene } from '../../ui/stage';
import { drawGates, drawKeeper, drawLights } from './equipment';
import { paintGround, paintWeather } from './ground';
import { Plan } from './plan';
import {
  drawQueueCounts,
  drawRoadLamps,
  drawRoadUser,
  drawStalled,
  drawTrain,
  drawTrainLamps,
} from './traffic';

export interface CrossingProps {
  sheet: Sheet;
  crossing: KeeperCrossing;
  tick: number;
  pace: number;
}

/** One crossing from above, north at the top. */
export class CrossingScene extends StageScene<CrossingProps> {
  private readonly clock = new PictureClock();
  private readonly gates = new GateMotion();
  private laid: { sheet: Sheet; crossing: number; plan: Plan } | null = null;

  protected lay(widthPx: number, heightPx: number): void {
    const { sheet, crossing } = this.props;
    const { weather } = sheet;
    const seed = seedOf([at(sheet.line.crossings, crossing.crossing).name]);
    paintTexture(this, 'ground', widthPx, heightPx, (context) => paintGround(context, seed));
    if (weather !== 'day')
      paintTexture(this, 'weather', widthPx, heightPx, (context) => paintWeather(context, weather));
    this.laid = { sheet, crossing: crossing.crossing, plan: new Plan(new Brush(this), widthPx, heightPx) };
  }

  override update(realMs: number): void {
    const { sheet, crossing, tick, pace } = this.props;
    if (!this.laid) return;
    if (this.laid.sheet !== sheet || this.laid.crossing !== crossing.crossing) {
      this.scene.restart();
      return;
    }
    const { plan } = this.laid;
    const frameS = this.game.loop.rawDelta / 1000;
    const aheadS = this.clock.advance(tick, pace, frameS);
    const roadM = at(sheet.line.crossings, crossing.crossing).atM;
    const murky = sheet.weather !== 'day';

    plan.brush.begin();
    plan.brush.picture('ground', 0, 0);
    for (const user of crossing.roadUsers) drawRoadUser(plan, user, aheadS);
    drawKeeper(plan, crossing.flagged, realMs);
    drawGates(plan, this.gates.follow(crossing.crossing, crossing.gate, frameS));
    for (const train of crossing.trains) drawTrain(plan, train, roadM, aheadS);
    if (murky) {
      plan.brush.picture('weather', 0, 0);
      for (const user of crossing.roadUsers) drawRoadLamps(plan, user, aheadS);
    }
    for (const train of crossing.trains) drawTrainLamps(plan, train, roadM, aheadS, murky);
    drawLights(plan, crossing, realMs);
    drawStalled(plan, crossing.roadUsers, realMs);
    drawQueueCounts(plan, crossing.roadUsers);
  }
}
