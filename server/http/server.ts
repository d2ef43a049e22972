/** HTTP and Colyseus on one port. Colyseus keeps its rooms in module state, so a process runs one at a time. */
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketTransport } from '@colyseus/ws-transport';
import { Server } from 'colyseus';
import { Classes } from '../rooms/classes';
import { EXERCISE_ROOM, ExerciseRoom } from '../rooms/exercise-room';
import { classAddresses } from './addresses';
import { createApp } from './app';

const IDLE_CHECK_MS = 30_000;
/** Two pings unanswered: the automatic crew takes over within six seconds of a silent loss. */
const PING = { pingInterval: 2000, pingMaxRetries: 2 };
/** Up to this size a long message is refused with a reason. Beyond it the socket is closed unread. */
export const MAX_FRAME_BYTES = 64 * 1024;

const ignore = (): void => undefined;
/**
 * Colyseus prints a stack trace for a taken port, a stale ticket or an overlong frame, none of which is our bug.
 * Rooms report their own errors, and `DEBUG=colyseus:errors` shows the rest.
 */
const QUIET = { debug: ignore, trace: ignore, info: ignore, warn: ignore, error: ignore };

class TicketOnlyServer extends Server {
  /** Colyseus's `/matchmake` routes let anyone create a room, and read a body of any size. */
  protected override attachMatchMakingRoutes(): void {
    // Left out: clients get their seat reservations from `/api`.
  }
}

export interface RunningServer {
  port: number;
  classes: Classes;
  stop: () => Promise<void>;
}

export async function startServer(port: number, host: string, instructorKey: string): Promise<RunningServer> {
  const classes = new Classes();
  const http = createServer();
  const boundPort = (): number => (http.address() as AddressInfo).port;
  http.on(
    'request',
    createApp({ classes, instructorKey, addresses: () => classAddresses(host, boundPort()) }),
  );

  const transport = new WebSocketTransport({ server: http, maxPayload: MAX_FRAME_BYTES, ...PING });
  // Colyseus's own shutdown hook would end the process on any uncaught error.
  const colyseus = new TicketOnlyServer({
    transport,
    gracefullyShutdown: false,
    greet: false,
    logger: QUIET,
  });
  colyseus.define(EXERCISE_ROOM, ExerciseRoom);
  try {
    await colyseus.listen(port, host);
  } catch (error) {
    await colyseus.gracefullyShutdown(false);
    throw error;
  }

  const idleCheck = setInterval(() => classes.closeIdle(Date.now()), IDLE_CHECK_MS);
  const stop = async (): Promise<void> => {
    clearInterval(idleCheck);
    await colyseus.gracefullyShutdown(false);
    http.closeAllConnections();
  };
  return { port: boundPort(), classes, stop };
}
