// Latin letters in one page that were read in another, so that only the accented ones are wrong: "dýþarý", "cafй".
import { costOf } from "../../model/cost";
import { LETTER } from "./usual-pairs";

/** What a repair must gain where the line has signs, capitals or Cyrillic letters in odd places. */
const ODD_LINE_BITS = 13;
/** What it must gain where it only swaps letters: the line may be in a language that the model lacks. */
const LETTERS_ONLY_BITS = 16;
/** And how much more for each character, since a small preference adds up over a long line. */
const LETTERS_ONLY_BITS_PER_CHARACTER = 0.03;
/** And how much more in capitals, where a wrong letter cannot be told by its case. */
const CAPITALS_BITS = 10;
/** The fewest characters that must change, in an odd line and in any other. */
const MIN_ODD_CHANGES = 2;
const MIN_CHANGES = 3;
/** The least share of ASCII letters among the letters of a language that is written in Latin ones. */
const MIN_ASCII_SHARE = 0.4;
/** How unlikely each sign is that parts or marks words, as in "name§age" and "Brand™". */
const SIGN_BITS = 2;
/** How unlikely each character is that was typed for a Latin letter, as in "Mi¢rosoft". */
const TYPED_FOR_LATIN_BITS = 3;

const COMMON_SIGN = /[\xa0\xad‘’‚“”„«»–—…•·°§¿¡€£ºª©®™×±²³½µ´]/;
/** Signs that correct text has inside words, mostly as apostrophes, and the Greek letter that is typed for ɛ. */
const SIGN_OF_WORDS = /[´‘’·\xa0\xad–—ε]/;
const BOX_PIECE = /[\u2500-\u25a0]/;
/** A line with this is partly UTF-8, which no Latin page explains. */
const UTF8_IN_WORD = /[a-z]Ã[^\0-\x7f]|â€/;
const CYRILLIC = /[Ѐ-ӿ]/;
/** A placeholder with its unit ("%liч"), or a name with a Russian ending ("Googleом"). */
const CORRECTLY_MIXED = /%\w+|[A-Z][A-Za-z]{0,20}(?:[аеуы]|о[мвй]|а[хм]и?)(?!\p{L})/gu;
/** Latin letters that get typed for the Cyrillic ones that they look like. */
const LIKE_CYRILLIC = /[aceijopxyABCEHIJKMOPTXY]/g;
/** Signs that part or mark words, and then characters that get typed for a Latin letter, with that letter. */
const MARKING_SIGN = /[§¦¬¤¶•†‡™®©£¥¢€°…“”]/;
const TYPED_FOR_LATIN = "аеорсухіјѕАВЕКМНОРСТУХІЈЅ¢©€£¥®§†¡×µƒ";
const LATIN_LETTERS = "aeopcyxijsABEKMHOPCTYXIJSccelyrstixuf";

/** Whether a line may be in a language that is written in Latin letters, with only the accented ones wrong. */
export function isMostlyLatin(line: string): boolean {
  const letters = line.replace(/[^A-Za-z]+/g, "").length;
  const others = line.replace(/[\0-\x7f]+/g, "");
  if (letters < MIN_ASCII_SHARE * (letters + others.length)) return false;
  if (others.length < MIN_CHANGES && /^[à-öø-ÿ]*$/.test(others)) return false;
  return !UTF8_IN_WORD.test(line) && (!CYRILLIC.test(line) || hasCyrillicInLatinWords(line));
}

/** Whether a line is better read as `fixed`, which has a character for each of its own and costs `cost` bits. */
export function isConvincingLatin(line: string, fixed: string, cost: number): boolean {
  let changes = 0;
  let isOdd = /\p{Ll}[À-ÖØ-Þ]/u.test(line);
  let hasEvidence = false;
  for (let at = 0; at < line.length; at++) {
    const [before, after] = [line[at]!, fixed[at]!];
    if (before === after) continue;
    const isInWord = LETTER.test(after) || (after === "’" && LETTER.test(fixed.charAt(at + 1)));
    if (!isInWord && !COMMON_SIGN.test(after)) return false;
    changes++;
    if (SIGN_OF_WORDS.test(before) || !(isInWord || BOX_PIECE.test(before))) continue;
    hasEvidence = true;
    isOdd ||= !LETTER.test(before) || CYRILLIC.test(before);
  }
  if (!hasEvidence || changes < (isOdd ? MIN_ODD_CHANGES : MIN_CHANGES)) return false;
  return costOf(line) - cost >= (isOdd ? ODD_LINE_BITS : lettersOnlyMargin(line)) && !readsWellAsTyped(line, fixed);
}

function lettersOnlyMargin(line: string): number {
  return LETTERS_ONLY_BITS + LETTERS_ONLY_BITS_PER_CHARACTER * line.length + (/[a-z]/.test(line) ? 0 : CAPITALS_BITS);
}

/** Whether the words with Cyrillic letters are mostly Latin, as "cafй" is and "зeлeнo" or "%liч" is not. */
function hasCyrillicInLatinWords(line: string): boolean {
  const words = line.replace(CORRECTLY_MIXED, " ").match(/\p{L}+/gu) ?? [];
  const mixed = words.filter((word) => CYRILLIC.test(word));
  if (/[А-Я]{2}[a-z]|[a-z][А-Я]{2}/.test(line) || mixed.some((word) => /^[Ѐ-ӿ]{3,}$/.test(word))) return false;
  const letters = mixed.join("");
  const latin = letters.replace(/[^A-Za-z]/g, "");
  return latin.length * 2 >= letters.length && latin.replace(LIKE_CYRILLIC, "").length >= 2;
}

/**
 * Whether a line reads as well as `fixed` if every character that would change was meant: as a sign between words, or
 * as the Latin letter that it looks like. The model finds both very odd, so almost any repair would gain.
 */
export function readsWellAsTyped(line: string, fixed: string): boolean {
  let meant = "";
  let bits = 0;
  for (let at = 0; at < line.length; at++) {
    const char = line[at]!;
    if (char === fixed[at]) {
      meant += char;
      continue;
    }
    const typedFor = mayBeMeant(line, at) ? " " : LATIN_LETTERS[TYPED_FOR_LATIN.indexOf(char)];
    if (typedFor === undefined) return false;
    meant += typedFor;
    bits += typedFor === " " ? SIGN_BITS : TYPED_FOR_LATIN_BITS;
  }
  return costOf(meant) + bits <= costOf(fixed);
}

/** Inside a word, only a delimiter is meant: one that comes again, and is not money as in "m¢dulo". */
function mayBeMeant(line: string, at: number): boolean {
  const sign = line[at]!;
  if (!MARKING_SIGN.test(sign)) return false;
  if (at === 0 || !/^[a-z].[a-z]$/.test(line.slice(at - 1, at + 2))) return true;
  return !/[£¥¢€]/.test(sign) && line.indexOf(sign) !== line.lastIndexOf(sign);
}
