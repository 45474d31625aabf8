// Searches that run over all of an input, and so go through Node's own code where there is any.

import { asBuffer, node } from "./node";
import { lengthOfWholeCharacters, skipUtf8 } from "./utf8";
import { between } from "./views";

/** Below so many bytes, a call to Node costs more than it saves. */
const NATIVE_LEAST = 256;
const BLOCK = 65_536;
const BLOCK_SIZES = [BLOCK, 4096];

/** The offset of the first byte from `start` on that is not ASCII, or the length. */
export function skipAscii(bytes: Uint8Array, start: number): number {
  let offset = stepOverAscii(bytes, start, start + NATIVE_LEAST);
  if (offset < start + NATIVE_LEAST) return offset;
  // Node checks a block some 20 times as fast as a loop.
  for (const size of BLOCK_SIZES) {
    while (offset + size <= bytes.length && node?.isAscii(between(bytes, offset, offset + size))) offset += size;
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
    const end = lengthOfWholeCharacters(between(bytes, 0, Math.min(bytes.length, offset + BLOCK)));
    if (end <= offset || !node.isUtf8(between(bytes, offset, end))) break;
    offset = end;
  }
  return skipUtf8(bytes, offset, bytes.length);
}

const ESC = 0x1b;

/** What follows ESC to leave ASCII in ISO-2022-JP. Terminal colours use "[", and "(B" to return to ASCII. */
const SHIFTS = ["$B", "$@", "(I", "(J"];

/**
 * The offset of the first escape sequence of ISO-2022-JP from `start` to `end`, or `end`. Unless `final` is set, the
 * start of one at the end of the bytes counts too.
 */
export function findJapaneseEscape(bytes: Uint8Array, start: number, end: number, final: boolean): number {
  const ascii = between(bytes, 0, end);
  for (let at = indexOfByte(ascii, ESC, start); at >= 0; at = indexOfByte(ascii, ESC, at + 1)) {
    if (at + 2 >= bytes.length) return final ? end : at;
    if (bytes[at + 1] !== 0x5b && SHIFTS.includes(String.fromCharCode(bytes[at + 1]!, bytes[at + 2]!))) return at;
  }
  return end;
}
