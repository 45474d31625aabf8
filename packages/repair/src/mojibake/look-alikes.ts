// Correct text that is not prose, and that the language model therefore cannot tell from mojibake.
import { costOf } from "../model/cost";
import { ASCII_ALPHABET, WORD_LIKE_FORMULA } from "../model/exceptions";
import { misreadPage } from "./page";
import { undoAll } from "./utf8/undo";

/** Anything but ASCII, box pieces and blocks; or a piece that stands in a word, as in "caf├®" and "s─▒". */
const NOT_DRAWN = /[^\0-\x7f\xa0\u2500-\u25a0]|[\u2500-\u25a0][a-z]|[a-z][├┼]|[a-z]─▒/;

/** Box pieces by the line that leaves them on each side. */
const SINGLE_RIGHT = "─┌└├┬┴┼╓╙╟╥╨╫";
const SINGLE_LEFT = "─┐┘┤┬┴┼╖╜╢╥╨╫";
const DOUBLE_RIGHT = "═╔╚╠╦╩╬╒╘╞╤╧╪";
const DOUBLE_LEFT = "═╗╝╣╦╩╬╕╛╡╤╧╪";

const ONE_STYLE = /^(?:[\0-\x7f\xa0─-┼]*|[\0-\x7f\xa0═║╔╗╚╝╠╣╦╩╬]*|[\0-\x7f\xa0▀-■]*)$/;

const ONLY_MATHS = /^[\0-\x7f\xa0√≈∆¬◊∂∑∏π∫Ω∞±≤≥≠≡∩µ÷×°·∙²³¹ⁿ¼½¾ƒ⁄−–‰Α-ω←-⋿]*$/;
/** Signs among the letters of a word, which make a line no formula. */
const SIGNS_IN_WORD = [
  // Two together, as in "Zam√≤".
  /[A-Za-z]{3}[^\0-\x7f]{2}|[^\0-\x7f]{2}[A-Za-z]{3}|[A-Za-z][^\0-\x7f]{2}[a-z]{2}/,
  // Pairs that mean nothing in mathematics, as in "pu√≤".
  /[A-Za-z](?:√[≤≥≠°]|ƒ±|√[±∂∏][a-z])|(?:√[≤≥≠°]|ƒ[±∞])[A-Za-z]/,
  // Cyrillic and Vietnamese as a Mac shows them.
  /–[^\0-\x7f]–[^\0-\x7f]|[A-Za-z]∆[°∞]/,
  // Degrees as a Mac shows them.
  /\d ?¬∞/,
  WORD_LIKE_FORMULA,
  // One that joins no two terms, as in "instrucci¾n".
  /[a-z]{2}[¹³¼¾ΘΣΦΓΩαδπσφ][a-z]{2}|[a-z]{3}[¹³¼¾ΘΣΦΓΩαδπσφ][a-z]/,
];
/** The most that a word and a name cost for each letter. "a√∫dx" read as Mac Roman is "aúdx", and costs more. */
const [MAX_WORD_BITS, MAX_NAME_BITS] = [5, 5.5];
/** A function's name is no such word: "erf√π", "√πcos". */
const FUNCTION_NAME = /(?<![A-Za-z])(?:a?(?:sin|cos|tan)h?|log|exp|erf|abs|max|min)(?![A-Za-z])/g;

/**
 * A word's last letter and a sign, which as UTF-8 would join a phonetic sign or another script to a Latin word. Not
 * among them are Greek ("TNFα"), Cyrillic, Romanian Ș and Ț, and the apostrophes of Uzbek and Hawaiian.
 */
const LETTER_THEN_SIGN = /(?:(?<=[A-Z]{2})(?!È[˜™›]|Ê[»¼])[È-ËÍÒ-ÖØ-Þ]|(?<=[A-Za-z]{2})ß)[\xa0-¿–-™]/g;

/** The accented letters of the Western languages. Keyboard guides and tests list them. */
const ALPHABETS = ["àâæçéèêëîïôœùûüÿ", "áéíñóúü", "àáâãçéêíóôõúü", "áäåæéöõøßüšž", "áæðéíóöøúýþ", "àçèéíìïòóúùü"];
/** This many letters with next to no repeat are more often a list than a word. */
const MIN_LIST_LENGTH = 7;
/** Fewer letters than this are no list, however they are ordered. */
const MIN_LISTED_LETTERS = 3;
/** Text with fewer different characters than this is an ornament. */
const MIN_DIFFERENT_CHARACTERS = 3;
/** The most code points from one letter of an alphabet to the next. Capitals and small letters may take turns. */
const MAX_ALPHABET_STEP = 2;
/** The least share of a pattern's characters that follow from the one before. */
const MIN_PATTERN_SHARE = 0.5;

/** Whether the only characters beyond ASCII are box pieces, outside words: "├┤" is valid UTF-8 in the DOS pages. */
export function isOnlyBoxes(line: string): boolean {
  return !NOT_DRAWN.test(line);
}

/** Whether the box pieces in a line join up or share a style, which those of misread Chinese seldom do. */
export function isDrawing(line: string): boolean {
  if (!/^[\0-\x7f\xa0·∙°\u2500-\u25a0]*$/.test(line)) return false;
  if (ONE_STYLE.test(line)) return true;
  for (const [, left, right] of line.matchAll(/([─-╬])(?=([─-╬]))/g)) {
    if (SINGLE_RIGHT.includes(left!) !== SINGLE_LEFT.includes(right!)) return false;
    if (DOUBLE_RIGHT.includes(left!) !== DOUBLE_LEFT.includes(right!)) return false;
  }
  return true;
}

/** Whether a line is a row of a table, with a frame at both ends. */
export function isFramed(line: string): boolean {
  return /^\s*[│║├╟╠╞┌└╔╚].*[│║┤╢╣╡┐┘╗╝]\s*$/.test(line) && /[ \da-z]/.test(line.trim());
}

/** Whether a line has no letter and no digit. "×¤" is valid UTF-8 for a Hebrew letter, but it takes three to make a word. */
export function isOnlySigns(line: string): boolean {
  return !/(?![ªµº])[\p{L}\d]|(?:×.){3}/u.test(line);
}

/** Whether the only characters beyond ASCII are signs of mathematics, outside words: "√π" is "ù" on a Mac. */
export function isFormula(line: string): boolean {
  if (!ONLY_MATHS.test(line)) return false;
  if (/[=^+]\S{0,12}[√∞π]|[√∞π]\S{0,12}[=^+]/.test(line) && !hasMacWords(line)) return true;
  const rest = line.replace(FUNCTION_NAME, " ");
  return !SIGNS_IN_WORD.some((pattern) => pattern.test(rest));
}

/** Whether it is words read as Mac Roman, as "user=Pe√±a" is. A term with a value, such as "√π", shows that it is not. */
function hasMacWords(line: string): boolean {
  const words = undoAll(line, misreadPage("macintosh"))
    ?.match(/\p{L}*[^\0-\x7f]\p{L}*/gu)
    ?.join(" ");
  if (words === undefined || /[√≈][π∞]/.test(line)) return false;
  // A formula has no pair without a meaning, such as "√≥".
  if (/√[≤≥≠°]/.test(line) || !/[√≈][∫∑∏∂µΩ±]|[π∞]/.test(line)) return true;
  const bits = costOf(words) / (words.length + 1);
  return /\p{Lu}\p{Ll}{3}/u.test(words) ? bits <= MAX_NAME_BITS : bits <= MAX_WORD_BITS && !/√[µΩ]/.test(line);
}

/** Whether the only characters beyond ASCII are letters that end a word, each with a sign after it: "JOSÉ†". */
export function isMarkedWords(line: string): boolean {
  return !/[^\0-\x7f]/.test(line.replace(LETTER_THEN_SIGN, ""));
}

/** Alphabets and ornaments: "àáâãäå" would read as "абвгде", and "ííííí" as a fair run of Russian. */
export function isPattern(text: string): boolean {
  if (ASCII_ALPHABET.test(text)) return true;
  const signs = text.replace(/[\0-\x7f]+/g, "");
  const bases = signs.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "");
  let rising = 0;
  let related = 0;
  for (let i = 1; i < signs.length; i++) {
    const step = signs.charCodeAt(i) - signs.charCodeAt(i - 1);
    if (step >= 0 && step <= MAX_ALPHABET_STEP) rising++;
    if (bases[i] === bases[i - 1]) related++;
  }
  return (
    new Set(signs).size < MIN_DIFFERENT_CHARACTERS || Math.max(rising, related) >= signs.length * MIN_PATTERN_SHARE
  );
}

/** Whether the text is accented letters that hardly repeat, and that are many, in order or from one alphabet. */
export function isLetterList(text: string): boolean {
  const letters = text.match(/[À-ÖØ-öø-ÿŒœŠšŸŽž]/g) ?? [];
  if (/[^\0-\x7f€«»“”…À-ÖØ-öø-ÿŒœŠšŸŽž]/.test(text) || letters.length < MIN_LISTED_LETTERS) return false;
  if (new Set(letters).size < letters.length - 1) return false;
  // A list does not start with one capital, as a name does. In KOI8 the cases are swapped.
  if (/^ ?(?:\p{Lu}\p{Ll}{3}|\p{Ll}\p{Lu}{3})/u.test(text)) return false;
  const small = letters.map((letter) => letter.toLowerCase());
  return (
    (letters.length >= MIN_LIST_LENGTH && !text.trim().includes(" ")) ||
    small.every((letter, i) => i === 0 || letter >= small[i - 1]!) ||
    ALPHABETS.some((alphabet) => small.every((letter) => alphabet.includes(letter)))
  );
}
