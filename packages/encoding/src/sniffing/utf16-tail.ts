import { concat, noBytes, part } from "../bytes";
import { asBuffer, node } from "../codecs/runtime";
import { isStrayControl } from "./narrow-cost";

/** How far back from a NUL the start of the UTF-16 is sought. */
const REACH = 256;

/**
 * Notices UTF-16 appended to narrow text, as Windows PowerShell's `>>` does. Its bytes are often valid in the narrow
 * encoding, so no decoder would object.
 */
export class Utf16TailWatch {
  #recent: Uint8Array = noBytes;

  /** Where UTF-16 starts, counted from the start of `bytes` (so negative in an earlier chunk), if it does. */
  find(bytes: Uint8Array): number | undefined {
    if (!hasNul(bytes)) return undefined;
    const before = this.#recent.length;
    const all = before > 0 ? concat(this.#recent, bytes) : bytes;
    const start = findUtf16(all, before);
    return start < 0 ? undefined : start - before;
  }

  /** Takes note of bytes that have been read. */
  pass(bytes: Uint8Array): void {
    const latest = part(bytes, Math.max(0, bytes.length - REACH));
    this.#recent = concat(this.#recent.subarray(Math.max(0, this.#recent.length + latest.length - REACH)), latest);
  }
}

/** Where the first run of UTF-16 starts that a NUL from `from` on gives away, or -1. */
export function findUtf16(bytes: Uint8Array, from: number): number {
  for (let nul = bytes.indexOf(0, from); nul >= 0; nul = bytes.indexOf(0, nul + 1)) {
    const start = startOfRun(bytes, nul + 1);
    if (start >= 0) return start;
  }
  return -1;
}

function hasNul(bytes: Uint8Array): boolean {
  // A Buffer searches with memchr, some 20 times as fast.
  return (node && bytes.length > 256 ? asBuffer(bytes) : bytes).includes(0);
}

/** Where the run of UTF-16LE units that ends at `end` starts, or -1 if it is short enough to be chance. */
function startOfRun(bytes: Uint8Array, end: number): number {
  const floor = Math.max(0, end - REACH);
  let start = end;
  while (start - 2 >= floor && isTellingUnit(bytes[start - 2]!, bytes[start - 1]!)) start -= 2;
  const least = bytes[end - 2] !== 0x0a ? 4 : bytes[end - 4] === 0x0d ? 2 : 3;
  if (end - start < least * 2) return -1;
  // Where NULs part words, a few words of one letter look the same.
  if (least === 4 && end - start < 16 && bytes.subarray(floor, start).includes(0)) return -1;
  if (start - 2 >= floor && bytes[start - 2] === 0xff && bytes[start - 1] === 0xfe) return start - 2;
  // UTF-16BE after a line looks like UTF-16LE that starts with the line feed.
  return bytes[start] === 0x0a ? start + 1 : start;
}

/** Latin-1, or Greek to Arabic: units whose high byte would be a stray control in narrow text. */
function isTellingUnit(low: number, high: number): boolean {
  return high === 0 ? !isStrayControl(low) : high >= 0x03 && high <= 0x06;
}
