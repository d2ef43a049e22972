import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Line } from '../../shared/line';
import { say } from '../../shared/texts';
import { formatClock } from '../../shared/units';
import type { Lamps } from '../../shared/views';
import { newlyOccupied } from '../diagram/readings';
import './bell.css';

interface BellProps {
  line: Line;
  lamps: Lamps;
  clockS: number;
}

export function Bell({ line, lamps, clockS }: BellProps): JSX.Element {
  const before = useRef(lamps);
  const [ring, setRing] = useState<{ places: string; clockS: number } | null>(null);

  useEffect(() => {
    const places = newlyOccupied(line, before.current, lamps);
    before.current = lamps;
    if (places.length > 0) setRing({ places: places.join(', '), clockS });
  }, [lamps]);

  return (
    <div class="bell" role="status" aria-label={say('dispatcher.bell')}>
      {/* A new key starts the swing afresh. */}
      <div key={ring?.clockS} class={ring ? 'ringing' : 'muted'}>
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <circle cx="12" cy="20" r="2.4" />
          <path d="M12 1.5a1.6 1.6 0 0 1 1.6 1.8C17 4.2 18 7 18 10.5c0 4 1.2 5.3 3 6.5v1.5H3V17c1.8-1.2 3-2.5 3-6.5C6 7 7 4.2 10.4 3.3A1.6 1.6 0 0 1 12 1.5Z" />
        </svg>
        <span>
          {ring && <time class="figures">{formatClock(ring.clockS)} </time>}
          {ring ? say('dispatcher.bell.rings', { places: ring.places }) : say('dispatcher.bell.quiet')}
        </span>
      </div>
    </div>
  );
}
