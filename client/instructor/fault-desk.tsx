/** The faults of the chosen thing, each with its sentence and its trigger. */
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { LASTING_FAULTS, scriptEntrySchema, type ScriptEntry } from '../../shared/faults';
import { SIDES, type Side } from '../../shared/line';
import { at } from '../../shared/lists';
import type { Sheet } from '../../shared/sheet';
import { say, tell } from '../../shared/texts';
import type { TrainStatus } from '../../shared/views';
import { describeTarget, offersFor, TARGET_KINDS, targetNames, type Offer, type Target } from './targets';
import { readTiming, soonClock, type Timing, type TimingForm } from './timing';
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
  const [form, setForm] = useState<TimingForm>({ moment: 'now', clock: '', train: 0, km: '', seconds: '' });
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
            key={`${target.kind} ${target.index} ${target.side ?? ''} ${offer.fault}`}
            offer={offer}
            firstSide={target.side ?? 'west'}
            timing={'key' in timing || disabled ? null : timing}
            trigger={form.moment === 'now' ? 'fire' : 'arm'}
            onFire={onFire}
          />
        ))}
        {offers.length === 0 && <li class="muted">{say('instructor.target.no-faults')}</li>}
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

interface FaultOfferProps {
  offer: Offer;
  firstSide: Side;
  /** Null while nothing can be fired. */
  timing: Timing | null;
  trigger: 'fire' | 'arm';
  onFire: (entry: ScriptEntry) => void;
}

function FaultOffer({ offer, firstSide, timing, trigger, onFire }: FaultOfferProps): JSX.Element {
  const { fault, given, choices } = offer;
  const [chosen, setChosen] = useState(
    Object.fromEntries(choices.map((name): [string, string] => [name, firstSide])),
  );
  const title = say(`fault.${fault}.title`);
  const lasting = LASTING_FAULTS.includes(fault);

  const fire = ({ for_s, ...start }: Timing): void => {
    const lasts = lasting || for_s === undefined ? {} : { for_s };
    onFire(scriptEntrySchema.parse({ fault, ...given, ...chosen, ...start, ...lasts }));
  };

  return (
    <li>
      <p>
        <b>{title}</b>{' '}
        <span class="muted">
          {say(`fault.${fault}.effect`)} {lasting && say('instructor.lasting')}
        </span>
      </p>
      {choices.map((name) => (
        <select
          key={name}
          aria-label={say(`instructor.choice.${name}.name`, { title })}
          value={chosen[name]}
          onChange={(event) => setChosen({ ...chosen, [name]: event.currentTarget.value })}
        >
          {SIDES.map((side) => (
            <option key={side} value={side}>
              {say(`instructor.choice.${name}`, { side: say(`side.${side}`) })}
            </option>
          ))}
        </select>
      ))}
      <button
        class="trigger"
        aria-label={say(`instructor.${trigger}.name`, { title })}
        disabled={timing === null}
        onClick={() => timing && fire(timing)}
      >
        {say(`instructor.${trigger}`)}
      </button>
    </li>
  );
}
