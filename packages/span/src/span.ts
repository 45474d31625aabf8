import { checkOffset, checkRange, checkString, wrongType } from "@selvage/arguments";
import type { CharSetLike } from "@selvage/whitespace";
import {
  between,
  checkComparison,
  prefixLength,
  repeatedPrefixLength,
  repeatedSuffixLength,
  suffixLength,
} from "./affix-length";
import type { Comparison, Match } from "./comparison";
import { checkSeparator } from "./cut";
import { ordinal } from "./ordinal";
import { skipEnd, skipStart } from "./skip";
import { keptRange, type TrimSide } from "./trim";

/**
 * A view of `text` from `start` to `end`.
 *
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
 * functions of the same names do. One that removes nothing returns the same object.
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

  constructor(text: string, start = 0, end?: number) {
    this.#text = text;
    this.#start = start;
    this.#end = checkRange(text, start, end);
  }

  /** The whole string that this is a view of. */
  get text(): string {
    return this.#text;
  }

  get start(): number {
    return this.#start;
  }

  get end(): number {
    return this.#end;
  }

  get length(): number {
    return this.#end - this.#start;
  }

  get isEmpty(): boolean {
    return this.#end === this.#start;
  }

  toString(): string {
    return this.#text.slice(this.#start, this.#end);
  }

  /** A part of this span. The offsets count from its start, and may not be negative. */
  slice(start = 0, end: number = this.length): Span {
    checkOffset(start, "start", 0, this.length);
    checkOffset(end, "end", start, this.length);
    return this.#narrow(this.#start + start, this.#start + end);
  }

  equals(other: string | Span, comparison: Comparison = ordinal): boolean {
    if (typeof other !== "string" && typeof other?.text !== "string")
      throw wrongType("other", other, "a string or a Span");
    checkComparison(comparison);
    return comparison.equals(this.toString(), other.toString());
  }

  startsWith(needle: string, comparison?: Comparison): boolean {
    checkString(needle, "needle");
    return prefixLength(this.#text, needle, this.#start, this.#end, comparison) >= 0;
  }

  endsWith(needle: string, comparison?: Comparison): boolean {
    checkString(needle, "needle");
    return suffixLength(this.#text, needle, this.#start, this.#end, comparison) >= 0;
  }

  trim(set?: CharSetLike, side?: TrimSide): Span {
    if (side !== undefined) return this.#narrow(...keptRange(this.#text, set, side, this.#start, this.#end));
    const start = skipStart(this.#text, set, this.#start, this.#end);
    return this.#narrow(start, skipEnd(this.#text, set, start, this.#end));
  }

  trimStart(set?: CharSetLike): Span {
    return this.#narrow(skipStart(this.#text, set, this.#start, this.#end), this.#end);
  }

  trimEnd(set?: CharSetLike): Span {
    return this.#narrow(this.#start, skipEnd(this.#text, set, this.#start, this.#end));
  }

  stripPrefix(prefix: string | readonly string[], comparison?: Comparison): Span {
    return this.#dropStart(prefixLength(this.#text, prefix, this.#start, this.#end, comparison));
  }

  stripSuffix(suffix: string | readonly string[], comparison?: Comparison): Span {
    return this.#dropEnd(suffixLength(this.#text, suffix, this.#start, this.#end, comparison));
  }

  stripRepeatedPrefix(prefix: string | readonly string[], comparison?: Comparison): Span {
    return this.#dropStart(repeatedPrefixLength(this.#text, prefix, this.#start, this.#end, comparison));
  }

  stripRepeatedSuffix(suffix: string | readonly string[], comparison?: Comparison): Span {
    return this.#dropEnd(repeatedSuffixLength(this.#text, suffix, this.#start, this.#end, comparison));
  }

  stripSurrounding(open: string, close: string = open, comparison?: Comparison): Span {
    return this.#narrow(...between(this.#text, open, close, this.#start, this.#end, comparison));
  }

  cut(separator: string, comparison: Comparison = ordinal): [before: Span, after: Span] | null {
    checkSeparator(separator, comparison);
    return this.#around(comparison.find(this.#text, separator, this.#start, this.#end));
  }

  cutLast(separator: string, comparison: Comparison = ordinal): [before: Span, after: Span] | null {
    checkSeparator(separator, comparison);
    return this.#around(comparison.findLast(this.#text, separator, this.#start, this.#end));
  }

  /** The fields between separators, lazily, empty ones too. An empty separator splits nothing. */
  split(separator: string, comparison: Comparison = ordinal): IterableIterator<Span> {
    checkSeparator(separator, comparison);
    return this.#fields(comparison.findAll(this.#text, separator, this.#start, this.#end));
  }

  /** The lines without their ends (LF, CRLF or CR), lazily. No empty line follows a final break. */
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
