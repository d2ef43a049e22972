/** The automatic keeper leaves a sound crossing to work itself, and guards one that does not. */
import type { KeeperCommand } from '../../../shared/commands';
import type { Crew } from '../../../shared/lesson';
import { at } from '../../../shared/lists';
import type { Sheet } from '../../../shared/sheet';
import { ROAD_USER_LENGTH_M, STOP_LINE_M } from '../../../shared/views';
import type { KeeperCrossing, KeeperView } from '../../../shared/views';

/** Drivers start to go round the gates a little after this. */
const LONG_CLOSURE_S = 170;

function keepCrossing(crossing: string, seen: KeeperCrossing, crew: Crew): KeeperCommand[] {
  const commands: KeeperCommand[] = [];
  if (seen.cutOut) commands.push({ type: 'cut-out', crossing, on: false });

  // What a person left by hand is taken off only when no train is about.
  const quiet = seen.relays.west && seen.relays.island && seen.relays.east && seen.trains.length === 0;
  if (seen.gates === 'down' && quiet) commands.push({ type: 'gates', crossing, mode: 'automatic' });
  if (seen.flagged && quiet) commands.push({ type: 'flag-road', crossing, on: false });
  if (!seen.flagged && !quiet && crew === 'trained' && seen.warningS > LONG_CLOSURE_S)
    commands.push({ type: 'flag-road', crossing, on: true });

  const blocked = seen.roadUsers.some(
    ({ frontM, speedMps, kind }) =>
      speedMps === 0 && frontM > 1 - STOP_LINE_M && frontM - ROAD_USER_LENGTH_M[kind] < STOP_LINE_M,
  );
  if (blocked !== seen.dangerSignal) commands.push({ type: 'danger-signal', crossing, on: blocked });
  return commands;
}

export const keep = (sheet: Sheet, view: KeeperView, crew: Crew): KeeperCommand[] =>
  view.crossings.flatMap((seen) => keepCrossing(at(sheet.line.crossings, seen.crossing).name, seen, crew));
