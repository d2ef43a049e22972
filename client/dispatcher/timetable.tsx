/** Every train with its booked stops, and what it needs next. */
import type { JSX } from 'preact';
import { TRACKS, type Track } from '../../shared/line';
import { at } from '../../shared/lists';
import type { BookedTrain, Sheet } from '../../shared/sheet';
import { say, tell } from '../../shared/texts';
import type { Lamps } from '../../shared/views';
import { formatMinute, freeTracks, type Move } from './next-move';

export interface Entry {
  booked: BookedTrain;
  move: Move;
}

interface TimetableProps {
  sheet: Sheet;
  lamps: Lamps;
  entries: Entry[];
  mayWork: (station: number) => boolean;
  onAccept: (train: string, track: Track) => void;
  onShow: (end: number) => void;
}

/** What waits for the dispatcher comes first, for on a long line most of the list is out of sight. */
const RANK: Record<Move['kind'], number> = { accept: 0, work: 1, watch: 2, held: 3, later: 4, finished: 5 };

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

function row(
  { booked, move }: Entry,
  { sheet, lamps, mayWork, onAccept, onShow }: TimetableProps,
): JSX.Element {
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
        <div class="timetable-move">{tell(move.words)}</div>
      )}
    </li>
  );
}
