import { checkOffset, checkString, checkStrings, isMember, isSet, wrongType } from "@selvage/arguments";
import { codePointAfter, sliceOf, width } from "@selvage/strings";
import type { CharSetLike } from "@selvage/whitespace";
import type { Comparison, OneOf, OneOfMatch } from "../comparison";
import { ordinal, ordinalIndex } from "../comparisons/ordinal";
import { checkComparison } from "../offsets/affix-length";
import { endOfRunByBits } from "../offsets/runs";
import { checkStringOrSet } from "../offsets/separators";
import { pastSpaces } from "../offsets/skip";
import type { Span } from "../span/span";
import { zeroOf } from "./digits";
import { describeAt, errorAt, type ParseError, quote } from "./parse-error";

/**
 * A cursor at the start of `text`, for a parser that you write by hand. It matches strings by `comparison`. Given a
 * `Span`, it reads only that part, and its offsets are offsets into the span's whole text.
 *
 * @throws TypeError if an argument has the wrong type.
 * @example
 * ```js
 * const c = cursor("12 Straße", ignoreCase);
 * [c.eatInteger(), c.skip().eat("STRASSE"), c.atEnd]; // => [12, true, true]
 * ```
 */
export function cursor(text: string | Span, comparison: Comparison = ordinal): Cursor {
  return new Cursor(text, comparison);
}

/**
 * A text and an offset in it; {@link cursor} makes one. A method that matches moves past what it matched. A miss or an
 * error never moves the cursor. The comparison applies to strings: a set matches exactly its members.
 *
 * @example
 * ```js
 * const c = cursor("width=80");
 * [c.eatUntil("="), c.eat(":"), c.offset]; // => ["width", false, 5]
 * ```
 */
export class Cursor {
  readonly #text: string;
  readonly #start: number;
  readonly #end: number;
  readonly #comparison: Comparison;
  #offset: number;

  /**
   * The same as {@link cursor}.
   *
   * @throws TypeError if an argument has the wrong type.
   * @example
   * ```js
   * new Cursor("abc").eat("ab"); // => true
   * ```
   */
  constructor(text: string | Span, comparison: Comparison = ordinal) {
    const isWhole = typeof text === "string";
    if (!isWhole) checkSpan(text);
    checkComparison(comparison);
    this.#text = isWhole ? text : text.text;
    this.#start = isWhole ? 0 : text.start;
    this.#end = isWhole ? text.length : text.end;
    this.#comparison = comparison;
    this.#offset = this.#start;
  }

  /**
   * The whole text, also if the cursor was made from a `Span`.
   *
   * @example
   * ```js
   * cursor(span("abc", 1)).text; // => "abc"
   * ```
   */
  get text(): string {
    return this.#text;
  }

  /**
   * The offset in `text` where reading stops.
   *
   * @example
   * ```js
   * cursor(span("abc", 0, 2)).end; // => 2
   * ```
   */
  get end(): number {
    return this.#end;
  }

  /**
   * Where the cursor stands in `text`, in UTF-16 units. Set it to go back.
   *
   * @throws TypeError if it is set to something that is not a number, and RangeError if that is outside the text or
   * the `Span`.
   * @example
   * ```js
   * const c = cursor("ab");
   * c.offset = 1;
   * c.eat("b"); // => true
   * ```
   */
  get offset(): number {
    return this.#offset;
  }

  set offset(offset: number) {
    checkOffset(offset, "offset", this.#start, this.#end);
    this.#offset = offset;
  }

  /**
   * Whether nothing is left to read.
   *
   * @example
   * ```js
   * cursor("  ").skip().atEnd; // => true
   * ```
   */
  get atEnd(): boolean {
    return this.#offset === this.#end;
  }

  /**
   * What {@link Cursor.eat} would say. It does not move.
   *
   * @throws TypeError if `what` is not a string or a set.
   * @example
   * ```js
   * cursor("# note").lookingAt("#"); // => true
   * ```
   */
  lookingAt(what: string | CharSetLike): boolean {
    return this.#lengthOf(what) >= 0;
  }

  /**
   * Moves past a whole string, or past one character of a set. False if it is not there. An empty string is always
   * there. A predicate gets a code point (a number), not a string.
   *
   * @throws TypeError if `what` is not a string or a set.
   * @example
   * ```js
   * const c = cursor("-0x1F");
   * [c.eat(charSet("+-")), c.eat("0b"), c.eat("0x"), c.offset]; // => [true, false, true, 3]
   * ```
   */
  eat(what: string | CharSetLike): boolean {
    const length = this.#lengthOf(what);
    if (length < 0) return false;
    this.#offset += length;
    return true;
  }

  /**
   * Moves past the longest of `names` that is here, and gives its index, or -1 if none is. Of equally long ones, it
   * takes the first. An array is tried name by name. It is faster to prepare it once with a comparison's `oneOf`, and
   * then that comparison applies.
   *
   * @throws TypeError if `names` is not a `OneOf` or an array of strings.
   * @example
   * ```js
   * cursor("MIN", ignoreCase).eatOneOf(["m", "min", "ms"]); // => 1
   * cursor("h").eatOneOf(ordinal.oneOf(["m", "min"])); // => -1
   * ```
   */
  eatOneOf(names: OneOf | readonly string[]): number {
    const match = isOneOf(names) ? names.matchPrefix(this.#text, this.#offset, this.#end) : this.#longestOf(names);
    if (!match) return -1;
    this.#offset += match.length;
    return match.which;
  }

  /**
   * Moves past the members of `set` that are here, and gives them, or "" if there are none. A predicate gets a code
   * point (a number), not a string.
   *
   * @throws TypeError if `set` is not a set or a predicate. A string is neither: use `charSet`.
   * @example
   * ```js
   * cursor("größe=2").eatWhile(charSet(/\p{L}/u)); // => "größe"
   * ```
   */
  eatWhile(set: CharSetLike): string {
    checkSet(set);
    return this.#eatTo(endOfRunByBits(this.#text, set, true, this.#offset, this.#end));
  }

  /**
   * Moves to the next `stop`, and gives the text before it. The stop is a string, or a set for any one of its members,
   * and is not eaten. If there is none, this moves to the end. A predicate gets a code point (a number), not a string.
   *
   * @throws TypeError if `stop` is not a string or a set.
   * @example
   * ```js
   * const c = cursor("salt AND pepper", ignoreCase);
   * [c.eatUntil(" and "), c.eat(" and "), c.eatUntil(lineBreaks)]; // => ["salt", true, "pepper"]
   * ```
   */
  eatUntil(stop: string | CharSetLike): string {
    const at = this.#indexOf(stop);
    return this.#eatTo(at < 0 ? this.#end : at);
  }

  /**
   * Moves past a whole number with no sign, and gives it, or null if no digit is here. It reads the decimal digits of
   * any one script, and at most `maxDigits` of them. ², ① and Ⅳ are not digits.
   *
   * @throws ParseError if the number is above `Number.MAX_SAFE_INTEGER`, so that it would be rounded.
   * @throws TypeError if `maxDigits` is not a number, and RangeError if it is not a whole number from 1 up.
   * @example
   * ```js
   * ["10² m", "٢٠١٣", "-1"].map((text) => cursor(text).eatInteger()); // => [10, 2013, null]
   * cursor("20130703").eatInteger(4); // => 2013
   * ```
   */
  eatInteger(maxDigits: number = Number.POSITIVE_INFINITY): number | null {
    if (maxDigits !== Number.POSITIVE_INFINITY) checkOffset(maxDigits, "maxDigits", 1, Number.MAX_SAFE_INTEGER);
    const zero = this.atEnd ? -1 : zeroOf(codePointAfter(this.#text, this.#offset, this.#end));
    if (zero < 0) return null;
    let value = 0;
    let at = this.#offset;
    for (let count = 0; count < maxDigits && at < this.#end; count++, at += width(zero)) {
      const digit = codePointAfter(this.#text, at, this.#end) - zero;
      if (digit < 0 || digit > 9) break;
      value = 10 * value + digit;
      if (value > Number.MAX_SAFE_INTEGER) {
        throw this.error(`expected a number up to ${Number.MAX_SAFE_INTEGER} but found a larger one`);
      }
    }
    this.#offset = at;
    return value;
  }

  /**
   * Moves past the members of `set`, by default Unicode's whitespace, which has the line breaks too. It gives this
   * cursor, so that another call can follow. A predicate gets a code point (a number), not a string.
   *
   * @throws TypeError if `set` is not a set or a predicate.
   * @example
   * ```js
   * cursor(" \n 42").skip().eatInteger(); // => 42
   * ```
   */
  skip(set?: CharSetLike): this {
    if (set === undefined) {
      this.#offset = pastSpaces(this.#text, this.#offset, this.#end);
    } else {
      checkSet(set);
      this.#offset = endOfRunByBits(this.#text, set, true, this.#offset, this.#end);
    }
    return this;
  }

  /**
   * Moves past `needle`, which must be here.
   *
   * @throws ParseError if it is not here. The message says what is here instead.
   * @throws TypeError if `needle` is not a string.
   * @example
   * ```js
   * cursor(": 2").expect("="); // throws ParseError
   * ```
   */
  expect(needle: string): void {
    checkString(needle, "needle");
    if (this.eat(needle)) return;
    throw this.error(`expected ${quote(needle)} but found ${describeAt(this.#text, this.#offset, this.#end)}`);
  }

  /**
   * An error for you to throw, at the cursor or at `offset`. The line and the column are added to the message. To find
   * them, it reads the text from its start.
   *
   * @throws TypeError if an argument has the wrong type, and RangeError if `offset` is outside the text or the `Span`.
   * @example
   * ```js
   * cursor("a\nb").error("unknown key", 2).message; // => "unknown key at line 2, column 1"
   * ```
   */
  error(message: string, offset: number = this.#offset): ParseError {
    checkString(message, "message");
    checkOffset(offset, "offset", this.#start, this.#end);
    return errorAt(this.#text, offset, message);
  }

  /** How much of the text here matches, or -1. */
  #lengthOf(what: string | CharSetLike): number {
    if (typeof what === "string") return this.#comparison.matchPrefix(this.#text, what, this.#offset, this.#end);
    checkStringOrSet(what, "what");
    if (this.atEnd) return -1;
    const codePoint = codePointAfter(this.#text, this.#offset, this.#end);
    return isMember(what, codePoint) ? width(codePoint) : -1;
  }

  /** Where the next `stop` starts, or -1. */
  #indexOf(stop: string | CharSetLike): number {
    if (typeof stop !== "string") {
      checkStringOrSet(stop, "stop");
      return endOfRunByBits(this.#text, stop, false, this.#offset, this.#end);
    }
    if (this.#comparison === ordinal) return ordinalIndex(this.#text, stop, this.#offset, this.#end);
    return this.#comparison.find(this.#text, stop, this.#offset, this.#end)?.start ?? -1;
  }

  #longestOf(names: readonly string[]): OneOfMatch | null {
    checkStrings(names, "names", "an array of strings, or what a comparison's oneOf returns");
    let longest: OneOfMatch | null = null;
    for (let which = 0; which < names.length; which++) {
      const length = this.#lengthOf(names[which]!);
      if (length > (longest?.length ?? -1)) longest = { which, length };
    }
    return longest;
  }

  #eatTo(offset: number): string {
    const eaten = sliceOf(this.#text, this.#offset, offset);
    this.#offset = offset;
    return eaten;
  }
}

function isOneOf(value: unknown): value is OneOf {
  return typeof (value as Partial<OneOf> | null)?.matchPrefix === "function";
}

/** By shape, because a Span from the CommonJS build is not an instance of the ESM build's class. */
function checkSpan(value: Span): void {
  if (typeof value?.text !== "string") throw wrongType("text", value, "a string or a Span");
  checkOffset(value.start, "start", 0, value.text.length);
  checkOffset(value.end, "end", value.start, value.text.length);
}

function checkSet(set: CharSetLike): void {
  if (!isSet(set)) throw wrongType("set", set, 'charSet("…") for any of its characters, or use eat for a whole string');
}
