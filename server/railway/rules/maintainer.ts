/** The maintainer goes where a report points, and repairs what could lie behind that symptom there. */
import { FAULTS } from '../../../shared/faults';
import type { Fault } from '../../../shared/faults';
import { SIDES, endIndex } from '../../../shared/line';
import { at, indexOfName } from '../../../shared/lists';
import { MAINTAINER } from '../../../shared/rules';
import type { Report, Subject } from '../../../shared/rules';
import { toMetres } from '../../../shared/units';
import { nearestReader } from '../faults/defects';
import { endFault } from '../faults/script';
import type { Railway } from '../state';
import { zoneAt } from '../wiring/cab';
import { speak } from './exchange';
import { stationsMeant } from './subjects';

/** A train reports from where it came to a stand, which can be well beyond the trouble. */
const SEARCHES_KM = 3;

function isThere({ scenario }: Railway, fault: Fault, subject: Subject): boolean {
  const { line, systems } = scenario.sheet;
  const stations = stationsMeant(line, subject);
  if ('train' in fault) return fault.train === subject.train;
  if ('crossing' in fault) return fault.crossing === subject.crossing;
  if ('signal' in fault) return fault.signal === subject.signal;
  if ('station' in fault) return stations.includes(indexOfName(line.stations, fault.station));
  if (fault.fault === 'line-cut')
    return stations.some((station) => at(line.ends, endIndex(station, 'east')).pointsM > toMetres(fault.km));

  const { km } = subject;
  if (km === undefined) return false;
  if ('from_km' in fault) return km > fault.from_km - SEARCHES_KM && km < fault.to_km + SEARCHES_KM;
  if (fault.fault === 'reader-dead')
    return (
      at(scenario.trackside.readers, nearestReader(scenario.trackside, fault.km)).stretch === stations[0]
    );
  if (fault.fault === 'interference') return Math.abs(km - fault.km) < SEARCHES_KM;
  const { cab } = systems;
  return (
    cab !== null &&
    [-0.5, 0, 0.5].some((off) => zoneAt(cab, toMetres(km + off)) === zoneAt(cab, toMetres(fault.km)))
  );
}

function mendPoints({ scenario, state }: Railway, { symptom, subject }: Report): boolean {
  if (!FAULTS['points-jam'].symptoms.includes(symptom)) return false;
  const damaged = stationsMeant(scenario.sheet.line, subject)
    .flatMap((station) => SIDES.map((side) => at(state.world.points, endIndex(station, side))))
    .filter((points) => points.damaged);
  for (const points of damaged) points.damaged = false;
  return damaged.length > 0;
}

export function stepMaintainer(railway: Railway): void {
  const { exchange, faults, tick } = railway.state;
  for (const report of exchange.reports) {
    if (report.outcome !== 'open' || tick < report.dueTick) continue;
    const { number, symptom, subject } = report;
    const found = faults.filter(
      ({ entry, status }) =>
        status === 'active' &&
        FAULTS[entry.fault].symptoms.includes(symptom) &&
        isThere(railway, entry, subject),
    );
    for (const fault of found) endFault(railway, fault);
    report.outcome = mendPoints(railway, report) || found.length > 0 ? 'repaired' : 'nothing-found';
    speak(railway, {
      type: `report.${report.outcome}`,
      from: MAINTAINER,
      to: report.from,
      number,
      symptom,
      subject,
    });
  }
}
