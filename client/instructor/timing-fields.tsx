import type { JSX } from 'preact';
import type { Sheet } from '../../shared/sheet';
import { say } from '../../shared/texts';
import { MOMENTS, type TimingForm } from './timing';

interface TimingFieldsProps {
  sheet: Sheet;
  form: TimingForm;
  onChange: (change: Partial<TimingForm>) => void;
}

export function TimingFields({ sheet, form, onChange }: TimingFieldsProps): JSX.Element {
  return (
    <div class="timing">
      <div class="switch" role="group" aria-label={say('instructor.timing')}>
        {MOMENTS.map((moment) => (
          <button key={moment} aria-pressed={form.moment === moment} onClick={() => onChange({ moment })}>
            {say(`instructor.timing.${moment}`)}
          </button>
        ))}
      </div>
      {form.moment === 'time' && (
        <input
          class="timing-clock"
          aria-label={say('instructor.timing.clock')}
          value={form.clock}
          onInput={(event) => onChange({ clock: event.currentTarget.value })}
        />
      )}
      {form.moment === 'place' && (
        <span>
          <select
            aria-label={say('instructor.timing.train')}
            value={form.train}
            onChange={(event) => onChange({ train: Number(event.currentTarget.value) })}
          >
            {sheet.trains.map(({ id }, index) => (
              <option key={id} value={index}>
                {id}
              </option>
            ))}
          </select>
          <label>
            {say('instructor.timing.passes')}
            <input
              inputMode="decimal"
              value={form.km}
              onInput={(event) => onChange({ km: event.currentTarget.value })}
            />
          </label>
        </span>
      )}
      {form.moment === 'random' && (
        <label>
          {say('instructor.timing.within')}
          <input
            inputMode="decimal"
            aria-label={say('instructor.timing.within.name')}
            value={form.minutes}
            onInput={(event) => onChange({ minutes: event.currentTarget.value })}
          />
          {say('instructor.timing.minutes')}
        </label>
      )}
      <label title={say('instructor.timing.for.name')}>
        {say('instructor.timing.for')}
        <input
          inputMode="numeric"
          aria-label={say('instructor.timing.for.name')}
          placeholder={say('instructor.timing.for.empty')}
          value={form.seconds}
          onInput={(event) => onChange({ seconds: event.currentTarget.value })}
        />
        {form.seconds !== '' && say('instructor.timing.seconds')}
      </label>
    </div>
  );
}
