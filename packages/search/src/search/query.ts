import { parseQuery } from "../highlight/query";
import { type KeyCache, plainCache } from "../keys/key-cache";
import { lenient } from "../lenient/lenient";
import { keysOf } from "../lenient/needle";
import { Automaton } from "../list-index/automaton";
import { ACCENTED, type KeyTable, PIECE } from "../list-index/key-table";
import { ANY_UNIT, DECIMAL, REQUIRED, searchTable, unitInView } from "./letters";
import { piecesOf } from "./pieces";

// Typos and accents are tried word by word and place by place. These limits keep the time linear in the text.
const MOST_WORDS_FOR_TYPOS = 16;
const LONGEST_WORD = 64;

/** A word of the query, in one spelling and one view. */
export interface WordKey {
  /** An index into `SearchQuery.counts`. */
  readonly word: number;
  /** Empty if the word has no use for this spelling or view. */
  readonly key: string;
  /** The accents that were typed, each at the offset of its letter in the key. */
  readonly accents: readonly (readonly [offset: number, accents: string])[];
  /** Whether punctuation was typed and the key leaves it out or changes it, anywhere or at an end. */
  readonly dropsPunctuation: boolean;
  readonly dropsEdge: boolean;
  readonly allowsTypo: boolean;
}

export interface WordKeys {
  readonly keys: readonly WordKey[];
  readonly automaton: Automaton;
}

export interface SpelledWords {
  /** An index into the locale's caches, and into the tables that are made with them. */
  readonly spelling: number;
  /** Without the punctuation that may be left out. */
  readonly loose: WordKeys;
  /** With it. Null if no word has any. */
  readonly literal: WordKeys | null;
}

export interface SearchQuery {
  /** The words in the order typed. A word that is repeated has the same number each time. */
  readonly words: readonly number[];
  /** The indexes of `words`, with the longest words first and equal words together. */
  readonly longestFirst: readonly number[];
  /** How often each word was typed. */
  readonly counts: readonly number[];
  /** The plain spelling first. */
  readonly spellings: readonly SpelledWords[];
}

/** Null if the query is blank. */
export function compileQuery(query: string, caches: readonly KeyCache[], minTypoLength: number): SearchQuery | null {
  const typed = splitWords(query);
  if (typed.length === 0) return null;
  const different = [...new Set(typed)];
  const numbers = new Map(different.map((word, i) => [word, i]));
  const words = typed.map((word) => numbers.get(word)!);
  const counts = different.map(() => 0);
  for (const word of words) counts[word]!++;
  const longestFirst = [...words.keys()].sort((a, b) => typed[b]!.length - typed[a]!.length || words[a]! - words[b]!);

  const fewest = words.length <= MOST_WORDS_FOR_TYPOS ? minTypoLength : Infinity;
  const usedCaches = different.map((word) => keysOf(caches, word).map(({ cache }) => cache));
  const spellings = caches.flatMap((cache, spelling) => {
    const texts = different.map((word, i) => (usedCaches[i]!.includes(cache) ? word : ""));
    if (texts.every((text) => text === "")) return [];
    const table = searchTable(cache, texts);
    const loose = texts.map((text, word) => wordKey(table, word, text, REQUIRED, fewest));
    const literal = loose.flatMap(({ word, dropsPunctuation }) =>
      dropsPunctuation ? wordKey(table, word, texts[word]!, ANY_UNIT, Infinity) : [],
    );
    return { spelling, loose: withAutomaton(loose), literal: literal.length > 0 ? withAutomaton(literal) : null };
  });
  return { words, longestFirst, counts, spellings };
}

/** A word ends at whitespace, or at a comma or slash before a letter: "berg,ida", "comp/button". */
function splitWords(query: string): string[] {
  const comparison = lenient();
  const words = parseQuery(query, comparison)
    .text.replace(/[,，、،/\\](?=\p{L})/gu, "$& ")
    .split(/\p{White_Space}+/u)
    .filter((word) => !comparison.equals(word, ""));
  // Punctuation on its own is left out, as in "rock & roll", unless nothing else was typed.
  const { flags, offsets } = searchTable(plainCache(), words);
  const others = words.filter((_, i) => flags.subarray(offsets[i], offsets[i + 1]).some((unit) => unit & REQUIRED));
  return others.length > 0 ? others : words;
}

function wordKey(table: KeyTable, word: number, text: string, view: number, minTypoLength: number): WordKey {
  const { units, flags, offsets } = table;
  const start = offsets[word]!;
  const end = offsets[word + 1]!;
  const pieces = table.accented[word] && end - start <= LONGEST_WORD ? piecesOf(text) : null;
  const accents: [number, string][] = [];
  let key = "";
  for (let at = start, piece = -1; at < end; at++) {
    if (flags[at]! & PIECE) piece++;
    if (!(flags[at]! & view)) continue;
    if (pieces && flags[at]! & ACCENTED) accents.push([key.length, pieces[piece]!.accents]);
    key += String.fromCharCode(unitInView(units[at]!, flags[at]!, view));
  }
  return {
    word,
    key,
    accents,
    dropsPunctuation:
      view !== ANY_UNIT && flags.subarray(start, end).some((unit) => !(unit & REQUIRED) || unit & DECIMAL),
    dropsEdge: !(flags[start]! & flags[end - 1]! & view),
    allowsTypo: key.length <= LONGEST_WORD && !/\d/.test(key) && countLetters(text, key) >= minTypoLength,
  };
}

/** The key alone would count "ß" as two letters, and the text alone an accent as one. */
function countLetters(text: string, key: string): number {
  const letters = (of: string): number => of.match(/[\p{L}\p{M}]/gu)?.length ?? 0;
  return Math.min(letters(key), letters(text.normalize("NFD")));
}

function withAutomaton(keys: readonly WordKey[]): WordKeys {
  return { keys, automaton: new Automaton(keys.map(({ key }) => key)) };
}
