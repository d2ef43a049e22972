/** Colyseus drops a client whose message it cannot unpack or place, without saying why. So we look first. */
import { unpack } from '@colyseus/msgpackr';
import { Protocol } from 'colyseus';
import { isPlainMsgpack } from './plain-msgpack';
import { Refusal } from './refusal';

/** Several times the longest real command. */
export const MAX_MESSAGE_BYTES = 2048;

const HANDSHAKES: readonly (number | undefined)[] = [Protocol.JOIN_ROOM, Protocol.LEAVE_ROOM];
const SHORT_STRING = 0xa0;
/** How each type of message begins. Compared as bytes, because the decoder writes bad UTF-8 to the log. */
const HEADS = ['command', 'control'].map((type) =>
  Buffer.from([Protocol.ROOM_DATA, SHORT_STRING + type.length, ...Buffer.from(type)]),
);

function isMessage(frame: Buffer): boolean {
  const head = HEADS.find((each) => each.equals(frame.subarray(0, each.length)));
  if (!head) return false;
  const body = frame.subarray(head.length);
  if (!isPlainMsgpack(body)) return false;
  try {
    if (body.length > 0) unpack(body);
    return true;
  } catch {
    return false;
  }
}

export function checkFrame(frame: Buffer): void {
  if (frame.length > MAX_MESSAGE_BYTES) throw new Refusal('room.oversized', { bytes: MAX_MESSAGE_BYTES });
  if (!HANDSHAKES.includes(frame[0]) && !isMessage(frame)) throw new Refusal('room.malformed');
}
