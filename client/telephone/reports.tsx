/** Reporting a defect, and what has come of earlier reports. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { CallCommand } from '../../shared/commands';
import { describeReport } from '../../shared/describe';
import { SYMPTOM_SUBJECTS, type Report, type Subject, type Symptom } from '../../shared/rules';
import type { Sheet } from '../../shared/sheet';
import { say, tell } from '../../shared/texts';
import { formatClock, toSeconds } from '../../shared/units';
import { Choice, ParticularFields } from './particular-fields';
import { asTyped, readParticulars } from './particulars';

/** What a seat would report from where it is. */
export interface ReportHints {
  symptoms: readonly Symptom[];
  /** What it can see to be wrong now. */
  likely: Symptom | null;
  subject: Subject;
}

interface ReportFormProps {
  sheet: Sheet;
  hints: () => ReportHints;
  send: (command: CallCommand) => void;
}

export function ReportForm({ sheet, hints, send }: ReportFormProps): JSX.Element {
  // Taken once, so that the fields stay still while the train runs on.
  const [{ symptoms, likely, subject }] = useState(hints);
  const [symptom, setSymptom] = useState(likely);
  const [typed, setTyped] = useState(asTyped(subject));
  const keys = symptom ? SYMPTOM_SUBJECTS[symptom] : [];
  const { given, problem } = readParticulars(keys, typed);

  const submit = (event: Event): void => {
    event.preventDefault();
    if (symptom && !problem) send({ type: 'report', symptom, subject: given });
  };
  return (
    <form onSubmit={submit}>
      <Choice
        label={say('phone.report.symptom')}
        value={symptom ?? ''}
        options={symptoms.map((each) => [each, say(`symptom.${each}.title`)])}
        onChange={(value) => setSymptom(symptoms.find((each) => each === value) ?? null)}
      />
      <ParticularFields
        {...{ sheet, keys, typed }}
        onChange={(change) => setTyped({ ...typed, ...change })}
      />
      <div class="form-foot">
        <p class={problem ? 'form-problem' : undefined}>
          {problem ? tell(problem) : symptom && describeReport(symptom, given)}
        </p>
        <button
          class="primary"
          data-first={likely && !problem ? '' : undefined}
          disabled={!symptom || !!problem}
        >
          {say('phone.report.send')}
        </button>
      </div>
    </form>
  );
}

export function ReportList({ sheet, reports }: { sheet: Sheet; reports: Report[] }): JSX.Element {
  return (
    <ul class="phone-sheet" aria-label={say('phone.reports')} tabIndex={0}>
      {reports.toReversed().map(({ number, symptom, subject, dueTick, outcome }) => (
        <li key={number}>
          <b>{say('phone.reports.number', { number })}</b>{' '}
          <mark class={outcome}>
            {say(`phone.reports.${outcome}`, { time: formatClock(sheet.startClockS + toSeconds(dueTick)) })}
          </mark>
          <br />
          {describeReport(symptom, subject)}
        </li>
      ))}
      {reports.length === 0 && <li>{say('phone.reports.none')}</li>}
    </ul>
  );
}
