/** Belongs to the piece before it: a mark, a joiner, a skin tone, or the vowel or final of a Korean syllable. */
export const ATTACHED = 1;
/** A letter or a digit. */
export const WORD = 2;
/** Of a script that is written without spaces. */
export const UNSPACED = 4;
/** Neither starts nor ends a word: a mark, a soft hyphen, a joiner or a tatweel, but not a zero-width space. */
export const NEUTRAL = 8;
export const SPACE = 16;
export const FLAG_LETTER = 32;
/** Invisible, and no part of an emoji or a letter: a direction mark, a zero-width space, a byte order mark. */
export const UNSEEN = 64;
export const EMOJI = 128;
/** Or a space, or an accent that stands alone, such as "´", which people type for an apostrophe. Not "+", "$" or emoji. */
export const PUNCTUATION = 256;
export const UPPER = 512;
export const LOWER = 1024;
const KNOWN = 2048;

const TESTS: readonly (readonly [kind: number, test: RegExp])[] = [
  [ATTACHED, /[\p{M}\p{Grapheme_Extend}\p{Emoji_Modifier}\u1160-\u11ff\ud7b0-\ud7ff\u309b\u309c]|\u200d/u],
  [WORD, /[\p{L}\p{N}]/u],
  [UNSPACED, /[\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Bopo}\p{sc=Yiii}\p{sc=Tibt}ーｰ〆\uff9e\uff9f]/u],
  [UNSPACED, /[\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Java}\p{sc=Bali}]/u],
  [UNSPACED, /[\p{sc=Tale}\p{sc=Talu}\p{sc=Lana}\p{sc=Tavt}]/u],
  [NEUTRAL, /(?!\u200b)[\p{M}\p{Default_Ignorable_Code_Point}\u0640\u07fa\u180a]/u],
  [SPACE, /\p{White_Space}/u],
  [UNSEEN, /[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2064\u2066-\u206f\ufeff]/],
  [FLAG_LETTER, /\p{Regional_Indicator}/u],
  [EMOJI, /(?![©®])\p{Extended_Pictographic}/u],
  [PUNCTUATION, /[\p{P}\p{Sk} ]/u],
  [UPPER, /\p{Lu}/u],
  [LOWER, /\p{Ll}/u],
];

/** The first two planes, which hold every living script and the emoji. */
const REMEMBERED = 0x20000;
let kinds: Uint16Array | undefined;

/** The kinds above that a code point is of, as bits. */
export function kindOf(codePoint: number): number {
  if (codePoint >= REMEMBERED) return classify(codePoint);
  kinds ??= new Uint16Array(REMEMBERED);
  kinds[codePoint] ||= classify(codePoint);
  return kinds[codePoint];
}

function classify(codePoint: number): number {
  const char = String.fromCodePoint(codePoint);
  return TESTS.reduce((bits, [kind, test]) => (test.test(char) ? bits | kind : bits), KNOWN);
}
