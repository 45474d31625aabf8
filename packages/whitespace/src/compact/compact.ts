import { checkSet, checkString } from "@selvage/arguments";
import { sliceOf, unitAt } from "@selvage/strings";
import type { CharSetLike } from "../char-set";
import { ListedSet } from "../listed-set";
import { unicodeWhitespace } from "../sets";
import { compactInBlocks } from "./blocks";
import type { Mode } from "./mode";
import { compactPlain } from "./plain";
import { compactRegExp } from "./regexp";
import { compactShort, SHORT } from "./short";

/**
 * `text` without any member of `set`. To remove them only at the ends, use `trim`.
 *
 * @param set Which characters to remove. The default is {@link unicodeWhitespace}.
 * @returns The same text if it has no member.
 * @throws TypeError if `text` is not a string, or `set` is neither a set nor a predicate.
 * @example
 * ```js
 * removeWhitespace("DE89 3704\u00a00044\n"); // => "DE8937040044"
 * ```
 */
export function removeWhitespace(text: string, set: CharSetLike = unicodeWhitespace): string {
  return compact(text, set, "remove");
}

/**
 * `text` without members of `set` at its ends, and with one U+0020 for each run of them within.
 *
 * @param set Which characters count as whitespace. The default is {@link unicodeWhitespace}.
 * @returns `""` if `text` has nothing but members.
 * @throws TypeError if `text` is not a string, or `set` is neither a set nor a predicate.
 * @example
 * ```js
 * collapseWhitespace("  one \u00a0\n two\t"); // => "one two"
 * ```
 */
export function collapseWhitespace(text: string, set: CharSetLike = unicodeWhitespace): string {
  return compact(text, set, "collapse");
}

function compact(text: string, set: CharSetLike, mode: Mode): string {
  checkString(text, "text");
  if (!(set instanceof ListedSet && set.isUnitWise)) {
    checkSet(set, "set");
    return compactPlain(text, set, mode);
  }
  // The fast paths turn every run but the first into a space, so they must not see the last.
  let end = text.length;
  while (mode === "collapse" && end > 0 && set.has(unitAt(text, end - 1))) end--;
  if (end <= SHORT) return compactShort(text, end, set, mode);
  const body = mode === "collapse" ? sliceOf(text, 0, end) : text;
  return compactInBlocks(body, set, mode) ?? compactRegExp(body, set, mode);
}
