// How surprising a word is, in bits. The same bytes are read as UTF-8 and in the legacy encoding, and the wrong reading
// costs more: "RenÃ©" has a capital and a sign inside a word, and "ѧУ", which is "学校" in GBK, has a rare letter.
// `pnpm --filter @selvage/encoding run measure` shows the effect of changing a number.

/** A letter of an alphabet. */
export const LETTER = 6;
/** A sign, a mark of punctuation or a Hangul syllable. */
const SIGN = 9;
/** A Han character, or a letter or a sign that few texts have. */
const UNCOMMON = 11;
const RARE = 16;
const NOT_TEXT = 32;
/** Added for two neighbours that do not belong together, and for a word that has only one letter. */
const CLASH = 10;

/** What a character is: a letter of a script, a `symbol` that stands apart from letters, or a `mark` that may touch them. */
export type Kind = "mark" | "symbol" | "Latin" | "Greek" | "Cyrillic" | "CJK" | "frame" | number;

/** Each other script is taken to be one block of 128 code points, and has its number. */
const BLOCK = -1;

/** The first UTF-16 unit of each range, with its cost and its kind. */
const RANGES: readonly (readonly [first: number, bits: number, kind: Kind])[] = [
  [0x00, LETTER, "mark"],
  [0x41, LETTER, "Latin"],
  [0x5b, LETTER, "mark"],
  [0x61, LETTER, "Latin"],
  [0x7b, LETTER, "mark"],
  [0x80, NOT_TEXT, "symbol"], // controls
  [0xa0, SIGN, "mark"], // no-break space
  [0xa1, SIGN, "symbol"],
  [0xc0, LETTER, "Latin"],
  [0xc2, UNCOMMON, "Latin"], // Â and Ã
  [0xc4, LETTER, "Latin"],
  [0xd7, SIGN, "mark"], // ×
  [0xd8, LETTER, "Latin"],
  [0x156, RARE, "Latin"], // Ŗ, which Latvian has dropped
  [0x158, LETTER, "Latin"],
  [0x178, RARE, "Latin"], // Ÿ
  [0x179, LETTER, "Latin"],
  [0x180, RARE, "Latin"], // phonetics, and accents that stand apart
  [0x1a0, UNCOMMON, "Latin"], // Vietnamese, pinyin, Romanian
  [0x21c, RARE, "Latin"],
  [0x370, RARE, "Greek"],
  [0x386, LETTER, "Greek"],
  [0x3cf, RARE, "Greek"],
  [0x400, SIGN, "Cyrillic"],
  [0x410, LETTER, "Cyrillic"],
  [0x452, SIGN, "Cyrillic"],
  [0x460, RARE, "Cyrillic"],
  [0x531, LETTER, BLOCK], // Armenian
  [0x587, RARE, BLOCK],
  [0x5d0, LETTER, BLOCK], // Hebrew
  [0x5eb, RARE, BLOCK],
  [0x621, LETTER, BLOCK], // Arabic
  [0x64b, RARE, BLOCK],
  [0x900, SIGN, BLOCK], // the scripts of India
  [0xe00, LETTER, BLOCK], // Thai
  [0xe80, SIGN, BLOCK], // Lao to Khmer
  [0x1800, RARE, BLOCK],
  [0x1e00, SIGN, "Latin"], // Vietnamese
  [0x1f00, UNCOMMON, "Greek"],
  [0x2000, SIGN, "mark"], // dashes and quotes
  [0x2020, UNCOMMON, "symbol"],
  [0x2500, LETTER, "frame"],
  [0x2552, UNCOMMON, "frame"], // single and double lines that meet
  [0x2580, LETTER, "frame"],
  [0x25a0, UNCOMMON, "symbol"],
  [0x2800, NOT_TEXT, "symbol"],
  [0x3000, LETTER, "CJK"], // punctuation and kana
  [0x3100, RARE, "CJK"],
  [0x4e00, UNCOMMON, "CJK"],
  [0xa000, RARE, BLOCK],
  [0xac00, SIGN, "CJK"], // Hangul
  [0xd7a4, NOT_TEXT, "symbol"],
  [0xd83c, RARE, "mark"], // the first half of an emoji
  [0xd83f, NOT_TEXT, "symbol"],
  [0xdc00, 0, "mark"], // the second half of a pair
  [0xe000, NOT_TEXT, "symbol"],
  [0xf900, RARE, "mark"], // other forms of letters, and a BOM where files were joined
  [0xff00, LETTER, "CJK"], // full-width and half-width forms
  [0xffe0, UNCOMMON, "mark"],
];

interface Character {
  readonly bits: number;
  readonly kind: Kind;
  readonly isSmall: boolean;
  readonly isCapital: boolean;
}

/** The characters met lately, by UTF-16 unit. The engine is slow to tell a letter's case. */
const characters = /* @__PURE__ */ new Map<number, Character>();
const MOST_CHARACTERS = 8192;

function characterOf(unit: number): Character {
  let character = characters.get(unit);
  if (character === undefined) {
    const [, bits, kind] = RANGES.filter(([first]) => first <= unit).at(-1)!;
    const text = String.fromCharCode(unit);
    const [isSmall, isCapital] = [text !== text.toUpperCase(), text !== text.toLowerCase()];
    character = { bits, kind: kind === BLOCK ? unit >> 7 : kind, isSmall, isCapital };
    if (characters.size === MOST_CHARACTERS) characters.clear();
    characters.set(unit, character);
  }
  return character;
}

export function kindOf(unit: number): Kind {
  return characterOf(unit).kind;
}

/** The script of the last letter that is not ASCII, if there is one. */
export function scriptOf(text: string): Kind | undefined {
  for (let i = text.length - 1; i >= 0; i--) {
    const kind = text.charCodeAt(i) < 0x80 ? "mark" : kindOf(text.charCodeAt(i));
    if (kind !== "mark" && kind !== "symbol") return kind;
  }
  return undefined;
}

/** The cost of a word, or of part of one. It is higher if `expected` is given, and the word is in another script. */
export function wordCost(word: string, expected?: Kind): number {
  let bits = 0;
  let before: Kind = "mark";
  for (let i = 0; i < word.length; i++) {
    const { kind, bits: own } = characterOf(word.charCodeAt(i));
    bits += own;
    if (kind === before ? breaksCase(word, i) : clashes(before, kind)) bits += CLASH;
    before = kind;
  }
  const script = scriptOf(word);
  if (script === undefined) return bits;
  if (expected !== undefined && script !== expected) bits += CLASH;
  return script !== "CJK" && word === word[0]!.repeat(word.length) ? bits + CLASH : bits;
}

/** What a wrong encoding makes of other text: "Река" as "Ðåêà", and "für" as "f黵". */
const MISREAD = /[À-ɏ]{3}|[a-z][\u4e00-\ud7ff]/g;

/** The cost of a whole text. windows-1258 has its accents apart, which is no fault. */
export function textCost(text: string): number {
  const composed = text.normalize();
  return wordCost(composed) + CLASH * (composed.match(MISREAD)?.length ?? 0);
}

/** Whether two different kinds seldom touch. */
function clashes(first: Kind, second: Kind): boolean {
  if (first === "mark" || second === "mark") return false;
  const other = first === "CJK" ? second : second === "CJK" ? first : undefined;
  return other !== "Latin" && other !== "symbol";
}

/** A capital after a small letter, or a small letter beyond ASCII after two capitals. */
function breaksCase(word: string, at: number): boolean {
  if (at === 0) return false;
  const letter = characterOf(word.charCodeAt(at));
  const before = characterOf(word.charCodeAt(at - 1));
  if (letter.isCapital) return before.isSmall;
  const followsCapitals = before.isCapital && at > 1 && characterOf(word.charCodeAt(at - 2)).isCapital;
  return followsCapitals && letter.isSmall && word.charCodeAt(at) > 0x7f;
}
