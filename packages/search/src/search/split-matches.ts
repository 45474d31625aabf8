import { checkOffset, wrongType } from "@selvage/arguments";
import type { Match } from "@selvage/span";
import { fail, textOf } from "./fields";

/**
 * A part of a text, from {@link splitMatches}.
 *
 * @example
 * ```js
 * splitMatches("Bern", []); // => [{ text: "Bern", matched: false }]
 * ```
 */
export interface TextPart {
  /** Never empty. */
  text: string;
  /** Whether the part lies in a range. */
  matched: boolean;
}

/**
 * Cuts a text into the parts that are in the ranges and the parts between them, ready to be shown. The parts together
 * are the text. Ranges may be in any order, and those that overlap or touch make one part.
 *
 * @param text As a field of {@link createSearch}: null and undefined are empty, and a number is its digits.
 * @param ranges One field's ranges from `createSearch`, or those from `createFilter` or `highlight`. Null marks nothing.
 * @returns No part is empty, so an empty text gives an empty array.
 * @throws TypeError if `text` has the wrong type, or `ranges` is not a list of ranges.
 * @throws RangeError if a range is not inside the text.
 *
 * @example
 * ```js
 * splitMatches("São Paulo", [{ start: 0, end: 3 }]);
 * // => [{ text: "São", matched: true }, { text: " Paulo", matched: false }]
 * ```
 */
export function splitMatches(text: string | number | null | undefined, ranges: readonly Match[] | null): TextPart[] {
  const whole = textOf(text) ?? fail("text", text, "a string");
  if (ranges !== null) checkRanges(ranges, whole.length);
  const parts: TextPart[] = [];
  let done = 0;
  function addUpTo(end: number, matched: boolean): void {
    if (end <= done) return;
    if (parts.at(-1)?.matched !== matched) parts.push({ text: "", matched });
    parts.at(-1)!.text += whole.slice(done, end);
    done = end;
  }
  for (const { start, end } of [...(ranges ?? [])].sort((a, b) => a.start - b.start)) {
    addUpTo(start, false);
    addUpTo(end, true);
  }
  addUpTo(whole.length, false);
  return parts;
}

function checkRanges(ranges: readonly Match[], length: number): void {
  if (!Array.isArray(ranges)) throw wrongType("ranges", ranges, "an array of { start, end }");
  for (const [i, range] of ranges.entries()) {
    if (Array.isArray(range)) throw new TypeError("ranges is a list of lists: pass those of one field, as ranges[0]");
    checkOffset(range?.start, `ranges[${i}].start`, 0, length);
    checkOffset(range.end, `ranges[${i}].end`, range.start, length);
  }
}
