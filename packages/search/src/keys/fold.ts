import { foldCase } from "@selvage/span";
import { codePointOf } from "@selvage/strings";
import { equivalentOf, isLetterVariant } from "./equivalents";

// Text is read in pieces: a character with its marks, a Korean syllable, or a flag. Each piece is folded to a key,
// which leaves out all that `lenient` ignores. A needle is found where its key is part of the text's key.

/** What one piece of text folds to. */
export interface Folded {
  readonly key: string;
  /** Whether a match may start after the key's first unit. It may in "ﬁ", but not in "한". */
  readonly divisible: boolean;
  /** The accents that the key leaves out, for ranking. */
  readonly accents: string;
}

export const WHITESPACE: Folded = { key: " ", divisible: false, accents: "" };

/** Decomposed lower-case letters, and what a language writes in their place: "ue" for "ü". */
export type Spelling = readonly (readonly [letter: string, written: string])[];

/** The marks that writers often leave out. All others, such as Indic vowel signs and Thai tones, are letters. */
const OPTIONAL_MARK =
  /(?![\u3099\u309a])(?=\p{M})[\p{sc=Zinh}\p{sc=Cyrl}\p{sc=Grek}\p{sc=Copt}\p{sc=Arab}\p{sc=Hebr}\p{sc=Syrc}\p{sc=Nkoo}]/u;
/** The dot below of the Indic scripts and of Burmese. */
const NUKTA = /\u093c|\u09bc|\u0a3c|\u0abc|\u0b3c|\u0c3c|\u0cbc|\u1037/;
/** With the tatweel, which only stretches an Arabic word. */
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cc}\u0640]/u;
const INDIVISIBLE = /^[\p{sc=Hang}\p{Regional_Indicator}\u0e33\u0eb3]/u;
const IOTA_SUBSCRIPT = "\u0345";
const BLACK_FLAG = "\u{1f3f4}";

export function fold(piece: string, spelling: Spelling): Folded {
  if (/^\p{White_Space}/u.test(piece)) return WHITESPACE;
  const letters = joinSignificantMarks(decompose(piece));
  const respelled = spelling.find(([letter]) => letters.startsWith(letter));
  let key = "";
  let accents = "";
  for (const char of letters) {
    // The flags of England, Scotland and Wales differ only in their invisible tags.
    if (INVISIBLE.test(char) && !(char.length === 2 && piece.startsWith(BLACK_FLAG))) continue;
    const isAccent = char.length === 1 && (OPTIONAL_MARK.test(char) || NUKTA.test(char));
    if (isAccent || isLetterVariant(char)) accents += char;
    if (!isAccent) key += keyOfCharacter(char);
  }
  if (respelled) return { key: respelled[1] + key.slice(1), divisible: false, accents };
  return { key, divisible: !INDIVISIBLE.test(piece), accents };
}

/** Lower case, with each accent and each part of a ligature as a character of its own. */
function decompose(piece: string): string {
  let letters = "";
  // The runtime sorts marks in quadratic time, so it gets a few at a time.
  for (const part of piece.match(/.{1,32}/gsu)!) {
    for (const char of part.normalize("NFD")) letters += expand(char);
  }
  return letters;
}

function expand(char: string): string {
  // Case folding would turn this accent into a letter.
  if (char === IOTA_SUBSCRIPT) return char;
  const equivalent = equivalentOf(char);
  if (equivalent !== undefined && !/\p{L}/u.test(char)) return equivalent;
  const expanded = char.normalize("NFKD");
  // An accent that stands alone, such as "¨", decomposes to a space and a mark, but it is no space.
  if (expanded[0] === " ") return /\p{L}/u.test(char) ? expanded.slice(1) : char;
  return foldCase(expanded);
}

/** Composes "й", "が" and "≠" again, so that "и", "か" and "=" do not find them. */
function joinSignificantMarks(letters: string): string {
  return letters
    .replace(/^и(\p{M}*?)\u0306/u, "й$1")
    .replace(/\p{S}\u0338|.[\u3099\u309a]/gu, (pair) => pair.normalize("NFC"));
}

function keyOfCharacter(char: string): string {
  const code = codePointOf(char);
  const isKatakana = (code >= 0x30a1 && code <= 0x30f6) || code === 0x30fd || code === 0x30fe;
  if (isKatakana) return String.fromCharCode(code - 0x60);
  // A lone surrogate must not find half a pair. Keys have no composed Korean syllables, so it borrows one's code.
  if (code >= 0xd800 && code <= 0xdfff) return String.fromCharCode(code - 0xd800 + 0xac00);
  if (/\p{Dash}/u.test(char)) return "-";
  if (isDigit(code)) return String(digitValue(code));
  return equivalentOf(char) ?? char;
}

function isDigit(code: number): boolean {
  return /\p{Nd}/u.test(String.fromCodePoint(code));
}

/** Unicode encodes each script's digits in order from 0 to 9. */
function digitValue(code: number): number {
  let first = code;
  while (isDigit(first - 1)) first--;
  return (code - first) % 10;
}
