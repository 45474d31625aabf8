import { unitAt } from "@selvage/strings";
import { MOST_WORDS, type Rows, type Signatures, wordStartRow } from "../list-index/signatures";
import { type Ranked, TopItems } from "../list-index/top-items";
import { firstWordTest } from "./first-word";
import { type Hit, INITIALS, LETTERS } from "./hit";
import type { ItemMatcher } from "./item-matcher";
import type { Lookup, SearchQuery } from "./query";
import { bestRating, INSIDE_WORD, type Rating, WHOLE_FIELD } from "./rating";

// The search's fast path. It gives what matching every item and sorting would give. It asks the signatures for the
// items that could rank best, and goes on to the others only while there is room in the results. For the best 50 of
// 100,000 names, a common start takes 1.7 ms with it, and 270 ms without.

type SearchIndex = { matcher: ItemMatcher; signatures: Signatures; ranks: Uint32Array | undefined };
type Found = Ranked & { hits: readonly Hit[] };

export function bestItems(query: SearchQuery, { matcher, signatures, ranks }: SearchIndex, limit: number): Found[] {
  const best = new TopItems<Found>(limit);
  const isDone = new Uint8Array(signatures.items);
  const groupOf = (tier: number, item: number): number => (ranks ? tier * ranks.length + ranks[item]! : 0);
  const hasRoomFor = ({ tier, score }: Rating, item: number): boolean =>
    best.hasRoomFor(groupOf(tier, item), score, item);

  /** `bestOf` gives a rating that the item cannot beat, or null to leave it for later. */
  function matchAll(rows: readonly Rows[][], bestOf: (item: number) => Rating | null): void {
    signatures.forEachCandidate(rows, (index) => {
      const rating = isDone[index] ? null : bestOf(index);
      if (rating === null) return;
      isDone[index] = 1;
      const found = hasRoomFor(rating, index) && matcher.match(query, index);
      if (found) best.add({ group: groupOf(found.tier, index), score: found.score, index, hits: found.hits });
    });
    best.cut();
  }

  const [letters = [], ...otherKinds] = query.lookups;
  const bestByFirstWord = firstWordTest(query, matcher);
  const insideWord = bestRating(query.words.length, matcher.items.fields, LETTERS, INSIDE_WORD, 0);
  const otherKind = bestRating(query.words.length, matcher.items.fields, INITIALS, WHOLE_FIELD, 0);
  matchAll(rowsToAsk(query, letters, true), bestByFirstWord);
  if (hasRoomFor(insideWord, 0)) matchAll(rowsToAsk(query, letters, false), bestByFirstWord);
  // A single letter has no other kind of match.
  if (otherKinds.flat().length > 0 && hasRoomFor(otherKind, 0)) {
    matchAll(rowsToAsk(query, query.lookups.flat(), false), () => otherKind);
  }
  return best.cut();
}

/** With `atWordStart`, only the first word must start a word. A later one may go on where it ends, as in "wi fi". */
function rowsToAsk({ counts }: SearchQuery, lookups: readonly Lookup[], atWordStart: boolean): Rows[][] {
  const choicesByWord = counts.slice(0, MOST_WORDS).map((): Rows[] => []);
  for (const { way, keys } of lookups) {
    for (const { word, key } of keys) {
      const start = atWordStart && word === 0 ? [wordStartRow(unitAt(key, 0))] : [];
      choicesByWord[word]?.push(...way.rows(key).map((rows) => [...start, ...rows]));
    }
  }
  return choicesByWord;
}
