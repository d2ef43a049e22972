/**
 * A railway to try things on. Tests are written as if eastbound. For `west` the lesson and the commands are
 * mirrored going in and the events coming out, so that one expectation holds the railway to both directions.
 */
import { toTicks } from '../../shared/units';
import {
  allFinished,
  createRailway,
  isTimeUp,
  setSeatHeld,
  stepRailway,
  submit,
  takeOutput,
  viewOf,
} from '../../server/railway';
import { parseLesson } from '../../server/teaching/lessons';
import { describeProblem } from '../../server/teaching/problems';

export const HEADINGS = ['east', 'west'];

export function scenarioOf(lesson) {
  const loaded = parseLesson(typeof lesson === 'string' ? lesson : JSON.stringify(lesson), 'test.yaml');
  if ('problems' in loaded) throw new Error(loaded.problems.map(describeProblem).join('\n'));
  return loaded.scenario;
}

const MIRROR_KM = 100;
const mirrorKm = (km) => Math.round((MIRROR_KM - km) * 1e6) / 1e6;
const OTHER_KEY = { from_km: 'to_km', to_km: 'from_km', west: 'east', east: 'west' };

function mirror(value, key = '') {
  if (value === 'west' || value === 'east') return OTHER_KEY[value];
  if (typeof value === 'number') {
    if (key === 'permille') return -value;
    return /(^|_)km$/.test(key) && key !== 'ohm_km' ? mirrorKm(value) : value;
  }
  if (Array.isArray(value)) {
    const items = value.map((item) => mirror(item, key));
    return key === 'stations' ? items.reverse() : items;
  }
  if (typeof value !== 'object' || value === null) return value;
  // An order's `to_km` stands alone, and is still how far to go.
  const otherKey = (k) => (k === 'to_km' && !('from_km' in value) ? k : (OTHER_KEY[k] ?? k));
  return Object.fromEntries(Object.entries(value).map(([k, item]) => [otherKey(k), mirror(item, k)]));
}

/**
 *      A              B5           B9              B
 *   ==1.0==--▽1.5------|-▽5.2-------|-▽9.2----▽12.5--==13.0==
 *
 * Start signals stand 0.3 km from a station's middle, points 0.4, readers 0.5 and home signals 0.7.
 */
export const LINE = {
  stations: [
    { name: 'A', km: 1 },
    { name: 'B', km: 13 },
  ],
  block_signals_km: [5, 9],
};

export const train = (id, more = {}) => ({ id, from: 'A', to: 'B', depart: '08:01', ...more });

const matches = (event, pattern) =>
  Object.entries(typeof pattern === 'string' ? { type: pattern } : pattern).every(([key, value]) =>
    value instanceof RegExp ? value.test(event[key]) : event[key] === value,
  );

export class Bench {
  events = [];
  commands = [];

  constructor(heading, { line, ...lesson } = {}) {
    this.flip = heading === 'west' ? mirror : (value) => value;
    const whole = { format: 1, start: '08:00', minutes: 90, trains: [train('1')], ...lesson };
    this.railway = createRailway(scenarioOf(this.flip({ ...whole, line: { ...LINE, ...line } })));
    this.state = this.railway.state;
    this.line = this.railway.scenario.sheet.line;
  }

  get t() {
    return this.state.tick / 10;
  }

  /** Puts people in these seats, who do only what the test sends. */
  hold(...seats) {
    for (const seat of seats) setSeatHeld(this.railway, seat, true);
    return this;
  }

  release(...seats) {
    for (const seat of seats) setSeatHeld(this.railway, seat, false);
    return this;
  }

  /** Returns the refusal's key, or null. */
  try(seat, command) {
    const refusal = submit(this.railway, seat, this.flip(command));
    this.collect();
    return refusal?.key ?? null;
  }

  send(seat, ...commands) {
    for (const command of commands) {
      const refusal = this.try(seat, command);
      if (refusal) throw new Error(`${JSON.stringify(command)} was refused: ${refusal}`);
    }
    return this;
  }

  fire(entry) {
    return this.send('instructor', { type: 'fault', entry });
  }

  /** Sets both levers of a station end and presses its start button. */
  control(station, end, points, signal, callOn = false) {
    return this.send(
      'dispatcher',
      { type: 'points-lever', station, end, position: points },
      { type: 'signal-lever', station, end, position: signal },
      { type: 'call-on', station, end, on: callOn },
      { type: 'start', station, end },
    );
  }

  accept(id, track = 'main') {
    return this.send('dispatcher', { type: 'accept', train: id, track });
  }

  /** Gives an order to a train's driver, and confirms it. A driver whom the test holds reads it back correctly. */
  order(id, kind, particulars) {
    const seat = `driver:${id}`;
    this.send('dispatcher', { type: 'order', to: seat, kind, particulars });
    const { number } = this.events.at(-1);
    if (this.state.heldSeats.includes(seat)) this.send(seat, { type: 'read-back', number, particulars });
    else this.until({ type: 'order.read-back', number });
    return this.send('dispatcher', { type: 'confirm', number });
  }

  signalName(km, heading, track) {
    return this.line.signals[this.signalIndex(km, heading, track)].name;
  }

  handles(id, power, brake) {
    return this.send(`driver:${id}`, { type: 'power', level: power }, { type: 'brake', level: brake });
  }

  /** Brings a held train to a stand and sets it off the other way, or the same way again. */
  reverse(id, position, power = 0.3) {
    this.handles(id, 0, 1).until(() => this.kmh(id) === 0);
    return this.send(`driver:${id}`, { type: 'reverser', position }).handles(id, power, 0);
  }

  collect() {
    const { events, commands } = takeOutput(this.railway);
    for (const event of events) this.events.push(this.flip(event));
    for (const command of commands) this.commands.push(command);
  }

  run(seconds) {
    for (let tick = 0; tick < toTicks(seconds); tick++) stepRailway(this.railway);
    this.collect();
    return this;
  }

  /** Runs until a condition holds, or until the next event that fits a pattern. */
  until(awaited, mostS = 3600) {
    let seen = this.events.length;
    const happened = () => {
      while (seen < this.events.length) if (matches(this.events[seen++], awaited)) return true;
      return false;
    };
    const done = typeof awaited === 'function' ? awaited : happened;
    for (const endS = this.t + mostS; !done(); this.run(0.1)) {
      if (this.t > endS) throw new Error(`Waited ${mostS} s for ${JSON.stringify(awaited) ?? awaited}`);
    }
    return this;
  }

  /** Runs until every train has finished or time is up. */
  finish() {
    while (!isTimeUp(this.railway) && !allFinished(this.railway)) this.run(1);
    return this;
  }

  all(pattern) {
    return this.events.filter((event) => matches(event, pattern));
  }

  first(pattern) {
    const [event] = this.all(pattern);
    if (!event) throw new Error(`No event like ${JSON.stringify(pattern)}`);
    return event;
  }

  incidents() {
    return this.all('incident').map(({ kind }) => kind);
  }

  finished() {
    return this.all('train.finished').map((event) => event.train);
  }

  /** A seat's view as it is sent, not mirrored. */
  view(seat) {
    return viewOf(this.railway, seat);
  }

  index(id) {
    return this.railway.scenario.sheet.trains.findIndex((booked) => booked.id === id);
  }

  train(id) {
    return this.state.trains[this.index(id)];
  }

  body(id, hasHead = true) {
    return this.state.world.bodies.find((body) => body.train === this.index(id) && body.hasHead === hasHead);
  }

  /** Of its front. */
  km(id, hasHead = true) {
    return this.flip({ km: (this.body(id, hasHead)?.frontM ?? NaN) / 1000 }).km;
  }

  kmh(id) {
    return this.body(id).speedMps * 3.6;
  }

  metres(km) {
    return Math.round(this.flip({ km }).km * 1000);
  }

  end(station, side) {
    const index = this.line.stations.findIndex(({ name }) => name === station);
    return index * 2 + (this.flip(side) === 'east' ? 1 : 0);
  }

  /** The dispatcher's lamps for a station end. */
  lamps(station, side) {
    return this.flip(this.view('dispatcher').lamps.ends[this.end(station, side)]);
  }

  /** The dispatcher's lamp for the section round a place. */
  sectionLamp(km) {
    const atM = this.metres(km);
    const section = this.line.sections.findIndex(({ westM, eastM }) => westM < atM && atM < eastM);
    return this.view('dispatcher').lamps.sections[section];
  }

  signalIndex(km, heading = 'east', track = 'main') {
    return this.line.signals.findIndex(
      (signal) =>
        signal.atM === this.metres(km) &&
        signal.heading === this.flip(heading) &&
        (signal.track ?? track) === track,
    );
  }

  aspect(km, heading = 'east', track = 'main') {
    return this.view('instructor').truth.aspects[this.signalIndex(km, heading, track)];
  }

  /** Why the field ignored the last control that it did. */
  ignored() {
    return this.view('dispatcher').ignored.at(-1)?.why.key;
  }

  /** The keeper's view of the first crossing. */
  crossing() {
    return this.flip(this.view('keeper:1').crossings[0]);
  }
}
