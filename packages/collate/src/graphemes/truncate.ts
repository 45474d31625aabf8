import { checkString, wrongType } from "@selvage/arguments";
import { codePointAfter, sliceOf, width } from "@selvage/strings";
import { boundaryAfter } from "./boundaries";

/**
 * How {@link truncate} measures a text, and marks the cut.
 *
 * @example
 * ```js
 * truncate("abcdef", 5, { by: "utf-8", ellipsis: "…" }); // => "ab…"
 * ```
 */
export interface TruncateOptions {
  /**
   * What the limit counts: text elements (the default), the units of a string's `length`, or bytes of UTF-8, where a
   * lone surrogate counts three. A function gives the size of one text element in any other unit, such as columns.
   */
  by?: "elements" | "utf-16" | "utf-8" | ((element: string) => number) | undefined;
  /** Ends a text that was cut, and counts towards the limit. It is left out if it does not fit alone. By default "". */
  ellipsis?: string | undefined;
}

/**
 * The longest start of `text`, in whole text elements, that fits in `limit` together with the ellipsis. A text that
 * fits comes back as it is. If not even one element fits, the result is the ellipsis or "".
 *
 * @throws {TypeError} If an argument or an option has the wrong type.
 * @throws {RangeError} If `by` is not known, or `limit` or a size is negative or NaN. Only with a function for `by` may
 * `limit` be a fraction.
 *
 * @example
 * ```js
 * truncate("ab🇩🇪cd", 3); // => "ab🇩🇪"
 * truncate("añ😀", 6, { by: "utf-8" }); // => "añ"
 * truncate("abcdef", 5, { ellipsis: "…" }); // => "abcd…"
 * ```
 */
export function truncate(text: string, limit: number, options: TruncateOptions = {}): string {
  checkString(text, "text");
  if (typeof options !== "object" || options === null)
    throw wrongType("options", options, 'an object such as { by: "utf-8", ellipsis: "…" }');
  const { by = "elements", ellipsis = "" } = options;
  checkString(ellipsis, "ellipsis");
  const unit = unitOf(by);
  checkSize(limit, "limit", typeof by !== "function");

  const end = endOfFit(text, limit, unit);
  if (end === text.length) return text;
  const room = limit - sizeOf(ellipsis, unit);
  if (ellipsis === "" || room < 0) return sliceOf(text, 0, end);
  return sliceOf(text, 0, endOfFit(text, room, unit)) + ellipsis;
}

interface Unit {
  /** The size of the element from `start` to `end`. */
  readonly size: (text: string, start: number, end: number) => number;
  /** Whether each UTF-16 unit counts one or more. */
  readonly countsLength?: boolean;
  /** The least that an element counts. */
  readonly least: number;
}

function unitOf(by: NonNullable<TruncateOptions["by"]>): Unit {
  if (by === "elements") return { size: () => 1, least: 1 };
  if (by === "utf-16") return { size: (_, start, end) => end - start, least: 1, countsLength: true };
  if (by === "utf-8") return { size: utf8Length, least: 1, countsLength: true };
  if (typeof by === "function") {
    return { size: (text, start, end) => checkSize(by(sliceOf(text, start, end)), "the result of by"), least: 0 };
  }
  const wanted = '"elements", "utf-16", "utf-8", or a function that gives the size of an element';
  throw typeof by === "string"
    ? new RangeError(`by is ${JSON.stringify(by)}: pass ${wanted}`)
    : wrongType("by", by, wanted);
}

/** The end of the last element that fits. It does not read to the end of a huge element that cannot fit. */
function endOfFit(text: string, limit: number, { size, least, countsLength }: Unit): number {
  // Whether an element ends at the limit shows in the next code point, which may take two units.
  const end = countsLength ? Math.min(text.length, limit + 2) : text.length;
  let at = 0;
  for (let used = 0; at < end && used + least <= limit; ) {
    const next = boundaryAfter(text, at, end, at);
    used += size(text, at, next);
    if (used > limit) break;
    at = next;
  }
  return at;
}

function sizeOf(text: string, { size }: Unit): number {
  let total = 0;
  for (let at = 0; at < text.length; ) {
    const next = boundaryAfter(text, at, text.length, at);
    total += size(text, at, next);
    at = next;
  }
  return total;
}

function utf8Length(text: string, start: number, end: number): number {
  let bytes = 0;
  for (let at = start; at < end; ) {
    const codePoint = codePointAfter(text, at, end);
    bytes += codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
    at += width(codePoint);
  }
  return bytes;
}

function checkSize(size: number, name: string, isWhole = false): number {
  const wanted = `${isWhole ? "a whole number" : "a number"} that is 0 or more`;
  if (typeof size !== "number") throw wrongType(name, size, wanted);
  if (size >= 0 && (!isWhole || size === Math.floor(size))) return size;
  throw new RangeError(`${name} is ${size}: pass ${wanted}`);
}
