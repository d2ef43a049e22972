/** The room's Colyseus state: a feed for each connection, which a `StateView` shows to that connection alone. */
import { Encoder, schema, StateView } from '@colyseus/schema';
import { cut, UNSENDABLE_BYTES, writeParts, type Cut, type PartStore } from '../../shared/parts';
import { FEED_ROOTS, type Feed, type RoomStatus, type Viewer } from '../../shared/protocol';
import type { View } from '../../shared/views';

// One buffer takes a patch for every client in turn, and a filtered patch that overruns it is corrupted.
// This holds a full class all changing seat at once. Pages that are never written cost no memory.
Encoder.BUFFER_SIZE = 4 * 1024 * 1024;

const FeedState = schema({ parts: { map: 'string' } }, 'FeedState');
const RoomState = schema(
  { pulse: { type: 'uint8', default: 0 }, feeds: { map: FeedState, view: true } },
  'RoomState',
);
export type RoomState = InstanceType<typeof RoomState>;

/** JSON does not mind a space at the end. */
const encodable = (text: string): string =>
  Buffer.byteLength(text) === UNSENDABLE_BYTES ? `${text} ` : text;

interface Outlet {
  store: PartStore;
  sent: Partial<Record<keyof Feed, Cut>>;
}

export class Feeds {
  readonly state: RoomState = new RoomState();
  private readonly outlets = new Map<string, Outlet>();
  private status: Cut | undefined;
  private views = new Map<string, Cut>();

  /** Returns the filter to set on that connection. */
  open(sessionId: string): StateView {
    const feed = new FeedState();
    this.state.feeds.set(sessionId, feed);
    const store: PartStore = {
      set: (path, text) => feed.parts.set(path, encodable(text)),
      delete: (path) => feed.parts.delete(path),
    };
    this.outlets.set(sessionId, { store, sent: {} });
    const filter = new StateView();
    filter.add(feed);
    return filter;
  }

  close(sessionId: string): void {
    this.outlets.delete(sessionId);
    this.state.feeds.delete(sessionId);
  }

  beat(): void {
    this.state.pulse = (this.state.pulse + 1) % 256;
  }

  /** Each seat's view is made and cut once, however many are looking at it. */
  publish(status: RoomStatus, viewers: Map<string, Viewer>, viewOf: (seat: string) => View | null): void {
    this.status = cut(status, this.status);
    const views = new Map<string, Cut>();
    for (const [sessionId, viewer] of viewers) {
      const outlet = this.outlets.get(sessionId);
      if (!outlet) continue;
      const view = views.get(viewer.seat) ?? cut(viewOf(viewer.seat), this.views.get(viewer.seat));
      views.set(viewer.seat, view);
      const next = { status: this.status, viewer: cut(viewer, outlet.sent.viewer), view };
      for (const root of FEED_ROOTS) writeParts(outlet.store, root, outlet.sent[root], next[root]);
      outlet.sent = next;
    }
    this.views = views;
  }
}
