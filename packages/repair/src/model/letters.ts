import { fold, UNKNOWN, WESTERN_ACCENTED } from "./languages";
import { letterModels } from "./letters.generated";

/** A letter from outside the language's alphabet, and the letter after it, about which the model then knows nothing. */
const STRANGE = 17;
const AFTER_STRANGE = 4.5;
/** Vowel points and stress marks are rare in the counted text, but where there is one there are many. */
const OPTIONAL_MARK = 7;

/** What an accent adds to a letter in an unknown language. */
const SOME_ACCENT = 3.5;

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

/** The bits that a word takes to spell in a language, each letter given the one before. Case is not counted. */
export function spellingCost(word: string, tag: string): number {
  const { places, size, costs } = models[tag] ?? load(tag);
  const letters = fold(word, tag);
  let bits = tag === UNKNOWN ? SOME_ACCENT * (word.match(WESTERN_ACCENTED)?.length ?? 0) : 0;
  let previous = 0;
  for (let i = 0; i <= letters.length; i++) {
    const unit = i < letters.length ? letters.charCodeAt(i) : 0x20;
    if (i > 0 && tag !== "vi" && isOptionalMark(unit)) {
      bits += OPTIONAL_MARK;
      continue;
    }
    const place = unit < places.length ? places[unit]! - 1 : -1;
    if (place < 0) bits += STRANGE;
    else if (previous < 0) bits += AFTER_STRANGE;
    else bits += (costs.charCodeAt(previous * size + place) - 35) / 2;
    previous = place;
  }
  return bits;
}

/** The bits that one lower-case letter takes after another. A space stands for the edge of a word. */
export function pairCost(first: string, second: string, tag: string): number {
  const { places, size, costs } = models[tag] ?? load(tag);
  const row = places[first.charCodeAt(0)];
  const column = places[second.charCodeAt(0)];
  return row && column ? (costs.charCodeAt((row - 1) * size + column - 1) - 35) / 2 : STRANGE;
}

function isOptionalMark(unit: number): boolean {
  return (unit >= 0x5b0 && unit <= 0x5c2) || (unit >= 0x64b && unit <= 0x652);
}

/** The bits that a word's capitals take. A wrong reading often puts one in the middle of a word. */
export function caseCost(word: string): number {
  if (!/\p{Lu}/u.test(word)) return 0;
  if (!/\p{Lu}/u.test(word.slice(1))) return 1.5;
  // German keeps its ß among capitals, and so does careless Greek its ς.
  if (!/(?![ßς])\p{Ll}/u.test(word)) return 4;
  let bits = 1.5;
  for (const [turn] of word.matchAll(/\p{Ll}\p{Lu}|(?<=\p{Lu})\p{Lu}\p{Ll}/gu)) {
    bits += /^[A-Za-z]+$/.test(turn) ? 6 : 11;
  }
  return bits;
}
