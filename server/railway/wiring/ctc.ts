/** Joins up CTC: controls to the interlockings, their contacts to the code line, and the code line to the lamps. */
import { fieldOfSection } from '../../../shared/line';
import type { Contact } from '../../../shared/line';
import { at } from '../../../shared/lists';
import type { Notice } from '../../../shared/texts';
import { toKm, toSeconds, toTicks } from '../../../shared/units';
import { resetSection } from '../block/responder-block';
import { alarmRaised } from '../crossing/relay-case';
import type { RelayCase } from '../crossing/relay-case';
import { stepControlLine } from '../ctc/control-line';
import type { Heard } from '../ctc/control-line';
import { stepDescriber } from '../ctc/describer';
import { recall } from '../ctc/field-coder';
import { officeBits, stepIndicationLine } from '../ctc/indication-line';
import { obeyControl, sectionOccupied, stepInterlocking } from '../ctc/interlocking';
import type { Field } from '../ctc/interlocking';
import { lightLamps } from '../ctc/lamps';
import { timeIndications } from '../referee/indication-delays';
import { emit } from '../state';
import type { Railway } from '../state';
import { wireField } from './track-circuits';

const IGNORED_KEPT = 6;

function contactMade(contact: Contact, field: Field, relayCases: readonly RelayCase[]): boolean {
  const { line, readings, blocks } = field;
  switch (contact.kind) {
    case 'points-reverse':
      return readings.pointsDetected[contact.end] === 'reverse';
    case 'points-undetected':
      return readings.pointsDetected[contact.end] === null;
    case 'points-section':
      return at(readings.pointsSectionOccupied, contact.end);
    case 'signal-east':
    case 'signal-west': {
      const { route } = at(field.ends, contact.end);
      return route?.phase === 'clear' && (route.heading === 'east') === (contact.kind === 'signal-east');
    }
    case 'time-locking':
      return at(field.ends, contact.end).route?.phase === 'timing';
    case 'outbound': {
      const { stretch, side } = at(line.ends, contact.end);
      return stretch !== null && at(blocks, stretch).direction === side;
    }
    case 'track':
      return at(readings.trackOccupied, contact.station)[contact.track];
    case 'section':
      return sectionOccupied(line, blocks, contact.section);
    case 'crossing-alarm':
      return alarmRaised(at(relayCases, contact.crossing));
  }
}

function noteIgnored({ state }: Railway, end: number, why: Notice | null): void {
  if (why)
    state.office.ignored = [...state.office.ignored.slice(1 - IGNORED_KEPT), { tick: state.tick, end, why }];
}

function deliver(railway: Railway, field: Field, control: Heard): void {
  const { line } = field;
  const coder = at(
    railway.state.indicationLine.coders,
    'section' in control ? fieldOfSection(line, control.section) : control.field,
  );
  if (coder.cutOff) return;
  if ('section' in control) {
    const { stretch, westM, eastM } = at(line.sections, control.section);
    const bounds = { from_km: toKm(westM), to_km: toKm(eastM) };
    emit(railway, { type: 'block.reset', ...bounds });
    if (sectionOccupied(line, field.blocks, control.section))
      emit(railway, { type: 'block.cleared', ...bounds });
    resetSection(at(field.blocks, stretch), at(line.stretches, stretch).sections.indexOf(control.section));
  } else if (control.levers)
    noteIgnored(railway, control.field, obeyControl(field, control.field, control.levers));
  else recall(coder);
}

export function stepCtc(railway: Railway): void {
  const { scenario, state } = railway;
  const { line, systems } = scenario.sheet;
  const stepTicks = toTicks(scenario.figures.code_step_s);
  const field = wireField(railway);

  for (const end of line.ends.keys()) noteIgnored(railway, end, stepInterlocking(field, end));
  const control = stepControlLine(state.controlLine, stepTicks);
  if (control) deliver(railway, field, control);

  const words = line.fields.map(({ contacts }) =>
    contacts.reduce(
      (word, contact, bit) => (contactMade(contact, field, state.relayCases) ? word | (1 << bit) : word),
      0,
    ),
  );
  const traffic = stepIndicationLine(state.indicationLine, words, systems.codeLine, stepTicks);
  if (traffic.changes.length > 0 || traffic.cycleEnded)
    state.office.lamps = lightLamps(line, officeBits(state.indicationLine));
  timeIndications(railway, words, traffic);
  stepDescriber(state.office.describer, line, state.lineCentre, state.office.lamps, toSeconds(state.tick));
}
