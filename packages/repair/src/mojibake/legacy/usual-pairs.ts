import { pairCost } from "../../model/letters";
import { misreadPage } from "../page";
import { shownIn } from "./misreadings";

/** The most that a pair of letters may cost in a language where it is usual. */
const MAX_LATIN_PAIR_BITS = 9.5;
/** Less for Cyrillic, where a wrong page gives the same letters in other places. */
const MAX_CYRILLIC_PAIR_BITS = 7.5;
/** More for a letter that no Latin page shows in place of another, when it stands beside ASCII. */
const MAX_SAFE_PAIR_BITS = 15;
/** A line is cleared if it has this many usual pairs for each surprise. */
const LATIN_PAIRS_PER_SURPRISE = 16;
/** Fewer in Cyrillic, where a wrong page changes every letter. */
const CYRILLIC_PAIRS_PER_SURPRISE = 12;
/** It is cleared without reading on once this many pairs have been usual. */
const ENOUGH_PAIRS = 48;

/** The languages of the pages that text is shown in. Each has one bit in a set of languages. */
const TAGS = "en de es fr it pt nl da fi no sv ca is ga sq fo et ru uk bg sr be mk".split(" ");
const EVERY_LANGUAGE = 2 ** TAGS.length - 1;

const MAY_START_WORD = /[\0-\x7f\xa0„“‘’«»¿¡–—]/;
const MAY_END_WORD = /[\0-\x7f\xa0’”“«»–—®™°²]/;
export const LETTER: RegExp = /(?![ªµºƒ])[\p{Lu}\p{Ll}]/u;

/** Marks a set of languages as worked out, since it may be empty. */
const KNOWN = 1 << TAGS.length;

interface Pairs {
  /** A small number for each UTF-16 unit that is in ASCII or in a page that text is shown in, and 0 for the rest. */
  numbers: Uint16Array;
  count: number;
  /** The languages in which each pair is usual, filled as pairs are met. */
  languages: Int32Array;
}

let table: Pairs | undefined;

function numberCharacters(): Pairs {
  const numbers = new Uint16Array(0x10000);
  let count = 1;
  for (let unit = 0; unit < 0xa0; unit++) numbers[unit] = count++;
  for (const char of shownIn.map(({ name }) => misreadPage(name).chars).join("")) {
    numbers[char.charCodeAt(0)] ||= count++;
  }
  return { numbers, count, languages: new Int32Array(count * count) };
}

/**
 * A quick test that clears most correct lines before the model weighs them: whether each non-ASCII character and its
 * neighbours are usual in one language. A character that no page has clears the line too. All before
 * `start` must be ASCII.
 */
export function hasUsualPairs(line: string, start = 0): boolean {
  table ??= numberCharacters();
  const { numbers, count, languages } = table;
  let possible = EVERY_LANGUAGE;
  let pairs = 0;
  let surprises = 0;
  let isCyrillic = false;
  let first = start > 0 ? line.charCodeAt(start - 1) : 0x20;
  for (let at = start; at <= line.length; at++) {
    const second = at < line.length ? line.charCodeAt(at) : 0x20;
    if (first >= 0x80 || second >= 0x80) {
      if (numbers[second] === 0) return true;
      isCyrillic ||= second >= 0x410 && second <= 0x44f;
      const pair = numbers[first]! * count + numbers[second]!;
      languages[pair] ||= KNOWN | learnPair(String.fromCharCode(first), String.fromCharCode(second));
      possible &= languages[pair]!;
      if (possible === 0 || isSignInWord(line, at - 1, first)) {
        surprises++;
        possible = EVERY_LANGUAGE;
      }
      if (++pairs === ENOUGH_PAIRS) break;
    }
    first = second;
  }
  // One character, with its two pairs, is never evidence enough.
  return pairs <= 2 || surprises * (isCyrillic ? CYRILLIC_PAIRS_PER_SURPRISE : LATIN_PAIRS_PER_SURPRISE) <= pairs;
}

/** Quotation marks may start a word and end one, but not both at once: "ge”ffnet". */
function isSignInWord(line: string, at: number, unit: number): boolean {
  const isQuote = unit === 0xab || unit === 0xbb || unit === 0x201c;
  return isQuote && LETTER.test(line.charAt(at - 1)) && LETTER.test(line.charAt(at + 1));
}

function learnPair(first: string, second: string): number {
  const [isFirstLetter, isSecondLetter] = [LETTER.test(first), LETTER.test(second)];
  if (!isFirstLetter && !isSecondLetter) {
    const isUsual = (sign: string): boolean => MAY_START_WORD.test(sign) || MAY_END_WORD.test(sign);
    return first < "\x80" || second < "\x80" || (isUsual(first) && isUsual(second)) ? EVERY_LANGUAGE : 0;
  }
  // "citt…" may be "città" from a DOS page, but "FILE…" is as it was meant.
  if (second === "…" && /[A-Z]/.test(first)) return EVERY_LANGUAGE;
  if (!isFirstLetter && !MAY_START_WORD.test(first)) return 0;
  if (!isSecondLetter && !MAY_END_WORD.test(second)) return 0;
  if (/\p{Ll}\p{Lu}/u.test(first + second)) return 0;
  if (!/[^\0-\x7f]/.test((isFirstLetter ? first : "") + (isSecondLetter ? second : ""))) return EVERY_LANGUAGE;

  const left = isFirstLetter ? first.toLowerCase() : " ";
  const right = isSecondLetter ? second.toLowerCase() : " ";
  const limit = limitFor(left + right);
  return TAGS.reduce((set, tag, i) => (pairCost(left, right, tag) <= limit ? set | (1 << i) : set), 0);
}

function limitFor(pair: string): number {
  if (/[Ѐ-ӿ]/.test(pair)) return MAX_CYRILLIC_PAIR_BITS;
  return /[ a-z][âäçéëîôöü]|[âäçéëîôöü][ a-z]|[aeiou]ß|ß[ elt]/.test(pair) ? MAX_SAFE_PAIR_BITS : MAX_LATIN_PAIR_BITS;
}
