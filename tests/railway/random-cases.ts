/** The random cases of the property tests and of the soak. Each returns what went wrong, if anything did. */
import { allFinished, isTimeUp } from '../../server/railway';
import { aspectOf } from '../../server/railway/ctc/aspects';
import { parseLesson } from '../../server/teaching/lessons';
import { FAULTS, FAULT_NAMES } from '../../shared/faults';
import { SIDES, TRACKS, signOf } from '../../shared/line';
import { round } from '../../shared/units';
import { Bench, scenarioOf } from './bench';
import { dice, randomLesson } from './random-lesson';

export const FAIL_SAFE = FAULT_NAMES.filter((name) => FAULTS[name].failsSafe);

/** A fault somewhere on the way of one of the trains, at some time in that train's run. */
export function randomFault(name, lesson, { between, pick, chance }) {
  const { line, trains } = scenarioOf(lesson).sheet;
  const train = pick(trains);
  const [firstM, lastM] = [train.calls[0].markM, train.calls.at(-1).markM];
  const onTheWay = (list, place) => {
    const near = list.filter((it) => (place(it) - firstM) * (place(it) - lastM) <= 250_000);
    return pick(near.length > 0 ? near : list);
  };
  const somewhere = () => round((firstM + between(0.001, 0.99) * (lastM - firstM)) / 1000, 3);
  const km = somewhere();
  const values = {
    train: train.id,
    like: pick(trains).id,
    crossing: onTheWay(line.crossings, (it) => it.atM)?.name,
    station: onTheWay(line.stations, (it) => it.middleM).name,
    signal: onTheWay(
      line.signals.filter((it) => it.heading === train.heading),
      (it) => it.atM,
    ).name,
    side: pick(SIDES),
    end: pick(SIDES),
    part: pick([...SIDES, ...TRACKS]),
    km,
    from_km: km,
    to_km: round(km + between(0.2, 4), 3),
    metres: round(between(10, 600), 0),
    ohm_km: pick([0.05, 0.1, 0.3, 1, 5]),
  };
  return {
    fault: name,
    ...Object.fromEntries(Object.keys(FAULTS[name].parameters).map((key) => [key, values[key]])),
    ...(chance(0.85) && { when: { train: train.id, passes_km: somewhere() } }),
    ...(chance(0.2) && name !== 'train-parts' && { for_s: round(between(1, 400), 0) }),
  };
}

export function lessonWithFault(seed, name, size) {
  return randomLesson(seed, {
    ...size,
    vary: (lesson, die) => {
      if (FAULTS[name].area === 'cab') lesson.systems.cab = true;
      if (FAULTS[name].area === 'radio') lesson.systems.radio = 'zoned';
      if ('scenario' in parseLesson(JSON.stringify(lesson), 'random.yaml'))
        lesson.script = [randomFault(name, lesson, die)];
    },
  });
}

const unfinished = (bench) =>
  bench.finished().length < bench.state.trains.length ? ['not every train finished'] : [];

export function faultFree(seed, size) {
  const bench = new Bench('east', randomLesson(seed, size)).finish();
  const toDrivers = bench
    .all({ type: 'order.given', to: /^driver/ })
    .map(({ kind }) => `needless ${kind} order`);
  const braked = bench.all('radio.braked').map(({ type }) => type);
  return { bench, problems: [...unfinished(bench), ...bench.incidents(), ...braked, ...toDrivers] };
}

export function oneFault(seed, size, name = dice(seed, 'fault').pick(FAIL_SAFE)) {
  const bench = new Bench('east', lessonWithFault(seed, name, size)).finish();
  const crashes = bench.incidents().filter((kind) => /collision|derailment/.test(kind));
  return { bench, problems: [...unfinished(bench), ...crashes].map((it) => `${it} with ${name}`) };
}

/** Two signals that each let a train onto the same stretch, or the same station track, from opposite ends. */
function opposingSignals({ line, state }) {
  const leadsInto = new Map();
  for (const [index, signal] of line.signals.entries()) {
    if (aspectOf(line, state, index) === 'stop') continue;
    const end = line.ends[signal.end];
    const place =
      signal.kind === 'home'
        ? `station ${end.station}, points at ${state.world.points[signal.end].travelTicks}`
        : `stretch ${signal.kind === 'block' ? line.sections[signal.section].stretch : (end.stretch ?? end.side)}`;
    if ((leadsInto.get(place) ?? signal.heading) !== signal.heading) return place;
    leadsInto.set(place, signal.heading);
  }
  return null;
}

/** The station end that a train will come to next. */
function endAhead({ line }, { heading, frontM }) {
  const ends = heading === 'east' ? line.ends : [...line.ends].reverse();
  return ends.find(({ pointsM }) => signOf(heading) * (pointsM - frontM) > 0) ?? ends[0];
}

/** A dispatcher works any lever or button at any time, while the drivers obey the signals. */
export function recklessDispatcher(seed, size) {
  // With the radio off, nothing but the interlocking keeps the trains apart.
  const vary = (lesson) =>
    Object.assign(lesson, { minutes: 45, systems: { ...lesson.systems, radio: 'none' } });
  const bench = new Bench('east', randomLesson(seed, { ...size, vary })).hold('dispatcher');
  const { pick, chance, between } = dice(seed, 'dispatcher');
  const { line, trains } = bench.railway.scenario.sheet;
  const meanWaitS = pick([3, 10, 25]);
  const problems = new Set();
  for (let nextS = 0; !isTimeUp(bench.railway) && !allFinished(bench.railway); bench.run(0.5)) {
    const place = opposingSignals(bench);
    if (place) problems.add(`opposing signals into ${place}`);
    if (bench.t < nextS) continue;
    nextS = bench.t + between(0, 2 * meanWaitS);
    bench.try('dispatcher', { type: 'accept', train: pick(trains).id, track: pick(TRACKS) });
    // Most controls are in front of a train, where they can do harm, and half of those go its way.
    const body = chance(0.8) ? pick(bench.state.world.bodies) : undefined;
    const { station, side } = body ? endAhead(bench, body) : pick(line.ends);
    const way = body && chance(0.5) ? body.heading : pick(['west', 'stop', 'east']);
    bench.control(line.stations[station].name, side, pick(['normal', 'reverse']), way, chance(0.3));
  }
  for (const kind of bench.incidents())
    if (/^collision|derailment|run-through/.test(kind)) problems.add(kind);
  return { bench, problems: [...problems] };
}

export const CASES = {
  'fault-free': faultFree,
  'one-fault': oneFault,
  'reckless-dispatcher': recklessDispatcher,
};
