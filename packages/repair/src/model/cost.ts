import { runCost } from "./characters";
import {
  CJK,
  DIGIT,
  isAlphabetic,
  type Kind,
  kindOf,
  LATIN,
  MARK,
  OTHER_SCRIPT,
  SPACE,
  SYMBOL,
  wordEnd,
} from "./kinds";
import { languages } from "./languages";
import { caseCost, spellingCost } from "./letters";
import { symbolCost } from "./symbols";

/** What it takes to borrow a word from another language, beyond that language's rarity. */
const LOAN = 6;
/** Headers, codes and names in plain ASCII turn up in every language. */
const ASCII_LOAN = 3;

/** Often the only word in a price, and spelt like no other. */
const CURRENCY = /^(?:Kč|zł|руб|грн|лв)$/;

const MAX_CACHED_WORDS = 8192;
/** A longer slice may keep the whole text that it was cut from alive. */
const MAX_CACHED_LENGTH = 12;

/** What a word costs in most languages, and how much less in those where it is at home. */
interface WordCost {
  bits: number;
  savings: { language: number; bits: number }[];
}

let cache: Map<string, WordCost> | undefined;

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
    if (kind === SPACE) shared += 1;
    else if (kind === DIGIT) shared += 4;
    else if (kind === SYMBOL) shared += symbolCost(text, start);
    else if (kind === MARK) shared += 18;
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
  if (left >= LATIN && right >= LATIN) return left === CJK || right === CJK ? 5 : 12;
  return (left === DIGIT && isAlphabetic(right)) || (isAlphabetic(left) && right === DIGIT) ? 4 : 0;
}

function wordCost(word: string, script: Kind): WordCost {
  if (word.length > MAX_CACHED_LENGTH) return weigh(word, script);
  cache ??= new Map();
  let cost = cache.get(word);
  if (cost === undefined) {
    cost = weigh(word, script);
    if (cache.size >= MAX_CACHED_WORDS) cache.clear();
    cache.set(word, cost);
  }
  return cost;
}

function weigh(word: string, script: Kind): WordCost {
  if (script === OTHER_SCRIPT) return { bits: 14 + 6 * word.length, savings: [] };
  if (CURRENCY.test(word)) return { bits: 10, savings: [] };
  const loan = /^[A-Za-z]+$/.test(word) ? ASCII_LOAN : LOAN;
  const native: WordCost["savings"] = [];
  let borrowed = Number.POSITIVE_INFINITY;
  for (let language = 0; language < languages.length; language++) {
    const { tag, script: own, rarity } = languages[language]!;
    if (own !== script) continue;
    const bits = script === CJK ? runCost(word, tag) : spellingCost(word, tag);
    native.push({ language, bits });
    borrowed = Math.min(borrowed, bits + rarity + loan);
  }
  return {
    bits: borrowed + (script === CJK ? 0 : caseCost(word)),
    savings: native
      .filter(({ bits }) => bits < borrowed)
      .map(({ language, bits }) => ({ language, bits: borrowed - bits })),
  };
}
