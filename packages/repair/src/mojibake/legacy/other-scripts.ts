// Whole words in another script or page: "Ïðèâåò" for "Привет". `words` is always the first few words of a line.
import { costOf } from "../../model/cost";
import { isLetterList, isPattern } from "../look-alikes";

/** What a character costs in a mere list, which correct text may well be. */
const LISTED_SIGN_BITS = 7;
/** The same in a list of accented letters that has the marks of one. */
const LISTED_LETTER_BITS = 3.75;
/** How unlikely it is that a line is a list at all. */
const LIST_BITS = 7;
/** What a repair must gain over the line as it stands. */
const OVER_ORIGINAL_BITS = 12;
/** The same for a word with a small first letter and then capitals, as KOI8 and windows-1251 show each other. */
const OVER_SWAPPED_CASE_BITS = 6;
/** The same where it has no more than `MIN_CHARACTERS` to go by. */
const OVER_FEW_CHARACTERS_BITS = 20;
/** The same for Cyrillic words with nothing odd about their case, which may be in a language that the model lacks. */
const OVER_CYRILLIC_WORDS_BITS = 42;
/** A repair that gains both of these over a list needs no comparison with other scripts. */
const SURE_BITS = 40;
const SURE_BITS_PER_CHARACTER = 2.5;
/** Hardly any text costs less than this for each byte. */
const LEAST_BITS_PER_CHARACTER = 3.25;
/** The least share of the non-ASCII characters that must stand close together. */
const MIN_TOGETHER_SHARE = 0.6;
/** The fewest non-ASCII characters that are evidence of anything. */
const MIN_CHARACTERS = 3;

const SWAPPED_CASE = /^ [а-я][А-Я]{3}/;
const KANA = /[ぁ-ー]{2}/;
/** Ø is one too, in measures and ornaments. */
const ONLY_SIGNS = /^[\0-\x7f\xa0-¿×÷Øøˆ˜–-™]*$/;
/** Each word is in capitals, in small letters, or in small letters after one capital. */
const CYRILLIC_WORDS = /^(?:[\0-\x7f«»–—№…°²®€]|(?:[Ѐ-ЯҐ]+|[Ѐ-ЯҐ]?[а-џґ]+)(?![Ѐ-ґ]))*$/;

/** Whether the non-ASCII characters stand together, as in "Ïðèâåò" and not in "résumé". */
export function hasWholeWords(line: string): boolean {
  let count = 0;
  let together = 0;
  for (let at = 0; at < line.length; at++) {
    if (line.charCodeAt(at) < 0x80) continue;
    count++;
    if (hasNeighbour(line, at, -1) || hasNeighbour(line, at, 1)) together++;
  }
  return count >= MIN_CHARACTERS && together >= count * MIN_TOGETHER_SHARE;
}

function hasNeighbour(line: string, at: number, step: number): boolean {
  const next = line.charCodeAt(at + step);
  // A character between the two may be the ASCII second byte of Shift_JIS or Big5.
  return next >= 0x80 || (next >= 0x40 && line.charCodeAt(at + 2 * step) >= 0x80);
}

/** Whether the words cost so much as they are that a repair could gain enough. This saves trying any on correct words. */
export function leavesRoom(words: string, costAsItIs: number): boolean {
  return costAsItIs - marginFor(words) >= words.length * LEAST_BITS_PER_CHARACTER;
}

/** Whether `fixed`, which costs `cost` bits, is so good that no other script needs to be tried. */
export function isSure(words: string, fixed: string, cost: number): boolean {
  return costAsList(words) - cost >= Math.max(SURE_BITS, SURE_BITS_PER_CHARACTER * fixed.length);
}

/** Whether the words are better read as `fixed`, which costs `cost` bits. */
export function isConvincingScript(words: string, fixed: string, cost: number): boolean {
  if (/[\u2500-\u25a0]/.test(fixed)) return false;
  // Kana in Shift_JIS repeat their first byte, so they look like a pattern until they are fixed.
  const isKana = KANA.test(fixed) && /[@-~]/.test(words) && !isPattern(fixed);
  if (ONLY_SIGNS.test(words) && !KANA.test(fixed)) return false;
  if (isPattern(words) && !isKana) return false;
  return cost <= costAsList(words) + LIST_BITS && cost + marginFor(words) <= costOf(words);
}

function marginFor(words: string): number {
  if (SWAPPED_CASE.test(words)) return OVER_SWAPPED_CASE_BITS;
  if (CYRILLIC_WORDS.test(words)) return OVER_CYRILLIC_WORDS_BITS;
  return words.replace(/[\0-\x7f]+/g, "").length <= MIN_CHARACTERS ? OVER_FEW_CHARACTERS_BITS : OVER_ORIGINAL_BITS;
}

function costAsList(words: string): number {
  return words.length * (isLetterList(words) ? LISTED_LETTER_BITS : LISTED_SIGN_BITS);
}

/** A correct "café" may stand among the garbled words. `fixed` has a character for each of `line`'s. */
export function keepLatinWords(line: string, fixed: string): string {
  if (!/[A-Za-z][À-ÿ]|[À-ÿ][A-Za-z]/.test(line)) return fixed;
  return fixed.replace(/\p{L}+/gu, (word, at: number) => {
    const original = line.slice(at, at + word.length);
    return /[A-Za-z]/.test(word) && costOf(original) < costOf(word) ? original : word;
  });
}
