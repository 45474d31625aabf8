import { checkString } from "@selvage/arguments";
import { checkItems, checkLimit } from "../list-index/arguments";
import { AFTER_SPACE, INITIAL, WORD_START } from "../list-index/flags";
import { Signatures } from "../list-index/signatures";
import { bestItems } from "./best-items";
import { checkFields, type FieldText, firstText, readFields, type SearchField } from "./fields";
import type { Hit } from "./hit";
import { ItemMatcher } from "./item-matcher";
import { readOptions, type ScoreOptions } from "./options";
import { orderOf } from "./popularity";
import { compileQuery } from "./query";
import { rangesIn, type SearchRange } from "./ranges";

/**
 * How {@link createSearch} reads and matches its items. `Value` is what the functions in `fields` may return, so write
 * `SearchOptions<Post, string | string[]>` if one gives a list.
 *
 * @example
 * ```js
 * const options = { fields: ["name", "town"], locale: "de" };
 * createSearch([{ name: "Ida Berg", town: "Köln" }], options)("ida koeln").length; // => 1
 * ```
 */
export interface SearchOptions<T, Value = FieldText> extends ScoreOptions {
  /** What to search in an item, with the most important first. Each is read once. The default is the item itself. */
  fields?: readonly SearchField<T, Value>[] | undefined;
  /**
   * How much an item is wanted, such as a city's population. Greater is better. It is read once. It orders the items
   * that match about equally well, and changes nothing else.
   */
  popularity?: ((item: T) => number) | undefined;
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
  /** Above 0 and at most 1. Higher is better. Compare only scores of one query. The popularity is no part of it. */
  score: number;
  /** `ranges[i]` is what to mark in `fields[i]`, in order. Pass it to {@link splitMatches}. */
  ranges: SearchRange[][];
}

/**
 * Prepares a list once, and returns a function that ranks it for a query. Each word of the query must match in some
 * field, at a place of its own. From best to worst, a word matches as {@link lenient} finds it but with any punctuation
 * ("obrien"), as the first letters of words in a row ("qo" for "Quick open"), or with one typo ("protugal").
 * Later changes to the list are not seen.
 *
 * @returns A function that gives the best `limit` results (by default, all), or an empty array if nothing matches. The
 * list's order breaks ties, and a blank query gives all items. It throws a RangeError if `limit` is negative or a fraction.
 * @throws TypeError if `items` is not an array, an option or a popularity has the wrong type, or a field is not a
 * string, a number, null, undefined or an array of those.
 * @throws RangeError if `fields` is empty, a popularity is not finite, or `minTypoLength` is below 3 or a fraction.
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
  options: SearchOptions<T, FieldText | readonly FieldText[]> = {},
): (query: string, limit?: number) => SearchResult<T>[] {
  checkItems(items);
  const settings = readOptions(options);
  if (options.fields !== undefined) checkFields(options.fields);
  const list: T[] = Array.from(items);
  const order = options.popularity === undefined ? undefined : orderOf(list, options.popularity);
  const texts = readFields(list, order?.indexes, options.fields);
  const fields = options.fields ? [...options.fields.keys()] : [0];
  const matcher = new ItemMatcher(texts, settings.caches);
  const wordStart = WORD_START | INITIAL | AFTER_SPACE;
  const signatures = new Signatures(matcher.tables, list.length, (item) => firstText(texts, item), wordStart);
  const hasAmpersand = matcher.tables[0]!.units.includes("&".charCodeAt(0));

  function resultOf(item: number, score: number, hits: readonly Hit[]): SearchResult<T> {
    const index = order?.indexes[item] ?? item;
    return { item: list[index]!, index, score, ranges: fields.map((field) => rangesIn(texts, item, field, hits)) };
  }

  return (query, limit = Number.POSITIVE_INFINITY) => {
    checkString(query, "query");
    checkLimit(limit);
    const compiled = compileQuery(query, settings, hasAmpersand);
    if (compiled === null || limit === 0) return list.slice(0, limit).map((_, item) => resultOf(item, 1, []));
    const best = bestItems(compiled, { matcher, signatures, ranks: order?.ranks }, limit);
    return best.map(({ index, score, hits }) => resultOf(index, score, hits));
  };
}
