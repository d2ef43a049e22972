/** The faults that run or wait, and the damage that trains have done. */
import type { JSX } from 'preact';
import type { InstructorCommand } from '../../shared/commands';
import { describeFault } from '../../shared/describe';
import { LASTING_FAULTS } from '../../shared/faults';
import { at } from '../../shared/lists';
import type { Sheet } from '../../shared/sheet';
import { say } from '../../shared/texts';
import { formatClock, toSeconds } from '../../shared/units';
import type { InstructorView, ScriptedFault } from '../../shared/views';
import { endName, pointsName } from '../diagram/readings';
import { useFaultFacts } from './fault-facts';

interface FaultListProps {
  sheet: Sheet;
  view: InstructorView;
  disabled: boolean;
  send: (command: InstructorCommand) => void;
}

const beyondRepair = ({ status, entry }: ScriptedFault): boolean =>
  status === 'active' && LASTING_FAULTS.includes(entry.fault);

function startOf(sheet: Sheet, { entry, startedTick, dueTick }: ScriptedFault): string {
  if (startedTick !== null) {
    return say('instructor.faults.since', { time: formatClock(sheet.startClockS + toSeconds(startedTick)) });
  }
  if (dueTick !== null && entry.within_s !== undefined) {
    return say('instructor.faults.drawn', { time: formatClock(sheet.startClockS + toSeconds(dueTick)) });
  }
  if (entry.when) return say('instructor.faults.when', { train: entry.when.train, km: entry.when.passes_km });
  return entry.at ? say('instructor.faults.at', { time: entry.at }) : say('instructor.faults.soon');
}

function timingOf(sheet: Sheet, fault: ScriptedFault): string {
  const when = startOf(sheet, fault);
  if (beyondRepair(fault)) return say('instructor.faults.lasting', { when });
  const seconds = fault.entry.for_s;
  return seconds === undefined ? when : say('instructor.faults.for', { when, seconds });
}

function FaultRow({
  sheet,
  fault,
  disabled,
  send,
}: Omit<FaultListProps, 'view'> & { fault: ScriptedFault }): JSX.Element {
  const words = describeFault(fault.entry);
  const action = fault.status === 'active' ? 'repair' : 'withdraw';
  const { tags, facts } = useFaultFacts(fault.entry.fault);
  return (
    <li class={fault.status}>
      <p>
        <b>{words}</b>
        <small>
          {timingOf(sheet, fault)} {tags}
        </small>
      </p>
      {!beyondRepair(fault) && (
        <button
          aria-label={say(`instructor.${action}.name`, { fault: words })}
          disabled={disabled}
          onClick={() => send({ type: 'repair', id: fault.id })}
        >
          {say(`instructor.${action}`)}
        </button>
      )}
      {facts}
    </li>
  );
}

export function FaultList({ sheet, view, disabled, send }: FaultListProps): JSX.Element {
  const { line } = sheet;
  // The newest is on top, where the instructor sees that the trigger worked.
  const faults = view.faults.filter(({ status }) => status !== 'ended').toReversed();
  const damaged = view.truth.points.flatMap((points, end) => (points.damaged ? [end] : []));
  const wrecked = [...new Set(view.truth.trains.filter((each) => each.wrecked).map(({ train }) => train))];
  return (
    <section class="panel fault-list" aria-label={say('instructor.faults')}>
      <header>
        <h2 class="plate">{say('instructor.faults')}</h2>

        <span>{say('instructor.crew')}</span>
        <div class="switch" role="group" aria-label={say('instructor.crew.name')}>
          {(['trained', 'unaware'] as const).map((crew) => (
            <button
              key={crew}
              title={say(`instructor.crew.${crew}.help`)}
              aria-pressed={view.crew === crew}
              disabled={disabled}
              onClick={() => send({ type: 'crew', crew })}
            >
              {say(`instructor.crew.${crew}`)}
            </button>
          ))}
        </div>
      </header>
      <ul class="rows" tabIndex={0}>
        {wrecked.length > 0 && (
          <li class="active">
            <p>
              <b>{say('instructor.wreck', { trains: wrecked.join(', ') })}</b>
              <small>{say('instructor.wreck.after')}</small>
            </p>
            <button class="primary" disabled={disabled} onClick={() => send({ type: 'clear-line' })}>
              {say('instructor.clear-line')}
            </button>
          </li>
        )}
        {damaged.map((end) => {
          const { station, side } = at(line.ends, end);
          const name = pointsName(line, end);
          return (
            <li key={name} class="active">
              <p>
                <b>{say('instructor.damaged', { name, end: endName(line, end) })}</b>
                <small>{say('instructor.damaged.why')}</small>
              </p>
              <button
                aria-label={say('instructor.mend.name', { name })}
                disabled={disabled}
                onClick={() =>
                  send({ type: 'mend-points', station: at(line.stations, station).name, end: side })
                }
              >
                {say('instructor.mend')}
              </button>
            </li>
          );
        })}
        {faults.map((fault) => (
          <FaultRow key={fault.id} {...{ sheet, fault, disabled, send }} />
        ))}
        {faults.length + damaged.length + wrecked.length === 0 && (
          <li class="muted">{say('instructor.faults.none')}</li>
        )}
      </ul>
    </section>
  );
}
