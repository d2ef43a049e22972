/** The instructor sees the truth beside what the office believes. */
import { at } from '../../../shared/lists';
import { INSTRUCTOR_SEAT } from '../../../shared/sheet';
import { round, toTicks } from '../../../shared/units';
import type { InstructorView } from '../../../shared/views';
import { aspectOf } from '../ctc/aspects';
import { officeBits } from '../ctc/indication-line';
import { lightLamps } from '../ctc/lamps';
import { trainId } from '../state';
import type { Railway } from '../state';
import { forcedBrakes } from '../train';
import { lieOf } from '../world/points';
import { officeView } from './dispatcher';
import { seeCab, seeTrain } from './sights';

function differences({ state }: Railway): InstructorView['differences'] {
  const shown = officeBits(state.indicationLine);
  return state.notebook.contacts.flatMap(({ word, changedTicks, failedTick }, field) => {
    const bits = at(shown, field);
    return changedTicks.flatMap((changedTick, contact) => {
      if (bits === null) return [{ field, contact, sinceTick: failedTick ?? state.tick }];
      return ((bits ^ word) >> contact) & 1 ? [{ field, contact, sinceTick: changedTick }] : [];
    });
  });
}

export function instructorView(railway: Railway): InstructorView {
  const { scenario, state } = railway;
  const { line } = scenario.sheet;
  const throwTicks = toTicks(scenario.figures.points_throw_s);
  return {
    role: 'instructor',
    tick: state.tick,
    crew: state.crew,
    ...officeView(railway, INSTRUCTOR_SEAT),
    truth: {
      trains: state.world.bodies.map((body) => ({
        ...seeTrain(railway, body),
        train: trainId(railway, body.train),
        wrecked: body.wrecked,
        forcedBrakes: body.hasHead ? forcedBrakes(at(state.trains, body.train)) : [],
        cab: seeCab(railway, body),
      })),
      statuses: state.trains.map((train) => train.status),
      aspects: line.signals.map((_, signal) => aspectOf(line, state, signal)),
      points: state.world.points.map((points) => ({
        lie: lieOf(points, throwTicks),
        damaged: points.damaged,
      })),
      crossings: state.world.crossings.map(({ gate }, crossing) => ({
        lights: at(state.relayCases, crossing).lights,
        gate: round(gate, 2),
      })),
      lamps: lightLamps(
        line,
        state.notebook.contacts.map(({ word }) => word),
      ),
    },
    differences: differences(railway),
    faults: state.faults.map((fault) => ({ ...fault })),
    news: state.notebook.news,
  };
}
