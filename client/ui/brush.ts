import type Phaser from 'phaser';
import { toCss } from './colour';
import { FONT } from './palette';

const GLOW_PX = 64;
/** Lettering is set at the next size up and scaled down a little; scaling it far makes it shimmer. */
const LETTER_SIZES_PX = [9, 14, 22, 36, 64];
const LETTER_FONT = `600 16px ${FONT.plate}`;

/** Paints a texture once, in place of any earlier one of that name. */
export function paintTexture(
  scene: Phaser.Scene,
  key: string,
  widthPx: number,
  heightPx: number,
  paint: (context: CanvasRenderingContext2D) => void,
): string {
  if (scene.textures.exists(key)) scene.textures.remove(key);
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(1, widthPx);
  canvas.height = Math.max(1, heightPx);
  const texture = scene.textures.addCanvas(key, canvas);
  if (texture) paint(texture.context);
  return key;
}

/**
 * Draws a frame back to front. Shapes, pictures and lettering are different kinds of Phaser object,
 * so the brush keeps a pool of them and stacks them in the order of the calls.
 */
export class Brush {
  private readonly scene: Phaser.Scene;
  private readonly layers: Phaser.GameObjects.Graphics[] = [];
  private readonly images: Phaser.GameObjects.Image[] = [];
  private layersUsed = 0;
  private imagesUsed = 0;
  private layer: Phaser.GameObjects.Graphics | null = null;
  private fontReady = false;

  constructor(scene: Phaser.Scene) {
    this.scene = scene;
    // Lettering is set once and kept, so it must wait for its typeface.
    const ready = (): void => {
      this.fontReady = true;
    };
    document.fonts.load(LETTER_FONT).then(ready, ready);
  }

  /** Wipes the last frame. */
  begin(): void {
    for (const layer of this.layers) layer.clear().setVisible(false);
    for (const image of this.images) image.setVisible(false);
    this.layersUsed = 0;
    this.imagesUsed = 0;
    this.layer = null;
  }

  rect(colour: number, x: number, y: number, width: number, height: number, alpha = 1): void {
    this.shapes().fillStyle(colour, alpha).fillRect(x, y, width, height);
  }

  rounded(
    colour: number,
    x: number,
    y: number,
    width: number,
    height: number,
    radius: number,
    alpha = 1,
  ): void {
    this.shapes()
      .fillStyle(colour, alpha)
      .fillRoundedRect(x, y, width, height, Math.min(radius, width / 2, height / 2));
  }

  disc(colour: number, x: number, y: number, radius: number, alpha = 1): void {
    this.shapes().fillStyle(colour, alpha).fillCircle(x, y, radius);
  }

  polygon(colour: number, corners: readonly (readonly [number, number])[], alpha = 1): void {
    const shapes = this.shapes().fillStyle(colour, alpha).beginPath();
    corners.forEach(([x, y], index) => (index === 0 ? shapes.moveTo(x, y) : shapes.lineTo(x, y)));
    shapes.fillPath();
  }

  line(colour: number, width: number, x1: number, y1: number, x2: number, y2: number, alpha = 1): void {
    this.shapes().lineStyle(width, colour, alpha).lineBetween(x1, y1, x2, y2);
  }

  /** A painted texture, by its top left corner. */
  picture(key: string, x: number, y: number): void {
    this.image(key, x, y, 1, 1).setOrigin(0);
  }

  /** The halo round a lit lamp. */
  glow(colour: number, x: number, y: number, radius: number, alpha = 1): void {
    const key = `glow:${colour}`;
    if (!this.scene.textures.exists(key)) {
      paintTexture(this.scene, key, GLOW_PX, GLOW_PX, (context) => {
        const middle = GLOW_PX / 2;
        const halo = context.createRadialGradient(middle, middle, 0, middle, middle, middle);
        halo.addColorStop(0, toCss(colour, 0.95));
        halo.addColorStop(0.35, toCss(colour, 0.4));
        halo.addColorStop(1, toCss(colour, 0));
        context.fillStyle = halo;
        context.fillRect(0, 0, GLOW_PX, GLOW_PX);
      });
    }
    this.image(key, x, y, (radius * 2) / GLOW_PX, alpha).setOrigin(0.5);
  }

  /** Centred on its place, and made smaller where it would be wider than `roomPx`. */
  lettering(
    colour: number,
    text: string,
    x: number,
    y: number,
    sizePx: number,
    roomPx: number,
    alpha = 1,
  ): void {
    if (!this.fontReady || sizePx < 3) return;
    const setPx = LETTER_SIZES_PX.find((size) => size >= sizePx) ?? Math.max(...LETTER_SIZES_PX);
    const key = `lettering:${colour}:${setPx}:${text}`;
    if (!this.scene.textures.exists(key)) this.setLettering(key, colour, text, setPx);
    const image = this.image(key, x, y, 1, alpha).setOrigin(0.5);
    image.setScale(Math.min(sizePx / setPx, roomPx / image.width));
  }

  private setLettering(key: string, colour: number, text: string, sizePx: number): void {
    const font = `600 ${sizePx}px ${FONT.plate}`;
    const ruler = this.scene.game.context as CanvasRenderingContext2D;
    ruler.font = font;
    ruler.textRendering = 'geometricPrecision';
    const widthPx = Math.ceil(ruler.measureText(text).width) + 2;
    paintTexture(this.scene, key, widthPx, Math.ceil(sizePx * 1.4), (context) => {
      context.font = font;
      context.textRendering = 'geometricPrecision';
      context.fillStyle = toCss(colour);
      context.fillText(text, 1, sizePx * 1.05);
    });
  }

  private shapes(): Phaser.GameObjects.Graphics {
    if (this.layer) return this.layer;
    const layer = (this.layers[this.layersUsed++] ??= this.scene.add.graphics());
    this.layer = layer.setVisible(true).setDepth(this.layersUsed + this.imagesUsed);
    return layer;
  }

  private image(key: string, x: number, y: number, scale: number, alpha: number): Phaser.GameObjects.Image {
    const image = (this.images[this.imagesUsed++] ??= this.scene.add.image(0, 0, key));
    this.layer = null;
    return image
      .setTexture(key)
      .setVisible(true)
      .setPosition(x, y)
      .setScale(scale)
      .setAlpha(alpha)
      .setDepth(this.layersUsed + this.imagesUsed);
  }
}
