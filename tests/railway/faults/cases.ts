/**
 * One exercise for each fault: what someone sees of it, and what a trained crew then says and does.
 *
 *      A        Lane       B5              B
 *   ==1.0==--▽---X3.2-------|-▽5.2----▽--==9.0==      1 runs east, 2 west, and 3 east after all is over
 */
import { Bench, train } from '../bench';

const passing = (km) => ({ when: { train: '1', passes_km: km } });
const driver = (bench, id = '1') => bench.view(`driver:${id}`);
const panel = (bench) => bench.view('dispatcher');
const number = (bench) => panel(bench).trains[0];
const noTrain = (bench) => bench.t < 50;
const CAB = { systems: { cab: true } };
const FLAGGED = (symptom) => [symptom, 'flag-crossing', 'cancel'];
const crossing = 'Lane';

/** The speed lost in a second of full service braking. */
function slowsByMps2(bench) {
  if (bench.km('1') < 4 || bench.tried) return NaN;
  bench.tried = true;
  const beforeKmh = bench.hold('driver:1').handles('1', 0, 1).run(3).kmh('1');
  return (beforeKmh - bench.run(1).kmh('1')) / 3.6;
}

export const CASES = {
  'train-parts': {
    entry: { train: '1', ...passing(2.5) },
    stock: 'freight',
    shows: (bench) => bench.crossing().trains.some(({ headlamp, tailLamp }) => headlamp && !tailLamp),
    answer: ['no-tail-lamp', 'examine-train', 'set-back', 'train.rejoined', 'on-sight'],
  },
  'tail-responder-dead': {
    entry: { train: '1' },
    shows: (bench) => number(bench).codesMissing,
    answer: ['examine-train', 'codes-missing'],
  },
  'responders-missing': {
    entry: { train: '1' },
    shows: (bench) => driver(bench).forcedBrakes.includes('magnet') && bench.sectionLamp(3) === false,
    answer: ['magnet-braked', 'on-sight'],
  },
  'duplicate-code': {
    entry: { train: '1', like: '3' },
    shows: (bench) => number(bench).codesMissing,
    answer: ['examine-train', 'codes-missing'],
  },
  'reader-dead': {
    entry: { km: 5.2 },
    shows: (bench) => number(bench).berth?.station === 1 && bench.sectionLamp(3) === true,
    answer: ['section-occupied', 'block.reset', 'on-sight'],
  },
  'rolls-back': {
    entry: { train: '1', metres: 500, ...passing(5.21) },
    shows: (bench) => driver(bench).speedMps < -1 && bench.km('1') < 5.15 && bench.sectionLamp(3) === true,
    answer: ['on-sight', 'section-occupied', 'block.reset'],
  },

  'broken-rail': {
    entry: { crossing, side: 'east' },
    shows: (bench) => noTrain(bench) && bench.crossing().levels.east === 0 && bench.crossing().gate === 1,
    answer: FLAGGED('false-warning'),
  },
  ballast: {
    entry: { crossing, ohm_km: 0.1 },
    shows: (bench) => noTrain(bench) && bench.crossing().levels.west < 0.2 && bench.crossing().lights,
    answer: FLAGGED('false-warning'),
  },
  'poor-shunt': {
    entry: { crossing },
    shows: (bench) =>
      bench.crossing().trains.some(({ eastM }) => eastM < 3200) &&
      !bench.crossing().lights &&
      bench.km('1') < 3.2,
    answer: FLAGGED('no-warning'),
  },
  'stick-stuck': {
    entry: { crossing, side: 'west' },
    shows: (bench) => noTrain(bench) && bench.crossing().masked.west,
    answer: FLAGGED('no-warning'),
  },
  'gate-stuck': {
    entry: { crossing },
    shows: (bench) => bench.crossing().warningS > 20 && bench.crossing().gate === 0,
    answer: FLAGGED('gates-failed'),
  },
  'feed-lost': {
    entry: { crossing },
    shows: (bench) => Object.values(bench.crossing().levels).every((level) => level === 0) && noTrain(bench),
    answer: FLAGGED('false-warning'),
  },
  'vehicle-stalls': {
    entry: { crossing, ...passing(1.4) },
    shows: (bench) => bench.crossing().roadUsers.some(({ frontM, speedMps }) => frontM > 0 && speedMps === 0),
    answer: ['call.emergency', 'crossing.towed', 'call.all-clear'],
  },

  'transmitter-dead': {
    entry: { train: '1' },
    shows: (bench) => driver(bench).radio.cam === 'dark',
    answer: ['radio-defective'],
  },
  'receiver-dead': {
    entry: { train: '1' },
    shows: (bench) => driver(bench).radio.cam === 'dark',
    answer: ['radio-defective'],
  },
  'ramp-missed': {
    entry: { train: '1' },
    shows: (bench) => bench.km('1') > 2 && bench.km('1') < 8 && !driver(bench).radio.rampSwitchOn,
    answer: ['radio-ramp-switch'],
  },
  'cam-rests-closed': {
    entry: { train: '1' },
    stops: ['Ford'],
    shows: (bench) => driver(bench).speedMps === 0 && driver(bench).radio.cam === 'listening',
    answer: ['radio-defective'],
  },
  interference: {
    entry: { km: 5 },
    shows: (bench) => driver(bench).radio.latched,
    answer: ['radio-braked', 'reset-radio', 'radio.released', 'isolate-radio', 'radio.isolated'],
  },

  'carrier-lost': {
    entry: { station: 'B', end: 'west', ...passing(2) },
    shows: (bench) => panel(bench).lamps.failures.join() === 'false,false,true,false',
    answer: ['no-indications', 'recall'],
  },
  'line-cut': {
    entry: { km: 4, ...passing(2) },
    shows: (bench) => panel(bench).lamps.failures.join() === 'false,false,true,true',
    answer: ['no-indications', 'recall'],
  },
  'relay-chatters': {
    entry: { station: 'B', end: 'east' },
    shows: (bench) => panel(bench).codeLine.sending.includes(3) && bench.t > 100 && bench.t < 200,
    answer: ['lamps-wrong'],
  },
  'timer-drifts': {
    entry: { station: 'A', end: 'east' },
    // Nothing has changed at that end for half a minute, so no lamp can merely be late.
    shows: (bench) =>
      bench.t > 50 &&
      bench.t < 60 &&
      JSON.stringify(panel(bench).lamps) !== JSON.stringify(bench.view('instructor').truth.lamps),
    answer: ['report', 'recall', 'report.repaired'],
  },
  'points-jam': {
    entry: { station: 'B', end: 'west' },
    lesson: { systems: { radio: 'none' } },
    shows: (bench) =>
      bench.t > 100 &&
      bench.lamps('B', 'west').points === null &&
      bench.run(20).lamps('B', 'west').points === null,
    answer: ['points-failed', 'hand-points', 'points.wound'],
  },
  'track-circuit-fails': {
    entry: { station: 'B', part: 'west', ...passing(2) },
    shows: (bench) => bench.km('1') < 7 && bench.lamps('B', 'west').pointsSection === true,
    answer: ['hand-points', 'pass-signal'],
  },
  'lamp-out': {
    entry: { signal: 'B5R' },
    shows: (bench) => driver(bench).outlook.signals.some(({ aspect }) => aspect === 'dark'),
    answer: ['signal-failed', 'pass-signal'],
  },

  'conductor-broken': {
    entry: { from_km: 4, to_km: 4.5 },
    lesson: CAB,
    shows: (bench) =>
      typeof driver(bench).cab?.alarmS === 'number' && bench.km('1') > 4 && bench.km('1') < 4.5,
    answer: ['no-telegrams'],
  },
  'telegram-noise': {
    entry: { train: '1' },
    lesson: CAB,
    shows: (bench) => driver(bench).cab?.heard?.good === false,
    answer: ['no-telegrams'],
  },
  'odometer-slips': {
    entry: { train: '1' },
    lesson: CAB,
    shows: (bench) => driver(bench).cab?.brake === 'stop' || driver(bench).position.needs === 'cab',
    answer: ['cab-wrong', 'override-cab', 'cab.overridden'],
  },
  'zone-down': {
    entry: { km: 4, ...passing(2) },
    lesson: CAB,
    shows: (bench) => typeof driver(bench).cab?.alarmS === 'number',
    answer: ['no-telegrams'],
  },

  'engine-fails': {
    entry: { train: '1', ...passing(4) },
    shows: (bench) => !driver(bench).engineRunning,
    answer: ['no-power'],
  },
  'brakes-weak': {
    entry: { train: '1' },
    shows: (bench) => slowsByMps2(bench) < 0.6,
    answer: ['poor-braking'],
  },
  'low-adhesion': {
    entry: { from_km: 4, to_km: 9 },
    shows: (bench) => slowsByMps2(bench) < 0.35,
    answer: ['poor-braking'],
  },
  'driver-asleep': {
    entry: { train: '2' },
    shows: (bench) => bench.km('2') < 8 && driver(bench, '2').lastSignal?.aspect === 'stop',
    answer: ['call.emergency', 'driver-silent', 'set-back', 'reset-radio'],
  },
};

export function benchFor(name, { crew, faulty }) {
  const { entry, lesson, stock, stops } = CASES[name];
  return new Bench('east', {
    crew,
    line: {
      stations: [
        { name: 'A', km: 1 },
        { name: 'B', km: 9 },
      ],
      block_signals_km: [5],
      halts: [{ name: 'Ford', km: 6.5 }],
      crossings: [{ name: crossing, km: 3.2 }],
    },
    trains: [
      train('1', { stock, stops }),
      train('2', { from: 'B', to: 'A', depart: '08:02' }),
      train('3', { depart: '09:10' }),
    ],
    script: faulty ? [{ fault: name, ...entry }] : [],
    ...lesson,
  });
}
