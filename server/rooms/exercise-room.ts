/** The Colyseus room of one exercise: commands in, views out. */
import { ClientState, Room, type Client, type ClientPrivate } from 'colyseus';
import { CLOSE_CODES, type RoomStatus, type Viewer } from '../../shared/protocol';
import { INSTRUCTOR_SEAT } from '../../shared/sheet';
import { notice, type Notice } from '../../shared/texts';
import { applyControl, checkControl, type Visitor } from './controls';
import type { Exercise } from './exercise';
import { Feeds, type RoomState } from './feeds';
import { checkFrame } from './frames';
import { Refusal } from './refusal';
import type { TrainingClass } from './training-class';

export const EXERCISE_ROOM = 'exercise';
const UPDATE_MS = 100;
/** Counted in updates, because Colyseus's own timers stand still when the computer's clock is set back. */
const UPDATES_PER_PULSE = 10;

export interface RoomOptions {
  group: TrainingClass;
  exercise: Exercise;
  /** Only the keeper of the classes closes a room, so that it never hands out tickets for a dead one. */
  retire: (why: 'new-exercise' | 'close') => void;
}

/** Set by the server when it issues a ticket. A client has no say in it. */
export interface Admission {
  member: number | null;
}

export class ExerciseRoom extends Room<RoomState> {
  override autoDispose = false;
  /** Colyseus's own patch timer is outside its error handling, so `update` sends the patches. */
  override patchRate = 0;
  private options!: RoomOptions;
  private readonly feeds = new Feeds();
  private readonly visitors = new Map<Client, Visitor>();
  /** False while a paused room has nothing new to show. */
  private stale = true;
  private updates = 0;

  override onCreate(options: RoomOptions): void {
    this.options = options;
    this.state = this.feeds.state;
    this.onMessage('command', (client, raw: unknown) => this.answer(client, () => this.command(client, raw)));
    this.onMessage('control', (client, raw: unknown) => this.answer(client, () => this.control(client, raw)));
    this.setSimulationInterval((elapsedMs) => this.update(elapsedMs), UPDATE_MS);
  }

  override onJoin(client: Client, admission: Admission): void {
    const member = admission.member === null ? null : this.options.group.memberWithId(admission.member);
    for (const [other, visitor] of this.visitors) {
      if (member && visitor.member === member) this.dismiss(other, CLOSE_CODES.openedElsewhere);
    }
    this.visitors.set(client, { member, looksThrough: INSTRUCTOR_SEAT });
    client.view = this.feeds.open(client.sessionId);
    this.settleSeats();
  }

  override onLeave(client: Client): void {
    this.forget(client);
    this.settleSeats();
  }

  /** With this method defined, Colyseus catches what the room's handlers and timers throw. */
  override onUncaughtException(error: Error, method: string): void {
    if (error.cause instanceof Refusal) return;
    if (method === 'setSimulationInterval') {
      // A railway that threw in mid-tick is in no state to go on. Its room stays, to say so and to restart it.
      if (this.options.exercise.phase === 'failed') return;
      this.options.exercise.phase = 'failed';
      this.stale = true;
    }
    this.report(error.cause ?? error);
  }

  /** Colyseus keeps a closed room running while a ticket for it is unused, and lets its holder in. */
  override disconnect(closeCode?: number): Promise<unknown> {
    for (const timeout of Object.values(this.reservedSeatTimeouts)) clearTimeout(timeout);
    this.reservedSeatTimeouts = {};
    this.reservedSeats = {};
    return super.disconnect(closeCode);
  }

  /** Tells the room that its class has changed from outside. */
  refresh(): void {
    this.stale = true;
  }

  protected override _onMessage(client: Client & ClientPrivate, frame: Buffer): void {
    this.answer(client, () => {
      checkFrame(frame);
      super._onMessage(client, frame);
    });
  }

  /** Whatever goes wrong with a message is its sender's to hear, and nobody else's. */
  private answer(client: Client, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof Refusal)) this.report(error);
      this.refuse(client, error instanceof Refusal ? error.notice : notice('room.error'));
    }
  }

  private refuse(client: Client, why: Notice): void {
    // Until it has joined, what a client is sent is queued, and it could make that queue as long as it liked.
    if (client.state === ClientState.JOINED) client.send('refusal', why);
  }

  private command(client: Client, raw: unknown): void {
    const visitor = this.visitors.get(client);
    if (!visitor) return;
    const refusal = this.options.exercise.command(visitor.member?.seat ?? INSTRUCTOR_SEAT, raw);
    if (refusal) this.refuse(client, refusal);
    else this.settleSeats();
  }

  private control(client: Client, raw: unknown): void {
    const visitor = this.visitors.get(client);
    if (!visitor) return;
    const { group, retire } = this.options;
    const outcome = applyControl(checkControl(raw, visitor, group), visitor, group);
    if (outcome !== 'go-on') {
      this.visitors.clear();
      retire(outcome);
      return;
    }
    for (const [other, { member }] of this.visitors) {
      if (member && !group.members.includes(member)) this.dismiss(other, CLOSE_CODES.removed);
    }
    this.settleSeats();
  }

  /** Takes effect now, without waiting for the other end to agree to close. */
  private dismiss(client: Client, code: number): void {
    this.forget(client);
    client.leave(code);
  }

  private forget(client: Client): void {
    this.visitors.delete(client);
    this.feeds.close(client.sessionId);
  }

  /** The automatic crew works every seat whose trainee is not connected. */
  private settleSeats(): void {
    const { group, exercise } = this.options;
    group.reseatDisplaced();
    exercise.hold([...this.visitors.values()].flatMap(({ member }) => (member ? [member.seat] : [])));
    this.stale = true;
  }

  private update(elapsedMs: number): void {
    const { exercise } = this.options;
    if (++this.updates % UPDATES_PER_PULSE === 0) this.feeds.beat();
    if (exercise.phase === 'running') {
      exercise.advance(elapsedMs);
      this.settleSeats();
    }
    if (this.stale && this.visitors.size > 0) {
      this.feeds.publish(this.status(), this.viewers(), (seat) => exercise.view(seat));
      this.stale = false;
    }
    this.broadcastPatch();
  }

  private viewers(): Map<string, Viewer> {
    return new Map(
      [...this.visitors].map(([client, { member, looksThrough }]) => [
        client.sessionId,
        { member: member?.id ?? null, seat: member?.seat ?? looksThrough },
      ]),
    );
  }

  private status(): RoomStatus {
    const { code, kind, members } = this.options.group;
    const { lesson, phase, speed, summary, seats } = this.options.exercise;
    const present = new Set([...this.visitors.values()].map(({ member }) => member?.id));
    const cards = members.map(({ id, name, seat }) => ({ id, name, seat, connected: present.has(id) }));
    return { code, kind, lesson, phase, speed, summary, seats, members: cards };
  }

  private report(error: unknown): void {
    console.error(`Error in room ${this.roomId}:`, error);
  }
}
