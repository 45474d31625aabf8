import { checkString } from "@selvage/arguments";
import type { Comparison } from "../comparison";
import { prefixLength, suffixLength } from "../offsets/affix-length";

/**
 * `text` as it is if it starts with `prefix`, and otherwise with `prefix` added. An empty prefix adds nothing.
 *
 * @throws TypeError if an argument has the wrong type.
 * @example
 * ```js
 * ensurePrefix("docs", "/"); // => "/docs"
 * ensurePrefix("HTTP://a", "http://", ignoreCase); // => "HTTP://a"
 * ```
 */
export function ensurePrefix(text: string, prefix: string, comparison?: Comparison): string {
  checkString(text, "text");
  checkString(prefix, "prefix");
  return prefixLength(text, prefix, 0, text.length, comparison) < 0 ? prefix + text : text;
}

/**
 * `text` as it is if it ends with `suffix`, and otherwise with `suffix` added. An empty suffix adds nothing.
 *
 * @throws TypeError if an argument has the wrong type.
 * @example
 * ```js
 * ensureSuffix("docs", "/"); // => "docs/"
 * ensureSuffix("docs/", "/"); // => "docs/"
 * ```
 */
export function ensureSuffix(text: string, suffix: string, comparison?: Comparison): string {
  checkString(text, "text");
  checkString(suffix, "suffix");
  return suffixLength(text, suffix, 0, text.length, comparison) < 0 ? text + suffix : text;
}
