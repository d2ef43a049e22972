/** A real server on loopback for each test file. Import this first: it adds the fixture lessons. */
import { matchMaker } from 'colyseus';
import { startServer } from '../../server/http/server';
import { LIMITS } from '../../server/rooms/classes';
import { Player, until } from './player';

jest.mock('../../server/teaching/lessons', () => {
  const real = jest.requireActual('../../server/teaching/lessons');
  const { FIXTURES } = jest.requireActual('./fixtures');
  return {
    ...real,
    builtInLessons: () => [...real.builtInLessons(), ...Object.keys(FIXTURES)],
    loadBuiltInLesson: (name) => {
      if (!(name in FIXTURES)) return real.loadBuiltInLesson(name);
      const { scenario, problems } = real.parseLesson(JSON.stringify(FIXTURES[name]), name);
      if (!scenario) throw new Error(JSON.stringify(problems));
      return scenario;
    },
  };
});

export { until };
export const KEY = 'theInstructorsKeyForTests';

/** colyseus.js prints these as well as rejecting, and some come after the test has seen the rejection. */
const REFUSED_JOIN = /^(colyseus\.js - onError|Room connection was closed unexpectedly)/;

export class Classroom {
  server;
  players = [];
  /** What the server or colyseus.js complained of. A test that expects a complaint takes it out. */
  logged = [];

  async request(method, path, { body, secret, raw } = {}) {
    const response = await fetch(`http://127.0.0.1:${this.server.port}${path}`, {
      method,
      headers: { 'Content-Type': 'application/json', ...(secret && { Authorization: `Bearer ${secret}` }) },
      body: raw ?? JSON.stringify(body),
    });
    return { status: response.status, headers: response.headers, body: await response.json() };
  }

  /** The status and the refusal's key. */
  async refusal(method, path, options) {
    const { status, body } = await this.request(method, path, options);
    return [status, body.refusal?.key];
  }

  async create(path, body, secret) {
    const reply = await this.request('POST', `/api/${path}`, { body, secret });
    if (reply.status !== 201) throw new Error(`${path}: ${reply.body.message}`);
    return reply.body;
  }

  ticket(code, secret) {
    return this.create(`classes/${code}/tickets`, undefined, secret);
  }

  async connect(code, secret, port = this.server.port) {
    const player = await Player.connect(port, await this.ticket(code, secret), secret);
    this.players.push(player);
    return player;
  }

  async openClass(lesson = 'test-line') {
    const { code } = await this.create('classes', { lesson }, KEY);
    return { code, instructor: await this.connect(code, KEY) };
  }

  async enrol(code, name, seat) {
    return (await this.create(`classes/${code}/members`, { name, seat })).token;
  }

  async join(code, name, seat) {
    return this.connect(code, await this.enrol(code, name, seat));
  }

  async practise(lesson, seat) {
    const { code, token } = await this.create('practice', { lesson, seat });
    return { code, player: await this.connect(code, token) };
  }

  /** Goes to the class's new room, as the client does. */
  async follow(player) {
    await player.closed();
    return this.connect(player.status.code, player.secret);
  }

  exercise(code) {
    return this.server.classes.find(code).exercise;
  }

  /** Plays a running exercise on by this much railway time, without waiting for the wall clock. */
  skip(code, seconds) {
    const exercise = this.exercise(code);
    const end = exercise.clockS + seconds;
    while (exercise.phase === 'running' && exercise.clockS < end) exercise.advance(100);
  }
}

export async function start(player) {
  player.control({ type: 'start' });
  await until(() => player.status.phase === 'running');
}

export function useClassroom() {
  const classroom = new Classroom();
  beforeAll(async () => {
    classroom.server = await startServer(0, '127.0.0.1', KEY);
  });
  beforeEach(() => {
    for (const level of ['warn', 'error'])
      jest.spyOn(console, level).mockImplementation((...parts) => classroom.logged.push(parts.join(' ')));
  });
  afterEach(async () => {
    await Promise.all(classroom.players.splice(0).map((player) => player.drop()));
    const { classes } = classroom.server;
    // A room counts as in use until it has seen its last socket close.
    let nowMs = Date.now();
    await until(() => {
      classes.closeIdle((nowMs += 2 * LIMITS.class.idleMs));
      return classes.list('class').length + classes.list('practice').length === 0;
    });
    jest.restoreAllMocks();
    expect(classroom.logged.splice(0).filter((line) => !REFUSED_JOIN.test(line))).toEqual([]);
  });
  afterAll(async () => {
    await classroom.server.stop();
    // Colyseus leaves a timer for its statistics, which Jest would report as a leak.
    matchMaker.stats.reset();
  });
  return classroom;
}
