/** Colyseus drops a client whose message it cannot unpack, without saying why. So we look first. */
import { unpack } from '@colyseus/msgpackr';
import { decode } from '@colyseus/schema';
import { Protocol } from 'colyseus';
import { Refusal } from './refusal';

/** Several times the longest real command. */
export const MAX_MESSAGE_BYTES = 2048;

const HANDSHAKES: readonly (number | undefined)[] = [Protocol.JOIN_ROOM, Protocol.LEAVE_ROOM];
const MESSAGE: number = Protocol.ROOM_DATA;

export function checkFrame(frame: Buffer): void {
  if (frame.length > MAX_MESSAGE_BYTES) throw new Refusal('room.oversized', { bytes: MAX_MESSAGE_BYTES });
  if (HANDSHAKES.includes(frame[0])) return;
  const cursor = { offset: 1 };
  if (frame[0] !== MESSAGE || !decode.stringCheck(frame, cursor)) throw new Refusal('room.malformed');
  try {
    decode.string(frame, cursor);
    if (cursor.offset < frame.length) unpack(frame.subarray(cursor.offset));
  } catch {
    throw new Refusal('room.malformed');
  }
}
