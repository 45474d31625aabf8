import { isHighSurrogate, isLowSurrogate } from "@selvage/strings";
import { isScalar } from "../../codecs/surrogates";

/** Characters that turn up amid any script. */
const ANY = 0;
/** Small scripts, each taken to be one page of 256 code points. */
const BY_PAGE = -1;
const GREEK = 0x03;
const ETHIOPIC = 0x12;
const SYLLABICS = 0x14;
const EAST_ASIAN = 0x4e;
const YI = 0xa0;

const HANGUL = 0xac00;
/** A syllable has one of 27 final consonants, or none. */
const FINALS = 28;
/** One bit for each of the final consonants ㄱ ㄴ ㄹ ㅁ ㅂ ㅅ ㅆ ㅇ, by their number in a syllable's code. */
const COMMON_FINALS = 0x3b0112;

// Costs, in bits of surprise. `pnpm --filter @selvage/encoding run measure` shows the effect of a change.
/** For a character of another script than the last one. */
const NEW_SCRIPT_BITS = 10;
/** For a control character. */
const STRAY_BITS = 20;
/** For a lone surrogate, or a code point that is unused or private. */
const NOT_TEXT_BITS = 32;
/** Added to a Hangul syllable for its final consonant. */
const COMMON_FINAL_BITS = 2.5;
const RARE_FINAL_BITS = 10;

// Trust, in characters. A reading that ends with less than none has too many strays to be text, however cheap it is.
const TRUST_AT_START = 8;
const TRUST_PER_CHARACTER = 1;
const TRUST_PER_NUL = -3;
const TRUST_PER_STRAY = -12;

/**
 * Ranges of code points: the first one, the cost of each in bits, and their script.
 * They are fixed, not `\p{…}`, so that the answer does not depend on the runtime's version of Unicode.
 */
const RANGES: readonly (readonly [first: number, cost: number, script: number])[] = [
  [0x00, STRAY_BITS, ANY], // NUL and controls
  [0x09, 6, ANY], // tab, LF
  [0x0b, STRAY_BITS, ANY],
  [0x0d, 6, ANY], // CR
  [0x0e, STRAY_BITS, ANY],
  [0x1b, 9, ANY], // ESC
  [0x1c, STRAY_BITS, ANY],
  [0x20, 3, ANY], // space
  [0x21, 5.5, ANY], // ASCII
  [0x7f, STRAY_BITS, ANY], // controls
  [0xa0, 9.5, ANY], // Latin-1
  [0x100, 16, ANY], // more Latin, and accents
  [0x370, 6.5, BY_PAGE], // Greek to Georgian
  [0xa0d, NOT_TEXT_BITS, ANY], // unused, and what CR LF reads as
  [0xa0e, 6.5, BY_PAGE],
  [0x1200, 8, ETHIOPIC],
  [0x1400, 8.5, SYLLABICS],
  [0x1680, 8, BY_PAGE], // Khmer and others
  [0x1e00, 15, ANY], // Vietnamese
  [0x1f00, 13, GREEK], // polytonic
  [0x2000, 12, ANY], // punctuation
  [0x2030, 17, ANY], // symbols
  [0x2500, 5.5, BY_PAGE], // box drawing
  [0x2600, 17, ANY], // symbols
  [0x2c00, 9, BY_PAGE], // Tifinagh and others
  [0x2e00, 22, EAST_ASIAN], // radicals
  [0x3000, 6, EAST_ASIAN], // space, comma, full stop
  [0x3003, 12, EAST_ASIAN], // brackets
  [0x3020, 20, EAST_ASIAN], // rare marks
  [0x3041, 7, EAST_ASIAN], // kana
  [0x3100, 22, EAST_ASIAN], // rare Han
  [0x4e00, 10, EAST_ASIAN], // Han: the simplest radicals have the commonest characters
  [0x5000, 12, EAST_ASIAN],
  [0x8000, 13, EAST_ASIAN],
  [0xa000, 11, YI],
  [0xa500, 9, BY_PAGE], // Vai, Javanese and others
  [HANGUL, 8.5, EAST_ASIAN],
  [0xd7a4, NOT_TEXT_BITS, ANY], // lone surrogates, private use
  [0xf900, 18, ANY], // compatibility forms
  [0xfe70, 9, BY_PAGE], // Arabic letter forms
  [0xff01, 8, EAST_ASIAN], // full-width punctuation and digits
  [0xff21, 11, EAST_ASIAN], // full-width letters, half-width kana
  [0xffa0, STRAY_BITS, ANY],
  [0x10000, 9, BY_PAGE], // Adlam, Chakma and others
  [0x1f000, 14, ANY], // emoji
  [0x20000, 20, EAST_ASIAN], // rare Han
  [0x34000, NOT_TEXT_BITS, ANY],
];

function rangeOf(codePoint: number): (typeof RANGES)[number] {
  let low = 0;
  for (let step = 32; step > 0; step >>= 1) {
    if (low + step < RANGES.length && RANGES[low + step]![0] <= codePoint) low += step;
  }
  return RANGES[low]!;
}

/** Chinese and Korean legacy text reads as Hangul too, but with final consonants that Korean hardly uses. */
function finalCost(syllable: number): number {
  const final = (syllable - HANGUL) % FINALS;
  if (final === 0) return 0;
  return COMMON_FINALS & (1 << final) ? COMMON_FINAL_BITS : RARE_FINAL_BITS;
}

/**
 * How surprising `count` units of `width` bytes are as UTF-16 or UTF-32 text, in bits.
 * Infinity if that is more than `limit`, or if too many units have no place in text.
 */
export function wideCost(view: DataView, count: number, width: number, littleEndian: boolean, limit: number): number {
  let total = 0;
  let trust = TRUST_AT_START;
  let afterNul = false;
  let current = ANY;
  for (let i = 0; i < count && total <= limit; i++) {
    let codePoint = width === 2 ? view.getUint16(i * 2, littleEndian) : view.getUint32(i * 4, littleEndian);
    if (width === 4 && !isScalar(codePoint)) total += NOT_TEXT_BITS;
    if (width === 2 && isHighSurrogate(codePoint) && i + 1 < count) {
      const low = view.getUint16(i * 2 + 2, littleEndian);
      if (isLowSurrogate(low)) {
        codePoint = 0x10000 + ((codePoint - 0xd800) << 10) + (low - 0xdc00);
        i++;
      }
    }
    const isPadding = afterNul && codePoint === 0;
    afterNul = codePoint === 0;
    if (isPadding) continue;
    const range = rangeOf(codePoint);
    const cost = range[1];
    const script = range[2] === BY_PAGE ? codePoint >> 8 : range[2];
    total += range[0] === HANGUL ? cost + finalCost(codePoint) : cost;
    if (cost < STRAY_BITS || script !== ANY) trust += TRUST_PER_CHARACTER;
    else trust += codePoint === 0 ? TRUST_PER_NUL : TRUST_PER_STRAY;
    if (script !== ANY && script !== current) {
      total += NEW_SCRIPT_BITS;
      current = script;
    }
  }
  return total <= limit && trust >= 0 ? total : Number.POSITIVE_INFINITY;
}
