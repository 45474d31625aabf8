// Legacy text is often valid UTF-8 by chance, but then it reads as nonsense: "ß“" in windows-1252 is the N'Ko letter
// U+07D3, and "学校" in GBK is "ѧУ". So a word counts as UTF-8 by how much it looks like a real word.
import { codePointAt, sequenceLength } from "./sequences";

// The weights are in points of evidence for UTF-8. `pnpm --filter @selvage/encoding run measure` shows their effect.
/** So many points prove UTF-8, whatever the legacy encoding is. */
export const PROOF = 12;
/** So many points prove it against a CJK encoding, which uses the lead bytes E3 to EF only for rare characters. */
export const PROOF_AGAINST_CJK = 10;
/** A character that is a word, or stands apart, in real text: "à", "£", "中". */
const COMMON_CHARACTER = 2;
/** A Greek or Cyrillic letter. Hebrew and Arabic ones get none, since "×£" and "Ø§" in windows-1252 read as those. */
const LONE_LETTER = 1;
/** Four valid bytes in the range of emoji are never chance. */
const EMOJI = 24;
/** An arrow, a currency sign or the like. It is no proof, since Ukrainian "в’є" in windows-1251 is one. */
const SYMBOL = 8;
/** Each small ASCII letter within two places of a Latin letter: "Zoë" has two. */
export const SMALL_NEIGHBOUR = 5;
/** The same among capitals or beside a rare letter. It is little, since Slovak "PÄŤ" in windows-1250 reads as "Pč". */
const WEAK_NEIGHBOUR = 1;
/** A letter after another of its script: of two bytes, of two bytes if either is rare, and of more bytes. */
const NEXT_LETTER = 6;
const NEXT_RARE_LETTER = 2;
const NEXT_LONG_LETTER = 8;
/** Letters of two scripts side by side, or a capital after a small letter. */
const CLASH = -8;
/** The rest of a word is not read once it has so many points. */
export const ENOUGH = 36;

/** The script of signs, punctuation and emoji, which go with any letters. */
export const NO_SCRIPT = 0;
const LATIN = 1;
const GREEK = 2;
const CYRILLIC = 3;
const EAST_ASIAN = 4;
/** Other scripts are each taken to be one block of 128 code points, and numbered by its first. */
const BY_BLOCK = -1;

const RARE = -1;

/** Ranges of code points: the first one, their script, and the points for one alone, or `RARE`. */
const RANGES: readonly (readonly [first: number, script: number, points: number])[] = [
  [0x80, NO_SCRIPT, RARE], // controls
  [0xa0, NO_SCRIPT, COMMON_CHARACTER],
  [0xc0, LATIN, COMMON_CHARACTER],
  [0xd7, NO_SCRIPT, COMMON_CHARACTER], // ×
  [0xd8, LATIN, COMMON_CHARACTER],
  [0x180, LATIN, RARE],
  [0x1a0, LATIN, COMMON_CHARACTER], // Vietnamese ơ and ư
  [0x1b1, LATIN, RARE],
  [0x218, LATIN, COMMON_CHARACTER], // Romanian ș and ț
  [0x21c, LATIN, RARE],
  [0x259, LATIN, 0], // Azerbaijani ə
  [0x25a, LATIN, RARE],
  [0x300, LATIN, 0], // the usual combining accents
  [0x30d, LATIN, RARE],
  [0x370, GREEK, RARE],
  [0x386, GREEK, LONE_LETTER],
  [0x3cf, GREEK, RARE],
  [0x400, CYRILLIC, LONE_LETTER],
  [0x460, CYRILLIC, RARE],
  [0x531, BY_BLOCK, 0], // Armenian
  [0x580, BY_BLOCK, RARE],
  [0x5d0, BY_BLOCK, 0], // Hebrew
  [0x5eb, BY_BLOCK, RARE],
  [0x621, BY_BLOCK, 0], // Arabic
  [0x64b, BY_BLOCK, RARE],
  [0x900, BY_BLOCK, 0], // Devanagari to Khmer
  [0x1800, BY_BLOCK, RARE],
  [0x1ea0, LATIN, COMMON_CHARACTER], // Vietnamese
  [0x1f00, GREEK, RARE],
  [0x2000, NO_SCRIPT, PROOF], // punctuation
  [0x2070, NO_SCRIPT, SYMBOL],
  [0x27c0, BY_BLOCK, RARE],
  [0x3000, EAST_ASIAN, COMMON_CHARACTER], // punctuation and kana
  [0x3100, BY_BLOCK, RARE],
  [0x4e00, EAST_ASIAN, COMMON_CHARACTER], // Han
  [0xa000, BY_BLOCK, RARE],
  [0xac00, EAST_ASIAN, COMMON_CHARACTER], // Hangul
  [0xd7a4, BY_BLOCK, RARE],
  [0xfeff, NO_SCRIPT, PROOF], // a BOM, where files were joined
  [0xff00, EAST_ASIAN, COMMON_CHARACTER], // full-width forms
  [0xfffd, NO_SCRIPT, PROOF],
  [0xfffe, BY_BLOCK, RARE],
  [0x1f000, NO_SCRIPT, EMOJI],
  [0x1fb00, BY_BLOCK, RARE],
];

export interface Weight {
  points: number;
  /** The script of the last letter that is not ASCII, or `NO_SCRIPT`. */
  script: number;
}

interface Character {
  codePoint: number;
  script: number;
  /** For the character alone. */
  points: number;
  isRare: boolean;
  isCapital: boolean;
}

/** The first code point that takes three bytes. */
const THREE_BYTES = 0x800;
/** The characters of two bytes that have been met. Nearly all that legacy text has by chance are of that length. */
let known: (Character | undefined)[] | undefined;

/** How much the valid UTF-8 from `start` to `end`, which is one word or part of one, looks like real text. */
export function weigh(bytes: Uint8Array, start: number, end: number): Weight {
  let points = 0;
  let lastScript = NO_SCRIPT;
  let previous: Character | undefined;
  for (let i = start, length = 1; i < end && points < ENOUGH; i += length) {
    length = sequenceLength(bytes, i);
    if (length === 1) {
      previous = undefined;
      continue;
    }
    const character = characterOf(codePointAt(bytes, i, length));
    const { script } = character;

    // French "é\xa0»" in windows-1252 reads as a Han character, right after the ASCII letters of its word.
    const isSuspect = script === EAST_ASIAN && i > start && isAsciiLetter(bytes[i - 1]);
    if (previous && script !== NO_SCRIPT) points += pairPoints(previous, character);
    else if (!isSuspect) points += character.points;
    if (script === LATIN) {
      const before = Math.min(i - start, countLetters(bytes, i - 1, -1));
      const after = Math.min(end - i - length, countLetters(bytes, i + length, 1));
      points += neighbourPoints(character, bytes, i - before, before, i + length, after);
    }

    previous = script === NO_SCRIPT ? undefined : character;
    if (previous) lastScript = script;
  }
  return { points, script: lastScript };
}

/**
 * Whether a word has two letters in a row of an alphabet from Greek to Arabic. No single-byte text does so by chance,
 * as it can with longer sequences: "список" in cp866 is two letters of Indonesia.
 */
export function isAlphabetWord({ points, script }: Weight): boolean {
  return points >= NEXT_LETTER && script > LATIN && script !== EAST_ASIAN && script < THREE_BYTES;
}

/** No fewer points than `weigh` gives the character at `offset`, found from its lead byte and its neighbours. */
export function mostPoints(bytes: Uint8Array, offset: number, followsCharacter: boolean): number {
  const lead = bytes[offset]!;
  if (lead >= 0xf0) return EMOJI;
  if (lead === 0xef || (lead === 0xe2 && bytes[offset + 1]! <= 0x81)) return PROOF;
  const paired = lead < 0xe0 ? NEXT_LETTER : NEXT_LONG_LETTER;
  const points = lead === 0xe2 ? SYMBOL : followsCharacter ? paired : COMMON_CHARACTER;
  if (lead > 0xcd && lead !== 0xe1) return points;
  const end = offset + (lead < 0xe0 ? 2 : 3);
  return points + SMALL_NEIGHBOUR * (countLetters(bytes, offset - 1, -1) + countLetters(bytes, end, 1));
}

/** How many ASCII letters stand from `offset` on in the direction of `step`: two at most. */
function countLetters(bytes: Uint8Array, offset: number, step: number): number {
  if (!isAsciiLetter(bytes[offset])) return 0;
  return isAsciiLetter(bytes[offset + step]) ? 2 : 1;
}

function isAsciiLetter(byte = 0): boolean {
  return isAsciiCapital(byte) || (byte >= 0x61 && byte <= 0x7a);
}

function characterOf(codePoint: number): Character {
  if (codePoint >= THREE_BYTES) return describe(codePoint);
  known ??= new Array(THREE_BYTES);
  known[codePoint] ??= describe(codePoint);
  return known[codePoint];
}

function describe(codePoint: number): Character {
  let index = RANGES.length - 1;
  while (RANGES[index]![0] > codePoint) index--;
  const range = RANGES[index]!;
  const script = range[1] === BY_BLOCK ? codePoint & ~0x7f : range[1];
  // Case is weighed only in these.
  const isCapital = (codePoint < THREE_BYTES || script === LATIN) && hasLowerCase(String.fromCharCode(codePoint));
  return { codePoint, script, points: Math.max(range[2], 0), isRare: range[2] === RARE, isCapital };
}

function hasLowerCase(letter: string): boolean {
  return letter !== letter.toLowerCase();
}

function pairPoints(first: Character, second: Character): number {
  if (first.script !== second.script) return CLASH;
  if (first.codePoint === second.codePoint && first.codePoint < THREE_BYTES) return 0;
  if (second.codePoint >= THREE_BYTES && second.script !== LATIN) return NEXT_LONG_LETTER;
  if (!first.isCapital && second.isCapital) return CLASH;
  // "debug模式" in GBK reads as "debugģʽ".
  if (second.script === LATIN && second.isRare) return CLASH;
  // Real words seldom have one accented letter after another, while Thai in windows-874 often reads so.
  return first.isRare || second.isRare || second.script === LATIN ? NEXT_RARE_LETTER : NEXT_LETTER;
}

/** For a Latin letter, with `before` ASCII letters from the offset `first` on, and `after` from `next` on. */
function neighbourPoints(
  { isCapital, isRare }: Character,
  bytes: Uint8Array,
  first: number,
  before: number,
  next: number,
  after: number,
): number {
  const capitalsBefore = countCapitals(bytes, first, before);
  const clashes = isCapital
    ? before > 0 && !isAsciiCapital(bytes[first + before - 1]!)
    : capitalsBefore === 2 || (after > 0 && isAsciiCapital(bytes[next]!));
  if (clashes) return CLASH;
  // A capital that starts a word, as in "Zoë", is as good as a small letter.
  const count = before + after;
  if (capitalsBefore + countCapitals(bytes, next, after) === count) return isRare ? 0 : count * WEAK_NEIGHBOUR;
  return count * (isRare ? WEAK_NEIGHBOUR : SMALL_NEIGHBOUR);
}

function countCapitals(bytes: Uint8Array, start: number, length: number): number {
  let count = 0;
  for (let i = start; i < start + length; i++) if (isAsciiCapital(bytes[i]!)) count++;
  return count;
}

function isAsciiCapital(byte: number): boolean {
  return byte >= 0x41 && byte <= 0x5a;
}
