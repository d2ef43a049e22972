/** A window that scrolls along the line. Its pictures stay the size of the window, however long the line is. */
import type { ComponentChildren, JSX, RefObject } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Line } from '../../shared/line';
import './diagram.css';
import { scaleFor, type Scale } from './scale';

export interface LineWindow {
  scroller: RefObject<HTMLDivElement | null>;
  scale: Scale;
  viewportPx: number;
  /** Read afresh for every frame, so that the pictures keep up with the scrolling page. */
  leftPx: () => number;
  centreOn: (atM: number) => void;
  /** Scrolls only if the place is out of sight or near the edge. */
  reveal: (atM: number) => void;
}

const EDGE_PX = 110;

export function useLineWindow(line: Line, zoom = 1): LineWindow {
  const scroller = useRef<HTMLDivElement>(null);
  const [viewportPx, setViewportPx] = useState(0);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    const measure = (): void => setViewportPx(Math.floor(element.getBoundingClientRect().width));
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  return useMemo(() => {
    const scale = scaleFor(line, viewportPx, zoom);
    const leftPx = (): number => Math.round(scroller.current?.scrollLeft ?? 0);
    const centreOn = (atM: number): void => scroller.current?.scrollTo(scale.xPx(atM) - viewportPx / 2, 0);
    const reveal = (atM: number): void => {
      const xPx = scale.xPx(atM) - leftPx();
      if (xPx < EDGE_PX || xPx > viewportPx - EDGE_PX) centreOn(atM);
    };
    return { scroller, scale, viewportPx, leftPx, centreOn, reveal };
  }, [line, viewportPx, zoom]);
}

interface ScrollerProps {
  frame: LineWindow;
  children: ComponentChildren;
}

export function LineScroller({ frame, children }: ScrollerProps): JSX.Element {
  const style = { width: `${frame.scale.widthPx}px`, '--viewport': `${frame.viewportPx}px` };
  return (
    <div class="line-scroller" ref={frame.scroller}>
      {frame.viewportPx > 0 && (
        <div class="line-length" style={style}>
          {children}
        </div>
      )}
    </div>
  );
}
