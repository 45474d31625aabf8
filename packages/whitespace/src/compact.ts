import { checkSet, checkString } from "@selvage/arguments";
import type { CharSetLike } from "./char-set";
import { compactPlain } from "./compact-plain";
import { compactSimd } from "./compact-simd";
import { unicodeWhitespace } from "./sets";

/** Below this, crossing into WebAssembly and back costs more than it saves. */
const SHORTEST_FOR_SIMD = 32;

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
  checkSet(set, "set");
  return (
    (text.length < SHORTEST_FOR_SIMD ? undefined : compactSimd(text, set, collapse)) ??
    compactPlain(text, set, collapse)
  );
}
