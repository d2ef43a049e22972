/** The whole line in one strip, to jump by. It appears only when the line is longer than the window. */
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { Line } from '../../shared/line';
import { say } from '../../shared/texts';
import type { Lamps } from '../../shared/views';
import type { LineWindow } from './line-window';
import { berthSpan } from './places';
import { allBerths, berthLamp } from './readings';
import { TRACK_Y_PX } from './scale';

interface OverviewProps {
  line: Line;
  frame: LineWindow;
  lamps: Lamps;
  /** Stations where something wants looking at. */
  calling: readonly number[];
  onJump?: (station: number) => void;
}

export function Overview({ line, frame, lamps, calling, onJump }: OverviewProps): JSX.Element | null {
  const { scale, viewportPx, scroller } = frame;
  const sight = useRef<HTMLDivElement>(null);
  const share = (px: number): string => `${(100 * px) / scale.widthPx}%`;

  useEffect(() => {
    const element = scroller.current;
    const follow = (): void => sight.current?.style.setProperty('left', share(frame.leftPx()));
    follow();
    element?.addEventListener('scroll', follow, { passive: true });
    return () => element?.removeEventListener('scroll', follow);
  }, [frame]);

  const tracks = useMemo(
    () => (
      <div aria-hidden="true">
        {allBerths(line).map((berth, index) => {
          const { westPx, eastPx, yPx } = berthSpan(line, scale, berth);
          const lamp = berthLamp(lamps, berth);
          const row = yPx === TRACK_Y_PX.main ? 'main' : 'siding';
          return (
            <i
              key={index}
              class={`overview-berth ${row} ${lamp === null ? 'dark' : lamp ? 'occupied' : ''}`}
              style={{ left: share(westPx + 3), width: share(eastPx - westPx - 6) }}
            />
          );
        })}
      </div>
    ),
    [line, scale, lamps],
  );

  if (viewportPx === 0 || scale.widthPx <= viewportPx) return null;
  return (
    <nav class="overview" aria-label={say('panel.overview')}>
      <div ref={sight} class="overview-sight" style={{ width: share(viewportPx) }} />
      {tracks}
      {line.stations.map(({ name, middleM }, station) => (
        <button
          key={station}
          class={calling.includes(station) ? 'calling' : ''}
          style={{ left: share(scale.xPx(middleM)), width: `min(120px, ${72 / line.stations.length}%)` }}
          aria-label={say(calling.includes(station) ? 'panel.jump.calling' : 'panel.jump', { station: name })}
          onClick={() => {
            frame.centreOn(middleM);
            onJump?.(station);
          }}
        >
          <span>{name}</span>
        </button>
      ))}
    </nav>
  );
}
