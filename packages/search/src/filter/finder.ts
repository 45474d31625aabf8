import type { Comparison, Match } from "@selvage/span";
import { rangesOf } from "../highlight/highlight";
import type { Query } from "../highlight/query";
import { type Leniency, leniencyOf } from "../lenient/lenient";
import { KeyTable } from "../list-index/key-table";
import { Signatures } from "../list-index/signatures";
import { wordStarts } from "../words/words";
import { accentsOf, accentTest } from "./accents";
import { IndexedQuery } from "./indexed-query";
import { KeyRanges, LONGEST_TEXT, MANY_RESULTS } from "./key-ranges";
import { placeOf, TEXT_START, WHOLE_TEXT, WORD_START } from "./place";
import { ACCENTS_AS_TYPED, type AccentRank, OTHER_ACCENTS, Ranking } from "./ranking";

/** Gives the indexes of the best texts, in order, and a way to get the ranges of each. The query must have a term. */
type Finder = (query: Query, limit: number) => { best: number[]; rangesAt(index: number): Match[] };
type AccentTest = ReturnType<typeof accentTest>;

export function createFinder(texts: readonly string[], comparison: Comparison): Finder {
  const leniency = leniencyOf(comparison);
  return leniency ? indexedFinder(texts, comparison, leniency) : plainFinder(texts, comparison);
}

function plainFinder(texts: readonly string[], comparison: Comparison): Finder {
  const starts = wordStarts(comparison);
  return (query, limit) => {
    const ranking = new Ranking(limit);
    const hasTypedAccents = accentTest(query.terms, comparison);
    texts.forEach((text, index) => {
      const place = placeOf(text, query, comparison, starts);
      if (place <= ranking.worstPlace(ACCENTS_AS_TYPED)) {
        ranking.add(index, place, accentRank(text, place, hasTypedAccents));
      }
    });
    return { best: ranking.best(), rangesAt: (index) => rangesOf(texts[index]!, query.terms, comparison)! };
  };
}

function indexedFinder(texts: readonly string[], comparison: Comparison, { caches, edges }: Leniency): Finder {
  const starts = wordStarts(comparison);
  const tables = caches.map((cache) => new KeyTable(cache, texts));
  const signatures = new Signatures(tables);
  const { accented } = tables[0]!;
  let keyRanges: KeyRanges | undefined;

  return (query, limit) => {
    const ranking = new Ranking(limit);
    const hasTypedAccents = accentTest(query.terms, comparison);
    const indexed = new IndexedQuery(query, caches, tables);
    for (const index of signatures.candidates(indexed.ways())) {
      const lacksAccents = hasTypedAccents !== null && accented[index] !== 1;
      const worst = ranking.worstPlace(lacksAccents ? OTHER_ACCENTS : ACCENTS_AS_TYPED);
      let place = indexed.placeAtStart(index);
      if (place > TEXT_START && worst >= WORD_START) place = indexed.placeInside(index);
      // The index knows nothing of `wholeWords` and `wordStarts`, so with those it only narrows the search.
      if (place <= worst && edges !== "none") place = placeOf(texts[index]!, query, comparison, starts);
      if (place > worst) continue;
      ranking.add(index, place, lacksAccents ? OTHER_ACCENTS : accentRank(texts[index]!, place, hasTypedAccents));
    }

    const best = ranking.best();
    const fromText = (index: number): Match[] => rangesOf(texts[index]!, query.terms, comparison)!;
    if (best.length < MANY_RESULTS || edges !== "none" || indexed.spellings.length > 1)
      return { best, rangesAt: fromText };
    keyRanges ??= new KeyRanges(tables[0]!, texts);
    const fromKeys = keyRanges.of(indexed.spellings[0]!);
    return { best, rangesAt: (index) => (texts[index]!.length > LONGEST_TEXT ? fromText(index) : fromKeys(index)) };
  };
}

function accentRank(text: string, place: number, hasTypedAccents: AccentTest): AccentRank {
  // People who type no accents may not be able to, so only an exact "resume" moves ahead of "résumé".
  const isAsTyped = hasTypedAccents?.(text) ?? (place !== WHOLE_TEXT || accentsOf(text).size === 0);
  return isAsTyped ? ACCENTS_AS_TYPED : OTHER_ACCENTS;
}
