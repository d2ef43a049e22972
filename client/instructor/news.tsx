import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { describeEvent } from '../../shared/describe';
import type { RailwayEvent } from '../../shared/events';
import type { Sheet } from '../../shared/sheet';
import { say } from '../../shared/texts';
import { formatClock } from '../../shared/units';

const NOTABLE: readonly RailwayEvent['type'][] = [
  'fault.started',
  'fault.ended',
  'radio.braked',
  'magnet.braked',
];

/** Incidents stay on top, where departures and arrivals cannot push them out of sight. */
export function News({ sheet, news }: { sheet: Sheet; news: RailwayEvent[] }): JSX.Element {
  return useMemo(() => {
    const item = (event: RailwayEvent): JSX.Element => (
      <p key={JSON.stringify(event)} class={NOTABLE.includes(event.type) ? 'notable' : ''}>
        <time class="figures">{formatClock(sheet.startClockS + event.t)}</time>
        <span>{describeEvent(event)}</span>
      </p>
    );
    const newestFirst = news.toReversed();
    return (
      <section class="panel news" aria-label={say('instructor.news')}>
        <header>
          <h2 class="plate">{say('instructor.news')}</h2>
        </header>
        <div class="rows" tabIndex={0}>
          <div class="incidents" role="alert" aria-atomic="false">
            {newestFirst.filter(({ type }) => type === 'incident').map(item)}
          </div>
          {newestFirst.filter(({ type }) => type !== 'incident').map(item)}
          {news.length === 0 && <p class="muted">{say('instructor.news.none')}</p>}
        </div>
      </section>
    );
  }, [sheet, news]);
}
