import { foldCase } from "@selvage/span";
import { codePointOf, isSurrogate, unitAt } from "@selvage/strings";
import { equivalentOf, isLetterVariant } from "./equivalents";

// Text is read in pieces: a character with its marks, a Korean syllable, a flag or a joined emoji. Each piece is
// folded to a key, which leaves out all that `lenient` ignores. A needle is found where its key is part of the text's key.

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
  /(?![\u3099\u309a])(?=\p{M})[\p{sc=Zinh}\p{sc=Cyrl}\p{sc=Grek}\p{sc=Copt}\p{sc=Arab}\p{sc=Hebr}\p{sc=Syrc}\p{sc=Nkoo}\p{sc=Samr}\p{sc=Mand}\p{sc=Ethi}\p{sc=Hang}]/u;
/** The dot below of the Indic scripts and of Burmese. */
const NUKTA = /\u093c|\u09bc|\u0a3c|\u0abc|\u0b3c|\u0c3c|\u0cbc|\u1037/;
/** With the tatweel and its like in N'Ko and Mongolian, which only stretch a word. */
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cc}\p{Cf}\u0640\u07fa\u180a]/u;
const INDIVISIBLE = /^[\p{sc=Hang}\p{Regional_Indicator}\u0e33\u0eb3แແ]/u;
const IOTA_SUBSCRIPT = "\u0345";
const BLACK_FLAG = "\u{1f3f4}";
const SLASH = 0x2f;
/** Not a space, or replacing the spaces of a text would remove its fractions. No other key has it. */
const INVISIBLE_PLUS = "\u2064";

export function fold(piece: string, spelling: Spelling): Folded {
  if (/^\p{White_Space}/u.test(piece)) return WHITESPACE;
  const letters = withUntonedEmoji(orderThaiMarks(joinSignificantMarks(decompose(piece))));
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

/** Whether `char` can add letters to the key of its piece, as a skin tone does, or the accent of "ü" in German. */
export function dependsOnPiece(char: string, spelling: Spelling): boolean {
  const first = char.normalize("NFD")[0]!;
  return /\p{Emoji_Modifier}/u.test(char) || spelling.some(([letter]) => letter[1] === first);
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

/** Thai and Lao marks look the same in any order. A tone belongs after a vowel, but before the ring of "ำ". */
function orderThaiMarks(letters: string): string {
  return letters
    .replace(/([\u0e48-\u0e4c\u0ec8-\u0ecc])([\u0e31\u0e34-\u0e37\u0eb1\u0eb4-\u0eb7\u0ebb\u0ebc])/, "$2$1")
    .replace(/(\u0e4d\u0e32?|\u0ecd\u0eb2)([\u0e48-\u0e4b\u0ec8-\u0ecb])/, "$2$1");
}

/** A skin tone inside a joined emoji may be left out, so such an emoji is keyed twice: without its tones, then with. */
function withUntonedEmoji(letters: string): string {
  return /\p{Emoji_Modifier}\u200d./u.test(letters) ? letters.replace(/\p{Emoji_Modifier}/gu, "") + letters : letters;
}

/** `folded` as it reads after the key `before`. A fraction is kept apart from a digit, so "11" does not find "1½". */
export function foldedAfter(before: string, folded: Folded): Folded {
  const { key } = folded;
  const isFraction = key.length > 1 && unitAt(key, 1) === SLASH && /^\d/.test(key);
  return isFraction && /\d$/.test(before) ? { ...folded, key: INVISIBLE_PLUS + key } : folded;
}

function keyOfCharacter(char: string): string {
  const code = codePointOf(char);
  const isKatakana = (code >= 0x30a1 && code <= 0x30f6) || code === 0x30fd || code === 0x30fe;
  if (isKatakana) return keyOfCharacter(String.fromCharCode(code - 0x60));
  // A lone surrogate must not find half a pair. Keys have no composed Korean syllables, so it borrows one's code.
  if (isSurrogate(code)) return String.fromCharCode(code - 0xd800 + 0xac00);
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
