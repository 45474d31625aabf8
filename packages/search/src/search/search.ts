import { checkString } from "@selvage/arguments";
import type { Match } from "@selvage/span";
import { checkItems, checkLimit } from "../list-index/arguments";
import { Signatures } from "../list-index/signatures";
import { bestItems } from "./best-items";
import { checkFields, readFields, type SearchField } from "./fields";
import { ItemMatcher } from "./item-matcher";
import { AFTER_SPACE, INITIAL, WORD_START } from "./letters";
import { readOptions, type ScoreOptions } from "./options";
import { compileQuery } from "./query";
import { rangesIn } from "./ranges";

/**
 * How {@link createSearch} reads and matches its items.
 *
 * @example
 * ```js
 * const options = { fields: ["name", "town"], locale: "de" };
 * createSearch([{ name: "Ida Berg", town: "Köln" }], options)("ida koeln").length; // => 1
 * ```
 */
export interface SearchOptions<T> extends ScoreOptions {
  /** What to search in an item, with the most important first. Each is read once. The default is the item itself. */
  fields?: readonly SearchField<T>[] | undefined;
}

/**
 * An item that a search found.
 *
 * @example
 * ```js
 * createSearch(["Bern"])("bern"); // => [{ item: "Bern", index: 0, score: 1, ranges: [[{ start: 0, end: 4 }]] }]
 * ```
 */
export interface SearchResult<T> {
  /** The item itself, as it is in the list. */
  item: T;
  /** The item's index in the list that the search was made from. */
  index: number;
  /** Above 0 and at most 1. Higher is better. Compare only scores for the same query and the same number of fields. */
  score: number;
  /** `ranges[i]` is what to mark in `fields[i]`, in order. Pass it to {@link splitMatches}. */
  ranges: Match[][];
}

/**
 * Prepares a list once, and returns a function that ranks it for a query. Each word of the query must match in some
 * field, at a place of its own. From best to worst, a word matches as {@link lenient} finds it but with any punctuation
 * ("obrien"), as the first letters of words in a row ("qo" for "Quick open"), or with one typo ("protugal").
 * Later changes to the list are not seen.
 *
 * @returns A function that gives the best `limit` results (by default, all), or an empty array if nothing matches. The
 * list's order breaks ties, and a blank query gives all items. It throws a RangeError if `limit` is negative or a fraction.
 * @throws TypeError if `items` is not an array, an option has the wrong type, or a field is not a string, a number,
 * null or undefined.
 * @throws RangeError if `fields` is empty.
 *
 * @example
 * ```js
 * const people = [{ name: "Annabel Ross", firm: null }, { name: "Ann O’Brien", firm: "Marlow" }];
 * const search = createSearch(people, { fields: ["name", "firm"] });
 * search("ann").map(({ item }) => item.name); // => ["Ann O’Brien", "Annabel Ross"]
 * search("obrien mar", 10)[0].ranges; // => [[{ start: 4, end: 11 }], [{ start: 0, end: 3 }]]
 * ```
 */
export function createSearch<T>(
  items: readonly T[],
  options: SearchOptions<T> = {},
): (query: string, limit?: number) => SearchResult<T>[] {
  checkItems(items);
  const { caches, minTypoLength } = readOptions(options);
  if (options.fields !== undefined) checkFields(options.fields);
  const list: T[] = Array.from(items);
  const texts = readFields(list, options.fields);
  const fields = options.fields ? [...options.fields.keys()] : [0];
  const matcher = new ItemMatcher(texts, fields.length, caches);
  const signatures = new Signatures(matcher.tables, fields.length, WORD_START | INITIAL | AFTER_SPACE);

  return (query, limit = Number.POSITIVE_INFINITY) => {
    checkString(query, "query");
    checkLimit(limit);
    const compiled = compileQuery(query, caches, minTypoLength);
    if (compiled === null || limit === 0) {
      return list.slice(0, limit).map((item, index) => ({ item, index, score: 1, ranges: fields.map(() => []) }));
    }
    return bestItems(compiled, matcher, signatures, limit).map(({ index, score, hits }) => ({
      item: list[index]!,
      index,
      score,
      ranges: fields.map((field) => rangesIn(texts[index * fields.length + field]!, field, hits)),
    }));
  };
}
