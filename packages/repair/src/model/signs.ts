import { DIGIT, isAlphabetic, kindOf, SPACE } from "./kinds";

/** A control, private-use or unassigned code point, so that windows-1250 is not read as iso-8859-2. */
const NOT_TEXT_BITS = 30;
/** A sign after the same sign, so that a rule or a row of dots is not read as a word. */
const REPEATED_SIGN_BITS = 2;
/** Taken off for a box piece after another, so that a DOS frame is not read as letters. */
const JOINED_BOX_BITS = 7;
/** A quotation mark that nothing closes, so that a letter of a DOS or Mac page is not read as one. */
const UNCLOSED_QUOTE_BITS = 4;
const QUOTE_REACH_CHARACTERS = 200;
/** ASCII signs. The rare ones cost more, so that the second byte of a CJK character is not read as one. */
const ASCII_SIGN_BITS = 6;
const RARE_ASCII_SIGN_BITS = 9;
const ASCII_CONTROL_BITS = 14;
/** The halves of a surrogate pair. Only emoji are common, so that chance GB18030 or UTF-8 does not look like text. */
const EMOJI_HIGH_SURROGATE_BITS = 6;
const OTHER_HIGH_SURROGATE_BITS = 15;
const LOW_SURROGATE_BITS = 8;

/** The bits for a sign alone, then those added after a letter, before one, between two, and beside a number. */
type SignCosts = readonly [alone: number, after: number, before: number, between: number, byNumber: number];

// Estimates, not counts: a corpus of prose says little about price lists.
const costsBySigns: readonly (readonly [signs: string, costs: SignCosts])[] = [
  ["’", [11, -2, 2, -5, 0]],
  ["´", [14, 0, 2, -3, 0]],
  ["“«„", [9, 1, 0, 13, 0]],
  // Also an apostrophe, as in Uzbek "o‘".
  ["‘", [9, 1, 0, 0, 0]],
  ["»", [9, 0, 1, 13, 0]],
  ["”", [9, 0, 6, 14, 0]],
  ["‚‹›", [15, 3, 1, 11, 0]],
  ["–—", [8, 3, 3, 3, 0]],
  ["…", [13, -4, 3, 3, 0]],
  ["\u00a0", [12, 2, 2, 3, -5]],
  ["\u00ad\u200c\u200d", [17, 0, 0, -6, 0]],
  ["\u200b\u200e\u200f\ufe0f\ufeff", [13, 0, 0, 3, 0]],
  ["€£", [11, 7, 9, 14, -5]],
  ["¥¢₪₫฿", [14, 6, 7, 11, -4]],
  ["°", [12, 2, 1, 9, -5]],
  ["ºª", [14, 0, 5, 8, -4]],
  ["²³", [15, 0, 6, 6, -1]],
  ["½¼¾", [13, 7, 7, 10, -1]],
  ["±×", [12, 6, 6, 8, -3]],
  ["§", [12, 8, 7, 11, -3]],
  ["№", [12, 8, 7, 11, -9]],
  ["µ", [15, 6, -2, 7, -3]],
  ["©", [10, 6, 5, 12, -1]],
  ["®™", [12, -1, 7, 10, 0]],
  ["•·", [11, 5, 4, 5, 0]],
  ["¿¡", [14, 7, -5, 10, 0]],
  ["،؟؛", [10, -3, 3, 3, 0]],
  ["÷‰†‡¶¹¬¦¤ƒ", [16, 4, 5, 7, -1]],
  ["¨¯¸ˆ˜ˇ˘˙˛˝΄΅", [19, 3, 3, 4, 0]],
  ["\ufffd", [14, 0, 0, 0, 0]],
];
const otherSign: SignCosts = [16, 4, 4, 8, 0];
const boxPiece: SignCosts = [14, 6, 6, 11, 0];

const OPENING_QUOTES = "“”«„‘‚‹";
const CLOSING_QUOTE = /[“”»«‘’›]/;

/** By UTF-16 unit, for the signs met so far. Null is for one that is not text. */
const costsByUnit = new Map<number, SignCosts | null>();

function costsOfSign(unit: number): SignCosts | null {
  let costs = costsByUnit.get(unit);
  if (costs === undefined) {
    const sign = String.fromCharCode(unit);
    const known = isBoxPiece(unit) ? boxPiece : costsBySigns.find(([signs]) => signs.includes(sign))?.[1];
    costs = known ?? (/\p{C}/u.test(sign) ? null : otherSign);
    costsByUnit.set(unit, costs);
  }
  return costs;
}

function isBoxPiece(unit: number): boolean {
  return unit >= 0x2500 && unit <= 0x25a0;
}

/** Whether a digit stands at `at`, or after one space in the same direction. */
function isNumberAt(text: string, at: number, step: number): boolean {
  const unit = text.charCodeAt(at);
  return kindAt(text, unit === 0x20 || unit === 0xa0 ? at + step : at) === DIGIT;
}

function kindAt(text: string, at: number): number {
  return at >= 0 && at < text.length ? kindOf(text.charCodeAt(at)) : SPACE;
}

function isUnclosedQuote(text: string, at: number, followsLetter: boolean): boolean {
  const sign = text[at]!;
  if (!OPENING_QUOTES.includes(sign) || (followsLetter && sign === "‘")) return false;
  return !CLOSING_QUOTE.test(text.slice(at + 1, at + QUOTE_REACH_CHARACTERS));
}

/** The bits that the sign at `at` takes, given its neighbours. */
export function signCost(text: string, at: number): number {
  const unit = text.charCodeAt(at);
  if (unit < 0x20 || unit === 0x7f) return ASCII_CONTROL_BITS;
  if (unit < 0x80) return "@[\\]^`{|}~".includes(text[at]!) ? RARE_ASCII_SIGN_BITS : ASCII_SIGN_BITS;
  if (unit >= 0xd83c && unit <= 0xd83e) return EMOJI_HIGH_SURROGATE_BITS;
  if (unit >= 0xd800 && unit <= 0xdfff) return unit >= 0xdc00 ? LOW_SURROGATE_BITS : OTHER_HIGH_SURROGATE_BITS;

  const costs = costsOfSign(unit);
  if (costs === null) return NOT_TEXT_BITS;
  const previous = at > 0 ? text.charCodeAt(at - 1) : 0;
  if (previous === unit) return REPEATED_SIGN_BITS;

  const [alone, after, before, between, byNumber] = costs;
  const follows = isAlphabetic(kindAt(text, at - 1));
  const leads = isAlphabetic(kindAt(text, at + 1));
  let bits = alone + (follows && leads ? between : follows ? after : leads ? before : 0);
  if (isNumberAt(text, at - 1, -1) || isNumberAt(text, at + 1, 1)) bits += byNumber;
  if (leads && isUnclosedQuote(text, at, follows)) bits += UNCLOSED_QUOTE_BITS;
  if (isBoxPiece(unit) && isBoxPiece(previous)) bits -= JOINED_BOX_BITS;
  return bits;
}
