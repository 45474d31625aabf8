// The fast path for writing UTF-16 on Node, which copies the string's own memory. For long text that is over 10 times
// as fast as `charCodeAt`, the check for lone surrogates included.

import { node, part } from "@selvage/bytes";
import { isHighSurrogate } from "@selvage/strings";
import type { NewBytes } from "../base/bytes";
import { isLatin1, isWellPaired } from "./pairing";

/** V8 keeps an array of up to 64 bytes on its own heap, which is much cheaper than any `Buffer`. */
const SHORTEST_TEXT = 33;
/** Checking each block while it is still in the cache is 1.2 times as fast as checking all at the end. */
const BLOCK = 32_000;

export function suitsCopying(text: string): boolean {
  return node !== undefined && text.length >= SHORTEST_TEXT;
}

/** Returns undefined if the text has a lone surrogate. */
export function copyUtf16(text: string, littleEndian: boolean): NewBytes | undefined {
  // This memory is not cleared, but it is not shared with other buffers, and all of it is written.
  const buffer = node!.Buffer.allocUnsafeSlow(text.length * 2);
  const bytes = new Uint8Array(buffer.buffer);
  if (isLatin1(text)) {
    buffer.write(text, 0, "utf16le");
  } else {
    for (let start = 0; start < text.length; ) {
      const cutsPair = start + BLOCK < text.length && isHighSurrogate(text.charCodeAt(start + BLOCK - 1));
      const block = text.slice(start, start + BLOCK + (cutsPair ? 1 : 0));
      const size = buffer.write(block, start * 2, "utf16le");
      if (!isWellPaired(block, part(bytes, start * 2, start * 2 + size))) return undefined;
      start += block.length;
    }
  }
  if (!littleEndian) buffer.swap16();
  // Under Jest, Node's memory is from another realm, and would fail the caller's instanceof.
  return bytes.buffer instanceof ArrayBuffer ? bytes : bytes.slice();
}
