import { characterModels } from "./characters.generated";

/** A character that neither the counted text nor the first level of the national standard has. Wrong readings do. */
const RARE_CHARACTER_BITS = 21;
/** Starting a word, so that two accented letters are not read as one Chinese character. Korean has shorter words. */
const WORD_BITS = 3;
const KOREAN_WORD_BITS = 2;
/** Half-width kana at the start of a word, so that Cyrillic or Thai letters are not read as Shift_JIS. */
const HALF_WIDTH_START_BITS = 6;
/** A change of width inside a word, so that EUC-JP is not read as Shift_JIS. */
const WIDTH_CHANGE_BITS = 10;
/** Punctuation that is common in Chinese and Japanese, so that their text is not read as Korean. */
const KOREAN_WIDE_PUNCTUATION_BITS = 13;
const BRACKET_BITS = 9;
const COMMA_OR_STOP_BITS = 6;

/** Estimates for characters that the counted text seldom has. A later row overrides an earlier one. */
const ranges: readonly (readonly [first: number, last: number, bits: number, onlyIn?: string])[] = [
  [0x3000, 0x301f, 15], // punctuation
  [0xff01, 0xff5e, 13], // full-width ASCII
  [0xff10, 0xff19, 10], // full-width digits
  [0x3041, 0x30fe, 14, "ja"], // kana
  [0xff61, 0xff70, 10, "ja"], // half-width punctuation and small kana
  [0xff71, 0xff9f, 6, "ja"], // half-width kana
  [0x3131, 0x3163, 14, "ko"], // single jamo
];

const tables: Record<string, Uint8Array> = {};

function load(tag: string): Uint8Array {
  const costs = new Uint8Array(0x10000).fill(RARE_CHARACTER_BITS);
  const set = (chars: string, bits: number): void => {
    for (let i = 0; i < chars.length; i++) costs[chars.charCodeAt(i)] = bits;
  };
  for (const [first, last, bits, onlyIn = tag] of ranges) if (onlyIn === tag) costs.fill(bits, first, last + 1);
  characterModels[tag]!.forEach(set);
  set("\u3000「」『』（）《》【】：；！？・～．／－％￥", tag === "ko" ? KOREAN_WIDE_PUNCTUATION_BITS : BRACKET_BITS);
  set("、。，", tag === "ko" ? KOREAN_WIDE_PUNCTUATION_BITS : COMMA_OR_STOP_BITS);
  tables[tag] = costs;
  return costs;
}

/** The bits that a word takes, by how common each character is. In Chinese and Japanese a word reaches to the next space. */
export function cjkCost(word: string, tag: string): number {
  const costs = tables[tag] ?? load(tag);
  let bits = tag === "ko" ? KOREAN_WORD_BITS : WORD_BITS;
  let narrow = false;
  for (let i = 0; i < word.length; i++) {
    const unit = word.charCodeAt(i);
    // Half-width kana are cheap once begun, but a word is in them wholly or not at all.
    if (narrow !== (unit >= 0xff61 && unit <= 0xff9f)) {
      narrow = !narrow;
      bits += i === 0 ? HALF_WIDTH_START_BITS : WIDTH_CHANGE_BITS;
    }
    bits += costs[unit]!;
  }
  return bits;
}
