import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { opposite } from '../../shared/line';
import type { Sheet } from '../../shared/sheet';
import { say } from '../../shared/texts';
import { formatClock } from '../../shared/units';
import { bookedPassages } from './sightings';

/** The keeper cannot tell which train has passed, so a late one stays on the sheet for this long. */
const KEPT_S = 15 * 60;
const PAST_ROWS = 2;
const ROWS = 7;

interface BookedTrainsProps {
  sheet: Sheet;
  roadM: number;
  nowS: number;
}

export function BookedTrains({ sheet, roadM, nowS }: BookedTrainsProps): JSX.Element {
  const passages = useMemo(() => bookedPassages(sheet, roadM), [sheet, roadM]);
  const past = passages.filter(({ dueS }) => dueS < nowS && dueS > nowS - KEPT_S).slice(-PAST_ROWS);
  const rows = [...past, ...passages.filter(({ dueS }) => dueS >= nowS)].slice(0, ROWS);

  return (
    <section class="keeper-booked">
      <h2 class="plate">{say('keeper.booked')}</h2>
      {rows.length === 0 ? (
        <p>{say('keeper.booked.none')}</p>
      ) : (
        <table>
          <thead>
            <tr>
              <th>{say('keeper.booked.time')}</th>
              <th>{say('keeper.booked.train')}</th>
              <th>{say('keeper.booked.from')}</th>
              <th>{say('keeper.booked.due')}</th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ train, dueS }, row) => (
              <tr key={train.id} class={row === past.length ? 'next' : undefined}>
                <td>{formatClock(sheet.startClockS + dueS).slice(0, 5)}</td>
                <td>
                  {train.id} {say(`keeper.stock.${train.stock.name}`)}
                </td>
                <td>{say(`keeper.side.${opposite(train.heading)}`)}</td>
                <td>
                  {dueS < nowS
                    ? say('keeper.booked.past')
                    : say('keeper.booked.in', { minutes: Math.ceil((dueS - nowS) / 60) })}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </section>
  );
}
