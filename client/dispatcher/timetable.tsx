/** Every train with its booked stops, and what it needs next. */
import type { JSX } from 'preact';
import { describePosition } from '../../shared/describe';
import { TRACKS, type Track } from '../../shared/line';
import { at } from '../../shared/lists';
import type { BookedTrain, Sheet } from '../../shared/sheet';
import { say, tell } from '../../shared/texts';
import { formatClock, toSeconds } from '../../shared/units';
import type { DescribedTrain, Lamps } from '../../shared/views';
import { formatMinute, freeTracks, type Move } from './next-move';

export interface Entry {
  booked: BookedTrain;
  move: Move;
  described: DescribedTrain;
  /** The driver's last call, while it is the best that the office knows. */
  call: DescribedTrain['position'];
}

interface TimetableProps {
  sheet: Sheet;
  lamps: Lamps;
  entries: Entry[];
  mayWork: (station: number) => boolean;
  onAccept: (train: string, track: Track) => void;
  onShow: (end: number) => void;
  onAsk: (train: string) => void;
  onOrder: (train: string) => void;
}

/** What waits for the dispatcher comes first, for on a long line most of the list is out of sight. */
const RANK: Record<Move['kind'], number> = {
  confirm: 0,
  order: 1,
  accept: 2,
  work: 3,
  watch: 4,
  held: 5,
  later: 6,
  finished: 7,
};

export function Timetable(props: TimetableProps): JSX.Element {
  const { entries } = props;
  const count = (kind: Move['kind']): number => entries.filter(({ move }) => move.kind === kind).length;
  const offered = count('accept');
  return (
    <section class="panel timetable" aria-label={say('dispatcher.timetable')}>
      <header>
        <h2 class="plate">{say('dispatcher.timetable')}</h2>
        <span role="status">
          {offered > 0 && <b>{say('dispatcher.timetable.offered', { count: offered })}</b>}
        </span>
        <span class="muted">
          {say('dispatcher.timetable.finished', { finished: count('finished'), count: entries.length })}
        </span>
      </header>
      <ul>
        {entries.toSorted((a, b) => RANK[a.move.kind] - RANK[b.move.kind]).map((entry) => row(entry, props))}
      </ul>
    </section>
  );
}

function Tidings({ sheet, entry: { described, call } }: { sheet: Sheet; entry: Entry }): JSX.Element {
  const clock = (tick: number): string => formatClock(sheet.startClockS + toSeconds(tick));
  const { askedTick, codesMissing, status } = described;
  return (
    <div class="timetable-tidings">
      {codesMissing && status === 'running' && <p class="flagged">{say('dispatcher.codes-missing')}</p>}
      {call && <p>{say('dispatcher.called', { time: clock(call.tick), words: describePosition(call) })}</p>}
      {askedTick !== null && status === 'running' && (
        <p>{say('dispatcher.asked', { time: clock(askedTick) })}</p>
      )}
    </div>
  );
}

function row(entry: Entry, props: TimetableProps): JSX.Element {
  const { booked, move, described } = entry;
  const { sheet, lamps, mayWork, onAccept, onShow, onAsk, onOrder } = props;
  const train = booked.id;
  const stops = booked.calls
    .filter((call) => call.stops)
    .map((call, index, all) => {
      const timeS = index === all.length - 1 ? call.arriveS : call.departS;
      return `${call.name} ${formatMinute(sheet, timeS)}`;
    })
    .join(' › ');
  const stock = say('dispatcher.timetable.stock', {
    stock: say(`dispatcher.stock.${booked.stock.name}`),
    length: Math.round(booked.stock.lengthM),
  });
  const free = freeTracks(sheet.line, lamps, booked.from);
  const held = move.kind === 'held';
  const mine = mayWork(at(sheet.line.ends, move.end).station);
  return (
    <li key={train} class={mine ? move.kind : ''}>
      <button
        class={`timetable-train ${booked.heading}`}
        aria-label={say('dispatcher.timetable.show', { train })}
        title={say('dispatcher.timetable.show', { train })}
        onClick={() => onShow(move.end)}
      >
        <span>{train}</span>
      </button>
      <div class="timetable-stops" title={`${stops} · ${stock}`}>
        {stops} <span>· {stock}</span>
      </div>
      {(move.kind === 'accept' || held) && mine ? (
        <div class="timetable-accept">
          <span>
            {held
              ? tell(move.words)
              : say('dispatcher.accept', { station: at(sheet.line.stations, booked.from).name })}
          </span>
          {TRACKS.map((track) => (
            <button
              key={track}
              class={track === free[0] && !held ? 'primary' : ''}
              aria-label={say('dispatcher.accept.name', { train, track: say(`track.${track}`) })}
              onClick={() => onAccept(train, track)}
            >
              {say(`dispatcher.accept.${track}`)}
            </button>
          ))}
        </div>
      ) : (
        <div class={mine && RANK[move.kind] <= RANK.work ? 'timetable-move due' : 'timetable-move'}>
          {tell(move.words)}
        </div>
      )}
      {described.status === 'running' && mine && (
        <div class="timetable-calls">
          <button aria-label={say('dispatcher.where.name', { train })} onClick={() => onAsk(train)}>
            {say('dispatcher.where')}
          </button>
          <button
            class={move.kind === 'order' || move.kind === 'confirm' ? 'primary' : ''}
            aria-label={say('dispatcher.order.name', { train })}
            onClick={() => onOrder(train)}
          >
            {say('dispatcher.order')}
          </button>
        </div>
      )}
      <Tidings {...{ sheet, entry }} />
    </li>
  );
}
