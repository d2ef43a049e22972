/** What the office would report, going by its lamps. */
import { at } from '../../shared/lists';
import { SYMPTOMS, type Symptom } from '../../shared/rules';
import type { Sheet } from '../../shared/sheet';
import { round } from '../../shared/units';
import type { Office } from '../../shared/views';
import { endFailed } from '../diagram/readings';
import type { ReportHints } from '../telephone/reports';
import { middleOfBerthM, unexplainedSections } from './whereabouts';

/** `chosen` is the station end in hand, which is the subject when the lamps point to no other. */
export function reportHints({ line }: Sheet, office: Office, chosen: number): ReportHints {
  const { lamps, trains } = office;
  const dark = line.ends.find((_, end) => endFailed(line, lamps, end));
  const undetected = line.ends.find((_, end) => at(lamps.ends, end).points === null);
  const [section] = unexplainedSections(office);
  const flagged = trains.find(({ codesMissing, status }) => codesMissing && status === 'running');
  const alarm = line.crossings.find((_, crossing) => lamps.crossingAlarms[crossing]);
  const signs: [Symptom, unknown][] = [
    ['no-indications', dark],
    ['points-failed', undetected],
    ['codes-missing', flagged],
    ['section-occupied', section],
    ['false-warning', alarm],
  ];
  const reported = office.reports.filter(({ outcome }) => outcome === 'open').map(({ symptom }) => symptom);
  return {
    symptoms: SYMPTOMS,
    likely: signs.find(([symptom, sign]) => sign !== undefined && !reported.includes(symptom))?.[0] ?? null,
    subject: {
      station: at(line.stations, (dark ?? undetected ?? at(line.ends, chosen)).station).name,
      train: flagged?.train,
      crossing: alarm?.name,
      signal: trains.find(({ position }) => position?.signal)?.position?.signal ?? undefined,
      km: section === undefined ? undefined : round(middleOfBerthM(line, { section }) / 1000, 1),
    },
  };
}
