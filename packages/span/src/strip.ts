import { checkString } from "@selvage/arguments";
import { sliceOf } from "@selvage/strings";
import { between, prefixLength, repeatedPrefixLength, repeatedSuffixLength, suffixLength } from "./affix-length";
import type { Comparison } from "./comparison";

/**
 * `text` without `prefix`, taken once; of several, the longest that matches. Without a match, `text` as it is.
 * For a set of characters, use {@link trimStart}.
 *
 * @example
 * ```js
 * stripPrefix("https://example.com", ["http://", "https://"]); // => "example.com"
 * stripPrefix("Straßenbahn", "STRASSE", ignoreCase); // => "nbahn"
 * ```
 */
export function stripPrefix(text: string, prefix: string | readonly string[], comparison?: Comparison): string {
  checkString(text, "text");
  const length = prefixLength(text, prefix, 0, text.length, comparison);
  return length > 0 ? sliceOf(text, length) : text;
}

/**
 * `text` without `suffix`, taken once; of several, the longest that matches. Without a match, `text` as it is.
 * For a set of characters, use {@link trimEnd}.
 *
 * @example
 * ```js
 * stripSuffix("report.txt", ".txt"); // => "report"
 * stripSuffix("a.tar.gz", [".gz", ".tar.gz"]); // => "a"
 * ```
 */
export function stripSuffix(text: string, suffix: string | readonly string[], comparison?: Comparison): string {
  checkString(text, "text");
  const length = suffixLength(text, suffix, 0, text.length, comparison);
  return length > 0 ? sliceOf(text, 0, -length) : text;
}

/**
 * {@link stripPrefix} for as long as it takes anything, in linear time.
 *
 * @example
 * ```js
 * stripRepeatedPrefix("Re: RE: Fwd: Lunch", ["re: ", "fwd: "], ignoreCase); // => "Lunch"
 * ```
 */
export function stripRepeatedPrefix(text: string, prefix: string | readonly string[], comparison?: Comparison): string {
  checkString(text, "text");
  return text.slice(repeatedPrefixLength(text, prefix, 0, text.length, comparison));
}

/**
 * {@link stripSuffix} for as long as it takes anything, in linear time.
 *
 * @example
 * ```js
 * stripRepeatedSuffix("text<br><br>", "<br>"); // => "text"
 * ```
 */
export function stripRepeatedSuffix(text: string, suffix: string | readonly string[], comparison?: Comparison): string {
  checkString(text, "text");
  return text.slice(0, text.length - repeatedSuffixLength(text, suffix, 0, text.length, comparison));
}

/**
 * `text` without `open` at its start and `close` at its end: both or neither. The two may not overlap.
 *
 * @example
 * ```js
 * stripSurrounding('"quoted"', '"'); // => "quoted"
 * stripSurrounding("(open", "(", ")"); // => "(open"
 * ```
 */
export function stripSurrounding(text: string, open: string, close: string = open, comparison?: Comparison): string {
  checkString(text, "text");
  return text.slice(...between(text, open, close, 0, text.length, comparison));
}
