/** The stations' sensors: ordinary track circuits and points detection. */
import { endIndex } from '../../../shared/line';
import { at } from '../../../shared/lists';
import { toTicks } from '../../../shared/units';
import type { Field, TrackReadings } from '../ctc/interlocking';
import type { Railway } from '../state';
import { overlapsSpan } from '../world/body';
import { detectedLie } from '../world/points';

function readTrack({ scenario, state }: Railway, throwTicks: number): TrackReadings {
  const { line } = scenario.sheet;
  const readings: TrackReadings = {
    pointsDetected: state.world.points.map((points) => detectedLie(points, throwTicks)),
    pointsSectionOccupied: line.ends.map(() => false),
    trackOccupied: line.stations.map(() => ({ main: false, siding: false })),
  };
  for (const body of state.world.bodies) {
    line.stations.forEach(({ westM, eastM }, station) => {
      const [west, east] = [station * 2, station * 2 + 1];
      const [westHomeM, eastHomeM] = [at(line.ends, west).homeM, at(line.ends, east).homeM];
      if (!overlapsSpan(body, westHomeM, eastHomeM)) return;
      if (overlapsSpan(body, westHomeM, westM)) readings.pointsSectionOccupied[west] = true;
      if (overlapsSpan(body, eastM, eastHomeM)) readings.pointsSectionOccupied[east] = true;
      if (overlapsSpan(body, westM, eastM)) at(readings.trackOccupied, station)[body.track] = true;
    });
  }
  for (const { station, part } of state.world.failedCircuits) {
    if (part === 'main' || part === 'siding') at(readings.trackOccupied, station)[part] = true;
    else readings.pointsSectionOccupied[endIndex(station, part)] = true;
  }
  return readings;
}

/** The interlockings, wired to what their sensors say now. */
export function wireField(railway: Railway): Field {
  const { scenario, state } = railway;
  const throwTicks = toTicks(scenario.figures.points_throw_s);
  return {
    line: scenario.sheet.line,
    ends: state.ends,
    blocks: state.blocks,
    readings: readTrack(railway, throwTicks),
    throwTicks,
    timeLockTicks: toTicks(scenario.figures.time_lock_s),
  };
}
