/** Whether a lesson's trains can run and its script can fire. */
import { LASTING_FAULTS } from '../../../shared/faults';
import type { Lesson, LessonTrain } from '../../../shared/lesson';
import type { Line, Span } from '../../../shared/line';
import { at, indexOfName, nameKey } from '../../../shared/lists';
import { DAY_S, formatClock, secondsFromStart, toKm, toMetres } from '../../../shared/units';
import { flawIn, resolveNames } from '../../railway/faults/targets';
import type { KnownNames } from '../../railway/faults/targets';
import { gradientMps2, resistanceMps2, tractionMps2 } from '../../railway/motion';
import { SPARE_TRACK_M, stopMarginM } from '../../railway/plan/geometry';
import { spanOf, stationOf } from '../../railway/plan/line';
import { clockS, startClockS } from '../../railway/plan/scenario';
import { LEAST_NET_BRAKE_MPS2 } from '../../railway/plan/signals';
import { unknownName } from '../problems';
import type { Finding, Path } from '../problems';
import { namesUsedTwice } from './names';

/** A train with less than this to spare would hardly get away from a signal. */
const LEAST_STARTING_MPS2 = 0.02;

export const namesIn = ({ line, trains }: Lesson, built: Line): KnownNames => ({
  signal: built.signals.map(({ name }) => name),
  train: trains.map(({ id }) => id),
  crossing: line.crossings.map(({ name }) => name),
  station: line.stations.map(({ name }) => name),
});

/** A time earlier on the clock than the start is tomorrow's, unless that puts it over half a day away and after the end. */
function checkTime(lesson: Lesson, time: string, path: Path): Finding[] {
  const startS = startClockS(lesson);
  const afterS = secondsFromStart(startS, clockS(time));
  const meantEarlier = clockS(time) < startS && afterS > Math.max(DAY_S / 2, (lesson.minutes ?? 0) * 60);
  return meantEarlier
    ? [{ path, kind: 'before-the-start', params: { time, start: formatClock(startS) } }]
    : [];
}

interface Way {
  first: number;
  last: number;
  /** The train is between these from start to finish. */
  westM: number;
  eastM: number;
  sign: number;
}

function wayOf({ line }: Lesson, train: LessonTrain): Way | null {
  const [from, to] = [indexOfName(line.stations, train.from), indexOfName(line.stations, train.to)];
  if (from < 0 || to < 0 || from === to) return null;
  const [first, last] = [Math.min(from, to), Math.max(from, to)];
  return {
    first,
    last,
    westM: stationOf(at(line.stations, first)).westM,
    eastM: stationOf(at(line.stations, last)).eastM,
    sign: Math.sign(to - from),
  };
}

function checkGradients({ line }: Lesson, train: LessonTrain, way: Way, path: Path): Finding[] {
  const stock = train.stock;
  const permilleFor = (mps2: number): number => Math.floor(mps2 / gradientMps2(stock, 1));
  const steepestRise = permilleFor(tractionMps2(stock, 0) - resistanceMps2(stock, 0) - LEAST_STARTING_MPS2);
  const steepestFall = permilleFor(stock.serviceBrakeMps2 - LEAST_NET_BRAKE_MPS2);
  return line.gradients.flatMap((gradient): Finding[] => {
    const { westM, eastM } = spanOf(gradient);
    const rise = way.sign * gradient.permille;
    const most = rise > 0 ? steepestRise : steepestFall;
    if (eastM <= way.westM || westM >= way.eastM || Math.abs(rise) <= most) return [];
    return [
      {
        path,
        kind: rise > 0 ? 'cannot-climb' : 'cannot-brake',
        params: { train: train.id, permille: Math.abs(rise), km: gradient.from_km, most },
      },
    ];
  });
}

/** Cab control holds a train short of its signal: by its rounding, and by several times that on a fall. */
function spareTrackM({ line }: Lesson, train: LessonTrain, track: Span, way: Way): number {
  if (!train.cab) return SPARE_TRACK_M;
  const falls = line.gradients.some((gradient) => {
    const { westM, eastM } = spanOf(gradient);
    return way.sign * gradient.permille < 0 && westM < track.eastM && eastM > track.westM;
  });
  return SPARE_TRACK_M + (falls ? 100 : 20);
}

function checkTrain(lesson: Lesson, train: LessonTrain, path: Path): Finding[] {
  const { stations, halts } = lesson.line;
  const places = [...stations, ...halts];
  const findings = checkTime(lesson, train.depart, [...path, 'depart']);
  for (const key of ['from', 'to'] as const) {
    if (indexOfName(stations, train[key]) < 0)
      findings.push(
        unknownName(
          [...path, key],
          'station',
          train[key],
          stations.map(({ name }) => name),
        ),
      );
  }
  if (nameKey(train.from) === nameKey(train.to))
    findings.push({
      path: [...path, 'to'],
      kind: 'goes-nowhere',
      params: { train: train.id, name: train.to },
    });

  const way = wayOf(lesson, train);
  train.stops.forEach((name, index) => {
    const place = places[indexOfName(places, name)];
    const stopPath = [...path, 'stops', index];
    if (!place)
      findings.push(
        unknownName(
          stopPath,
          'stop',
          name,
          places.map((known) => known.name),
        ),
      );
    else if (way && (place.km < at(stations, way.first).km || place.km > at(stations, way.last).km)) {
      findings.push({
        path: stopPath,
        kind: 'stop-off-route',
        params: { train: train.id, name: place.name },
      });
    }
  });
  if (!way) return findings;

  const length = Math.ceil(train.stock.lengthM);
  for (const station of stations.slice(way.first, way.last + 1)) {
    const { name, siding_m: metres } = station;
    const least = length + spareTrackM(lesson, train, stationOf(station), way);
    if (metres < least)
      findings.push({
        path,
        kind: 'track-too-short',
        params: { train: train.id, name, metres, length, least },
      });
  }
  return [...findings, ...checkGradients(lesson, train, way, path)];
}

export function checkTrains(lesson: Lesson): Finding[] {
  return [
    ...namesUsedTwice(lesson.trains.map(({ id }, index) => ({ name: id, path: ['trains', index, 'id'] }))),
    ...lesson.trains.flatMap((train, index) => checkTrain(lesson, train, ['trains', index])),
  ];
}

function checkPlace(lesson: Lesson, when: { train: string; passes_km: number }, path: Path): Finding[] {
  const train = lesson.trains.find(({ id }) => id === when.train);
  const way = train && wayOf(lesson, train);
  if (!train || !way) return [];
  // The front stops short of the start signal at its last station.
  const shortM = stopMarginM(
    at(lesson.line.stations, way.sign > 0 ? way.last : way.first).siding_m,
    train.stock.lengthM,
  );
  const [westM, eastM] =
    way.sign > 0 ? [way.westM, way.eastM - 2 * shortM] : [way.westM + 2 * shortM, way.eastM];
  if (toMetres(when.passes_km) >= westM && toMetres(when.passes_km) <= eastM) return [];
  return [
    {
      path,
      kind: 'never-passes',
      params: { train: train.id, km: when.passes_km, from_km: toKm(westM), to_km: toKm(eastM) },
    },
  ];
}

export function checkScript(lesson: Lesson, line: Line): Finding[] {
  const known = namesIn(lesson, line);
  return lesson.script.flatMap((given, index) => {
    const path = ['script', index];
    const { entry, unknown } = resolveNames(given, known);
    const findings = unknown.map((miss) =>
      unknownName([...path, ...miss.path], miss.kind, miss.name, known[miss.kind]),
    );
    const flaw = flawIn(entry, line, lesson.trains);
    if (flaw) findings.push({ path, ...flaw });
    if (entry.at !== undefined && entry.when) findings.push({ path, kind: 'at-and-when' });
    if (entry.for_s !== undefined && LASTING_FAULTS.includes(entry.fault)) {
      findings.push({ path: [...path, 'for_s'], kind: 'lasting-fault', params: { fault: entry.fault } });
    }
    if (entry.at !== undefined) findings.push(...checkTime(lesson, entry.at, [...path, 'at']));
    if (entry.when) findings.push(...checkPlace(lesson, entry.when, [...path, 'when', 'passes_km']));
    return findings;
  });
}
