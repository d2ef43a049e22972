/** One fault on the desk: its sentence, its fields and its trigger. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { FAULTS, LASTING_FAULTS, scriptEntrySchema, type ScriptEntry } from '../../shared/faults';
import type { Sheet } from '../../shared/sheet';
import { say, tell } from '../../shared/texts';
import { useFaultFacts } from './fault-facts';
import { fieldLabel, optionLabel, readFields, type Field } from './fields';
import type { Offer } from './targets';
import type { Timing } from './timing';

interface FieldInputProps {
  field: Field;
  title: string;
  value: string;
  onChange: (value: string) => void;
}

function FieldInput({ field: { name, options }, title, value, onChange }: FieldInputProps): JSX.Element {
  const label = say('instructor.field', { title, field: fieldLabel(name) });
  return options ? (
    <select aria-label={label} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
      {options.map((option) => (
        <option key={option} value={option}>
          {optionLabel(name, option)}
        </option>
      ))}
    </select>
  ) : (
    <label class="fault-number">
      {fieldLabel(name)}
      <input
        inputMode="decimal"
        aria-label={label}
        value={value}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </label>
  );
}

interface FaultOfferProps {
  sheet: Sheet;
  offer: Offer;
  /** Null while nothing can be fired. */
  timing: Timing | null;
  trigger: 'fire' | 'arm';
  onFire: (entry: ScriptEntry) => void;
}

export function FaultOffer({ sheet, offer, timing, trigger, onFire }: FaultOfferProps): JSX.Element {
  const { fault, given, fields } = offer;
  const [typed, setTyped] = useState<Partial<Record<string, string>>>({});
  const read = readFields(sheet, fields, typed);
  const title = say(`fault.${fault}.title`);
  const { tags, facts } = useFaultFacts(fault);
  const lasting = LASTING_FAULTS.includes(fault);

  const fire = (): void => {
    if (!timing || 'problem' in read) return;
    const { for_s, ...start } = timing;
    const lasts = lasting || for_s === undefined ? {} : { for_s };
    onFire(scriptEntrySchema.parse({ fault, ...given, ...read.values, ...start, ...lasts }));
  };

  return (
    <li>
      <p>
        <b>{title}</b> <small class="plate">{say(`area.${FAULTS[fault].area}`)}</small> {tags}
        <br />
        <span class="muted">{say(`fault.${fault}.effect`)}</span>{' '}
        <span class="timing-problem" role="status">
          {'problem' in read && tell(read.problem)}
        </span>
      </p>
      {fields.map((field) => (
        <FieldInput
          key={field.name}
          {...{ field, title }}
          value={typed[field.name] ?? field.first}
          onChange={(value) => setTyped({ ...typed, [field.name]: value })}
        />
      ))}
      <button
        class="trigger"
        aria-label={say(`instructor.${trigger}.name`, { title })}
        disabled={timing === null || 'problem' in read}
        onClick={fire}
      >
        {say(`instructor.${trigger}`)}
      </button>
      {facts}
    </li>
  );
}
