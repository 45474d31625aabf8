import { DIGIT, isAlphabetic, kindOf, SPACE } from "./kinds";

/** The bits for a sign alone, then those added after a letter, before one, between two, and beside a number. */
type Habits = readonly [alone: number, after: number, before: number, between: number, byNumber: number];

// Estimates, not counts: a corpus of prose says little about price lists.
const habitsBySigns: readonly (readonly [signs: string, habits: Habits])[] = [
  ["’", [11, -2, 2, -5, 0]],
  ["´", [14, 0, 2, -3, 0]],
  ["“«„‘", [9, 1, 0, 13, 0]],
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
  ["§№", [12, 8, 7, 11, -3]],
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
const otherSign: Habits = [16, 4, 4, 8, 0];
const boxPiece: Habits = [14, 6, 6, 11, 0];
/** Controls, private use and unassigned code points. */
const NO_TEXT = 30;

const OPENING_QUOTES = "“”«„‘‚‹";
const CLOSING_QUOTE = /[“”»«‘’›]/;
const QUOTE_REACH = 200;
/** A quotation mark that nothing closes is likelier a letter of some DOS or Mac page. */
const UNCLOSED = 4;

let habitsBySign: Map<string, Habits> | undefined;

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

/** The bits that the sign at `at` takes, given its neighbours. */
export function symbolCost(text: string, at: number): number {
  const sign = text[at]!;
  const unit = text.charCodeAt(at);
  if (unit < 0x80) return unit < 0x20 || unit === 0x7f ? 14 : "@[\\]^`{|}~".includes(sign) ? 9 : 6;
  // Half each: U+1F000 and on are emoji, and little else beyond the first plane is in common use.
  if (unit >= 0xd800 && unit <= 0xdfff) return unit >= 0xdc00 ? 8 : unit >= 0xd83c && unit <= 0xd83e ? 6 : 15;

  habitsBySign ??= new Map(habitsBySigns.flatMap(([signs, habits]) => Array.from(signs, (one) => [one, habits])));
  const known = isBoxPiece(unit) ? boxPiece : habitsBySign.get(sign);
  if (!known && /\p{C}/u.test(sign)) return NO_TEXT;
  // Rules, bars and dotted leaders.
  if (text[at - 1] === sign) return 2;

  const [alone, after, before, between, byNumber] = known ?? otherSign;
  const follows = isAlphabetic(kindAt(text, at - 1));
  const leads = isAlphabetic(kindAt(text, at + 1));
  let bits = alone + (follows && leads ? between : follows ? after : leads ? before : 0);
  if (isNumberAt(text, at - 1, -1) || isNumberAt(text, at + 1, 1)) bits += byNumber;
  if (OPENING_QUOTES.includes(sign) && leads && !CLOSING_QUOTE.test(text.slice(at + 1, at + QUOTE_REACH)))
    bits += UNCLOSED;
  if (isBoxPiece(unit) && isBoxPiece(text.charCodeAt(at - 1))) bits -= 7;
  return bits;
}
