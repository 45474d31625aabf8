import { checkOffset, wrongType } from "@selvage/arguments";
import type { Match } from "@selvage/span";
import { mergeRanges } from "../highlight/merge-ranges";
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
 * For a list, pass one element, with the ranges that have its index as their `element`.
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
  const whole = textOf(text) ?? fail("text", text, "a string, or one element of a list");
  if (ranges !== null) checkRanges(ranges, whole.length);
  const parts: TextPart[] = [];
  let done = 0;
  for (const { start, end } of mergeRanges(ranges?.filter(({ start, end }) => start < end) ?? [])) {
    parts.push({ text: whole.slice(done, start), matched: false }, { text: whole.slice(start, end), matched: true });
    done = end;
  }
  parts.push({ text: whole.slice(done), matched: false });
  return parts.filter((part) => part.text !== "");
}

function checkRanges(ranges: readonly Match[], length: number): void {
  if (!Array.isArray(ranges)) throw wrongType("ranges", ranges, "an array of { start, end }");
  for (const [i, range] of ranges.entries()) {
    if (Array.isArray(range)) throw new TypeError("ranges is a list of lists: pass those of one field, as ranges[0]");
    checkOffset(range?.start, `ranges[${i}].start`, 0, length);
    checkOffset(range.end, `ranges[${i}].end`, range.start, length);
  }
}
