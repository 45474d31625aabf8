import { unitAt } from "@selvage/strings";
import { isPunctuation } from "../list-index/punctuation";
import { MOST_WORDS, rowsOf, type Signatures, type Ways, wordStartRow } from "../list-index/signatures";
import { firstWordTest, NO_PLACE } from "./first-word";
import { INITIALS, LETTERS } from "./hit";
import type { ItemMatcher } from "./item-matcher";
import type { SearchQuery, SpelledWords, WordKey } from "./query";
import { highestScore, INSIDE_WORD, WHOLE_FIELD } from "./rating";
import { type Found, TopItems } from "./top-items";

// The search's fast path. It gives what matching every item and sorting would give. It asks the signatures for the
// items that could score best, and goes on to the others only while there is room in the results. For the best 50 of
// 100,000 names, a common start takes TODO ms with it, and TODO ms without.

export function bestItems(query: SearchQuery, matcher: ItemMatcher, signatures: Signatures, limit: number): Found[] {
  const { words, counts, spellings } = query;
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

  const keysByWord = counts.slice(0, MOST_WORDS).map((_, word) => spellings.flatMap((keys) => keyToAsk(keys, word)));
  const anywhere = keysByWord.map((keys) => keys.map(({ key }) => rowsOf(key)));
  // Only the first word must start a word, since a later one may go on where it ends, as in "wi fi".
  matchLetters([keysByWord[0]!.map(({ key }) => startRows(key)), ...anywhere.slice(1)]);
  if (best.hasRoomFor(highestByPlace[INSIDE_WORD]!, 0)) matchLetters(anywhere);
  // One letter has no other kind of match.
  if (
    best.hasRoomFor(highestOfOtherKinds, 0) &&
    spellings.some(({ loose }) => loose.keys.some(({ key }) => key.length > 1))
  ) {
    for (const index of signatures.candidates(keysByWord.map((keys) => keys.flatMap(waysOfAnyKind)))) {
      if (!isDone[index]) match(index, highestOfOtherKinds);
    }
  }
  return best.cut();
}

function waysOfAnyKind({ key, allowsTypo }: WordKey): number[][] {
  return [initialsRows(key), ...(allowsTypo ? typoWays(key) : []), rowsOf(key)];
}

/** A decimal sign may be written in several ways, so punctuation is only asked for if the word has nothing else. */
function keyToAsk({ loose, literal }: SpelledWords, word: number): WordKey[] {
  const units = loose.keys[word]!.key.split("");
  const key = units.filter((unit) => !isPunctuation(unitAt(unit, 0))).join("");
  return key === "" ? (literal?.keys.filter((other) => other.word === word) ?? []) : [{ ...loose.keys[word]!, key }];
}

function startRows(key: string): number[] {
  return [...initialsRows(key[0]!), ...rowsOf(key)];
}

function initialsRows(key: string): number[] {
  return key
    .split("")
    .flatMap((unit) => (isPunctuation(unitAt(unit, 0)) ? rowsOf(unit) : wordStartRow(unitAt(unit, 0))));
}

/** A typo at some offset leaves what is before it, the next letter, and what is after that. */
function typoWays(key: string): number[][] {
  const ways: number[][] = [];
  for (let at = 1; at < key.length; at++) {
    ways.push([...rowsOf(key.slice(at + 2)), ...startRows(key.slice(0, at)), ...rowsOf(key.slice(at + 1, at + 2))]);
  }
  return ways;
}
