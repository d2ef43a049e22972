/** Whether the line that a lesson draws can be built and signalled. */
import type { Lesson } from '../../../shared/lesson';
import { SIDES, endOf } from '../../../shared/line';
import type { Line } from '../../../shared/line';
import { at } from '../../../shared/lists';
import { STOCK } from '../../../shared/stock';
import { toKm, toMetres, toMps } from '../../../shared/units';
import { MOST_FIELD_STATIONS } from '../../railway/ctc/control-line';
import { START_TO_HOME_M } from '../../railway/plan/geometry';
import { approachM, spanOf, stationOf } from '../../railway/plan/line';
import { readerM } from '../../railway/plan/trackside';
import type { Finding, Path } from '../problems';
import { namesUsedTwice } from './names';

/** A train standing in a station any nearer would hold the mask against one coming the other way. */
const APPROACH_CLEAR_OF_HOME_M = 150;
const LEAST_WARNING_S = 20;

/** Nothing else on the line can be placed until these are right. */
export function checkStations({ line }: Lesson): Finding[] {
  return line.stations.flatMap((station, index): Finding[] => {
    const before = line.stations[index - 1];
    if (!before) return [];
    const path = ['line', 'stations', index, 'km'];
    const names = { name: station.name, previous: before.name };
    if (station.km <= before.km)
      return [{ path, kind: 'stations-out-of-order', params: { ...names, km: station.km } }];
    const leastM = stationOf(before).eastM + 2 * START_TO_HOME_M + station.siding_m / 2;
    return toMetres(station.km) > leastM
      ? []
      : [{ path, kind: 'stations-too-close', params: { ...names, km: toKm(leastM) } }];
  });
}

export function checkNames({ line }: Lesson): Finding[] {
  const named = (list: 'stations' | 'halts' | 'crossings'): { name: string; path: Path }[] =>
    line[list].map(({ name }, index) => ({ name, path: ['line', list, index, 'name'] }));
  return [
    ...namesUsedTwice([...named('stations'), ...named('halts')]),
    ...namesUsedTwice(named('crossings')),
  ];
}

/** The stretch that a place is on or nearest to, from home signal to home signal. */
function nearestStretch(line: Line, metres: number): { westM: number; eastM: number } {
  const spans = line.stretches.map((_, index) => ({
    westM: endOf(line, index, 'east').homeM,
    eastM: endOf(line, index + 1, 'west').homeM,
  }));
  const awayM = ({ westM, eastM }: (typeof spans)[number]): number =>
    Math.max(westM - metres, metres - eastM);
  return spans.reduce((best, span) => (awayM(span) < awayM(best) ? span : best));
}

function checkOnStretch(line: Line, km: number, path: Path): Finding[] {
  const { westM, eastM } = nearestStretch(line, toMetres(km));
  if (toMetres(km) > westM && toMetres(km) < eastM) return [];
  return [{ path, kind: 'not-on-a-stretch', params: { km, from_km: toKm(westM), to_km: toKm(eastM) } }];
}

/** A train longer than a section would clear it on its head's code. */
function checkSections(lesson: Lesson, line: Line): Finding[] {
  const needed = Math.max(STOCK.railcar.lengthM, ...lesson.trains.map((train) => train.stock.lengthM));
  return line.stretches.flatMap(({ sections }, stretch) =>
    sections.flatMap((section, boundary): Finding[] => {
      const lengthsM = SIDES.map(
        (chain) => readerM(line, stretch, boundary + 1, chain) - readerM(line, stretch, boundary, chain),
      );
      const metres = Math.max(0, Math.round(Math.min(...lengthsM)));
      if (Math.min(...lengthsM) > needed) return [];
      const { westM, eastM } = at(line.sections, section);
      const signal = lesson.line.block_signals_km.findLastIndex(
        (km) => toMetres(km) === westM || toMetres(km) === eastM,
      );
      const path =
        signal < 0 ? ['line', 'stations', stretch + 1, 'km'] : ['line', 'block_signals_km', signal];
      return [
        {
          path,
          kind: 'section-too-short',
          params: { from_km: toKm(westM), to_km: toKm(eastM), metres, needed },
        },
      ];
    }),
  );
}

function checkCrossings({ line: plan, figures }: Lesson, line: Line): Finding[] {
  return plan.crossings.flatMap((crossing, index): Finding[] => {
    const { name, km } = crossing;
    const path = ['line', 'crossings', index];
    const approach = approachM(crossing, plan.speed_kmh, figures);
    const findings: Finding[] = [];
    const least = Math.ceil(toMps(plan.speed_kmh) * LEAST_WARNING_S);
    if (approach < least)
      findings.push({
        path,
        kind: 'approach-too-short',
        params: { name, approach, least, kmh: plan.speed_kmh },
      });

    const { westM, eastM } = nearestStretch(line, toMetres(km));
    const [fromM, toM] = [
      westM + approach + APPROACH_CLEAR_OF_HOME_M,
      eastM - approach - APPROACH_CLEAR_OF_HOME_M,
    ];
    if (fromM > toM) findings.push({ path, kind: 'no-room-for-crossing', params: { name, approach } });
    else if (toMetres(km) < fromM || toMetres(km) > toM) {
      findings.push({
        path,
        kind: 'approach-near-station',
        params: { name, approach, from_km: toKm(Math.ceil(fromM)), to_km: toKm(Math.floor(toM)) },
      });
    }
    return findings;
  });
}

function checkSpans({ line: plan }: Lesson, line: Line, list: 'limits' | 'gradients'): Finding[] {
  return plan[list].flatMap(({ from_km, to_km }, index): Finding[] => {
    const path = ['line', list, index];
    const { westM, eastM } = spanOf({ from_km, to_km });
    if (westM >= eastM) return [{ path, kind: 'span-backward', params: { from_km, to_km } }];
    if (eastM <= line.westBufferM || westM >= line.eastBufferM) {
      return [
        {
          path,
          kind: 'off-the-line',
          params: { km: from_km, from_km: toKm(line.westBufferM), to_km: toKm(line.eastBufferM) },
        },
      ];
    }
    const other =
      list === 'gradients' &&
      plan.gradients.slice(0, index).find((it) => it.from_km < to_km && it.to_km > from_km);
    return other
      ? [{ path, kind: 'gradients-overlap', params: { from_km: other.from_km, to_km: other.to_km } }]
      : [];
  });
}

export function checkLine(lesson: Lesson, line: Line): Finding[] {
  const count = line.fields.length;
  const tooMany: Finding = {
    path: ['line'],
    kind: 'too-many-field-stations',
    params: { count, most: MOST_FIELD_STATIONS },
  };
  return [
    ...lesson.line.block_signals_km.flatMap((km, index) =>
      checkOnStretch(line, km, ['line', 'block_signals_km', index]),
    ),
    ...lesson.line.halts.flatMap(({ km }, index) => checkOnStretch(line, km, ['line', 'halts', index, 'km'])),
    ...checkSections(lesson, line),
    ...checkCrossings(lesson, line),
    ...checkSpans(lesson, line, 'limits'),
    ...checkSpans(lesson, line, 'gradients'),
    ...(count > MOST_FIELD_STATIONS ? [tooMany] : []),
  ];
}
