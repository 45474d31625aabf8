import { checkString } from "@selvage/arguments";
import { checkComparison } from "./affix-length";
import type { Comparison, Match } from "./comparison";
import { ordinal } from "./ordinal";

/**
 * The text before and after the first `separator`, or null if there is none.
 *
 * @example
 * ```js
 * cut("key=a=b", "="); // => ["key", "a=b"]
 * cut("key", "="); // => null
 * ```
 */
export function cut(
  text: string,
  separator: string,
  comparison: Comparison = ordinal,
): [before: string, after: string] | null {
  checkSeparator(separator, comparison);
  return around(text, comparison.find(text, separator));
}

/**
 * The text before and after the last `separator`, or null if there is none.
 *
 * @example
 * ```js
 * cutLast("archive.tar.gz", "."); // => ["archive.tar", "gz"]
 * ```
 */
export function cutLast(
  text: string,
  separator: string,
  comparison: Comparison = ordinal,
): [before: string, after: string] | null {
  checkSeparator(separator, comparison);
  return around(text, comparison.findLast(text, separator));
}

export function checkSeparator(separator: string, comparison: Comparison): void {
  checkString(separator, "separator");
  checkComparison(comparison);
}

function around(text: string, match: Match | null): [string, string] | null {
  return match && [text.slice(0, match.start), text.slice(match.end)];
}
