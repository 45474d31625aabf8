import { checkString } from "@selvage/arguments";
import type { Comparison, Match } from "@selvage/span";
import { checkComparison } from "../create-comparison";
import { lenient } from "../lenient/lenient";
import { parseQuery } from "./query";

/**
 * The ranges of `text` to mark for a query. The query is split at whitespace, and its words may be found in any order.
 *
 * @param comparison How to compare. The default is `lenient()`.
 * @returns Every match of every word, in order. Ranges that overlap or touch are merged. Null if a word is not found,
 * and an empty array for a blank query.
 * @throws TypeError if `text` or `query` is not a string, or `comparison` is not a `Comparison`.
 *
 * @example
 * ```js
 * highlight("São Paulo", "paul sao"); // => [{ start: 0, end: 3 }, { start: 4, end: 8 }]
 * highlight("São Paulo", "sao rio"); // => null
 * ```
 */
export function highlight(text: string, query: string, comparison: Comparison = lenient()): Match[] | null {
  checkString(text, "text");
  checkString(query, "query");
  checkComparison(comparison);
  return rangesOf(text, parseQuery(query, comparison).terms, comparison);
}

export function rangesOf(text: string, terms: readonly string[], comparison: Comparison): Match[] | null {
  const matches: Match[] = [];
  for (const term of terms) {
    const count = matches.length;
    for (const match of comparison.findAll(text, term)) matches.push(match);
    if (matches.length === count) return null;
  }
  if (terms.length > 1) matches.sort((a, b) => a.start - b.start);

  const ranges: Match[] = [];
  for (const { start, end } of matches) {
    const last = ranges.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else ranges.push({ start, end });
  }
  return ranges;
}
