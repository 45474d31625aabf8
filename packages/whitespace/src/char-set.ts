import { checkOffset, checkSet, isMember, wrongType } from "@selvage/arguments";
import { codePointOf } from "@selvage/strings";
import { type CodePointRange, ListedSet, listRanges } from "./listed-set";

/**
 * Which characters an operation acts on. Any object with this one method will do.
 *
 * @example
 * ```js
 * unicodeWhitespace.has(0x3000); // => true
 * ```
 */
export interface CharSet {
  /**
   * Whether the character with this number is in the set.
   *
   * @returns In Selvage's sets, false for a number that is no code point, such as `NaN`.
   * @throws TypeError in Selvage's sets, if `codePoint` is not a number.
   * @example
   * ```js
   * charSet("abc").has("b".codePointAt(0)); // => true
   * ```
   */
  has(codePoint: number): boolean;
}

/**
 * What every `set` argument takes: a {@link CharSet}, or a predicate. The predicate gets a code point, which is a
 * number. To use the characters of a string as a set, pass `charSet("abc")`.
 *
 * @example
 * ```js
 * removeWhitespace("a-b", (codePoint) => codePoint === 0x2d); // => "ab"
 * ```
 */
export type CharSetLike = CharSet | ((codePoint: number) => boolean);

/**
 * One part of a {@link charSet}: the code points of a string, a range with both ends included, those that a
 * regular expression matches one at a time (give it the `u` flag), another set, or a predicate.
 *
 * @example
 * ```js
 * charSet("_", [0x30, 0x39], /\p{L}/u).has(0x37); // => true
 * ```
 */
export type CharSetPart = string | readonly [first: number, last: number] | RegExp | CharSetLike;

const LAST_CODE_POINT = 0x10ffff;

/**
 * A set of every character that is in any of `parts`. It asks a regular expression, a predicate or another set only
 * once about each code point and remembers the answer, so their answers must not change. Build it once, outside a loop.
 *
 * A set holds code points, and a flag or an accented letter may be several. So a trim with `charSet("🇺🇸")` can take
 * half of another flag. To remove a whole one, use `stripSuffix` or `stripRepeatedSuffix` with a `culture`.
 *
 * @returns An empty set if there are no parts.
 * @throws TypeError if a part is not a {@link CharSetPart}.
 * @throws RangeError if a range ends before it starts, or an end is not an integer from 0 to 0x10FFFF.
 * @example
 * ```js
 * removeWhitespace("+44 (20) 7946-0000", charSet(unicodeWhitespace, "()-")); // => "+442079460000"
 * stripRepeatedSuffix("🇪🇸🇺🇸", "🇺🇸", culture("en")); // => "🇪🇸"
 * ```
 */
export function charSet(...parts: CharSetPart[]): CharSet {
  const ranges: CodePointRange[] = [];
  const lists: ListedSet[] = [];
  const unlisted: CharSetLike[] = [];
  parts.forEach((part, index) => {
    if (typeof part === "string") {
      for (const char of part) ranges.push([codePointOf(char), codePointOf(char)]);
    } else if (part instanceof ListedSet) {
      lists.push(part);
    } else if (Array.isArray(part) && part.length === 2) {
      checkOffset(part[0], `parts[${index}][0]`, 0, LAST_CODE_POINT);
      checkOffset(part[1], `parts[${index}][1]`, part[0], LAST_CODE_POINT);
      ranges.push([part[0], part[1]]);
    } else {
      unlisted.push(toSetOrPredicate(part, `parts[${index}]`));
    }
  });
  const listed = lists.reduce(union, listRanges(ranges));
  if (unlisted.length === 0) return listed;
  return remembering((codePoint) => listed.has(codePoint) || unlisted.some((set) => isMember(set, codePoint)));
}

/**
 * The members of `set` that are not in `other`.
 *
 * @throws TypeError if `set` or `other` is neither a set nor a predicate.
 * @example
 * ```js
 * collapseWhitespace("a  b\nc", except(unicodeWhitespace, lineBreaks)); // => "a b\nc"
 * ```
 */
export function except(set: CharSetLike, other: CharSetLike): CharSet {
  checkSet(set, "set");
  checkSet(other, "other");
  if (set instanceof ListedSet && other instanceof ListedSet) {
    return new ListedSet(set.bits.map((byte, i) => byte & ~(other.bits[i] ?? 0)));
  }
  return remembering((codePoint) => isMember(set, codePoint) && !isMember(other, codePoint));
}

/**
 * Every code point that is not in `set`.
 *
 * @throws TypeError if `set` is neither a set nor a predicate.
 * @example
 * ```js
 * removeWhitespace("a1-b2", not(charSet(/\d/))); // => "12"
 * ```
 */
export function not(set: CharSetLike): CharSet {
  checkSet(set, "set");
  return remembering((codePoint) => !isMember(set, codePoint));
}

function toSetOrPredicate(part: unknown, name: string): CharSetLike {
  // By tag, because an expression from another realm is no instance of this realm's RegExp.
  if (Object.prototype.toString.call(part) === "[object RegExp]") {
    const { source, flags } = part as RegExp;
    // With g or y, each test would start where the last one ended.
    const pattern = new RegExp(source, flags.replace(/[gy]/g, ""));
    return (codePoint) => pattern.test(String.fromCodePoint(codePoint));
  }
  if (typeof part === "function" || typeof (part as CharSet | null)?.has === "function") return part as CharSetLike;
  throw wrongType(name, part, "a string, a [first, last] pair of code points, a RegExp, a CharSet or a predicate");
}

function union(a: ListedSet, b: ListedSet): ListedSet {
  const [longer, shorter] = a.bits.length > b.bits.length ? [a.bits, b.bits] : [b.bits, a.bits];
  return new ListedSet(longer.map((byte, i) => byte | (shorter[i] ?? 0)));
}

const UNKNOWN = 0;
const OUT = 1;
const IN = 2;

/** Keeps each answer, in pages of 256 made as they are needed: 1.1 MB if all of Unicode is asked about. */
function remembering(test: (codePoint: number) => boolean): CharSet {
  const pages: Uint8Array[] = [];
  return {
    has(codePoint: number): boolean {
      if (typeof codePoint !== "number") throw wrongType("codePoint", codePoint, "a number");
      if (codePoint >>> 0 !== codePoint || codePoint > LAST_CODE_POINT) return false;
      pages[codePoint >> 8] ??= new Uint8Array(256);
      const page = pages[codePoint >> 8]!;
      if (page[codePoint & 0xff] === UNKNOWN) page[codePoint & 0xff] = test(codePoint) ? IN : OUT;
      return page[codePoint & 0xff] === IN;
    },
  };
}
