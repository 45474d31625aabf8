import { checkSet, checkString } from "@selvage/arguments";
import { sliceOf, unitAt } from "@selvage/strings";
import type { CharSetLike } from "../char-set";
import { ListedSet } from "../listed-set";
import { unicodeWhitespace } from "../sets";
import { compactSimd } from "./blocks";
import { compactPlain } from "./plain";
import { compactRegExp } from "./regexp";
import { compactShort, SHORT } from "./short";

/**
 * `text` without any member of `set`.
 *
 * @example
 * ```js
 * removeWhitespace("DE89 3704\u00a00044\n"); // => "DE8937040044"
 * ```
 */
export function removeWhitespace(text: string, set: CharSetLike = unicodeWhitespace): string {
  return compact(text, set, false);
}

/**
 * `text` without members of `set` at its ends, and with one U+0020 for each run of them within.
 *
 * @example
 * ```js
 * collapseWhitespace("  one \u00a0\n two\t"); // => "one two"
 * ```
 */
export function collapseWhitespace(text: string, set: CharSetLike = unicodeWhitespace): string {
  return compact(text, set, true);
}

function compact(text: string, set: CharSetLike, collapse: boolean): string {
  checkString(text, "text");
  if (!(set instanceof ListedSet && set.isUnitWise)) {
    checkSet(set, "set");
    return compactPlain(text, set, collapse);
  }
  // The fast paths turn every run but the first into a space, so they must not see the last.
  let end = text.length;
  while (collapse && end > 0 && set.has(unitAt(text, end - 1))) end--;
  if (end <= SHORT) return compactShort(text, end, set, collapse);
  const body = sliceOf(text, 0, end);
  return compactSimd(body, set, collapse) ?? compactRegExp(body, set, collapse);
}
