// Finds UTF-16 that was appended to narrow text, as Windows PowerShell's `>>` does. Its bytes are often valid in the
// narrow encoding, so no decoder would object.

import { between, indexOfByte, viewOf } from "@selvage/bytes";
import type { Watch } from "../../base/input";
import { isStrayControl, readAsNarrow } from "./narrow-cost";
import { wideCost } from "./wide-cost";

const CR = 0x0d;
const LF = 0x0a;
const SPACE = 0x20;

/** How many bytes back from a NUL the start of the UTF-16 is sought. */
export const REACH = 1024;

// How many plain units in a row are no accident: any, those that end with LF, and those that end with CR LF.
// `pnpm --filter @selvage/encoding found measure` shows the effect of a change.
const LEAST_UNITS = 4;
const LEAST_UNITS_TO_LF = 3;
const LEAST_UNITS_TO_CRLF = 2;
/** In bits, in favour of UTF-16 for the start of a line whose end is UTF-16. Programs append whole lines. */
const SAME_LINE_BONUS_BITS = 12;
/** In bits, against UTF-16 for the start of a line that is valid UTF-8 with no controls. */
const CLEAN_LINE_LEAD_BITS = 12;

/** Where UTF-16 starts in narrow text. */
export interface Utf16Start {
  start: number;
  littleEndian: boolean;
}

/** Notices UTF-16 in narrow text that is being read from `from` on. */
export function watchForUtf16(from: number): Watch {
  let searched = from;
  return (input) => {
    const start = Math.max(from, searched - REACH);
    const found = findUtf16Text(input.slice(start), searched - start);
    searched = input.end;
    return found && { offset: start + found.start, other: "UTF-16" };
  };
}

/** The first UTF-16 that a NUL from `from` on gives away, with any CJK text that comes before that in its line. */
export function findUtf16Text(bytes: Uint8Array, from: number): Utf16Start | undefined {
  for (let nul = indexOfByte(bytes, 0, from); nul >= 0; nul = bytes.indexOf(0, nul + 1)) {
    const floor = Math.max(0, nul + 1 - REACH);
    const found = plainUnitsTo(bytes, nul + 1);
    if (found?.littleEndian)
      return { ...found, start: startOfWideLine(bytes, found.start, floor, SAME_LINE_BONUS_BITS) };
    if (found) return found;
    // A line of CJK text may have no plain unit but its line feed.
    const start = bytes[nul - 1] === LF ? startOfWideLine(bytes, nul - 1, floor, 0) : nul;
    if (start < nul - 1) return { start, littleEndian: true };
  }
  return undefined;
}

/** Where the plain units that end at `end` start, unless they are so few that it may be chance. */
function plainUnitsTo(bytes: Uint8Array, end: number): Utf16Start | undefined {
  const floor = Math.max(0, end - REACH + 2);
  let start = end;
  while (start - 2 >= floor && isPlainUnit(bytes[start - 2]!, bytes[start - 1]!)) start -= 2;
  const units = (end - start) / 2;
  const last = bytes[end - 2];
  const least = last !== LF ? LEAST_UNITS : bytes[end - 4] === CR ? LEAST_UNITS_TO_CRLF : LEAST_UNITS_TO_LF;
  if (units < least) return undefined;
  if (start - 2 >= floor && hasBom(bytes, start - 2)) return { start: start - 2, littleEndian: true };
  if (start > floor && bytes[start - 1] === 0xfe && bytes[start] === 0xff)
    return { start: start - 1, littleEndian: false };
  // Names of one letter with NULs between them look the same, but have neither lines nor spaces.
  const hasLineEnd = last === LF || bytes[start] === LF || bytes[start - 1] === LF;
  if (!hasLineEnd && last !== SPACE && end - start < REACH - 2) return undefined;
  // UTF-16BE after a line looks like UTF-16LE that starts with the line feed.
  const isBigEndian = bytes[start] === LF && bytes[start - 1] !== LF;
  return isBigEndian ? { start: start + 1, littleEndian: false } : { start, littleEndian: true };
}

/** Whether it is plainly UTF-16, as "a" (61 00) and "я" (4F 04) are: the high byte would be a stray control in narrow text. */
function isPlainUnit(low: number, high: number): boolean {
  return high === 0 ? !isStrayControl(low) : high >= 0x03 && high <= 0x06;
}

/** Moves `end` back to the start of its line, or to a BOM, if the bytes between are more likely UTF-16LE. */
function startOfWideLine(bytes: Uint8Array, end: number, floor: number, bonus: number): number {
  let start = end;
  while (start > floor && bytes[start - 1] !== LF && !hasBom(bytes, start)) start -= 2;
  if (start === end || start < floor || (start === floor && floor > 0)) return end;
  const textStart = hasBom(bytes, start) ? start + 2 : start;
  if (textStart > start && (start === 0 || bytes[start - 1] === LF)) return start;

  const line = between(bytes, textStart, end);
  const { cost, controls, invalid } = readAsNarrow(line, line.length);
  const limit = cost + bonus - (controls + invalid > 0 ? 0 : CLEAN_LINE_LEAD_BITS);
  const isWide = line.length === 0 ? bonus > 0 : wideCost(viewOf(line), line.length / 2, 2, true, limit) <= limit;
  return isWide ? start : end;
}

function hasBom(bytes: Uint8Array, offset: number): boolean {
  return bytes[offset] === 0xff && bytes[offset + 1] === 0xfe;
}
