/** Standing alarms, open reports, and the controls that the field ignored. */
import type { JSX } from 'preact';
import { describeReport } from '../../shared/describe';
import type { Line } from '../../shared/line';
import { at } from '../../shared/lists';
import { CROSSING_DEFECTS } from '../../shared/rules';
import type { Sheet } from '../../shared/sheet';
import { say, tell } from '../../shared/texts';
import { formatClock, toSeconds } from '../../shared/units';
import type { DispatcherView, Lamps } from '../../shared/views';
import { endFailed, endName, nearestStation } from '../diagram/readings';
import { suspects } from './tail-doubt';

/** After this an ignored control is history, and no longer stands out. */
const FRESH_S = 45;

export interface Alarm {
  words: string;
  station: number;
}

export function alarmsOf(line: Line, lamps: Lamps): Alarm[] {
  const failures = line.ends.flatMap(({ number, station }, end) =>
    endFailed(line, lamps, end)
      ? [{ words: say('dispatcher.alarm.failure', { number, end: endName(line, end) }), station }]
      : [],
  );
  const crossings = line.crossings.flatMap(({ name, atM }, crossing) =>
    at(lamps.crossingAlarms, crossing)
      ? [{ words: say('dispatcher.alarm.crossing', { name }), station: nearestStation(line, atM) }]
      : [],
  );
  return [...failures, ...crossings];
}

interface NoticesProps {
  sheet: Sheet;
  view: DispatcherView;
  alarms: Alarm[];
}

export function Notices({ sheet, view, alarms }: NoticesProps): JSX.Element {
  const reports = view.reports
    .filter(({ outcome }) => outcome === 'open')
    .map((report) => ({ ...report, trains: suspects(sheet, view, report) }));
  return (
    <section class="panel notices" aria-label={say('dispatcher.notices')}>
      <header>
        <h2 class="plate">{say('dispatcher.notices')}</h2>
      </header>
      <div class="notices-list" tabIndex={0}>
        <div role="alert" aria-atomic="false">
          {alarms.map(({ words }) => (
            <p key={words} class="alarm">
              {words}
            </p>
          ))}
        </div>
        {reports.map(({ number, symptom, subject, dueTick, trains }) => (
          <p key={number} class="reported">
            {say('dispatcher.reported', {
              what: describeReport(symptom, subject),
              time: formatClock(sheet.startClockS + toSeconds(dueTick)),
            })}{' '}
            {CROSSING_DEFECTS.some((defect) => defect === symptom) && (
              <b>{say('dispatcher.reported.crossing')}</b>
            )}
            {trains.length > 0 && <b>{say('dispatcher.reported.tail', { trains: trains.join(', ') })}</b>}
          </p>
        ))}
        <div role="log">
          {view.ignored.toReversed().map(({ tick, end, why }) => (
            <p
              key={`${tick} ${end} ${why.key}`}
              class={toSeconds(view.tick - tick) < FRESH_S ? 'fresh' : 'muted'}
            >
              <time class="figures">{formatClock(sheet.startClockS + toSeconds(tick))}</time>{' '}
              {say('dispatcher.ignored', { number: at(sheet.line.ends, end).number, why: tell(why) })}
            </p>
          ))}
        </div>
        {alarms.length + reports.length + view.ignored.length === 0 && (
          <p class="muted">{say('dispatcher.notices.none')}</p>
        )}
      </div>
    </section>
  );
}
