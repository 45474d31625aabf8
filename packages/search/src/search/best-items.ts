import type { Signatures, Ways } from "../list-index/signatures";
import { firstWordTest, NO_PLACE } from "./first-word";
import { INITIALS, LETTERS } from "./hit";
import type { ItemMatcher } from "./item-matcher";
import type { SearchQuery } from "./query";
import { highestScore, INSIDE_WORD, WHOLE_FIELD } from "./rating";
import { type Found, TopItems } from "./top-items";
import { keysToAsk, waysAnywhere, waysAtWordStart, waysOfAnyKind } from "./ways";

// The search's fast path. It gives what matching every item and sorting would give. It asks the signatures for the
// items that could score best, and goes on to the others only while there is room in the results. For the best 50 of
// 100,000 names, a common start takes 1.7 ms with it, and 270 ms without.

export function bestItems(query: SearchQuery, matcher: ItemMatcher, signatures: Signatures, limit: number): Found[] {
  const { words } = query;
  const best = new TopItems(limit);
  const isDone = new Uint8Array(matcher.items);
  const placeOfFirstWord = firstWordTest(query, matcher);
  const highestByPlace = Array.from({ length: NO_PLACE }, (_, place) => highestScore(words.length, LETTERS, place));
  const highestOfOtherKinds = highestScore(words.length, INITIALS, WHOLE_FIELD);

  function match(index: number, highest: number): void {
    isDone[index] = 1;
    const placement = best.hasRoomFor(highest, index) && matcher.match(query, index);
    if (placement) best.add(index, placement);
  }
  function matchLetters(ways: readonly Ways[]): void {
    for (const index of signatures.candidates(ways)) {
      const place = isDone[index] ? NO_PLACE : placeOfFirstWord(index);
      if (place !== NO_PLACE) match(index, highestByPlace[place]!);
    }
    best.cut();
  }

  const keys = keysToAsk(query);
  matchLetters(waysAtWordStart(keys));
  if (best.hasRoomFor(highestByPlace[INSIDE_WORD]!, 0)) matchLetters(waysAnywhere(keys));
  // A single letter has no other kind of match.
  const hasOtherKinds = query.spellings.some(({ loose }) => loose.keys.some(({ key }) => key.length > 1));
  if (hasOtherKinds && best.hasRoomFor(highestOfOtherKinds, 0)) {
    for (const index of signatures.candidates(waysOfAnyKind(keys))) {
      if (!isDone[index]) match(index, highestOfOtherKinds);
    }
  }
  return best.cut();
}
