import type Phaser from 'phaser';

export type Pen = CanvasRenderingContext2D;

/** Text painted before its typeface arrives has to be painted again. */
let typefacesLoaded = 0;
document.fonts.addEventListener('loadingdone', () => typefacesLoaded++);

/** A sheet the size of the stage that is painted again only when what it shows has changed. */
export class Layer {
  private readonly texture: Phaser.Textures.CanvasTexture;
  private shown: readonly unknown[] = [];

  constructor(scene: Phaser.Scene, key: string) {
    if (scene.textures.exists(key)) scene.textures.remove(key);
    const texture = scene.textures.createCanvas(key, scene.scale.width, scene.scale.height);
    if (!texture) throw new Error(`No canvas for the layer ${key}`);
    this.texture = texture;
    scene.add.image(0, 0, key).setOrigin(0);
  }

  /** `inputs` are compared by identity. The pen is shifted so that `leftPx` is the stage's left edge. */
  show(leftPx: number, inputs: readonly unknown[], paint: (pen: Pen, inView: InView) => void): void {
    const wanted = [leftPx, typefacesLoaded, ...inputs];
    if (wanted.length === this.shown.length && wanted.every((input, i) => input === this.shown[i])) return;
    this.shown = wanted;
    const { context, width, height } = this.texture;
    context.clearRect(0, 0, width, height);
    context.save();
    context.translate(-leftPx, 0);
    paint(context, inViewOf(leftPx, leftPx + width));
    context.restore();
  }
}

/** Whether something at this place, or over this span, can reach into the stage. */
export type InView = (westPx: number, eastPx?: number) => boolean;

/** Wider than any symbol with its name. */
const REACH_PX = 160;

const inViewOf =
  (leftPx: number, rightPx: number): InView =>
  (westPx, eastPx = westPx) =>
    eastPx > leftPx - REACH_PX && westPx < rightPx + REACH_PX;
