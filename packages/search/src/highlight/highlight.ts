import { checkString } from "@selvage/arguments";
import type { Comparison, Match } from "@selvage/span";
import { checkComparison } from "../compiled-comparison";
import { leniencyOf, lenient } from "../lenient/lenient";
import { FEW_TERMS, matchesOfEach } from "./matches-of-each";
import { mergeRanges } from "./merge-ranges";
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
  const terms = termsOf(query, comparison);
  // Most texts lack one of the first terms, and are spared the lists of matches.
  for (let i = 0; i < terms.length && i < FEW_TERMS; i++) {
    if (comparison.find(text, terms[i]!) === null) return null;
  }
  return rangesOf(text, terms, comparison);
}

let last: { query: string; comparison: Comparison; terms: readonly string[] } | undefined;

/** Keeps the last query, since one is often used on many texts. A user's own comparison may change, so it is not kept. */
function termsOf(query: string, comparison: Comparison): readonly string[] {
  if (last?.query === query && last.comparison === comparison) return last.terms;
  const { terms } = parseQuery(query, comparison);
  if (leniencyOf(comparison)) last = { query, comparison, terms };
  return terms;
}

export function rangesOf(text: string, terms: readonly string[], comparison: Comparison): Match[] | null {
  const matches: Match[] = [];
  for (const ofTerm of new Set(matchesOfEach(text, terms, comparison))) {
    if (ofTerm.length === 0) return null;
    for (const match of ofTerm) matches.push(match);
  }
  return mergeRanges(matches);
}
