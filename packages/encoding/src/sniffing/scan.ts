// Searches that run over all of an input, and so go through Node's own code where there is any.
import { skipUtf8 } from "@selvage/evidence";
import { part } from "../bytes";
import { asBuffer, node } from "../codecs/runtime";

/** Below so many bytes, a call to Node costs more than it saves. */
const NATIVE_LEAST = 256;
const BLOCK_SIZES = [65_536, 4096];

/** The offset of the first byte from `start` on that is not ASCII, or the length. */
export function skipAscii(bytes: Uint8Array, start: number): number {
  let offset = start;
  // Node checks a block some 20 times as fast as the loop below.
  for (const size of BLOCK_SIZES) {
    while (offset + size <= bytes.length && node?.isAscii(part(bytes, offset, offset + size))) offset += size;
  }
  while (offset < bytes.length && bytes[offset]! < 0x80) offset++;
  return offset;
}

export function isUtf8(bytes: Uint8Array): boolean {
  return node ? node.isUtf8(bytes) : skipUtf8(bytes, 0, bytes.length) === bytes.length;
}

export function indexOfByte(bytes: Uint8Array, byte: number, from: number): number {
  // A Buffer searches with memchr, some 20 times as fast.
  return (node && bytes.length - from > NATIVE_LEAST ? asBuffer(bytes) : bytes).indexOf(byte, from);
}
