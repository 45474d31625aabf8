import { part } from "../bytes";
import { node } from "../codecs/runtime";
import { sequenceLength } from "../codecs/utf8";

/** UTF-8 or the fallback is decided on so many bytes from the first that is not ASCII. */
export const WINDOW = 65_536;
/** How many bytes before that one go into the sample, so that a guess sees whole words. */
export const CONTEXT = 1024;

/** The offset of the first byte from `start` on that is not ASCII, or the length. */
export function skipAscii(bytes: Uint8Array, start: number): number {
  let offset = start;
  // Node checks a block some 20 times as fast as the loop below.
  while (offset + 4096 <= bytes.length && node?.isAscii(part(bytes, offset, offset + 4096))) offset += 4096;
  while (offset < bytes.length && bytes[offset]! < 0x80) offset++;
  return offset;
}

/**
 * Where the window from `start` shows that the bytes are not UTF-8, or -1. Text with three good characters for each
 * bad sequence counts as damaged UTF-8: a fallback would garble all the good ones without a word.
 */
export function refuteUtf8(bytes: Uint8Array, start: number): number {
  const window = part(bytes, start, Math.min(bytes.length, start + WINDOW));
  if (node?.isUtf8(window)) return -1;
  let good = 0;
  let bad = 0;
  let firstBad = -1;
  for (let i = 0; i < window.length; ) {
    const length = sequenceLength(window, i);
    // The window's own end may cut a character in two.
    if (length === 0 && window.length === WINDOW) break;
    if (length > 1) good++;
    else if (length < 1 && bad++ === 0) firstBad = start + i;
    i += Math.abs(length) || window.length;
  }
  return good >= 3 * bad ? -1 : firstBad;
}

/** A copy of the bytes around `start` for a fallback function. If cut, it ends between characters where it can. */
export function sampleAround(bytes: Uint8Array, start: number): Uint8Array {
  const from = Math.max(0, start - CONTEXT);
  const sample = new Uint8Array(part(bytes, from, Math.min(bytes.length, from + WINDOW)));
  if (sample.length < WINDOW) return sample;
  // No legacy encoding uses a byte below 0x30 inside a character.
  const last = sample.findLastIndex((byte) => byte < 0x30);
  return last < WINDOW / 2 ? sample : sample.subarray(0, last + 1);
}
