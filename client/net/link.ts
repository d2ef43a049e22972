/** The connection to a class. It follows the class from room to room, and mends itself. */
import { Client, type Room, type SeatReservation } from 'colyseus.js';
import type { Command } from '../../shared/commands';
import type { Control } from '../../shared/controls';
import { FeedReader } from '../../shared/parts';
import { CLOSE_CODES, type DecodedState, type Feed, type Ticket } from '../../shared/protocol';
import type { Sheet } from '../../shared/sheet';
import { notice, type Notice } from '../../shared/texts';
import { fetchTicket, Refused } from './api';

/** The server's pulse comes every second. */
const SILENT_SECONDS = 5;
const RETRY_MS = 1000;
const MESSAGE_TOO_BIG = 1009;

/** The last that was heard from the room. It stays on the screen while the connection is down. */
export interface Scene extends Feed {
  roomId: string;
  sheet: Sheet;
  addresses: string[];
}

export type LinkState =
  | { link: 'connecting' | 'live' | 'lost'; scene: Scene | null }
  | { link: 'elsewhere' }
  | { link: 'gone'; why: Notice };

export interface LinkListener {
  changed: (state: LinkState) => void;
  refused: (why: Notice) => void;
}

export class Link {
  private room: Room<DecodedState> | null = null;
  private scene: Scene | null = null;
  /** Whatever comes late from an earlier attempt is ignored. */
  private attempt = 0;
  private retry: number | undefined;
  private watchdog: number | undefined;

  constructor(
    private readonly code: string,
    private readonly secret: string,
    private readonly listener: LinkListener,
  ) {}

  open(): void {
    this.listener.changed({ link: 'connecting', scene: this.scene });
    this.connect();
  }

  close(): void {
    this.attempt++;
    clearTimeout(this.retry);
    clearInterval(this.watchdog);
    this.room?.connection.close();
    this.room = null;
  }

  readonly command = (command: Command): void => this.send('command', command);
  readonly control = (control: Control): void => this.send('control', control);

  /** Nothing is queued: a handle moved a minute ago must not move the train now. */
  private send(type: string, message: object): void {
    if (this.room?.connection.isOpen) this.room.send(type, message);
  }

  private connect(): void {
    this.close();
    const { attempt } = this;
    this.join(attempt).catch((error: unknown) => {
      if (attempt !== this.attempt) return;
      const key = error instanceof Refused ? error.notice.key : null;
      if (key === 'class.unknown') this.end({ link: 'gone', why: notice('shell.gone.closed') });
      else if (key === 'class.not-a-member') this.end({ link: 'gone', why: notice(key) });
      else this.lose();
    });
  }

  private async join(attempt: number): Promise<void> {
    const ticket = await fetchTicket(this.code, this.secret);
    if (attempt !== this.attempt) return;
    // Counting the timer's own turns, not the time, so that a page that was busy or asleep is not taken for cut off.
    let silentSeconds = 0;
    this.watchdog = window.setInterval(() => {
      if (++silentSeconds > SILENT_SECONDS) this.lose();
    }, 1000);

    // This type also has a count of the room's clients, which colyseus.js never reads.
    const reservation = ticket.reservation as unknown as SeatReservation;
    const room = await new Client(new URL('.', location.href).href).consumeSeatReservation<DecodedState>(
      reservation,
    );
    if (attempt !== this.attempt) {
      room.connection.close();
      return;
    }
    this.room = room;
    const reader = new FeedReader();
    let shown: Feed | null = null;
    room.onStateChange((state) => {
      if (attempt !== this.attempt) return;
      silentSeconds = 0;
      const feed = reader.read(state, room.sessionId);
      if (feed && feed !== shown) this.show(feed, ticket);
      shown = feed;
    });
    room.onMessage('refusal', this.listener.refused);
    room.onLeave((code) => {
      if (attempt === this.attempt) this.closedBy(code);
    });
  }

  private show(feed: Feed, { reservation, sheet, addresses }: Ticket): void {
    const { roomId } = reservation.room;
    // Screens lay themselves out afresh for a new sheet, so a reconnection keeps the old one.
    this.scene = {
      ...feed,
      roomId,
      addresses,
      sheet: this.scene?.roomId === roomId ? this.scene.sheet : sheet,
    };
    this.listener.changed({ link: 'live', scene: this.scene });
  }

  private closedBy(code: number): void {
    if (code === MESSAGE_TOO_BIG) this.listener.refused(notice('room.malformed'));
    if (code === CLOSE_CODES.newExercise) this.open();
    else if (code === CLOSE_CODES.openedElsewhere) this.end({ link: 'elsewhere' });
    else if (code === CLOSE_CODES.removed) this.end({ link: 'gone', why: notice('class.not-a-member') });
    else if (code === CLOSE_CODES.classClosed) this.end({ link: 'gone', why: notice('shell.gone.closed') });
    else this.lose();
  }

  private lose(): void {
    this.end({ link: 'lost', scene: this.scene });
    // Spread out, so that a whole class does not knock at the same instant.
    this.retry = window.setTimeout(() => this.connect(), RETRY_MS * (0.5 + Math.random()));
  }

  private end(state: LinkState): void {
    this.close();
    this.listener.changed(state);
  }
}
