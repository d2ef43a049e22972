/** The faults of the chosen thing, each with its sentence and its trigger. */
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { ScriptEntry } from '../../shared/faults';
import { at } from '../../shared/lists';
import type { Sheet } from '../../shared/sheet';
import { say, tell } from '../../shared/texts';
import type { TrainStatus } from '../../shared/views';
import { FaultOffer } from './fault-offer';
import { describeTarget, offersFor, TARGET_KINDS, targetNames, type Target } from './targets';
import { readTiming, soonClock, type TimingForm } from './timing';
import { TimingFields } from './timing-fields';

interface FaultDeskProps {
  sheet: Sheet;
  nowS: number;
  statuses: TrainStatus[];
  target: Target;
  disabled: boolean;
  onTarget: (target: Target) => void;
  onFire: (entry: ScriptEntry) => void;
}

export function FaultDesk(props: FaultDeskProps): JSX.Element {
  const { sheet, nowS, statuses, target, disabled, onTarget, onFire } = props;
  const [form, setForm] = useState<TimingForm>({
    moment: 'now',
    clock: '',
    train: 0,
    km: '',
    minutes: '5',
    seconds: '',
  });
  useEffect(() => {
    if (target.kind === 'train') setForm((before) => ({ ...before, train: target.index }));
  }, [target]);

  const change = (changes: Partial<TimingForm>): void =>
    setForm({ ...form, ...changes, ...(changes.moment === 'time' && { clock: soonClock(sheet, nowS) }) });
  const timing = readTiming(sheet, nowS, form);
  const offers = offersFor(sheet, target);
  const options = useMemo(() => targetOptions(sheet, statuses), [sheet, statuses]);

  return (
    <section class="panel fault-desk" aria-label={say('instructor.desk')}>
      <header>
        <h2 class="plate">{say('instructor.desk')}</h2>
        <select
          aria-label={say('instructor.target')}
          value={`${target.kind} ${target.index}`}
          onChange={(event) => {
            const [name, index] = event.currentTarget.value.split(' ');
            const kind = TARGET_KINDS.find((each) => each === name);
            if (kind) onTarget({ kind, index: Number(index) });
          }}
        >
          {options}
        </select>
      </header>
      <TimingFields sheet={sheet} form={form} onChange={change} />
      <div role="status">{'key' in timing && <p class="timing-problem">{tell(timing)}</p>}</div>
      <ul class="rows">
        {offers.map((offer) => (
          <FaultOffer
            key={`${target.kind} ${target.index} ${target.side ?? ''} ${target.atM ?? ''} ${offer.fault}`}
            offer={offer}
            sheet={sheet}
            timing={'key' in timing || disabled ? null : timing}
            trigger={form.moment === 'now' ? 'fire' : 'arm'}
            onFire={onFire}
          />
        ))}
      </ul>
    </section>
  );
}

function targetOptions(sheet: Sheet, statuses: TrainStatus[]): JSX.Element[] {
  return TARGET_KINDS.filter((kind) => targetNames(sheet, kind).length > 0).map((kind) => (
    <optgroup key={kind} label={say(`instructor.targets.${kind}`)}>
      {targetNames(sheet, kind).map((_, index) => {
        const target = describeTarget(sheet, { kind, index });
        const status = kind === 'train' ? at(statuses, index) : 'running';
        return (
          <option key={index} value={`${kind} ${index}`}>
            {status === 'running' ? target : say(`instructor.target.${status}`, { target })}
          </option>
        );
      })}
    </optgroup>
  ));
}
