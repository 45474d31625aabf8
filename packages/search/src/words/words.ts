import type { Comparison } from "@selvage/span";
import type { Edges } from "../boundaries/word-edges";
import { checkComparison, compiledComparison } from "../compiled-comparison";
import { createLenient, leniencyOf } from "../lenient/lenient";
import { wordMatcher } from "./word-matcher";

/**
 * A comparison that keeps only the matches of `comparison` that are whole words. A word's edge is any place that does
 * not have letters, digits or marks on both sides. In scripts that are written without spaces, every text-element
 * boundary is an edge. The ends of a range (`start` and `end`) are edges too. A match must also be finished: it must
 * equal the needle by `comparison.equals`. On a miss the methods return null, -1 or false.
 *
 * @throws TypeError if `comparison` is not a `Comparison`.
 *
 * @example
 * ```js
 * wholeWords(lenient()).find("primrose, roses, rosé", "rose"); // => { start: 17, end: 21 }
 * wholeWords(ignoreCase).includes("котёл", "кот"); // => false
 * ```
 */
export function wholeWords(comparison: Comparison): Comparison {
  return atEdges(comparison, "both");
}

/**
 * A comparison that keeps only the matches of `comparison` that begin where a word does. {@link wholeWords} says where
 * that is. On a miss the methods return null, -1 or false.
 *
 * @throws TypeError if `comparison` is not a `Comparison`.
 *
 * @example
 * ```js
 * wordStarts(lenient()).find("Obernau, Alt-Bern", "ber"); // => { start: 13, end: 16 }
 * wordStarts(lenient()).includes("新東京駅", "東京"); // => true
 * ```
 */
export function wordStarts(comparison: Comparison): Comparison {
  return atEdges(comparison, "start");
}

function atEdges(comparison: Comparison, edges: Edges): Comparison {
  checkComparison(comparison);
  const leniency = leniencyOf(comparison);
  // A lenient search tests the edges as it goes, so it does not start again after each match that it rejects.
  if (leniency) return leniency.edges === "both" ? comparison : createLenient({ ...leniency, edges });
  return compiledComparison(
    (needle) => wordMatcher(comparison, needle, edges),
    (a, b) => comparison.equals(a, b),
  );
}
