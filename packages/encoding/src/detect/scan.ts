// Searches that run over all of an input, and so go through Node's own code where there is any.

import { part } from "../base/bytes";
import { asBuffer, node } from "../codecs/runtime";
import { lengthOfWholeCharacters, skipUtf8 } from "../codecs/utf8-sequences";

/** How many bytes a stream looks ahead before it chooses between UTF-8 and the fallback. */
export const WINDOW = 65_536;

/** Below so many bytes, a call to Node costs more than it saves. */
const NATIVE_LEAST = 256;
const BLOCK_SIZES = [WINDOW, 4096];

/** The offset of the first byte from `start` on that is not ASCII, or the length. */
export function skipAscii(bytes: Uint8Array, start: number): number {
  let offset = stepOverAscii(bytes, start, start + NATIVE_LEAST);
  if (offset < start + NATIVE_LEAST) return offset;
  // Node checks a block some 20 times as fast as a loop.
  for (const size of BLOCK_SIZES) {
    while (offset + size <= bytes.length && node?.isAscii(part(bytes, offset, offset + size))) offset += size;
  }
  return stepOverAscii(bytes, offset, bytes.length);
}

function stepOverAscii(bytes: Uint8Array, start: number, limit: number): number {
  const end = Math.min(limit, bytes.length);
  let offset = start;
  while (offset < end && bytes[offset]! < 0x80) offset++;
  return offset;
}

export function indexOfByte(bytes: Uint8Array, byte: number, from: number): number {
  // A Buffer searches with memchr, some 20 times as fast.
  return (node && bytes.length - from > NATIVE_LEAST ? asBuffer(bytes) : bytes).indexOf(byte, from);
}

/** The offset of the first byte from `start` on that is not part of a whole UTF-8 character, or the length. */
export function skipValid(bytes: Uint8Array, start: number): number {
  let offset = start;
  while (node && offset < bytes.length) {
    const end = windowEnd(bytes, offset);
    if (!node.isUtf8(part(bytes, offset, end))) break;
    offset = end;
  }
  return skipUtf8(bytes, offset, bytes.length);
}

/** Where the window from `start` ends. If that cuts the input, it does not cut a UTF-8 character. */
export function windowEnd(bytes: Uint8Array, start: number): number {
  if (bytes.length < start + WINDOW) return bytes.length;
  return start + lengthOfWholeCharacters(part(bytes, start, start + WINDOW));
}
