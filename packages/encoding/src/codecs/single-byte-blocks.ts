// The fast path for writing a single-byte encoding on Node. Node copies a block of the text into an array, where four
// units at a time become four bytes. For long text that is about 2.3 times as fast as `charCodeAt`.
import { asBuffer, type NodeBuffer, node } from "@selvage/bytes";
import type { NewBytes } from "../base/bytes";
import { littleEndianHost } from "./runtime";

/** Shorter text is written faster without the calls to Node. */
const SHORTEST_TEXT = 128;
/** In UTF-16 units. A block stays in the processor's fastest cache. */
const BLOCK = 8192;

let block: { buffer: NodeBuffer; bytes: Uint8Array; words: Int32Array } | undefined;

export function suitsBlocks(text: string): boolean {
  return node !== undefined && littleEndianHost && text.length >= SHORTEST_TEXT;
}

/** `table` has the byte of each unit, or a number above 0xFF. Returns undefined if the text has such a unit. */
export function writeInBlocks(text: string, table: Uint16Array): NewBytes | undefined {
  if (block === undefined) {
    const bytes = new Uint8Array(BLOCK * 2);
    block = { buffer: asBuffer(bytes), bytes, words: new Int32Array(bytes.buffer) };
  }
  const { buffer, bytes, words } = block;
  const output = new Uint8Array(text.length);
  for (let start = 0; start < text.length; start += BLOCK) {
    const size = buffer.write(text.slice(start, start + BLOCK), 0, "utf16le");
    // Fills the last group of four with NULs, which every page has.
    for (let i = size; i % 8 !== 0; i++) bytes[i] = 0;
    if (!convertInPlace(words, Math.ceil(size / 8), table)) return undefined;
    output.set(bytes.subarray(0, size / 2), start);
  }
  return output;
}

function convertInPlace(words: Int32Array, groups: number, table: Uint16Array): boolean {
  let allBits = 0;
  for (let i = 0; i < groups; i++) {
    const firstTwo = words[2 * i]!;
    const lastTwo = words[2 * i + 1]!;
    const a = table[firstTwo & 0xffff]!;
    const b = table[firstTwo >>> 16]!;
    const c = table[lastTwo & 0xffff]!;
    const d = table[lastTwo >>> 16]!;
    allBits |= a | b | c | d;
    words[i] = a | (b << 8) | (c << 16) | (d << 24);
  }
  return allBits <= 0xff;
}
