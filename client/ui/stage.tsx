import Phaser from 'phaser';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

/** A scene that is handed the latest props of its stage, and told when the stage changes size. */
export abstract class StageScene<Props> extends Phaser.Scene {
  protected props: Props;

  constructor(props: Props) {
    super();
    this.props = props;
  }

  receive(props: Props): void {
    this.props = props;
  }

  /** Builds what does not move. It runs at the start and again on an emptied scene after each resize. */
  protected abstract lay(widthPx: number, heightPx: number): void;

  create(): void {
    this.lay(this.scale.width, this.scale.height);
    const relay = (): void => {
      this.scene.restart();
    };
    this.scale.once(Phaser.Scale.Events.RESIZE, relay);
    this.events.once(Phaser.Scenes.Events.SHUTDOWN, () => this.scale.off(Phaser.Scale.Events.RESIZE, relay));
  }
}

interface StageProps<Props> {
  scene: new (props: Props) => StageScene<Props>;
  props: Props;
  /** What the picture shows, for those who cannot see it. */
  label: string;
  class?: string;
}

/** A Phaser picture that fills its box. The canvas renderer is the fast one on a computer with no graphics card. */
export function Stage<Props>({
  scene: Scene,
  props,
  label,
  class: className,
}: StageProps<Props>): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const scene = useRef<StageScene<Props> | null>(null);

  useEffect(() => {
    const parent = box.current;
    if (!parent) return undefined;
    const size = (): [number, number] => [Math.max(1, parent.clientWidth), Math.max(1, parent.clientHeight)];
    const [width, height] = size();
    scene.current = new Scene(props);
    const game = new Phaser.Game({
      type: Phaser.CANVAS,
      // Phaser would pool its own, and later hand this opaque canvas out for a layer that must be see-through.
      canvas: document.createElement('canvas'),
      parent,
      width,
      height,
      scene: scene.current,
      banner: false,
      autoFocus: false,
      audio: { noAudio: true },
      // Keys belong to the page's own controls, and the wheel to its scrolling.
      input: { keyboard: false, mouse: { preventDefaultWheel: false }, touch: { capture: false } },
    });
    const observer = new ResizeObserver(() => {
      const [widthPx, heightPx] = size();
      if (game.isBooted && (widthPx !== game.scale.width || heightPx !== game.scale.height)) {
        game.scale.resize(widthPx, heightPx);
      }
    });
    observer.observe(parent);
    return () => {
      observer.disconnect();
      game.destroy(true);
    };
  }, [Scene]);

  scene.current?.receive(props);
  return <div ref={box} class={`stage ${className ?? ''}`} role="img" aria-label={label} />;
}
