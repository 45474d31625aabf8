import { parseQuery } from "../highlight/query";
import { type Accents, accentsOf } from "../keys/accents";
import { plainCache } from "../keys/key-cache";
import { lenient } from "../lenient/lenient";
import { keysOf } from "../lenient/needle";
import { Automaton } from "../list-index/automaton";
import { ANY_UNIT, DECIMAL, REQUIRED } from "../list-index/flags";
import type { KeyTable } from "../list-index/key-table";
import { INITIALS, LETTERS, TYPO } from "./hit";
import { searchTable, unitInView } from "./letters";
import type { Settings } from "./options";
import { WAYS, type Way } from "./ways";

// Typos and accents are tried word by word and place by place. These limits keep the time linear in the text.
const MOST_WORDS_FOR_TYPOS = 16;
const LONGEST_WORD = 64;

/** A key to look for, for one word of the query in one spelling. */
export interface WordKey {
  /** An index into `SearchQuery.counts`. */
  readonly word: number;
  readonly key: string;
  /** The accents that were typed. */
  readonly accents: Accents;
  /** Whether the key keeps the punctuation that may be left out. */
  readonly isLiteral: boolean;
  /** Whether only the start of what the key stands for was typed: "an" for "&". */
  readonly isUnfinished: boolean;
  /** Whether punctuation was typed and the key leaves it out or changes it, anywhere or at an end. */
  readonly dropsPunctuation: boolean;
  readonly dropsEdge: boolean;
  readonly allowsTypo: boolean;
}

/** The keys that are looked for in one pass over a text. */
export interface Lookup {
  readonly way: Way;
  /** An index into the locale's caches, and into the tables that are made with them. */
  readonly spelling: number;
  readonly keys: readonly WordKey[];
  readonly automaton: Automaton;
}

export interface SearchQuery {
  /** The words in the order typed. A word that is repeated has the same number each time. */
  readonly words: readonly number[];
  /** The indexes of `words`, with the longest words first and equal words together. */
  readonly longestFirst: readonly number[];
  /** How often each word was typed. */
  readonly counts: readonly number[];
  /** For each kind of match, with the plain spelling first. */
  readonly lookups: readonly (readonly Lookup[])[];
}

/** Null if the query is blank. If no text has "&", `seeksAmpersand` may be false, which spares "a" a second pass. */
export function compileQuery(query: string, settings: Settings, seeksAmpersand = true): SearchQuery | null {
  const { caches, minTypoLength } = settings;
  const typed = splitWords(query);
  if (typed.length === 0) return null;
  const different = [...new Set(typed)];
  const numbers = new Map(different.map((word, i) => [word, i]));
  const words = typed.map((word) => numbers.get(word)!);
  const counts = different.map(() => 0);
  for (const word of words) counts[word]!++;
  const longestFirst = [...words.keys()].sort((a, b) => typed[b]!.length - typed[a]!.length || words[a]! - words[b]!);

  const fewest = words.length <= MOST_WORDS_FOR_TYPOS ? minTypoLength : Infinity;
  const spelled = different.map((word) => keysOf(caches, word));
  const lookups = caches.flatMap((cache, spelling) => {
    const table = searchTable(cache, different);
    const all = different.flatMap((text, word) =>
      spelled[word]![spelling] ? wordKeys(table, word, text, fewest) : [],
    );
    return WAYS.flatMap((way) => {
      const keys = all.filter((key) => key.key !== "" && (seeksAmpersand || key.key !== "&") && way.takes(key));
      return keys.length === 0 ? [] : { way, spelling, keys, automaton: new Automaton(keys.map(({ key }) => key)) };
    });
  });
  const byKind = [LETTERS, INITIALS, TYPO].map((kind) => lookups.filter(({ way }) => way.kind === kind));
  return { words, longestFirst, counts, lookups: byKind };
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

/** The word without the punctuation that may be left out, and with it. "and" and each start of it also stand for "&". */
function wordKeys(table: KeyTable, word: number, text: string, minTypoLength: number): WordKey[] {
  const loose = wordKey(table, word, text, REQUIRED, minTypoLength);
  if (loose.dropsPunctuation) return [loose, wordKey(table, word, text, ANY_UNIT, Infinity)];
  if (!"and".startsWith(loose.key) || loose.accents.size > 0) return [loose];
  const isUnfinished = loose.key !== "and";
  return [loose, { ...loose, key: "&", isLiteral: true, isUnfinished, dropsPunctuation: true, allowsTypo: false }];
}

function wordKey(table: KeyTable, word: number, text: string, view: number, minTypoLength: number): WordKey {
  const { units, flags, offsets } = table;
  const start = offsets[word]!;
  const end = offsets[word + 1]!;
  const typed = end - start <= LONGEST_WORD ? accentsOf(text, table.cache) : null;
  const accents = new Map<number, string>();
  let key = "";
  for (let at = start; at < end; at++) {
    if (!(flags[at]! & view)) continue;
    if (typed?.has(at - start)) accents.set(key.length, typed.get(at - start)!);
    key += String.fromCharCode(unitInView(units[at]!, flags[at]!, view));
  }
  const isLiteral = view === ANY_UNIT;
  return {
    word,
    key,
    accents,
    isLiteral,
    isUnfinished: false,
    dropsPunctuation: !isLiteral && flags.subarray(start, end).some((unit) => !(unit & REQUIRED) || unit & DECIMAL),
    dropsEdge: !(flags[start]! & flags[end - 1]! & view),
    allowsTypo: key.length <= LONGEST_WORD && !/\d/.test(key) && countLetters(text, key) >= minTypoLength,
  };
}

/** The key alone would count "ß" as two letters, and the text alone an accent as one. */
function countLetters(text: string, key: string): number {
  const letters = (of: string): number => of.match(/[\p{L}\p{M}]/gu)?.length ?? 0;
  return Math.min(letters(key), letters(text.normalize("NFD")));
}
