import { checkString } from "@selvage/arguments";
import { sliceOf } from "@selvage/strings";
import type { Comparison } from "../comparison";
import {
  between,
  prefixLength,
  repeatedPrefixLength,
  repeatedSuffixLength,
  suffixLength,
} from "../offsets/affix-length";

/**
 * `text` without `prefix`, removed once. Of several, the longest that matches is removed. With no match, `text` as it
 * is. For a set of characters, use {@link trimStart}.
 *
 * @throws TypeError if an argument has the wrong type.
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
 * `text` without `suffix`, removed once. Of several, the longest that matches is removed. With no match, `text` as it
 * is. For a set of characters, use {@link trimEnd}.
 *
 * @throws TypeError if an argument has the wrong type.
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
 * The text after `prefix`, or null if `text` does not start with it. Of several prefixes, the longest that matches is
 * removed. An empty prefix always matches. {@link stripPrefix} is the same, but returns `text` on a miss.
 *
 * @throws TypeError if an argument has the wrong type.
 * @example
 * ```js
 * cutPrefix("v1.2", "v"); // => "1.2"
 * cutPrefix("1.2", "v"); // => null
 * ```
 */
export function cutPrefix(text: string, prefix: string | readonly string[], comparison?: Comparison): string | null {
  checkString(text, "text");
  const length = prefixLength(text, prefix, 0, text.length, comparison);
  return length < 0 ? null : sliceOf(text, length);
}

/**
 * The text before `suffix`, or null if `text` does not end with it. Of several suffixes, the longest that matches is
 * removed. An empty suffix always matches. {@link stripSuffix} is the same, but returns `text` on a miss.
 *
 * @throws TypeError if an argument has the wrong type.
 * @example
 * ```js
 * cutSuffix("photo.JPG", [".jpg", ".png"], ignoreCase); // => "photo"
 * cutSuffix("notes.txt", [".jpg", ".png"]); // => null
 * ```
 */
export function cutSuffix(text: string, suffix: string | readonly string[], comparison?: Comparison): string | null {
  checkString(text, "text");
  const length = suffixLength(text, suffix, 0, text.length, comparison);
  return length < 0 ? null : sliceOf(text, 0, text.length - length);
}

/**
 * Repeats {@link stripPrefix} until it removes nothing, in linear time. With no match, `text` as it is.
 *
 * @throws TypeError if an argument has the wrong type.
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
 * Repeats {@link stripSuffix} until it removes nothing, in linear time. With no match, `text` as it is.
 *
 * @throws TypeError if an argument has the wrong type.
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
 * `text` without `open` at its start and `close` at its end: both or neither. Unless both are there and do not
 * overlap, `text` as it is. `close` is the same as `open` by default.
 *
 * @throws TypeError if an argument has the wrong type.
 * @example
 * ```js
 * stripSurrounding('"quoted"', '"'); // => "quoted"
 * stripSurrounding("(open", "(", ")"); // => "(open"
 * ```
 */
export function stripSurrounding(text: string, open: string, close?: string, comparison?: Comparison): string;
/**
 * `text` without `mark` at both its ends. Unless it is at both, `text` as it is.
 *
 * @throws TypeError if an argument has the wrong type.
 * @example
 * ```js
 * stripSurrounding("xaX", "x", ignoreCase); // => "a"
 * ```
 */
export function stripSurrounding(text: string, mark: string, comparison: Comparison | undefined): string;
export function stripSurrounding(
  text: string,
  open: string,
  close: string | Comparison = open,
  comparison?: Comparison,
): string {
  checkString(text, "text");
  return text.slice(...between(text, open, close, 0, text.length, comparison));
}
