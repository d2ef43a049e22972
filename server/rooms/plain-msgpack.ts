/**
 * A look over MessagePack before it is unpacked. msgpackr makes room for as many items as a list claims to have,
 * so a few bytes could ask for all the memory that every room shares. It also builds dates, sets and cycles.
 */

/** By first byte: the size of what follows nil, the booleans, the floats and the integers. */
const FIXED_BYTES: Partial<Record<number, number>> = {
  ...{ 0xc0: 0, 0xc2: 0, 0xc3: 0, 0xca: 4, 0xcb: 8 },
  ...{ 0xcc: 1, 0xcd: 2, 0xce: 4, 0xcf: 8, 0xd0: 1, 0xd1: 2, 0xd2: 4, 0xd3: 8 },
};
/** By first byte: the size of the length that follows. */
const STRING_LENGTH_BYTES: Partial<Record<number, number>> = { 0xd9: 1, 0xda: 2, 0xdb: 4 };
const LIST_OR_MAP_LENGTH_BYTES: Partial<Record<number, number>> = { 0xdc: 2, 0xdd: 4, 0xde: 2, 0xdf: 4 };

const ONE_BYTE_EXTENSION = 0xd4;
/** The two that colyseus.js uses for plain objects: `undefined`, and a list of an object's keys. */
const PLAIN_EXTENSIONS: readonly (number | undefined)[] = [0x00, 0x72];

/** The size of the token here, without the items of a list or map. Infinite if it is not allowed. */
function tokenBytes(bytes: Buffer, offset: number): number {
  const first = bytes.readUInt8(offset);
  if (first < 0xa0 || first >= 0xe0) return 1;
  if (first < 0xc0) return 1 + (first & 0x1f);
  if (first === ONE_BYTE_EXTENSION) return PLAIN_EXTENSIONS.includes(bytes[offset + 1]) ? 3 : Infinity;

  const lengthBytes = STRING_LENGTH_BYTES[first] ?? LIST_OR_MAP_LENGTH_BYTES[first];
  if (lengthBytes === undefined) return 1 + (FIXED_BYTES[first] ?? Infinity);
  const left = bytes.length - offset - 1 - lengthBytes;
  const length = left < 0 ? Infinity : bytes.readUIntBE(offset + 1, lengthBytes);
  // Every item takes at least a byte.
  if (length > left) return Infinity;
  return 1 + lengthBytes + (first in STRING_LENGTH_BYTES ? length : 0);
}

/** True if it holds only what JSON could, and claims no more than it has room for. */
export function isPlainMsgpack(bytes: Buffer): boolean {
  let offset = 0;
  while (offset < bytes.length) offset += tokenBytes(bytes, offset);
  return offset === bytes.length;
}
