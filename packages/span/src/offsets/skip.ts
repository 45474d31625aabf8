import { checkRange, checkSet } from "@selvage/arguments";
import { unitAt } from "@selvage/strings";
import { type CharSetLike, unicodeWhitespace } from "@selvage/whitespace";
import { endOfRun, startOfRun } from "./runs";

/**
 * The offset of the first character that is not in `set`, or `end` if there is none. Allocates nothing.
 *
 * @param set - The characters to skip, by default Unicode's whitespace.
 *   A predicate gets a code point (a number), not a string.
 * @throws TypeError if an argument has the wrong type.
 * @throws RangeError if `start` or `end` is not an integer inside the text, or `start` is after `end`.
 * @example
 * ```js
 * skipStart("a,  b  ,c", unicodeWhitespace, 2, 7); // => 4
 * ```
 */
export function skipStart(text: string, set?: CharSetLike, start = 0, end?: number): number {
  end = checkRange(text, start, end);
  if (set === undefined) return pastSpaces(text, start, end);
  checkSet(set, "set");
  return endOfRun(text, set, true, start, end);
}

/**
 * The offset after the last character that is not in `set`, or `start` if there is none. Allocates nothing.
 *
 * @param set - The characters to skip, by default Unicode's whitespace.
 *   A predicate gets a code point (a number), not a string.
 * @throws TypeError if an argument has the wrong type.
 * @throws RangeError if `start` or `end` is not an integer inside the text, or `start` is after `end`.
 * @example
 * ```js
 * skipEnd("a,  b  ,c", unicodeWhitespace, 2, 7); // => 5
 * ```
 */
export function skipEnd(text: string, set?: CharSetLike, start = 0, end?: number): number {
  end = checkRange(text, start, end);
  if (set === undefined) return beforeSpaces(text, start, end);
  checkSet(set, "set");
  return startOfRun(text, set, true, start, end);
}

// The default set has loops of its own, which need no look-up for ASCII and no test for surrogate pairs.

export function pastSpaces(text: string, start: number, end: number): number {
  while (start < end && isSpace(unitAt(text, start))) start++;
  return start;
}

export function beforeSpaces(text: string, start: number, end: number): number {
  while (end > start && isSpace(unitAt(text, end - 1))) end--;
  return end;
}

function isSpace(unit: number): boolean {
  return unit > 0x20 ? unit >= 0x85 && unicodeWhitespace.has(unit) : unit === 0x20 || (unit >= 0x9 && unit <= 0xd);
}
