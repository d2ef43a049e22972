/** Lamps that no train and no control explains: each is reported once it has lasted, and its station recalled. */
import { SIDES, TRACKS } from '../../../../shared/line';
import { at } from '../../../../shared/lists';
import type { Subject, Symptom } from '../../../../shared/rules';
import { toKm, toTicks } from '../../../../shared/units';
import { stationsMeant } from '../../rules/subjects';
import { allLegs, homeEnd, startEnd } from './legs';
import { lasts, report } from './shift';
import type { Shift } from './shift';
import { holdsTrack, usersOf } from './traffic-picture';

/** Long enough for the slowest train to have got past the signal that it put back. */
const ROUTE_S = 150;
const ODD_S = 60;
/** A section that a reset did not clear is tried again after this. */
const RESET_AGAIN_TICKS = toTicks(300);
/** Some twenty cycles. No train gives a station so much to say without changing a lamp at its points. */
const IDLE_GLANCES = 60;

function recall({ sheet: { line }, commands }: Shift, subject: Subject): void {
  for (const index of stationsMeant(line, subject)) {
    const station = at(line.stations, index).name;
    for (const end of SIDES) commands.push({ type: 'recall', station, end });
  }
}

function note(shift: Shift, what: string, seconds: number, symptom: Symptom, subject: Subject): void {
  // The time starts again after each answer from the maintainer, whose work has yet to show.
  if (lasts(shift, `${what} ${shift.memory.answeredTick}`, seconds) && report(shift, symptom, subject))
    recall(shift, subject);
}

function watchEnd(shift: Shift, end: number, lockS: number): void {
  const { sheet, view, movements, memory, wanted } = shift;
  const { line } = sheet;
  const { station: index } = at(line.ends, end);
  const station = { station: at(line.stations, index).name };
  const lamps = at(view.lamps.ends, end);
  if (lamps.pointsSection === null) return;

  if (lamps.points === null) note(shift, `points ${end}`, 10, 'points-failed', station);
  const route = wanted.get(end);
  if (route && !route.shown && !lamps.timeLocking)
    note(shift, `route ${end}`, ROUTE_S, 'signal-failed', { signal: at(line.signals, route.signal).name });
  if (lamps.signal !== 'stop' && !route?.shown)
    note(shift, `signal ${end}`, lockS + ODD_S, 'lamps-wrong', station);

  const used = (): boolean =>
    movements.some(({ train: { heading }, notes }) =>
      allLegs(notes).some((leg) => startEnd(leg.from, heading) === end || homeEnd(leg.to, heading) === end),
    );
  if (lamps.pointsSection && !used()) note(shift, `section ${end}`, ODD_S, 'track-occupied', station);

  if (!view.codeLine.sending.includes(end)) return;
  const idle = at(memory.idleSending, end);
  const word = JSON.stringify(lamps);
  Object.assign(idle, { lamps: word, glances: idle.lamps === word ? idle.glances + 1 : 0 });
  if (idle.glances < IDLE_GLANCES) return;
  idle.glances = 0;
  report(shift, 'lamps-wrong', station);
}

function watchTracks(shift: Shift, index: number): void {
  const station = { station: at(shift.sheet.line.stations, index).name };
  for (const track of TRACKS) {
    const lamp = at(shift.view.lamps.tracks, index)[track];
    if (lamp && !shift.movements.some((movement) => holdsTrack(movement, index, track)))
      note(shift, `track ${index} ${track}`, ODD_S, 'track-occupied', station);
  }
  if (shift.movements.some(({ train, notes }) => notes.berth === null && train.from === index))
    note(shift, `unlit ${index}`, ODD_S, 'lamps-wrong', station);
}

/** A section may be reset once every train that entered its stretch is known to be complete and out. */
function watchSection(shift: Shift, section: number): void {
  const { stretch, westM, eastM } = at(shift.sheet.line.sections, section);
  if (shift.view.lamps.sections[section] !== true || usersOf(shift, stretch).length > 0) return;
  const overdueTicks = shift.view.tick - shift.watch(`stuck ${section}`) - shift.patienceTicks - toTicks(20);
  if (overdueTicks < 0 || overdueTicks % RESET_AGAIN_TICKS >= toTicks(1)) return;
  const km = toKm((westM + eastM) / 2);
  report(shift, 'section-occupied', { km });
  shift.commands.push({ type: 'reset-section', km });
  shift.memory.unprovedStretches[stretch] = true;
}

export function watchLamps(shift: Shift, lockS: number): void {
  const { sheet, view, memory } = shift;
  const { line } = sheet;
  for (const { outcome, dueTick, subject } of view.reports) {
    if (outcome === 'open' || dueTick <= memory.answeredTick) continue;
    recall(shift, subject);
  }
  for (const { outcome, dueTick } of view.reports)
    if (outcome !== 'open') memory.answeredTick = Math.max(memory.answeredTick, dueTick);

  view.lamps.failures.forEach((failed, field) => {
    const { name } = at(line.stations, at(line.ends, at(line.fields, field).end).station);
    if (failed) note(shift, `failure ${field}`, 0, 'no-indications', { station: name });
  });
  for (const end of line.ends.keys()) watchEnd(shift, end, lockS);
  for (const station of line.stations.keys()) watchTracks(shift, station);
  for (const section of line.sections.keys()) watchSection(shift, section);
}
