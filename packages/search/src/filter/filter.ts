import { checkString, wrongType } from "@selvage/arguments";
import type { Comparison, Match } from "@selvage/span";
import { checkComparison } from "../create-comparison";
import { rangesOf } from "../highlight/highlight";
import { parseQuery, type Query } from "../highlight/query";
import { leniencyOf, lenient } from "../lenient/lenient";
import { ListIndex } from "../list-index/list-index";
import { wordStarts } from "../words/words";
import { accentsOf, accentTest } from "./accents";
import { NOWHERE, placeOf, WHOLE_TEXT } from "./place";
import { ACCENTS_AS_TYPED, OTHER_ACCENTS, Ranking } from "./ranking";

/**
 * How {@link createFilter} reads and compares its items.
 *
 * @example
 * ```js
 * const options = { text: (city) => city.name, comparison: lenient("de") };
 * createFilter([{ name: "Köln" }], options)("koeln").length; // => 1
 * ```
 */
export interface FilterOptions<T> {
  /** Gives the text to search in an item. It is called once for each. Not needed if the items are strings. */
  text?: ((item: T) => string) | undefined;
  /** How to compare the query with an item's text. The default is `lenient()`. */
  comparison?: Comparison | undefined;
}

/**
 * An item that a filter found.
 *
 * @example
 * ```js
 * createFilter(["Bern", "Zürich"])("zur"); // => [{ item: "Zürich", index: 1, ranges: [{ start: 0, end: 3 }] }]
 * ```
 */
export interface FilterResult<T> {
  /** The item itself, as it is in the list. */
  item: T;
  /** The item's index in the list that the filter was made from. */
  index: number;
  /** What to mark in the item's text, as {@link highlight} gives it. */
  ranges: Match[];
}

/**
 * Prepares a list once, and returns a function that filters it for a query. An item must have every word of the query.
 * Items that equal the query come first, then those that start with it, those that have it at the start of a word,
 * and the rest. Within each group, items with the accents that were typed come first; then the list's order decides.
 * Later changes to the list are not seen.
 *
 * @returns A function that gives the best `limit` results (by default, all), or an empty array if nothing matches. A
 * blank query gives all items. It throws a RangeError if `limit` is negative or a fraction.
 * @throws TypeError if `items` is not an array, an item's text is not a string, or an option has the wrong type.
 *
 * @example
 * ```js
 * const filter = createFilter(["Obernau", "Alt-Bern", "Bernau", "Bern", "Basel"]);
 * filter("bern").map(({ item }) => item); // => ["Bern", "Bernau", "Alt-Bern", "Obernau"]
 * filter("bern", 1); // => [{ item: "Bern", index: 3, ranges: [{ start: 0, end: 4 }] }]
 * ```
 */
export function createFilter<T>(
  items: readonly T[],
  options: FilterOptions<T> = {},
): (query: string, limit?: number) => FilterResult<T>[] {
  if (!Array.isArray(items)) throw wrongType("items", items, "an array");
  checkOptions(options);
  const { text: textOf, comparison = lenient() } = options;
  const list: T[] = Array.from(items);
  const texts = list.map((item, index) => readText(item, index, textOf));
  const rank = createRanker(texts, comparison);

  return (query, limit = Number.POSITIVE_INFINITY) => {
    checkString(query, "query");
    checkLimit(limit);
    const parsed = parseQuery(query, comparison);
    const { terms } = parsed;
    if (terms.length === 0) return list.slice(0, limit).map((item, index) => ({ item, index, ranges: [] }));
    return rank(parsed, limit).map((index) => ({
      item: list[index]!,
      index,
      ranges: rangesOf(texts[index]!, terms, comparison)!,
    }));
  };
}

/** The function that it returns gives the indexes of the best texts, in order. */
function createRanker(texts: readonly string[], comparison: Comparison): (query: Query, limit: number) => number[] {
  const starts = wordStarts(comparison);
  const leniency = leniencyOf(comparison);
  const prepared = leniency && new ListIndex(leniency.caches, texts);

  return (query, limit) => {
    const ranking = new Ranking(limit);
    const hasTypedAccents = accentTest(query.terms, comparison);

    function add(index: number, place: number): void {
      if (place === NOWHERE || place > ranking.worstPlace(ACCENTS_AS_TYPED)) return;
      const text = texts[index]!;
      // People who type no accents may not be able to, so only an exact "resume" moves ahead of "résumé".
      const isAsTyped = hasTypedAccents?.(text) ?? (place !== WHOLE_TEXT || accentsOf(text).size === 0);
      ranking.add(index, place, isAsTyped ? ACCENTS_AS_TYPED : OTHER_ACCENTS);
    }
    const compareAndAdd = (index: number): void => add(index, placeOf(texts[index]!, query, comparison, starts));

    const hasAccents = hasTypedAccents !== null;
    // The index knows nothing of `wholeWords` and `wordStarts`, so with those it only narrows the search.
    if (prepared) prepared.search(query, hasAccents, ranking, leniency.edges === "none" ? add : compareAndAdd);
    else for (let index = 0; index < texts.length; index++) compareAndAdd(index);
    return ranking.best();
  };
}

function checkOptions<T>(options: FilterOptions<T>): void {
  if (typeof options !== "object" || options === null) {
    throw wrongType("options", options, "an object such as { text, comparison }");
  }
  if ("matchPrefix" in options) throw new TypeError("options is a comparison: pass it as { comparison }");
  if (options.text !== undefined && typeof options.text !== "function") {
    throw wrongType("text", options.text, "a function such as (item) => item.name");
  }
  if (options.comparison !== undefined) checkComparison(options.comparison);
}

function readText<T>(item: T, index: number, textOf: FilterOptions<T>["text"]): string {
  const text = textOf ? textOf(item) : item;
  if (typeof text === "string") return text;
  throw textOf
    ? wrongType(`the text of items[${index}]`, text, "a text function that returns a string for every item")
    : wrongType(`items[${index}]`, text, "strings, or an option such as { text: (item) => item.name }");
}

function checkLimit(limit: number): void {
  const wanted = "an integer of 0 or more, or leave it out";
  if (typeof limit !== "number") throw wrongType("limit", limit, wanted);
  if (limit < 0 || Math.floor(limit) !== limit) throw new RangeError(`limit is ${limit}: pass ${wanted}`);
}
