import { unitAt } from "@selvage/strings";
import { isPunctuation } from "../list-index/punctuation";
import { MOST_WORDS, rowsOf, type Signatures, type Ways, wordStartRow } from "../list-index/signatures";
import { INITIALS, LETTERS } from "./hit";
import type { ItemMatcher } from "./item-matcher";
import type { Placement } from "./placement";
import type { SearchQuery, SpelledWords, WordKey } from "./query";
import { highestScore, INSIDE_WORD, WHOLE_FIELD } from "./rating";

// The search's fast path. It gives what matching every item and sorting would give. It asks the signatures for the
// items that could score best, and goes on to the others only while there is room in the results. For the best 50 of
// 100,000 names, a common start takes TODO ms with it, and TODO ms without.

export interface Found extends Placement {
  readonly index: number;
}

export function bestItems(query: SearchQuery, matcher: ItemMatcher, signatures: Signatures, limit: number): Found[] {
  let best: Found[] = [];
  let lowest = 0;
  function cut(): void {
    best = best.sort((a, b) => b.score - a.score || a.index - b.index).slice(0, limit);
    if (best.length === limit) lowest = best[limit - 1]!.score;
  }

  let tried: number[] = [];
  for (const { highest, words } of rounds(query)) {
    if (lowest > highest) break;
    // Each round has all the candidates of the one before it.
    const candidates = signatures.candidates(words());
    let passed = 0;
    for (const index of candidates) {
      if (index === tried[passed]) {
        passed++;
        continue;
      }
      const placement = matcher.match(query, index);
      if (placement === null || placement.score < lowest) continue;
      if (best.push({ index, score: placement.score, hits: placement.hits }) >= 2 * limit) cut();
    }
    cut();
    tried = candidates;
  }
  return best;
}

/** Each round says what to ask the signatures for, and the highest score of an item that the rounds before it missed. */
function rounds({ words, counts, spellings }: SearchQuery): { highest: number; words(): Ways[] }[] {
  const keysByWord = counts.slice(0, MOST_WORDS).map((_, word) => spellings.flatMap((keys) => keyToAsk(keys, word)));
  const anywhere = keysByWord.map((keys) => keys.map(({ key }) => rowsOf(key)));
  // A later word may go on where the first one ends, as in "wi fi".
  const atWordStart = [keysByWord[0]!.map(({ key }) => startRows(key)), ...anywhere.slice(1)];
  const anyKind = (): Ways[] =>
    keysByWord.map((keys) =>
      keys.flatMap(({ key, allowsTypo }) => [rowsOf(key), initialsRows(key), ...(allowsTypo ? typoWays(key) : [])]),
    );
  return [
    { highest: 1, words: () => atWordStart },
    { highest: highestScore(words.length, LETTERS, INSIDE_WORD), words: () => anywhere },
    { highest: highestScore(words.length, INITIALS, WHOLE_FIELD), words: anyKind },
  ];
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
