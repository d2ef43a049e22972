import type { JSX } from 'preact';
import type { LessonCard } from '../../shared/protocol';
import { say } from '../../shared/texts';
import './forms.css';

interface LessonPickerProps {
  lessons: readonly LessonCard[];
  value: string;
  onChange: (lesson: string) => void;
  /** An instructor needs to know how many people a lesson keeps busy. */
  showSeats: boolean;
}

export function LessonPicker({ lessons, value, onChange, showSeats }: LessonPickerProps): JSX.Element {
  return (
    <fieldset class="form-group">
      <legend class="plate">{say('lobby.lesson')}</legend>
      <div class="lesson-choices">
        {lessons.map(({ name, title, minutes, stations, trains, seats }) => (
          <label key={name} class="form-choice">
            <input
              type="radio"
              name="lesson"
              value={name}
              checked={name === value}
              onChange={() => onChange(name)}
            />
            <strong>{title}</strong>
            <small>{say('lobby.lesson.facts', { minutes, stations, trains })}</small>
            {showSeats && <small>{say('lobby.lesson.seats', { seats: seats.length })}</small>}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
