/*! Includes parts of ftfy-js, Copyright 2023 Robyn Speer, under the Apache License 2.0. */
import { is_bad } from "ftfy-js/badness";
import { costOf } from "../../model/cost";

/** What a repair must gain for each character that it removes, since shorter text is cheaper anyway. */
const REMOVED_CHARACTER_BITS = 2;
/** What it must gain besides if it yields a `RARE_LETTER`. */
const RARE_LETTER_BITS = 8;
/** What it must gain in a line where nothing `looksOdd`. */
export const NOTHING_ODD_BITS = 12;

/** What accidental sequences mostly spell: phonetic signs, archaic letters, Syriac, N'Ko and Samaritan. */
export const RARE_LETTER: RegExp = /[ĲĳĸĿŉſ-ƞƢ-ƮƱ-ȗȜ-˿Ͱ-΅Ϗ-ϿѠ-ҏ]|[\u0340-\u036f]|[\u0700-\u08ff]/;

/** Accented letters, quotes and the euro as the DOS pages show them: "caf├®". ftfy knows few of these. */
const DOS_SEQUENCE = /[├┬][\xa1-\xff⌐ƒ]|[a-z]├[│┤▓▒░╝╣╗║]|[ÔΓ](?:Ç[^\0-\x7f]|é¼|äó)/;

/** What else ftfy misses: a no-break space made plain ("5Â €"), and mojibake put in small letters ("fiancã©e"). */
const CHANGED_AFTERWARDS = /[\d€£%:]Â |ã©|ã[¨ª§¡º±¼¶¤¥¸£¢¯][a-zã]/;
/** And accented letters, Russian words, and French spaces and quotes as windows-1251 shows them: "cafГ©". */
const CYRILLIC_SEQUENCE = /В«В\xa0|\xa0В»|[a-z]В[»\xa0]|[a-z][ГДЕ][^\0-\x7fА-я«»’”…—]|(?:[РС][^\0-\x7fА-я]){3}/;

/**
 * A word in capitals whose last letter, with the sign after it, happens to spell a UTF-8 sequence: «CAFÉ», IRMÃ…
 * Â and Ã lead far more mojibake than they end words, so fewer signs excuse them.
 */
const CAPITALS_THEN_SIGN =
  /(?<=\p{Lu})(?:Â(?=[«»“”])|Ã(?=[«»“”’…®\xa0–—])|[Ä-ÖØ-ÞĀ-ŽА-ЯΑ-Ω](?=[«»“”’…®™²³¹\xa0–—]))(?=.(?![\p{L}\p{N}]))/gu;

/** Ångströms and diameters: "5 Å²", "Ø½". */
const MEASURE = /(?<!\p{L})(?:Å[²³±]|Ø[²±¼½¾])(?!\p{L})/gu;

/** Among correct accents, these are the letters themselves (Sami has ÂŠ), not sequences that have lost a byte. */
const BARE_LETTER = /(?<!\p{Ll})[ÂÃ](?= )|(?<=\p{Lu})Â[ŠŽ]/gu;

/** Whether a line has a sequence that correct text seldom has. */
export function looksOdd(line: string): boolean {
  if (DOS_SEQUENCE.test(line) || CHANGED_AFTERWARDS.test(line) || CYRILLIC_SEQUENCE.test(line)) return true;
  if (!is_bad(line)) return false;
  const rest = line.replace(CAPITALS_THEN_SIGN, "E").replace(MEASURE, "E");
  const unnamed = rest.replace(BARE_LETTER, "E");
  return is_bad(/[^\0-\x7f]/.test(unnamed) ? unnamed : rest);
}

/** What any repair of UTF-8 has to gain, in bits. */
export function marginOf(text: string, fixed: string): number {
  const removed = Math.max(text.length - fixed.length, 0);
  return REMOVED_CHARACTER_BITS * removed + (fixed !== text && RARE_LETTER.test(fixed) ? RARE_LETTER_BITS : 0);
}

/** The bits by which `fixed` is likelier than `text`, less that margin. */
export function gain(text: string, fixed: string): number {
  return costOf(text) - costOf(fixed) - marginOf(text, fixed);
}
