import {
  HAS_VARIANTS,
  IDEOGRAPH,
  MARK,
  MONGOLIAN,
  USES_JOINERS,
  USES_WORD_BREAKS,
  VISIBLE_SIGN,
} from "./classes.generated";
import { joinsEmoji, selectsEmojiStyle, spellsFlag } from "./emoji";
import { isJoiner, type Neighbours } from "./neighbours";

/** Some invisible characters, and when one of them is needed. */
type Rule = readonly [chars: RegExp, isNeeded: (around: Neighbours, char: string) => boolean];

/** Arabic has ZWJ, ZWNJ, ZWJ between letters that join without a ligature. No spelling has a longer run. */
const LONGEST_JOINER_RUN = "\u200d\u200c\u200d";
const MONGOLIAN_SELECTOR = /[\u180b-\u180d]|\u180f/;
const LEADING_JAMO = /[\u1100-\u115e\ua960-\ua97c]/;
const VOWEL_OR_TRAILING_JAMO = /[\u1161-\u11ff\ud7b0-\ud7fb]/;

/** The first rule that has a character decides. A character that is in none is never needed. */
const RULES: readonly Rule[] = [
  [/\u200d/, (around, char) => joinsEmoji(around) || shapesLetters(around, char)],
  [/\u200c/, shapesLetters],
  [/[\ufe0e-\ufe0f]/, selectsEmojiStyle],
  [/[\u{e0020}-\u{e007f}]/u, spellsFlag],

  // A character takes one variation selector, so a run of them is hidden data.
  [/[\ufe00-\ufe0d]/, ({ before, kept }) => kept === "" && (IDEOGRAPH.test(before) || HAS_VARIANTS.test(before))],
  [/[\u{e0100}-\u{e01ef}]/u, ({ before, kept }) => kept === "" && IDEOGRAPH.test(before)],
  [MONGOLIAN_SELECTOR, ({ before, kept }) => MONGOLIAN.test(before) && !MONGOLIAN_SELECTOR.test(kept)],

  // Mongolian puts these before a last vowel or a suffix, which changes the shapes of the letters.
  [/\u180e/, (around, char) => isBeside(MONGOLIAN, around) && !around.kept.includes(char)],
  [/\u202f/, ({ after }) => MONGOLIAN.test(after)],
  // Thai, Khmer and their neighbours have no spaces, and mark where a line may or may not break.
  [
    /[\u200b\u2060]/,
    ({ before, after, kept }) =>
      !/[\u200b\u2060]/.test(kept) && USES_WORD_BREAKS.test(before) && USES_WORD_BREAKS.test(after),
  ],
  // The grapheme joiner keeps the marks of a letter in their order, as in Biblical Hebrew.
  [/\u034f/, ({ after, kept }, char) => MARK.test(after) && !kept.includes(char)],
  // The Hangul fillers stand for the missing parts of a syllable.
  [/\u115f/, ({ after, kept }) => kept === "" && VOWEL_OR_TRAILING_JAMO.test(after)],
  [/\u1160/, ({ before, kept }) => kept === "\u115f" || (kept === "" && LEADING_JAMO.test(before))],
  // Khmer can write the vowel that a consonant has by itself.
  [/[\u17b4-\u17b5]/, ({ before, kept }) => kept === "" && /[\u1780-\u17d3]/.test(before)],

  // The blanks and layout controls of Ogham, braille, hieroglyphs, Duployan shorthand and music.
  [/\u1680/, (around) => isBeside(/[\u1681-\u169c]/, around)],
  [/\u2800/, (around) => isBeside(/[\u2801-\u28ff]/, around)],
  [/[\u{13430}-\u{1343f}]/u, (around) => isBeside(/[\u{13000}-\u{143ff}]/u, around)],
  [/[\u{1bca0}-\u{1bca3}]/u, (around) => isBeside(/[\u{1bc00}-\u{1bc9f}]/u, around)],
  [/[\u{1d159}\u{1d173}-\u{1d17a}]/u, (around) => isBeside(/[\u{1d100}-\u{1d1ff}]/u, around)],

  [VISIBLE_SIGN, () => true],
];

/** Whether an invisible character belongs to the emoji or the word that it stands in. */
export function isPartOfSpelling(char: string, around: Neighbours): boolean {
  const rule = RULES.find(([chars]) => chars.test(char));
  return rule?.[1](around, char) ?? false;
}

/** One neighbour is enough: Malayalam ends words with a joiner, and Persian has one between "PDF" and its suffix. */
function shapesLetters(around: Neighbours, joiner: string): boolean {
  const run = Array.from(around.kept).filter(isJoiner).join("") + joiner;
  return LONGEST_JOINER_RUN.includes(run) && isBeside(USES_JOINERS, around);
}

function isBeside(script: RegExp, around: Neighbours): boolean {
  return script.test(around.before) || script.test(around.after);
}
