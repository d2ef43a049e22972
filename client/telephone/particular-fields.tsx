import type { JSX } from 'preact';
import type { Sheet } from '../../shared/sheet';
import { say } from '../../shared/texts';
import { choicesFor, isNumeric, type Particular, type Typed } from './particulars';
import './forms.css';

export type Option = readonly [value: string, words: string];

interface ChoiceProps {
  label: string;
  value: string;
  options: readonly Option[];
  onChange: (value: string) => void;
}

export function Choice({ label, value, options, onChange }: ChoiceProps): JSX.Element {
  const chosen = options.some(([each]) => each === value);
  return (
    <label class="field">
      <span>{label}</span>
      <select
        aria-label={label}
        value={chosen ? value : ''}
        onChange={(event) => onChange(event.currentTarget.value)}
      >
        {!chosen && <option value="">{say('form.choose')}</option>}
        {options.map(([each, words]) => (
          <option key={each} value={each}>
            {words}
          </option>
        ))}
      </select>
    </label>
  );
}

interface ParticularFieldsProps {
  sheet: Sheet;
  keys: readonly Particular[];
  typed: Typed;
  /** Names that are to be typed, and not picked from a list. */
  spelt?: readonly Particular[];
  onChange: (change: Typed) => void;
}

const wordsFor = (choice: string, key: Particular): string =>
  key === 'position' ? say(choice === 'normal' ? 'form.position.normal' : 'form.position.reverse') : choice;

export function ParticularFields(props: ParticularFieldsProps): JSX.Element {
  const { sheet, keys, typed, spelt = [], onChange } = props;
  return (
    <div class="fields">
      {keys.map((key) => {
        const label = say(`particular.${key}`);
        const value = typed[key] ?? '';
        const choices = spelt.includes(key) ? null : choicesFor(sheet, key);
        return choices ? (
          <Choice
            key={key}
            {...{ label, value }}
            options={choices.map((choice) => [choice, wordsFor(choice, key)])}
            onChange={(chosen) => onChange({ [key]: chosen })}
          />
        ) : (
          <label key={key} class="field">
            <span>{label}</span>
            <input
              inputMode={isNumeric(key) ? 'decimal' : 'text'}
              autocomplete="off"
              spellcheck={false}
              value={value}
              onInput={(event) => onChange({ [key]: event.currentTarget.value })}
            />
          </label>
        );
      })}
    </div>
  );
}
