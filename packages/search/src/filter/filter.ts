import { checkString, wrongType } from "@selvage/arguments";
import type { Comparison, Match } from "@selvage/span";
import { checkComparison } from "../compiled-comparison";
import { rangesOf } from "../highlight/highlight";
import { matchesOfEach } from "../highlight/matches-of-each";
import { parseQuery, type Query } from "../highlight/query";
import { accentsOf, hasAccents } from "../keys/accents";
import { leniencyOf, lenient } from "../lenient/lenient";
import { checkItems, checkLimit } from "../list-index/arguments";
import { KeyTable } from "../list-index/key-table";
import { Signatures } from "../list-index/signatures";
import { TopItems } from "../list-index/top-items";
import { wordStarts } from "../words/words";
import { IndexedQuery } from "./indexed-query";
import { NOWHERE, placeOf, WHOLE_TEXT, WORD_START } from "./place";

// An item's group is its place. Its score is one of these.
const ACCENTS_AS_TYPED = 1;
const OTHER_ACCENTS = 0;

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
  checkItems(items);
  checkOptions(options);
  const { text: textOf, comparison = lenient() } = options;
  const list: T[] = Array.from(items);
  const texts = list.map((item, index) => readText(item, index, textOf));
  const starts = wordStarts(comparison);
  const leniency = leniencyOf(comparison);
  // Only `lenient` has keys. With any other comparison each text is searched.
  const tables = leniency?.caches.map((cache) => new KeyTable(cache, texts));
  const signatures = tables && new Signatures(tables, texts.length);
  const accented = tables?.[0]?.accented;

  /** The query must have a term, and the limit must be 1 or more. */
  function find(query: Query, limit: number): FilterResult<T>[] {
    const best = new TopItems(limit);
    const hasTypedAccents = accentTest(query.terms, comparison);
    const indexed = tables && new IndexedQuery(query, tables);
    function rank(index: number): void {
      const highest = hasTypedAccents && accented?.[index] === 0 ? OTHER_ACCENTS : ACCENTS_AS_TYPED;
      let place = indexed?.place(index, best.hasRoomFor(WORD_START, highest, index)) ?? WHOLE_TEXT;
      if (place === NOWHERE || !best.hasRoomFor(place, highest, index)) return;
      const text = texts[index]!;
      // So far that is the best place that the text may have. The index knows nothing of `wholeWords` and `wordStarts`.
      if (leniency?.edges !== "none") place = placeOf(text, query, comparison, starts);
      if (place === NOWHERE || !best.hasRoomFor(place, highest, index)) return;
      // People who type no accents may not be able to, so only an exact "resume" moves ahead of "résumé".
      const isAsTyped = hasTypedAccents
        ? highest === ACCENTS_AS_TYPED && hasTypedAccents(text)
        : place !== WHOLE_TEXT || accentsOf(text).size === 0;
      best.add({ group: place, score: isAsTyped ? ACCENTS_AS_TYPED : OTHER_ACCENTS, index });
    }
    if (indexed) signatures!.forEachCandidate(indexed.rows(), rank);
    else for (const index of texts.keys()) rank(index);
    return best.cut().map(({ index }) => {
      const fromKeys = leniency?.edges === "none" && indexed!.ranges(index, texts[index]!);
      return { item: list[index]!, index, ranges: fromKeys || rangesOf(texts[index]!, query.terms, comparison)! };
    });
  }

  return (query, limit = Number.POSITIVE_INFINITY) => {
    checkString(query, "query");
    checkLimit(limit);
    const parsed = parseQuery(query, comparison);
    if (parsed.terms.length > 0 && limit > 0) return find(parsed, limit);
    return list.slice(0, limit).map((item, index) => ({ item, index, ranges: [] }));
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

/** A test of whether each term has a match with its accents. Null if the terms have none. */
function accentTest(allTerms: readonly string[], comparison: Comparison): ((text: string) => boolean) | null {
  const terms = allTerms.filter((term) => accentsOf(term).size > 0);
  if (terms.length === 0) return null;
  const typed = terms.map((term) => accentsOf(term));
  return (text) =>
    matchesOfEach(text, terms, comparison).every((matches, i) =>
      matches.some(({ start, end }) => {
        const written = accentsOf(text.slice(start, end));
        return hasAccents(typed[i]!, (offset) => written.get(offset));
      }),
    );
}
