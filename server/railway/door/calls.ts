/** Reports and calls, which anyone with a telephone can make. */
import type { CallCommand } from '../../../shared/commands';
import { EVERYONE, MAINTAINER, SYMPTOM_SUBJECTS } from '../../../shared/rules';
import type { Report, Subject, Symptom } from '../../../shared/rules';
import { DISPATCHER_SEAT } from '../../../shared/sheet';
import type { Seat } from '../../../shared/sheet';
import { notice } from '../../../shared/texts';
import type { Notice } from '../../../shared/texts';
import { toTicks } from '../../../shared/units';
import { speak, tidied } from '../rules/exchange';
import type { Railway } from '../state';
import { readBack } from './orders';
import { settleParticulars } from './particulars';

const MOST_OPEN_REPORTS = 200;

const isUnanswered = ({ outcome }: Report): boolean => outcome === 'open';

function report(railway: Railway, from: string, symptom: Symptom, given: Subject): Notice | null {
  const { scenario, state } = railway;
  const { exchange, tick } = state;
  const subject = settleParticulars(scenario.sheet, SYMPTOM_SUBJECTS[symptom], given);
  if ('key' in subject) return subject;
  const open = exchange.reports.filter(isUnanswered);
  const twin = open.find(
    (it) => it.symptom === symptom && JSON.stringify(it.subject) === JSON.stringify(subject),
  );
  if (twin) return notice('refusal.already-reported', { number: twin.number });
  if (open.length >= MOST_OPEN_REPORTS)
    return notice('refusal.too-many-reports', { most: MOST_OPEN_REPORTS });

  const number = ++exchange.reportsMade;
  const dueTick = tick + toTicks(scenario.figures.repair_s);
  exchange.reports = [
    ...tidied(exchange.reports, isUnanswered),
    { number, from, symptom, subject, tick, dueTick, outcome: 'open' },
  ];
  // The dispatcher must know of every defect, and passes the others' reports on.
  const to = from === DISPATCHER_SEAT ? MAINTAINER : DISPATCHER_SEAT;
  speak(railway, { type: 'report.made', from, to, number, symptom, subject });
  return null;
}

/** A caller answers only for their own emergency. The dispatcher and the instructor can then end everyone's. */
function allClear(railway: Railway, { id: from, role }: Seat): Notice | null {
  const { exchange } = railway.state;
  if (exchange.emergencies.length === 0) return notice('refusal.no-emergency');
  const others = exchange.emergencies.filter((call) => call.from !== from);
  const hasCalled = others.length < exchange.emergencies.length;
  if (!hasCalled && (role === 'driver' || role === 'keeper')) return notice('refusal.not-your-emergency');
  exchange.emergencies = hasCalled ? others : [];
  const type = exchange.emergencies.length > 0 ? 'call.part-clear' : 'call.all-clear';
  speak(railway, { type, from, to: EVERYONE });
  return null;
}

export function obeyCall(railway: Railway, seat: Seat, command: CallCommand): Notice | null {
  const { scenario, state } = railway;
  const { exchange } = state;
  const from = seat.id;
  switch (command.type) {
    case 'say': {
      const { to, text } = command;
      if (to !== EVERYONE && !scenario.seats.some(({ id }) => id === to))
        return notice('refusal.unknown-seat', { name: to });
      speak(railway, { type: 'call.text', from, to, text });
      return null;
    }
    case 'report':
      return report(railway, from, command.symptom, command.subject);
    case 'emergency-call':
      exchange.emergencies = [
        ...exchange.emergencies.filter((call) => call.from !== from),
        { from, tick: state.tick },
      ];
      speak(railway, { type: 'call.emergency', from, to: EVERYONE });
      return null;
    case 'all-clear':
      return allClear(railway, seat);
    case 'read-back':
      return readBack(railway, from, command.number, command.particulars);
  }
}
