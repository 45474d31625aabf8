import { checkOffset, checkString, wrongType } from "@selvage/arguments";
import { sliceOf } from "@selvage/strings";
import { boundaryAfter, boundaryBefore, countGraphemes } from "./boundaries";

/**
 * The text elements (graphemes) of `text`, one at a time. A text element is what a reader sees as one character, by
 * the rules of Unicode 17. An empty text has none.
 *
 * @throws {TypeError} If `text` is not a string.
 *
 * @example
 * ```js
 * [...textElements("e\u0301🇩🇪!")]; // => ["e\u0301", "🇩🇪", "!"]
 * ```
 */
export function textElements(text: string): IterableIterator<string> {
  checkString(text, "text");
  return eachElement(text);
}

function* eachElement(text: string): IterableIterator<string> {
  for (let at = 0, end = text.length; at < end; ) {
    const start = at;
    at = boundaryAfter(text, start, end, start);
    yield sliceOf(text, start, at);
  }
}

/**
 * How many text elements `text` has. A text element is what a reader sees as one character.
 *
 * @throws {TypeError} If `text` is not a string.
 *
 * @example
 * ```js
 * ["", "🇩🇪🇫🇷", "cafe\u0301"].map(countTextElements); // => [0, 2, 4]
 * ```
 */
export function countTextElements(text: string): number {
  checkString(text, "text");
  return countGraphemes(text);
}

/**
 * The text elements from index `start` up to index `end`, which is left out. As in an array's `slice`, a negative
 * index counts from the end, and one outside the text stands for the nearest end. An empty range gives "".
 * To cut a text to a number of bytes or columns, use {@link truncate}.
 *
 * @throws {TypeError} If `text` is not a string, or an index is not a number.
 *
 * @example
 * ```js
 * sliceTextElements("a🇩🇪e\u0301z", 1, 3); // => "🇩🇪e\u0301"
 * sliceTextElements("a🇩🇪", -1); // => "🇩🇪"
 * ```
 */
export function sliceTextElements(text: string, start = 0, end?: number): string {
  checkString(text, "text");
  return sliceOf(text, offsetOf(text, start, "start"), end === undefined ? end : offsetOf(text, end, "end"));
}

/** Where the element with this index starts. */
function offsetOf(text: string, index: number, name: string): number {
  if (typeof index !== "number") throw wrongType(name, index, "the index of a text element");
  const { length } = text;
  let at = index <= -1 ? length : 0;
  for (; index >= 1 && at < length; index--) at = boundaryAfter(text, at, length, at);
  for (; index <= -1 && at > 0; index++) at = boundaryBefore(text, 0, length, at);
  return at;
}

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
  const { length } = text;
  checkOffset(offset, "offset", 0, length);
  return offset < length ? boundaryAfter(text, 0, length, offset) : length;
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
  const { length } = text;
  checkOffset(offset, "offset", 0, length);
  return offset > 0 ? boundaryBefore(text, 0, length, offset) : 0;
}
