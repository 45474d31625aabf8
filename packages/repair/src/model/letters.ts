import { fold, UNKNOWN, WESTERN_ACCENTED } from "./languages";
import { letterModels } from "./letters.generated";

/** A letter from outside the language's alphabet, so that "Plzeò" does not pass for Czech. */
const FOREIGN_LETTER_BITS = 17;
/** The letter after it, about which the model knows nothing. It is an average, so that one fault counts once. */
const AFTER_FOREIGN_LETTER_BITS = 4.5;
/** A Hebrew or Arabic vowel point. The counted text has few, and pointed text must not look like a wrong reading. */
const VOWEL_POINT_BITS = 7;
/** An accent in a language that has no model, so that `UNKNOWN` does not win over Czech or Turkish. */
const UNKNOWN_ACCENT_BITS = 3.5;
/** A capital at the start, and a word in capitals, so that "привет" is not read as "ОПХБЕР". */
const FIRST_CAPITAL_BITS = 1.5;
const ALL_CAPITALS_BITS = 4;
/** A change of case inside a word, so that "Müller" is not read as "MÜller". In ASCII it is common: "McCoy". */
const CASE_CHANGE_BITS = 11;
const ASCII_CASE_CHANGE_BITS = 6;

/** The tables hold each cost as one character: this one for 0, and each next one for half a bit more. */
const ZERO_COST_UNIT = 0x23;

interface Model {
  /** One more than each letter's place in the alphabet, by code unit. The edge of a word has the first place. */
  places: Uint8Array;
  size: number;
  costs: string;
}

const models: Record<string, Model> = {};

function load(tag: string): Model {
  const [alphabet, costs] = letterModels[tag]!;
  const places = new Uint8Array(alphabet.charCodeAt(alphabet.length - 1) + 1);
  for (let i = 0; i < alphabet.length; i++) places[alphabet.charCodeAt(i)] = i + 1;
  models[tag] = { places, size: alphabet.length, costs };
  return models[tag];
}

/**
 * The bits that a word takes in a language, each letter given the one before. Case is not counted.
 * `lower` is the word in lower case, which is made once for all languages.
 */
export function lettersCost(word: string, lower: string, tag: string): number {
  const { places, size, costs } = models[tag] ?? load(tag);
  const letters = fold(word, tag, lower);
  let bits = tag === UNKNOWN ? UNKNOWN_ACCENT_BITS * (word.match(WESTERN_ACCENTED)?.length ?? 0) : 0;
  let previous = 0;
  for (let i = 0; i <= letters.length; i++) {
    const unit = i < letters.length ? letters.charCodeAt(i) : 0x20;
    if (i > 0 && tag !== "vi" && isVowelPoint(unit)) {
      bits += VOWEL_POINT_BITS;
      continue;
    }
    const place = unit < places.length ? places[unit]! - 1 : -1;
    if (place < 0) bits += FOREIGN_LETTER_BITS;
    else if (previous < 0) bits += AFTER_FOREIGN_LETTER_BITS;
    else bits += (costs.charCodeAt(previous * size + place) - ZERO_COST_UNIT) / 2;
    previous = place;
  }
  return bits;
}

/** The bits that one lower-case letter takes after another. A space stands for the edge of a word. */
export function pairCost(first: string, second: string, tag: string): number {
  const { places, size, costs } = models[tag] ?? load(tag);
  const row = places[first.charCodeAt(0)];
  const column = places[second.charCodeAt(0)];
  return row && column ? (costs.charCodeAt((row - 1) * size + column - 1) - ZERO_COST_UNIT) / 2 : FOREIGN_LETTER_BITS;
}

function isVowelPoint(unit: number): boolean {
  return (unit >= 0x5b0 && unit <= 0x5c2) || (unit >= 0x64b && unit <= 0x652);
}

/** The bits that a word's capitals take. A wrong reading often puts one in the middle of a word. */
export function caseCost(word: string): number {
  if (!/\p{Lu}/u.test(word)) return 0;
  if (!/\p{Lu}/u.test(word.slice(1))) return FIRST_CAPITAL_BITS;
  // German keeps its ß among capitals, and so does careless Greek its ς.
  if (!/(?![ßς])\p{Ll}/u.test(word)) return ALL_CAPITALS_BITS;
  let bits = FIRST_CAPITAL_BITS;
  for (const [turn] of word.matchAll(/\p{Ll}\p{Lu}|(?<=\p{Lu})\p{Lu}\p{Ll}/gu)) {
    bits += /^[A-Za-z]+$/.test(turn) ? ASCII_CASE_CHANGE_BITS : CASE_CHANGE_BITS;
  }
  return bits;
}
