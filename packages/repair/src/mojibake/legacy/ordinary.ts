import { pairCost } from "../../model/letters";

// `pnpm --filter @selvage/repair repair-table` measures the effect of changing a number in this file.

/** The most that a pair of letters may cost in a language where it is ordinary. */
const MAX_LATIN_PAIR_BITS = 9.5;
/** Less for Cyrillic, where a wrong page gives the same letters in other places. */
const MAX_CYRILLIC_PAIR_BITS = 7.5;
/** More for a letter that no Latin page shows in place of another, when it stands beside ASCII. */
const MAX_SAFE_PAIR_BITS = 15;
/** A line is cleared if it has this many ordinary pairs for each surprise. */
const PAIRS_PER_SURPRISE = 16;
/** It is cleared without reading on once this many pairs have been ordinary. */
const ENOUGH_PAIRS = 48;

/** The languages of the pages that text is shown in. Each has one bit in a set of languages. */
const TAGS = "en de es fr it pt nl da fi no sv ca is ga sq fo et ru uk bg sr be mk".split(" ");
const EVERY_LANGUAGE = 2 ** TAGS.length - 1;

const MAY_START_WORD = /[\0-\x7f\xa0„“‘’«»¿¡–—]/;
const MAY_END_WORD = /[\0-\x7f\xa0’”“«»–—®™°²]/;
const LETTER = /(?![ªµºƒ])[\p{Lu}\p{Ll}]/u;

const languagesByPair = /* @__PURE__ */ new Map<number, number>();

/**
 * A quick test that clears most correct lines before the model weighs them: whether each non-ASCII character and its
 * neighbours are ordinary in one language. The line must be in one of the pages, which bounds the cache of pairs.
 */
export function isOrdinary(line: string): boolean {
  let possible = EVERY_LANGUAGE;
  let pairs = 0;
  let surprises = 0;
  let first = 0x20;
  for (let at = 0; at <= line.length; at++) {
    const second = at < line.length ? line.charCodeAt(at) : 0x20;
    if (first >= 0x80 || second >= 0x80) {
      possible &= languagesWith(first, second);
      if (possible === 0 || isSignInWord(line, at - 1)) {
        surprises++;
        possible = EVERY_LANGUAGE;
      }
      if (++pairs === ENOUGH_PAIRS) break;
    }
    first = second;
  }
  return surprises * PAIRS_PER_SURPRISE <= pairs;
}

/** Quotation marks may start a word and end one, but not both at once: "ge”ffnet". */
function isSignInWord(line: string, at: number): boolean {
  const unit = line.charCodeAt(at);
  const isQuote = unit === 0xab || unit === 0xbb || unit === 0x201c;
  return isQuote && LETTER.test(line.charAt(at - 1)) && LETTER.test(line.charAt(at + 1));
}

function languagesWith(first: number, second: number): number {
  const key = (first << 16) | second;
  let set = languagesByPair.get(key);
  if (set === undefined) {
    set = learnPair(String.fromCharCode(first), String.fromCharCode(second));
    languagesByPair.set(key, set);
  }
  return set;
}

function learnPair(first: string, second: string): number {
  const [isFirstLetter, isSecondLetter] = [LETTER.test(first), LETTER.test(second)];
  if (!isFirstLetter && !isSecondLetter) {
    const isUsual = (sign: string): boolean => MAY_START_WORD.test(sign) || MAY_END_WORD.test(sign);
    return first < "\x80" || second < "\x80" || (isUsual(first) && isUsual(second)) ? EVERY_LANGUAGE : 0;
  }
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
