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
export function skipStart(text: string, set: CharSetLike = unicodeWhitespace, start = 0, end?: number): number {
  end = checkRange(text, start, end);
  checkSet(set, "set");
  return scanForward(text, set, start, end);
}

/**
 * The offset after the last character that is not in `set`, or `start` if there is none. Allocates nothing.
 *
 * @example
 * ```js
 * skipEnd("a,  b  ,c", unicodeWhitespace, 2, 7); // => 5
 * ```
 */
export function skipEnd(text: string, set: CharSetLike = unicodeWhitespace, start = 0, end?: number): number {
  end = checkRange(text, start, end);
  checkSet(set, "set");
  return scanBack(text, set, start, end);
}

export function scanForward(text: string, set: CharSetLike, start: number, end: number): number {
  while (start < end) {
    const codePoint = codePointAfter(text, start, end);
    if (!isMember(set, codePoint)) break;
    start += width(codePoint);
  }
  return start;
}

export function scanBack(text: string, set: CharSetLike, start: number, end: number): number {
  while (end > start) {
    const codePoint = codePointBefore(text, end, start);
    if (!isMember(set, codePoint)) break;
    end -= width(codePoint);
  }
  return end;
}
