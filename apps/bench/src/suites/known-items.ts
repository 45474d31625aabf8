import uFuzzy from "@leeoniya/ufuzzy";
import { prose } from "@selvage/corpus";
import Fuse from "fuse.js";
import fuzzysort from "fuzzysort";
import { matchSorter } from "match-sorter";
import { createFilter, createSearch } from "selvage";
import { startTable } from "../table";
import { strip, UNICODE_WORDS } from "./search-peers";

// Someone types the name of a country that is in the list. Does that country come first?

/** Each language's tag, and the code of its prose. */
const LANGUAGES = {
  en: "eng",
  de: "deu_1996",
  fr: "fra",
  es: "spa",
  pl: "pol",
  tr: "tur",
  vi: "vie",
  ru: "rus",
  el: "ell_monotonic",
  ar: "arb",
};

/** All names are in the list, but Fuse would take minutes if all were typed. */
const TYPED_EVERY = 4;

/** Each gives the query for the words of a name, or null if the name cannot be typed in that way. */
const WAYS: Record<string, (words: string[]) => string | null> = {
  plainly: (words) => words.join(" "),
  "no spaces": (words) => (words.length > 1 ? words.join("") : null),
  "other order": (words) => (words.length > 1 ? [...words].reverse().join(" ") : null),
  swapped: swapLetters,
};

/** Gives the names that it finds, the best first. */
type Search = (query: string) => string[];

/** The peers get the names as they are typed, without accents and in lower case, so that only their ranking is tested. */
const LIBRARIES: Record<string, (names: string[]) => Search> = {
  createSearch(names) {
    const search = createSearch(names);
    return (query) => search(query).map(({ item }) => item);
  },
  createFilter(names) {
    const filter = createFilter(names);
    return (query) => filter(query).map(({ item }) => item);
  },
  Fuse(names) {
    // Its defaults put the country first less often, and give many more false matches.
    const fuse = new Fuse(names.map(plain), {
      useTokenSearch: true,
      tokenMatch: "all",
      threshold: 0.4,
    });
    return (query) => fuse.search(query).map(({ refIndex }) => names[refIndex]!);
  },
  fuzzysort(names) {
    const targets = fuzzysort.snapshot(names, { key: plain });
    return (query) => fuzzysort.go(query, targets, { limit: 0, threshold: 0 }).map(({ obj }) => obj);
  },
  uFuzzy(names) {
    const haystack = names.map(plain);
    const fuzzy = new uFuzzy({ ...UNICODE_WORDS, intraMode: 1 });
    return (query) => {
      const [indexes, info, order] = fuzzy.search(haystack, query, 5);
      return (order?.map((i) => info.idx[i]!) ?? indexes ?? []).map((index) => names[index]!);
    };
  },
  "match-sorter"(names) {
    const items = names.map((name) => ({ name, text: plain(name) }));
    // Its own recipe for words in any order, after a try with the whole query.
    const find = (found: typeof items, word: string) =>
      matchSorter(found, word, { keys: ["text"], keepDiacritics: true });
    return (query) => {
      const whole = find(items, query);
      return (whole.length > 0 ? whole : query.split(" ").reduceRight(find, items)).map(({ name }) => name);
    };
  },
};

export function printKnownItems(): void {
  const lists = Object.entries(LANGUAGES).map(([tag, code]) => {
    const names = countryNames(tag);
    return { names, strangers: wordsOfNoName(code, names) };
  });
  const ways = Object.fromEntries(Object.keys(WAYS).map((way) => [way, 11]));
  const print = startTable({ "known item first": 16, ...ways, all: 7, "other results": 13, "false matches": 13 });
  for (const [library, prepare] of Object.entries(LIBRARIES)) {
    const firsts = Object.values(WAYS).map((): number[] => []);
    const others: number[] = [];
    const falseMatches: number[] = [];
    for (const { names, strangers } of lists) {
      const search = prepare(names);
      for (const name of names.filter((_, i) => i % TYPED_EVERY === 0)) {
        Object.values(WAYS).forEach((type, way) => {
          const query = type(plain(name).match(/[\p{L}\p{M}\d]+/gu)!);
          if (query === null) return;
          const found = search(query);
          firsts[way]!.push(Number(found[0] === name));
          others.push(found.filter((other) => other !== name).length);
        });
      }
      for (const word of strangers) falseMatches.push(Number(search(word).length > 0));
    }
    print(library, ...firsts.map(percent), percent(firsts.flat()), mean(others).toFixed(2), percent(falseMatches));
  }
}

function countryNames(tag: string): string[] {
  const regions = new Intl.DisplayNames(tag, { type: "region", fallback: "none" });
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
  return [...new Set(letters.flatMap((first) => letters.flatMap((second) => regions.of(first + second) ?? [])))];
}

/** Words of five letters or more that are in no name, so that any result for them is a false match. */
function wordsOfNoName(code: string, names: readonly string[]): string[] {
  const all = plain(names.join(" "));
  return [...new Set(plain(prose(code)).match(/\p{L}{5,}/gu))].filter((word) => !all.includes(word)).slice(0, 50);
}

/** As on a keyboard without accents. "й" is a key of its own. */
function plain(text: string): string {
  const letters: Record<string, string> = { ł: "l", ı: "i", đ: "d", ß: "ss" };
  return text
    .toLowerCase()
    .replace(/[^й]+/g, strip)
    .normalize()
    .replace(/[łıđß]/g, (letter) => letters[letter]!);
}

/** Swaps the two letters in the middle of the longest word, if it has five or more. */
function swapLetters(words: string[]): string | null {
  const word = words.reduce((longest, other) => (other.length > longest.length ? other : longest));
  const at = word.length >> 1;
  if (word.length < 5 || word[at] === word[at + 1]) return null;
  return words.with(words.indexOf(word), word.slice(0, at) + word[at + 1] + word[at] + word.slice(at + 2)).join(" ");
}

function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function percent(values: readonly number[]): string {
  return `${(100 * mean(values)).toFixed(1)} %`;
}
