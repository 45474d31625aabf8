import { cjkCost } from "./cjk";
import { CURRENCY } from "./exceptions";
import { CJK, DIGIT, isAlphabetic, type Kind, kindOf, LATIN, MARK, OTHER_SCRIPT, SIGN, SPACE, wordEnd } from "./kinds";
import { languages } from "./languages";
import { caseCost, lettersCost } from "./letters";
import { signCost } from "./signs";

/** A word from another language, on top of that language's rarity, so that a wrong reading cannot pick one per word. */
const FOREIGN_WORD_BITS = 6;
/** The same for plain ASCII. It is less, so that English headers and codes do not decide the language. */
const FOREIGN_ASCII_WORD_BITS = 3;
/** Letters of two alphabets that touch, so that "Renée" is not read as "Renйe". */
const MIXED_ALPHABETS_BITS = 12;
/** The same where one side is Chinese, Japanese or Korean, which often touch Latin letters. */
const MIXED_WITH_CJK_BITS = 5;
/** A letter that touches a digit, so that "£20" is not read as "Ł20". */
const LETTER_BY_DIGIT_BITS = 4;
/** A combining mark with no letter before it, so that "Ìle" is not read as windows-1258. */
const STRAY_MARK_BITS = 18;
/** A word in a script that has no model, and each of its letters, so that chance UTF-8 does not look like text. */
const UNKNOWN_SCRIPT_WORD_BITS = 14;
const UNKNOWN_SCRIPT_LETTER_BITS = 6;
/** A word in `CURRENCY`, in any language. */
const CURRENCY_BITS = 10;
/** Spaces and digits cost the same in most readings. They count where texts of different lengths are compared. */
const SPACE_BITS = 1;
const DIGIT_BITS = 4;

const MAX_CACHED_WORDS = 8192;
/** A longer slice may keep the whole text that it was cut from alive. */
const MAX_CACHED_LENGTH = 12;

/** What a word costs in most languages, and how much less in those that it belongs to. */
interface WordCost {
  bits: number;
  savings: { language: number; bits: number }[];
}

const cache = new Map<string, WordCost>();

/**
 * How unlikely a text is in each of `languages`, in bits: the less, the more it looks like something that a person
 * wrote. Costs are multiples of a half, so they add up exactly and alike on every runtime.
 */
export function costsOf(text: string): number[] {
  const costs: number[] = Array(languages.length).fill(0);
  let shared = 0;
  let previous = SPACE;
  for (let start = 0, end = 1; start < text.length; start = end++) {
    const kind = kindOf(text.charCodeAt(start));
    if (kind === SPACE) shared += SPACE_BITS;
    else if (kind === DIGIT) shared += DIGIT_BITS;
    else if (kind === SIGN) shared += signCost(text, start);
    else if (kind === MARK) shared += STRAY_MARK_BITS;
    else {
      end = wordEnd(text, start);
      const word = wordCost(text.slice(start, end), kind);
      shared += word.bits;
      for (const { language, bits } of word.savings) costs[language]! -= bits;
    }
    shared += jointCost(previous, kind);
    previous = kind;
  }
  for (let i = 0; i < costs.length; i++) costs[i]! += shared;
  return costs;
}

/** The cost of a text in the language that suits it best. `priors` says how unlikely each one is beforehand. */
export function costOf(text: string, priors?: readonly number[]): number {
  const costs = costsOf(text);
  let least = Number.POSITIVE_INFINITY;
  for (let i = 0; i < costs.length; i++) least = Math.min(least, costs[i]! + (priors?.[i] ?? languages[i]!.rarity));
  return least;
}

/** Words of two scripts, or a word and a number, with nothing between them. */
function jointCost(left: Kind, right: Kind): number {
  if (left >= LATIN && right >= LATIN)
    return left === CJK || right === CJK ? MIXED_WITH_CJK_BITS : MIXED_ALPHABETS_BITS;
  return (left === DIGIT && isAlphabetic(right)) || (isAlphabetic(left) && right === DIGIT) ? LETTER_BY_DIGIT_BITS : 0;
}

function wordCost(word: string, script: Kind): WordCost {
  if (word.length > MAX_CACHED_LENGTH) return weigh(word, script);
  let cost = cache.get(word);
  if (cost === undefined) {
    cost = weigh(word, script);
    if (cache.size >= MAX_CACHED_WORDS) cache.clear();
    cache.set(word, cost);
  }
  return cost;
}

function weigh(word: string, script: Kind): WordCost {
  if (script === OTHER_SCRIPT) {
    return { bits: UNKNOWN_SCRIPT_WORD_BITS + UNKNOWN_SCRIPT_LETTER_BITS * word.length, savings: [] };
  }
  if (CURRENCY.test(word)) return { bits: CURRENCY_BITS, savings: [] };
  const loan = /^[A-Za-z]+$/.test(word) ? FOREIGN_ASCII_WORD_BITS : FOREIGN_WORD_BITS;
  const lower = word.toLowerCase();
  const native: WordCost["savings"] = [];
  let borrowed = Number.POSITIVE_INFINITY;
  for (let language = 0; language < languages.length; language++) {
    const { tag, script: own, rarity } = languages[language]!;
    if (own !== script) continue;
    const bits = script === CJK ? cjkCost(word, tag) : lettersCost(word, lower, tag);
    native.push({ language, bits });
    borrowed = Math.min(borrowed, bits + rarity + loan);
  }
  const savings = native.map(({ language, bits }) => ({ language, bits: borrowed - bits }));
  return { bits: borrowed + (script === CJK ? 0 : caseCost(word)), savings: savings.filter(({ bits }) => bits > 0) };
}
