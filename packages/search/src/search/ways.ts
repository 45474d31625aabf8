import { unitAt } from "@selvage/strings";
import { isPunctuation } from "../list-index/punctuation";
import { MOST_WORDS, rowsOf, type Ways, wordStartRow } from "../list-index/signatures";
import type { SearchQuery, SpelledWords, WordKey } from "./query";

// What to ask the signatures for, so that they rule out no item that has a match.

/** For each word, its key in each spelling. */
type Keys = readonly (readonly WordKey[])[];

export function keysToAsk({ counts, spellings }: SearchQuery): Keys {
  return counts.slice(0, MOST_WORDS).map((_, word) => spellings.flatMap((keys) => keyToAsk(keys, word)));
}

/** Only the first word must start a word, since a later one may go on where it ends, as in "wi fi". */
export function waysAtWordStart([first, ...others]: Keys): Ways[] {
  return [first!.map(({ key }) => startRows(key)), ...waysAnywhere(others)];
}

export function waysAnywhere(words: Keys): Ways[] {
  return words.map((keys) => keys.map(({ key }) => rowsOf(key)));
}

export function waysOfAnyKind(words: Keys): Ways[] {
  return words.map((keys) =>
    keys.flatMap(({ key, allowsTypo }) => [rowsOf(key), initialsRows(key), ...(allowsTypo ? typoWays(key) : [])]),
  );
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
