import { checkOffset, checkString } from "@selvage/arguments";
import { boundaryAtOrBefore, isBoundary } from "./boundaries";

/**
 * The first text-element (grapheme) boundary after `offset`, or `text.length` if there is none.
 * `offset` need not be a boundary itself. A text element is what a reader sees as one character.
 *
 * @throws {TypeError} If `text` is not a string, or `offset` is not a number.
 * @throws {RangeError} If `offset` is not an integer from 0 to `text.length`.
 *
 * @example
 * ```js
 * nextTextElement("e\u0301x", 0); // => 2
 * nextTextElement("🇩🇪🇫🇷", 2); // => 4
 * ```
 */
export function nextTextElement(text: string, offset: number): number {
  checkString(text, "text");
  checkOffset(offset, "offset", 0, text.length);
  let at = Math.min(offset + 1, text.length);
  while (!isBoundary(text, 0, text.length, at)) at++;
  return at;
}

/**
 * The last text-element (grapheme) boundary before `offset`, or 0 if there is none.
 * `offset` need not be a boundary itself. A text element is what a reader sees as one character.
 *
 * @throws {TypeError} If `text` is not a string, or `offset` is not a number.
 * @throws {RangeError} If `offset` is not an integer from 0 to `text.length`.
 *
 * @example
 * ```js
 * previousTextElement("a🇩🇪🇫🇷", 9); // => 5
 * ```
 */
export function previousTextElement(text: string, offset: number): number {
  checkString(text, "text");
  checkOffset(offset, "offset", 0, text.length);
  return boundaryAtOrBefore(text, 0, text.length, Math.max(offset - 1, 0));
}
