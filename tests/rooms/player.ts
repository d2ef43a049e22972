/** One real colyseus.js connection, with a record of all that it was sent. */
import { Client, Room } from 'colyseus.js';
import { FeedReader } from '../../shared/parts';

/** Only a hung test waits this long. */
const PATIENCE_MS = 30_000;

export async function until(condition) {
  const deadline = performance.now() + PATIENCE_MS;
  while (!condition()) {
    if (performance.now() > deadline) throw new Error(`Never came true: ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
}

// The first frames arrive before colyseus.js hands over the room, so they are caught at the prototype.
const framesOf = new WeakMap();
const receive = Room.prototype['onMessageCallback'];
Room.prototype['onMessageCallback'] = function (event) {
  if (!framesOf.has(this)) framesOf.set(this, []);
  framesOf.get(this).push(Buffer.from(new Uint8Array(event.data)));
  receive.call(this, event);
};

export class Player {
  feed = null;
  /** The whole decoded state after each patch, as JSON. */
  states = [];
  refusals = [];
  closeCode = null;

  constructor(
    readonly room,
    readonly ticket,
    readonly secret,
  ) {
    const reader = new FeedReader();
    const read = () => {
      this.states.push(JSON.stringify(room.state));
      this.feed = reader.read(room.state, room.sessionId);
    };
    read();
    room.onStateChange(read);
    room.onMessage('refusal', (why) => this.refusals.push(why));
    room.onLeave((code) => (this.closeCode = code));
  }

  static async connect(port, ticket, secret) {
    const room = await new Client(`http://127.0.0.1:${port}`).consumeSeatReservation(ticket.reservation);
    const player = new Player(room, ticket, secret);
    await until(() => player.feed);
    return player;
  }

  get status() {
    return this.feed.status;
  }

  get view() {
    return this.feed.view;
  }

  get seat() {
    return this.feed.viewer.seat;
  }

  get id() {
    return this.feed.viewer.member;
  }

  get bytes() {
    return Buffer.concat(framesOf.get(this.room));
  }

  command(command) {
    this.room.send('command', command);
  }

  control(control) {
    this.room.send('control', control);
  }

  /** The key of the refusal that answers whatever `send` sends. */
  async refusalOf(send) {
    const before = this.refusals.length;
    send();
    await until(() => this.refusals.length > before || this.closeCode !== null);
    return this.refusals[before]?.key ?? `closed with ${this.closeCode}`;
  }

  refusedCommand(command) {
    return this.refusalOf(() => this.command(command));
  }

  refusedControl(control) {
    return this.refusalOf(() => this.control(control));
  }

  async closed() {
    await until(() => this.closeCode !== null);
    return this.closeCode;
  }

  /** Waits for the room's next heartbeat, so that it has had several turns in which to do something wrong. */
  async nextPulse() {
    const { pulse } = this.room.state;
    await until(() => this.room.state.pulse !== pulse);
  }

  /** As a reload does: the socket closes with no goodbye. */
  async drop() {
    if (this.closeCode === null) this.room.connection.close();
    await this.closed();
  }
}
