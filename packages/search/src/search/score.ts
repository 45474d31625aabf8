import { checkString } from "@selvage/arguments";
import { detach } from "@selvage/span";
import { fail, textOf } from "./fields";
import { ItemMatcher } from "./item-matcher";
import { readOptions, type ScoreOptions, type Settings } from "./options";
import { compileQuery, type SearchQuery } from "./query";

/** A list component scores all its items with one query, so the last one is kept. */
let last: (Settings & { query: string; compiled: SearchQuery | null }) | undefined;

/**
 * How well one text matches a query: the score that {@link createSearch} gives for a list of only that text. It is for
 * components that ask about one item at a time. For a long list, `createSearch` is much faster.
 *
 * @param text Null and undefined are empty, and a number is its digits.
 * @returns 0 if the text does not match, and at most 1. A blank query gives 1.
 * @throws TypeError if `text`, `query` or an option has the wrong type.
 * @throws RangeError if `minTypoLength` is below 3 or a fraction.
 *
 * @example
 * ```js
 * score("Open", "open"); // => 1
 * score("Quick open", "open") > score("Reopen tab", "open"); // => true
 * score("Close", "open"); // => 0
 * ```
 */
export function score(text: string | number | null | undefined, query: string, options: ScoreOptions = {}): number {
  const texts = [textOf(text) ?? fail("text", text, "a string")];
  checkString(query, "query");
  const { caches, minTypoLength } = readOptions(options);
  if (last?.query !== query || last.caches !== caches || last.minTypoLength !== minTypoLength) {
    last = { query: detach(query), caches, minTypoLength, compiled: compileQuery(query, { caches, minTypoLength }) };
  }
  if (last.compiled === null) return 1;
  return new ItemMatcher({ texts, fields: 1, lists: null }, caches).match(last.compiled, 0)?.score ?? 0;
}
