import type { ComponentChildren, JSX } from 'preact';
import { SIDING_KMH, lowestLimitKmh, signOf } from '../../shared/line';
import { at } from '../../shared/lists';
import { inForce } from '../../shared/rules';
import { say } from '../../shared/texts';
import { clamp, formatClock, round, toMetres, toSeconds } from '../../shared/units';
import { distanceText } from './figures';
import { fromLookout } from './movement';
import type { Cab } from './road-ahead';
import { aheadOf, limitChanges } from './route';
import './route-strip.css';

const BEHIND_M = 500;
const AHEAD_M = 3000;

/** The strip runs left to right whichever way the driver is looking. Places on it are metres ahead of the train. */
const percent = (aheadM: number): number => round(((aheadM + BEHIND_M) / (BEHIND_M + AHEAD_M)) * 100, 2);

function Mark({ aheadM, children }: { aheadM: number; children: ComponentChildren }): JSX.Element | null {
  if (aheadM < -BEHIND_M - 200 || aheadM > AHEAD_M + 200) return null;
  return (
    <svg x={`${percent(aheadM)}%`} overflow="visible">
      {children}
    </svg>
  );
}

interface ReachProps {
  ends: [number, number];
  class: string;
  y: number;
  height: number;
  label?: string;
}

/** A length of line. Its label stays in sight for as long as any of it does. */
function Reach({ ends, class: kind, y, height, label }: ReachProps): JSX.Element | null {
  const from = clamp(percent(Math.min(...ends)), -2, 102);
  const to = clamp(percent(Math.max(...ends)), -2, 102);
  if (to <= 0 || from >= 100) return null;
  return (
    <g class={kind}>
      <rect x={`${from}%`} width={`${to - from}%`} y={y} height={height} rx={kind === 'loop' ? 7 : 0} />
      {label && to - from > 5 && (
        <text x={`${Math.max(0, from)}%`} dx="5" y={y + height - 3}>
          {label}
        </text>
      )}
    </g>
  );
}

function NextStop({ cab: { sheet, train, view } }: { cab: Cab }): JSX.Element {
  const call = at(train.calls, Math.min(view.nextStop, train.calls.length - 1));
  const here = view.dwellS !== null || view.status === 'waiting' || view.status === 'finished';
  const leaving = here && !view.withdrawn && call !== train.calls.at(-1);
  const dueS = leaving ? call.departS : call.arriveS;
  const lateMinutes = Math.floor((toSeconds(view.tick) - dueS) / 60);
  const late = lateMinutes > 0 && (leaving || !here);
  const heading = view.withdrawn ? 'stop-not-made' : here ? 'this-stop' : 'next-stop';
  return (
    <p class="route-next">
      <span class="plate">{say(`driver.${heading}`)}</span>
      <span>
        <b>{call.name}</b>{' '}
        {!here && <span class="figures">{distanceText(aheadOf(train, view, call.markM))}</span>}
      </span>
      <span>
        {say(leaving ? 'driver.departs' : 'driver.due', { time: formatClock(sheet.startClockS + dueS) })}{' '}
        {late && <em>{say('driver.late', { minutes: lateMinutes })}</em>}
      </span>
    </p>
  );
}

/** What a driver knows by heart. It shows where the signals stand, and never what they show. */
export function RouteStrip({ cab }: { cab: Cab }): JSX.Element {
  const { sheet, train, view } = cab.view.eyeM === cab.view.frontM ? cab : fromLookout(cab);
  const { line } = sheet;
  const ahead = (atM: number): number => aheadOf(train, view, atM);
  const sign = signOf(train.heading);
  const [firstM, lastM] =
    sign === 1 ? [line.westBufferM, line.eastBufferM] : [line.eastBufferM, line.westBufferM];
  const limits = [
    { atM: firstM, kmh: lowestLimitKmh(line, firstM - 1, firstM + 1) },
    ...limitChanges(line, train.heading),
  ];
  // The siding lies south of the main: on the right, and so below, for a train heading east.
  const loopY = sign === 1 ? 36 : 27;

  return (
    <div class="route-strip">
      <NextStop cab={cab} />
      <svg role="img" aria-label={say('driver.route')}>
        {limits.map(({ atM, kmh }, index) => (
          <Reach
            key={atM}
            class={kmh < line.speedKmh ? 'limit lower' : 'limit'}
            ends={[ahead(atM), ahead(limits[index + 1]?.atM ?? lastM)]}
            y={48}
            height={14}
            label={say('driver.route.limit', { kmh })}
          />
        ))}
        {line.gradients.map(({ westM, eastM, permille }) => (
          <Reach
            key={westM}
            class="gradient"
            ends={[ahead(westM), ahead(eastM)]}
            y={62}
            height={14}
            label={say(permille * sign > 0 ? 'driver.route.rises' : 'driver.route.falls', {
              permille: Math.abs(permille),
            })}
          />
        ))}
        {line.stations.map(({ name, middleM }, index) => (
          <g key={name}>
            <Reach
              class="loop"
              ends={[ahead(at(line.ends, index * 2).pointsM), ahead(at(line.ends, index * 2 + 1).pointsM)]}
              y={loopY}
              height={9}
            />
            <Mark aheadM={ahead(middleM)}>
              <text class="place" y="16">
                {name}
              </text>
              {/* Behind the train it would run into the line's limit, which stays at the left edge. */}
              {ahead(middleM) > 0 && (
                <text class="siding" y="59">
                  {say('driver.route.siding', { kmh: SIDING_KMH })}
                </text>
              )}
            </Mark>
          </g>
        ))}
        <Reach class="main" ends={[ahead(firstM), ahead(lastM)]} y={34.5} height={3} />
        {line.halts.map(({ name, atM }) => (
          <Mark key={name} aheadM={ahead(atM)}>
            <text class="place" y="16">
              {name}
            </text>
            <path d="M-14 30h28" stroke-width="4" />
          </Mark>
        ))}
        {line.crossings.map(({ name, atM }) => (
          <Mark key={name} aheadM={ahead(atM)}>
            <text y="16">{name}</text>
            <path d="M-3 26v20M3 26v20" />
          </Mark>
        ))}
        {line.distants.map(
          ({ atM, heading }, index) =>
            heading === train.heading && (
              <Mark key={index} aheadM={ahead(atM)}>
                <path d="M0 35v-5m0 0-5-8h10z" />
              </Mark>
            ),
        )}
        {line.signals.map(
          (signal) =>
            signal.heading === train.heading &&
            !(signal.kind === 'start' && signal.track === 'siding') && (
              <Mark key={signal.name} aheadM={ahead(signal.atM)}>
                <path d="M0 35V20" />
                <circle cy="14" r="5" />
                <text class="signal" x="8" y="17">
                  {signal.kind === 'start' ? signal.name.slice(0, -1) : signal.name}
                </text>
              </Mark>
            ),
        )}
        <Reach
          class={`train ${train.stock.name}`}
          ends={[-train.stock.lengthM, 0]}
          y={view.track === 'siding' ? 32 + sign * 9 : 32}
          height={8}
        />
        <Mark aheadM={0}>
          <path
            class={`nose ${train.stock.name}`}
            d={`M0 ${view.track === 'siding' ? 30 + sign * 9 : 30}l8 6-8 6z`}
          />
        </Mark>
        {inForce(view.orders).map(
          ({ number, particulars: { to_km } }) =>
            to_km !== undefined && (
              <Mark key={number} aheadM={ahead(toMetres(to_km))}>
                <path class="order" d="M0 26v48" />
                <text class="order" x="-5" y="73">
                  {say('driver.route.order', { number })}
                </text>
              </Mark>
            ),
        )}
        {train.calls.map(
          (call) =>
            call.stops && (
              <Mark key={call.name} aheadM={ahead(call.markM)}>
                <path class="stop" d="M-2 28h4v16h-4z" />
              </Mark>
            ),
        )}
      </svg>
    </div>
  );
}
