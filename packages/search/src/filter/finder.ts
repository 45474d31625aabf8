import type { Comparison } from "@selvage/span";
import { matchesOfEach } from "../highlight/matches-of-each";
import type { Query } from "../highlight/query";
import { accentsOf, hasAccents } from "../keys/accents";
import { leniencyOf } from "../lenient/lenient";
import { KeyTable } from "../list-index/key-table";
import { Signatures } from "../list-index/signatures";
import { type Ranked, TopItems } from "../list-index/top-items";
import { wordStarts } from "../words/words";
import { IndexedQuery } from "./indexed-query";
import { NOWHERE, placeOf, WHOLE_TEXT, WORD_START } from "./place";

// An item's group is its place. Its score is one of these.
const ACCENTS_AS_TYPED = 1;
const OTHER_ACCENTS = 0;

/** Gives the best texts, in order. The query must have a term, and the limit must be 1 or more. */
type Finder = (query: Query, limit: number) => Ranked[];

export function createFinder(texts: readonly string[], comparison: Comparison): Finder {
  const starts = wordStarts(comparison);
  const leniency = leniencyOf(comparison);
  // Only `lenient` has keys. With any other comparison each text is searched.
  const tables = leniency?.caches.map((cache) => new KeyTable(cache, texts));
  const signatures = tables && new Signatures(tables, texts.length);
  const accented = tables?.[0]?.accented;

  return (query, limit) => {
    const best = new TopItems(limit);
    const hasTypedAccents = accentTest(query.terms, comparison);
    const indexed = tables && new IndexedQuery(query, tables);
    for (const index of indexed ? signatures!.candidates(indexed.rows()) : [...texts.keys()]) {
      const highest = hasTypedAccents && accented?.[index] === 0 ? OTHER_ACCENTS : ACCENTS_AS_TYPED;
      let place = indexed?.place(index, best.hasRoomFor(WORD_START, highest, index)) ?? WHOLE_TEXT;
      if (place === NOWHERE || !best.hasRoomFor(place, highest, index)) continue;
      const text = texts[index]!;
      // So far that is the best place that the text may have. The index knows nothing of `wholeWords` and `wordStarts`.
      if (leniency?.edges !== "none") place = placeOf(text, query, comparison, starts);
      if (place === NOWHERE || !best.hasRoomFor(place, highest, index)) continue;
      // People who type no accents may not be able to, so only an exact "resume" moves ahead of "résumé".
      const isAsTyped = hasTypedAccents
        ? highest === ACCENTS_AS_TYPED && hasTypedAccents(text)
        : place !== WHOLE_TEXT || accentsOf(text).size === 0;
      best.add({ group: place, score: isAsTyped ? ACCENTS_AS_TYPED : OTHER_ACCENTS, index });
    }
    return best.cut();
  };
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
