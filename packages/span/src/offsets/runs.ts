import { isMember } from "@selvage/arguments";
import { codePointAfter, codePointBefore, unitAt, width } from "@selvage/strings";
import type { CharSet, CharSetLike } from "@selvage/whitespace";

// Runs of characters that are all in a set (`isIn` is true), or all outside it.

/** Where the run that begins at `start` ends. */
export function endOfRun(text: string, set: CharSetLike, isIn: boolean, start: number, end: number): number {
  while (start < end) {
    const codePoint = codePointAfter(text, start, end);
    if (!isMember(set, codePoint) === isIn) break;
    start += width(codePoint);
  }
  return start;
}

/**
 * The same as `endOfRun`, for the cursor. A parser uses several sets, so the engine cannot inline their `has`. Reading
 * the bits is then twice as fast.
 */
export function endOfRunByBits(text: string, set: CharSetLike, isIn: boolean, start: number, end: number): number {
  if (!isUnitWise(set)) return endOfRun(text, set, isIn, start, end);
  const { bits } = set;
  while (start < end && hasBit(bits, unitAt(text, start)) === isIn) start++;
  return start;
}

/** Where the run that stops at `end` begins. */
export function startOfRun(text: string, set: CharSetLike, isIn: boolean, start: number, end: number): number {
  while (end > start) {
    const codePoint = codePointBefore(text, end, start);
    if (!isMember(set, codePoint) === isIn) break;
    end -= width(codePoint);
  }
  return end;
}

/** How @selvage/whitespace marks a bitmap with no surrogate and no astral member. Any set may lack the mark. */
export function isUnitWise(set: CharSetLike | undefined): set is CharSet & { readonly bits: Uint8Array } {
  return (set as { isUnitWise?: boolean } | null)?.isUnitWise === true;
}

function hasBit(bits: Uint8Array, unit: number): boolean {
  return unit >> 3 < bits.length && (bits[unit >> 3]! & (1 << (unit & 7))) !== 0;
}
