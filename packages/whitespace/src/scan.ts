import { checkSet, checkString, isMember, wrongType } from "@selvage/arguments";
import { codePointAfter, codePointOf, width } from "@selvage/strings";
import type { CharSetLike } from "./char-set";
import { ListedSet } from "./listed-set";
import { unicodeWhitespace } from "./sets";
import { splitUnits } from "./split-units";

/**
 * Whether one character, or one code point, is in {@link unicodeWhitespace}. What lies past the end of a string
 * (`""` from `charAt`, `NaN` from `charCodeAt`) is not. For longer text, use {@link isBlank}.
 *
 * @throws TypeError if `char` is longer than one code point, or is neither a string nor a number.
 * @example
 * ```js
 * isWhitespace("\u3000"); // => true
 * isWhitespace(0x200b); // => false
 * ```
 */
export function isWhitespace(char: string | number): boolean {
  if (typeof char === "number") return unicodeWhitespace.has(char);
  if (typeof char !== "string") throw wrongType("char", char, "one character or a code point");
  const codePoint = char === "" ? -1 : codePointOf(char);
  if (char.length > width(codePoint)) throw new TypeError("char is longer than one code point: use isBlank for text");
  return unicodeWhitespace.has(codePoint);
}

/**
 * Whether `text` has nothing but members of `set`. True for `""`.
 *
 * @param set Which characters count as whitespace. The default is {@link unicodeWhitespace}.
 * @throws TypeError if `text` is not a string, or `set` is neither a set nor a predicate.
 * @example
 * ```js
 * isBlank(" \t\u00a0"); // => true
 * ```
 */
export function isBlank(text: string, set: CharSetLike = unicodeWhitespace): boolean {
  checkString(text, "text");
  checkSet(set, "set");
  return endOfRun(text, 0, set, "members") === text.length;
}

/**
 * The parts of `text` between members of `set`. No part is empty.
 *
 * @param set Which characters count as whitespace. The default is {@link unicodeWhitespace}.
 * @returns `[]` if `text` is blank, and `[text]` if it has no member.
 * @throws TypeError if `text` is not a string, or `set` is neither a set nor a predicate.
 * @example
 * ```js
 * splitWhitespace(" one  two\n"); // => ["one", "two"]
 * ```
 */
export function splitWhitespace(text: string, set: CharSetLike = unicodeWhitespace): string[] {
  checkString(text, "text");
  if (set instanceof ListedSet && set.isUnitWise) return splitUnits(text, set);
  checkSet(set, "set");
  const fields: string[] = [];
  for (let start = endOfRun(text, 0, set, "members"); start < text.length; ) {
    const end = endOfRun(text, start + width(codePointOf(text, start)), set, "others");
    fields.push(text.slice(start, end));
    start = endOfRun(text, end, set, "members");
  }
  return fields;
}

/** Where the run of members, or of other characters, that starts at `offset` ends. */
function endOfRun(text: string, offset: number, set: CharSetLike, of: "members" | "others"): number {
  const ofMembers = of === "members";
  for (const { length } = text; offset < length; ) {
    const codePoint = codePointAfter(text, offset, length);
    if (Boolean(isMember(set, codePoint)) !== ofMembers) break;
    offset += width(codePoint);
  }
  return offset;
}
