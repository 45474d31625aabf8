import { checkString, wrongType } from "@selvage/arguments";
import type { Comparison, Match } from "../comparison";
import { ordinal } from "../comparisons/ordinal";
import { checkComparison } from "../offsets/affix-length";
import { nonEmptyMatches } from "../offsets/matches";

/**
 * `text` with each match of `needle` replaced, from the left and without overlaps. With no match, `text` as it is.
 * An empty needle replaces nothing, and neither does a match of no length.
 *
 * @param replacement - Plain text, in which "$" has no special meaning. Or a function that gets the matched text and
 *   its offsets in `text`, and returns a string.
 * @throws TypeError if an argument has the wrong type, or the function does not return a string.
 * @example
 * ```js
 * replaceAll("Straße, STRASSE", "strasse", "Weg", ignoreCase); // => "Weg, Weg"
 * replaceAll("Tea or TEA", "tea", (matched) => `[${matched}]`, ignoreCase); // => "[Tea] or [TEA]"
 * replaceAll("5 USD", "USD", "$$"); // => "5 $$"
 * ```
 */
export function replaceAll(
  text: string,
  needle: string,
  replacement: string | ((matched: string, match: Match) => string),
  comparison: Comparison = ordinal,
): string {
  checkString(text, "text");
  checkString(needle, "needle");
  if (typeof replacement !== "string" && typeof replacement !== "function") {
    throw wrongType("replacement", replacement, "a string, or a function that returns one");
  }
  checkComparison(comparison);

  let result = "";
  let copied = 0;
  for (const { start, end } of nonEmptyMatches(text, needle, 0, text.length, comparison)) {
    const inserted =
      typeof replacement === "string" ? replacement : replacement(text.slice(start, end), { start, end });
    if (typeof inserted !== "string") {
      throw wrongType("the result of replacement", inserted, "a function that returns a string");
    }
    result += text.slice(copied, start) + inserted;
    copied = end;
  }
  return result + text.slice(copied);
}
