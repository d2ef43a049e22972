/** Turns a lesson's few kilometres into the whole layout. */
import type { Figures, LessonLine } from '../../../shared/lesson';
import { SIDES, signOf } from '../../../shared/line';
import type { Line, Section, Station, StationEnd, Stretch, Track } from '../../../shared/line';
import { at } from '../../../shared/lists';
import type { Stock } from '../../../shared/stock';
import { toMetres, toMps } from '../../../shared/units';
import { westToEast } from '../places';
import { allotFieldStations } from './field-stations';
import { HOME_TO_BUFFER_M, START_TO_HOME_M, START_TO_POINTS_M, START_TO_READER_M } from './geometry';
import { placeDistants, placeSignals } from './signals';

const SHORTEST_APPROACH_M = 300;

export function stationOf({ name, km, siding_m }: LessonLine['stations'][number]): Station {
  const middleM = toMetres(km);
  return { name, middleM, westM: middleM - siding_m / 2, eastM: middleM + siding_m / 2 };
}

export const approachM = (
  crossing: LessonLine['crossings'][number],
  speedKmh: number,
  figures: Figures,
): number =>
  crossing.approach_m ??
  Math.max(SHORTEST_APPROACH_M, Math.ceil(toMps(speedKmh) * figures.crossing_warning_s));

export function spanOf(span: { from_km: number; to_km: number }): { westM: number; eastM: number } {
  return { westM: toMetres(span.from_km), eastM: toMetres(span.to_km) };
}

/** `stocks` are the trains that will run, whose braking places the distant signals. */
export function buildLine(plan: LessonLine, figures: Figures, stocks: readonly Stock[]): Line {
  const stations = plan.stations.map(stationOf);
  const bareEnds = stations.flatMap(({ westM, eastM }, station) =>
    SIDES.map((side, half) => {
      const startM = side === 'west' ? westM : eastM;
      const outward = (metres: number): number => startM + signOf(side) * metres;
      const stretch = station + half - 1;
      return {
        number: station * 2 + half + 1,
        station,
        side,
        startM,
        pointsM: outward(START_TO_POINTS_M),
        readerM: outward(START_TO_READER_M),
        homeM: outward(START_TO_HOME_M),
        stretch: stretch >= 0 && stretch < stations.length - 1 ? stretch : null,
      };
    }),
  );

  const blockSignalsM = plan.block_signals_km.map(toMetres).sort((a, b) => a - b);
  const sections: Section[] = [];
  const stretches: Stretch[] = stations.slice(1).map((_, stretch) => {
    const [westM, eastM] = [at(bareEnds, stretch * 2 + 1).readerM, at(bareEnds, stretch * 2 + 2).readerM];
    const bounds = [westM, ...blockSignalsM.filter((metres) => metres > westM && metres < eastM), eastM];
    return {
      sections: bounds
        .slice(1)
        .map((bound, index) => sections.push({ stretch, westM: at(bounds, index), eastM: bound }) - 1),
    };
  });

  const signals = placeSignals(bareEnds, sections);
  const ends: StationEnd[] = bareEnds.map((bare, end) => {
    const start = (track: Track): number =>
      signals.findIndex((s) => s.kind === 'start' && s.end === end && s.track === track);
    const homeSignal = signals.findIndex((s) => s.kind === 'home' && s.end === end);
    return { ...bare, homeSignal, startSignals: { main: start('main'), siding: start('siding') } };
  });

  const line: Line = {
    speedKmh: plan.speed_kmh,
    westBufferM: at(ends, 0).homeM - HOME_TO_BUFFER_M,
    eastBufferM: at(ends, ends.length - 1).homeM + HOME_TO_BUFFER_M,
    stations,
    ends,
    stretches,
    sections,
    signals,
    distants: [],
    halts: plan.halts.map(({ name, km }) => ({ name, atM: toMetres(km) })).sort(westToEast),
    crossings: plan.crossings
      .map((crossing) => ({
        name: crossing.name,
        atM: toMetres(crossing.km),
        approachM: approachM(crossing, plan.speed_kmh, figures),
      }))
      .sort(westToEast),
    limits: plan.limits.map((limit) => ({ ...spanOf(limit), kmh: limit.kmh })),
    gradients: plan.gradients.map((gradient) => ({ ...spanOf(gradient), permille: gradient.permille })),
    fields: [],
  };
  line.distants = placeDistants(line, stocks);
  line.fields = allotFieldStations(line);
  return line;
}
