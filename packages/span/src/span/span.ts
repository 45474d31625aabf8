import { checkOffset, checkRange, checkString, wrongType } from "@selvage/arguments";
import type { CharSetLike } from "@selvage/whitespace";
import type { Comparison, Match } from "../comparison";
import { ordinal } from "../comparisons/ordinal";
import { keptRange, type TrimSide } from "../functions/trim";
import {
  between,
  checkComparison,
  prefixLength,
  repeatedPrefixLength,
  repeatedSuffixLength,
  suffixLength,
} from "../offsets/affix-length";
import { allSeparators, checkSeparator, firstSeparator, lastSeparator } from "../offsets/separators";
import { skipEnd, skipStart } from "../offsets/skip";
import { addLogging } from "./logging";

/**
 * A view of `text` from `start` to `end`. It copies nothing.
 *
 * @throws TypeError if an argument has the wrong type.
 * @throws RangeError if `start` or `end` is not an integer inside the text, or `start` is after `end`.
 * @example
 * ```js
 * const host = span(" http://example.com ").trim().stripPrefix("http://");
 * [host.start, host.end, host.toString()]; // => [8, 19, "example.com"]
 * ```
 */
export function span(text: string, start = 0, end?: number): Span {
  return new Span(text, start, end);
}

/**
 * An immutable view of a string that remembers where it lies; {@link span} makes one. Its methods act as the
 * functions of the same names do. One that removes nothing returns the same object. When logged in Node, Bun or Deno,
 * it shows its offsets and its text.
 *
 * @example
 * ```js
 * const before = span("0x1F");
 * before.stripPrefix("0x") !== before; // => true
 * before.stripPrefix("0b") !== before; // => false
 * ```
 */
export class Span {
  readonly #text: string;
  readonly #start: number;
  readonly #end: number;

  /**
   * The same as {@link span}.
   *
   * @throws TypeError if an argument has the wrong type, and RangeError if an offset is outside the text.
   * @example
   * ```js
   * new Span("abc", 1).toString(); // => "bc"
   * ```
   */
  constructor(text: string, start = 0, end?: number) {
    this.#text = text;
    this.#start = start;
    this.#end = checkRange(text, start, end);
    addLogging(Span.prototype);
  }

  /**
   * The whole string that this is a view of.
   *
   * @example
   * ```js
   * span("abc", 1).text; // => "abc"
   * ```
   */
  get text(): string {
    return this.#text;
  }

  /**
   * The offset in `text` where this span starts.
   *
   * @example
   * ```js
   * span(" a ").trim().start; // => 1
   * ```
   */
  get start(): number {
    return this.#start;
  }

  /**
   * The offset in `text` just after this span.
   *
   * @example
   * ```js
   * span(" a ").trim().end; // => 2
   * ```
   */
  get end(): number {
    return this.#end;
  }

  /**
   * The number of UTF-16 units in this span.
   *
   * @example
   * ```js
   * span("abc", 1).length; // => 2
   * ```
   */
  get length(): number {
    return this.#end - this.#start;
  }

  /**
   * Whether the length is 0.
   *
   * @example
   * ```js
   * span(" ").trim().isEmpty; // => true
   * ```
   */
  get isEmpty(): boolean {
    return this.#end === this.#start;
  }

  /**
   * The text from `start` to `end`.
   *
   * @example
   * ```js
   * span("abc", 1).toString(); // => "bc"
   * ```
   */
  toString(): string {
    return this.#text.slice(this.#start, this.#end);
  }

  /**
   * The text from `start` to `end`, so that `JSON.stringify` writes a span as a string.
   *
   * @example
   * ```js
   * JSON.stringify({ key: span("a=b", 0, 1) }); // => '{"key":"a"}'
   * ```
   */
  toJSON(): string {
    return this.toString();
  }

  /**
   * Whether this span is empty or has only members of `set`, by default Unicode's whitespace. A predicate gets a code
   * point (a number), not a string.
   *
   * @throws TypeError if an argument has the wrong type.
   * @example
   * ```js
   * span("a b", 1, 2).isBlank(); // => true
   * ```
   */
  isBlank(set?: CharSetLike): boolean {
    return skipStart(this.#text, set, this.#start, this.#end) === this.#end;
  }

  /**
   * A part of this span. The offsets count from its start, and may not be negative.
   *
   * @throws TypeError if an offset is not a number, and RangeError if it is outside this span.
   * @example
   * ```js
   * span("abcd", 1).slice(1, 2).toString(); // => "c"
   * ```
   */
  slice(start = 0, end: number = this.length): Span {
    checkOffset(start, "start", 0, this.length);
    checkOffset(end, "end", start, this.length);
    return this.#narrow(this.#start + start, this.#start + end);
  }

  /**
   * Whether this span's text equals `other`. Their offsets do not count.
   *
   * @throws TypeError if an argument has the wrong type.
   * @example
   * ```js
   * span("<b>", 1, 2).equals("B", ignoreCase); // => true
   * ```
   */
  equals(other: string | Span, comparison: Comparison = ordinal): boolean {
    // By shape, because a Span from the CommonJS build is not an instance of the ESM build's class.
    if (typeof other !== "string" && typeof other?.text !== "string") {
      throw wrongType("other", other, "a string or a Span");
    }
    checkComparison(comparison);
    return comparison.equals(this.toString(), other.toString());
  }

  /**
   * Whether this span starts with `needle`. True for an empty needle.
   *
   * @throws TypeError if an argument has the wrong type.
   * @example
   * ```js
   * span("abc", 1).startsWith("b"); // => true
   * ```
   */
  startsWith(needle: string, comparison?: Comparison): boolean {
    checkString(needle, "needle");
    return prefixLength(this.#text, needle, this.#start, this.#end, comparison) >= 0;
  }

  /**
   * Whether this span ends with `needle`. True for an empty needle.
   *
   * @throws TypeError if an argument has the wrong type.
   * @example
   * ```js
   * span("abc", 0, 2).endsWith("b"); // => true
   * ```
   */
  endsWith(needle: string, comparison?: Comparison): boolean {
    checkString(needle, "needle");
    return suffixLength(this.#text, needle, this.#start, this.#end, comparison) >= 0;
  }

  /**
   * Whether `needle` is inside this span. True for an empty needle.
   *
   * @throws TypeError if an argument has the wrong type.
   * @example
   * ```js
   * span("a b", 1).includes("a"); // => false
   * ```
   */
  includes(needle: string, comparison?: Comparison): boolean {
    return this.find(needle, comparison) !== null;
  }

  /**
   * The first match of `needle` inside this span, or null if there is none. An empty needle gives an empty span at
   * the start.
   *
   * @throws TypeError if an argument has the wrong type.
   * @example
   * ```js
   * span("b a=b", 2).find("B", ignoreCase).start; // => 4
   * ```
   */
  find(needle: string, comparison: Comparison = ordinal): Span | null {
    checkString(needle, "needle");
    checkComparison(comparison);
    const match = comparison.find(this.#text, needle, this.#start, this.#end);
    return match && this.#narrow(match.start, match.end);
  }

  /**
   * Removes the members of `set`, by default Unicode's whitespace, from the ends. If it removes nothing, this same
   * span. A predicate gets a code point (a number), not a string.
   *
   * @throws TypeError if an argument has the wrong type.
   * @example
   * ```js
   * span(" a ").trim().toString(); // => "a"
   * ```
   */
  trim(set?: CharSetLike, side?: TrimSide): Span {
    if (side !== undefined) return this.#narrow(...keptRange(this.#text, set, side, this.#start, this.#end));
    const start = skipStart(this.#text, set, this.#start, this.#end);
    return this.#narrow(start, skipEnd(this.#text, set, start, this.#end));
  }

  /**
   * Removes the members of `set`, by default Unicode's whitespace, from the start. If it removes nothing, this same
   * span. A predicate gets a code point (a number), not a string.
   *
   * @throws TypeError if an argument has the wrong type.
   * @example
   * ```js
   * span("007").trimStart(charSet("0")).toString(); // => "7"
   * ```
   */
  trimStart(set?: CharSetLike): Span {
    return this.#narrow(skipStart(this.#text, set, this.#start, this.#end), this.#end);
  }

  /**
   * Removes the members of `set`, by default Unicode's whitespace, from the end. If it removes nothing, this same
   * span. A predicate gets a code point (a number), not a string.
   *
   * @throws TypeError if an argument has the wrong type.
   * @example
   * ```js
   * span(" a ").trimEnd().toString(); // => " a"
   * ```
   */
  trimEnd(set?: CharSetLike): Span {
    return this.#narrow(this.#start, skipEnd(this.#text, set, this.#start, this.#end));
  }

  /**
   * Removes `prefix` once, or the longest of several that matches. If it removes nothing, this same span.
   *
   * @throws TypeError if an argument has the wrong type.
   * @example
   * ```js
   * span("0x1F").stripPrefix("0x").toString(); // => "1F"
   * ```
   */
  stripPrefix(prefix: string | readonly string[], comparison?: Comparison): Span {
    return this.#dropStart(prefixLength(this.#text, prefix, this.#start, this.#end, comparison));
  }

  /**
   * Removes `suffix` once, or the longest of several that matches. If it removes nothing, this same span.
   *
   * @throws TypeError if an argument has the wrong type.
   * @example
   * ```js
   * span("12px").stripSuffix(["px", "em"]).toString(); // => "12"
   * ```
   */
  stripSuffix(suffix: string | readonly string[], comparison?: Comparison): Span {
    return this.#dropEnd(suffixLength(this.#text, suffix, this.#start, this.#end, comparison));
  }

  /**
   * Removes `prefix` as many times as it is there. If it removes nothing, this same span.
   *
   * @throws TypeError if an argument has the wrong type.
   * @example
   * ```js
   * span("../../a").stripRepeatedPrefix("../").toString(); // => "a"
   * ```
   */
  stripRepeatedPrefix(prefix: string | readonly string[], comparison?: Comparison): Span {
    return this.#dropStart(repeatedPrefixLength(this.#text, prefix, this.#start, this.#end, comparison));
  }

  /**
   * Removes `suffix` as many times as it is there. If it removes nothing, this same span.
   *
   * @throws TypeError if an argument has the wrong type.
   * @example
   * ```js
   * span("a<br><br>").stripRepeatedSuffix("<br>").toString(); // => "a"
   * ```
   */
  stripRepeatedSuffix(suffix: string | readonly string[], comparison?: Comparison): Span {
    return this.#dropEnd(repeatedSuffixLength(this.#text, suffix, this.#start, this.#end, comparison));
  }

  /**
   * Removes `open` from the start and `close` from the end: both or neither. If it removes nothing, this same span.
   *
   * @throws TypeError if an argument has the wrong type.
   * @example
   * ```js
   * span("(a)").stripSurrounding("(", ")").toString(); // => "a"
   * ```
   */
  stripSurrounding(open: string, close?: string, comparison?: Comparison): Span;
  /**
   * Removes `mark` from both ends, or from neither. If it removes nothing, this same span.
   *
   * @throws TypeError if an argument has the wrong type.
   * @example
   * ```js
   * span("xaX").stripSurrounding("x", ignoreCase).toString(); // => "a"
   * ```
   */
  stripSurrounding(mark: string, comparison: Comparison | undefined): Span;
  stripSurrounding(open: string, close: string | Comparison = open, comparison?: Comparison): Span {
    return this.#narrow(...between(this.#text, open, close, this.#start, this.#end, comparison));
  }

  /**
   * The spans before and after the first `separator`, or null if there is none. The separator is a string, or a set
   * for any one of its members. A predicate gets a code point (a number), not a string.
   *
   * @throws TypeError if an argument has the wrong type, or a set comes with a comparison other than `ordinal`.
   * @example
   * ```js
   * span("k=a=b").cut("=").map(String); // => ["k", "a=b"]
   * ```
   */
  cut(separator: string | CharSetLike, comparison: Comparison = ordinal): [before: Span, after: Span] | null {
    checkSeparator(this.#text, separator, comparison);
    return this.#around(firstSeparator(this.#text, separator, this.#start, this.#end, comparison));
  }

  /**
   * The spans before and after the last `separator`, or null if there is none. The separator is a string, or a set
   * for any one of its members. A predicate gets a code point (a number), not a string.
   *
   * @throws TypeError if an argument has the wrong type, or a set comes with a comparison other than `ordinal`.
   * @example
   * ```js
   * span("k=a=b").cutLast("=").map(String); // => ["k=a", "b"]
   * ```
   */
  cutLast(separator: string | CharSetLike, comparison: Comparison = ordinal): [before: Span, after: Span] | null {
    checkSeparator(this.#text, separator, comparison);
    return this.#around(lastSeparator(this.#text, separator, this.#start, this.#end, comparison));
  }

  /**
   * The fields between separators, one at a time, empty ones too. With no separator, this span is the only field. An
   * empty separator splits nothing, and neither does a match of no length. The separator is a string, or a set for
   * any one of its members. A predicate gets a code point (a number), not a string.
   *
   * @throws TypeError if an argument has the wrong type, or a set comes with a comparison other than `ordinal`.
   * @example
   * ```js
   * Array.from(span("a,b;c").split(charSet(",;")), (field) => field.start); // => [0, 2, 4]
   * ```
   */
  split(separator: string | CharSetLike, comparison: Comparison = ordinal): IterableIterator<Span> {
    checkSeparator(this.#text, separator, comparison);
    return this.#fields(allSeparators(this.#text, separator, this.#start, this.#end, comparison));
  }

  /**
   * The lines without their ends (LF, CRLF or CR), one at a time. No empty line follows a final line break, and an
   * empty span has no lines.
   *
   * @example
   * ```js
   * Array.from(span("a\r\nb\n").lines(), String); // => ["a", "b"]
   * ```
   */
  *lines(): IterableIterator<Span> {
    const range = this.toString();
    let lf = -1;
    let cr = -1;
    for (let at = 0; at < range.length; ) {
      if (lf < at) lf = indexOrEnd(range, "\n", at);
      if (cr < at) cr = indexOrEnd(range, "\r", at);
      yield this.#narrow(this.#start + at, this.#start + Math.min(lf, cr));
      at = (cr + 1 < lf ? cr : lf) + 1;
    }
  }

  *#fields(separators: Iterable<Match>): IterableIterator<Span> {
    let start = this.#start;
    for (const separator of separators) {
      yield this.#narrow(start, separator.start);
      start = separator.end;
    }
    yield this.#narrow(start, this.#end);
  }

  #around(match: Match | null): [Span, Span] | null {
    return match && [this.#narrow(this.#start, match.start), this.#narrow(match.end, this.#end)];
  }

  #dropStart(length: number): Span {
    return length > 0 ? new Span(this.#text, this.#start + length, this.#end) : this;
  }

  #dropEnd(length: number): Span {
    return length > 0 ? new Span(this.#text, this.#start, this.#end - length) : this;
  }

  #narrow(start: number, end: number): Span {
    return start === this.#start && end === this.#end ? this : new Span(this.#text, start, end);
  }
}

function indexOrEnd(text: string, char: string, from: number): number {
  const index = text.indexOf(char, from);
  return index < 0 ? text.length : index;
}
