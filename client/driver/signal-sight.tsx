import type { JSX } from 'preact';
import { meansOnSight } from '../../shared/line';
import { at } from '../../shared/lists';
import { say } from '../../shared/texts';
import { PALETTE } from '../ui/palette';
import { distanceText } from './figures';
import { signalsAhead, type Cab } from './road-ahead';
import { aheadOf } from './route';
import { DISTANT_FACE, MAIN_FACE, type Face } from './signal-faces';

interface SightingProps<Shown extends string> {
  face: Face<Shown>;
  shown: Shown;
  name: string;
  meaning: string;
  aheadM: number;
}

function Sighting<Shown extends string>({
  face,
  shown,
  name,
  meaning,
  aheadM,
}: SightingProps<Shown>): JSX.Element {
  return (
    <div class="cab-sighting cab-card">
      <svg viewBox="-0.9 -1.1 1.8 2.2" aria-hidden="true">
        <polygon points={face.outline.map(([right, up]) => `${right},${-up}`).join(' ')} />
        {face.lamps.map(({ right, up, radius, colour, litFor }, index) => (
          <circle
            key={index}
            cx={right}
            cy={-up}
            r={radius * 1.1}
            fill={PALETTE[litFor.includes(shown) ? colour : 'lampOff']}
          />
        ))}
      </svg>
      <p>
        <span role="status">
          <span class="plate">{name}</span> <b>{meaning}</b>
        </span>{' '}
        <span class="figures">{distanceText(aheadM)}</span>
      </p>
    </div>
  );
}

/** The next signals in sight, enlarged and put into words. It shows nothing that the windscreen does not. */
export function SignalSight({ cab }: { cab: Cab }): JSX.Element {
  const { sheet, train, view } = cab;
  const next = signalsAhead(cab, Infinity)[0];
  const aspect = view.outlook.signals.find((seen) => seen.signal === next?.index)?.aspect;
  const held = aspect !== undefined && meansOnSight(aspect);
  const distant = view.outlook.distants
    .map((seen) => ({ ...seen, ...at(sheet.line.distants, seen.distant) }))
    .map((seen) => ({ ...seen, aheadM: aheadOf(train, view, seen.atM) }))
    .filter(({ heading, aheadM }) => heading === train.heading && aheadM >= 0)
    .filter(({ aheadM }) => !next || !held || aheadM < next.aheadM - 1)
    .sort((a, b) => a.aheadM - b.aheadM)[0];

  return (
    <section class="cab-sightings" aria-label={say('driver.sightings')}>
      {next && aspect && (
        <Sighting
          face={MAIN_FACE}
          shown={aspect}
          name={say('driver.signal', { signal: next.signal.name })}
          meaning={say(`driver.aspect.${aspect}`)}
          aheadM={next.aheadM}
        />
      )}
      {distant && (
        <Sighting
          face={DISTANT_FACE}
          shown={distant.aspect}
          name={say('driver.distant', {
            signal: distant.signals.map((signal) => at(sheet.line.signals, signal).name).join('/'),
          })}
          meaning={say(`driver.aspect.${distant.aspect}`)}
          aheadM={distant.aheadM}
        />
      )}
    </section>
  );
}
