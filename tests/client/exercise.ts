/** The real railway with a person in one seat, so that the screens' logic is tested on views that can occur. */
import type { Move } from '../../client/dispatcher/next-move';
import {
  allFinished,
  createRailway,
  isTimeUp,
  setSeatHeld,
  stepRailway,
  submit,
  viewOf,
} from '../../server/railway';
import type { Railway, Scenario } from '../../server/railway';
import { loadBuiltInLesson } from '../../server/teaching/lessons';
import type { Command } from '../../shared/commands';
import type { RailwayEvent } from '../../shared/events';
import type { ScriptEntry } from '../../shared/faults';
import { at } from '../../shared/lists';
import { INSTRUCTOR_SEAT, type Sheet } from '../../shared/sheet';
import { toTicks } from '../../shared/units';
import type { View } from '../../shared/views';

export class Exercise<SeatView extends View> {
  readonly railway: Railway;
  readonly sheet: Sheet;

  constructor(
    lesson: string | Scenario,
    private readonly seat: string,
  ) {
    this.railway = createRailway(typeof lesson === 'string' ? loadBuiltInLesson(lesson) : lesson);
    this.sheet = this.railway.scenario.sheet;
    setSeatHeld(this.railway, seat, true);
  }

  get view(): SeatView {
    return viewOf(this.railway, this.seat) as SeatView;
  }

  send(command: Command): void {
    submit(this.railway, this.seat, command, 'person');
  }

  /** Sets a plate as a hint says, and presses its start button. */
  workPlate({ end, words }: Move): void {
    const { line } = this.sheet;
    const { station, side } = at(line.ends, end);
    const plate = { station: at(line.stations, station).name, end: side };
    const { points, signal } = words.params ?? {};
    this.send({ type: 'points-lever', ...plate, position: points === 'N' ? 'normal' : 'reverse' });
    this.send({ type: 'signal-lever', ...plate, position: signal === 'L' ? 'west' : 'east' });
    this.send({ type: 'start', ...plate });
  }

  fire(entry: ScriptEntry): void {
    submit(this.railway, INSTRUCTOR_SEAT, { type: 'fault', entry }, 'person');
  }

  /** Shows the person the view every so often, until they return true or the exercise is over. */
  play(everyS: number, look: (view: SeatView) => boolean | void): void {
    while (!isTimeUp(this.railway) && !allFinished(this.railway) && !look(this.view)) {
      for (let tick = 0; tick < toTicks(everyS); tick++) stepRailway(this.railway);
    }
  }

  events(...types: RailwayEvent['type'][]): RailwayEvent[] {
    return this.railway.output.events.filter(({ type }) => types.includes(type));
  }
}
