import { checkRange, checkSet, isMember } from "@selvage/arguments";
import { type CharSetLike, unicodeWhitespace } from "@selvage/whitespace";
import { codePointAfter, codePointBefore, width } from "./code-points";

/**
 * The offset of the first character that is not in `set`, or `end` if there is none. Allocates nothing.
 *
 * @example
 * ```js
 * skipStart("a,  b  ,c", unicodeWhitespace, 2, 7); // => 4
 * ```
 */
export function skipStart(text: string, set?: CharSetLike, start = 0, end?: number): number {
  end = checkRange(text, start, end);
  if (set === undefined) return pastSpaces(text, start, end);
  checkSet(set, "set");
  return pastMembers(text, set, start, end);
}

/**
 * The offset after the last character that is not in `set`, or `start` if there is none. Allocates nothing.
 *
 * @example
 * ```js
 * skipEnd("a,  b  ,c", unicodeWhitespace, 2, 7); // => 5
 * ```
 */
export function skipEnd(text: string, set?: CharSetLike, start = 0, end?: number): number {
  end = checkRange(text, start, end);
  if (set === undefined) return beforeSpaces(text, start, end);
  checkSet(set, "set");
  return beforeMembers(text, set, start, end);
}

// The default set has loops of its own, which need no look-up for ASCII and no care for pairs.

export function pastSpaces(text: string, start: number, end: number): number {
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  return start;
}

export function beforeSpaces(text: string, start: number, end: number): number {
  while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
  return end;
}

function isSpace(unit: number): boolean {
  return unit > 0x20 ? unit >= 0x85 && unicodeWhitespace.has(unit) : unit === 0x20 || (unit >= 0x9 && unit <= 0xd);
}

export function pastMembers(text: string, set: CharSetLike, start: number, end: number): number {
  while (start < end) {
    const codePoint = codePointAfter(text, start, end);
    if (!isMember(set, codePoint)) break;
    start += width(codePoint);
  }
  return start;
}

export function beforeMembers(text: string, set: CharSetLike, start: number, end: number): number {
  while (end > start) {
    const codePoint = codePointBefore(text, end, start);
    if (!isMember(set, codePoint)) break;
    end -= width(codePoint);
  }
  return end;
}
