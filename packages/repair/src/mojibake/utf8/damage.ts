import type { MisreadPage } from "../misread-page";
import { codePointOf, fitsLength, isTrail, sequenceLength } from "./exact";

// `pnpm --filter @selvage/repair repair-table` measures the effect of changing a number in this file.

/** How unlikely each kind of damage is beforehand. */
const PLAIN_SPACE_BITS = 1;
const DROPPED_BYTE_BITS = 6;
const TRIMMED_SPACE_BITS = 2;
const CHANGED_CASE_BITS = 2;
/** The most kinds of byte that a dropped one is guessed from. windows-1252 has five, and the ISO pages 32. */
const MAX_DROPPED_KINDS = 5;

export const NO_BREAK_SPACE = 0xa0;
/** Before a space, only these bytes start a character that is in common use: U+00A0, à, Š, Ơ, Π, Р, נ and ٠. */
const LEADS_BEFORE_SPACE = [0xc2, 0xc3, 0xc5, 0xc6, 0xce, 0xd0, 0xd7, 0xd9];
export const LATIN_1_LEAD = 0xc3;
const KANA_LEAD = 0xe3;
const HIRAGANA_SECOND_BYTE = 0x81;
/** The leads of Latin, Greek and Cyrillic letters. Asian scripts have the same small leads with no change of case. */
const LEADS_IN_SMALL_LETTERS = "âãäåîïðñ";
/** The second byte of Π, Р or נ. After Â and Ã, a no-break space may come from another pass through the same fault. */
const KEPT_NO_BREAK_SPACE = /[ÎÐ×]\xa0/;
/** An Asian lead with only one trail before the next lead. */
const SHORT_OF_A_BYTE = /[ã-í][\xa0-¿ŒœŠšŸŽžƒˆ˜–-™][ã-í]/;
const SURROGATE = /\p{Cs}/u;
const ASIAN_SEQUENCE = /(?:ã[\x81‚ƒ]|à[¤-»]|[æ-é][\x80-¿ŒœŠšŸŽžƒˆ˜–-™])[\x80-¿ŒœŠšŸŽžƒˆ˜–-™]/;

/** What may have happened to a line after it was misread in `page`. */
export interface Damage {
  page: MisreadPage;
  /** The bytes that may have been dropped. */
  dropped: number[];
  /** Whether no-break spaces may have been made plain. */
  hasPlainSpaces: boolean;
  /** How unlikely that is inside a sequence of three or four bytes. */
  longSpaceBits: number;
  /** The character that each one may have been before a change of case. */
  otherCase: (char: string) => string;
}

/** A reading of the characters from a lead up to `end`. */
export interface Path {
  bytes: number[];
  end: number;
  trails: number;
  bits: number;
}

export function possibleDamage(line: string, page: MisreadPage): Damage {
  // A program that kept or marked one unprintable byte dropped none.
  const mayHaveDropped = page.unprintable.length <= MAX_DROPPED_KINDS && !/[\x80-\x9f\ufffd]/.test(line);
  const dropped = mayHaveDropped ? page.unprintable : [];
  // Nor did one that kept a no-break space inside a sequence make any plain.
  const hasPlainSpaces = page.bytes[NO_BREAK_SPACE] === NO_BREAK_SPACE && !KEPT_NO_BREAK_SPACE.test(line);
  // Where bytes were surely dropped, another dropped byte explains "ì„ " as well as a changed space does.
  const longSpaceBits = mayHaveDropped && SHORT_OF_A_BYTE.test(line) ? DROPPED_BYTE_BITS : PLAIN_SPACE_BITS;
  return {
    page,
    dropped,
    hasPlainSpaces,
    longSpaceBits,
    otherCase: page.rarity === 0 ? caseUndoer(line) : (char) => char,
  };
}

function caseUndoer(line: string): (char: string) => string {
  // The capital of the micro sign is the Greek Μ.
  if (!/\p{Ll}/u.test(line)) return (char) => (char === "Μ" ? "µ" : char.toLowerCase());
  if (/\p{Lu}/u.test(line) || ASIAN_SEQUENCE.test(line)) return (char) => char;
  return (char) => (LEADS_IN_SMALL_LETTERS.includes(char) || "šœžÿ".includes(char) ? char.toUpperCase() : char);
}

/** Every likely way to read one character's UTF-8 from `start`, given what may have happened to the line. */
export function pathsFrom(line: string, start: number, damage: Damage): Path[] {
  return bytesFor(line[start]!, damage)
    .filter(({ byte }) => sequenceLength(byte) > 0 && mayHaveEnoughLeft(byte, line.slice(start + 1, start + 3), damage))
    .flatMap(({ byte, bits }) => complete(line, { bytes: [byte], end: start + 1, trails: 0, bits }, damage))
    .filter(isPlausible);
}

/** Saves trying every dropped byte after each correct "é": a longer sequence needs one of its trails, unless it is kana. */
function mayHaveEnoughLeft(lead: number, next: string, damage: Damage): boolean {
  if (sequenceLength(lead) === 2 || lead === KANA_LEAD) return true;
  return [...next].some((char) => bytesFor(char, damage).some(({ byte }) => isTrail(byte)));
}

function bytesFor(char: string, { page, otherCase }: Damage): { byte: number; bits: number }[] {
  const own = { byte: page.bytes[char.charCodeAt(0)]!, bits: 0 };
  const other = otherCase(char);
  return other === char ? [own] : [own, { byte: page.bytes[other.charCodeAt(0)]!, bits: CHANGED_CASE_BITS }];
}

/** Every way to add the missing trail bytes to a path. */
function complete(line: string, path: Path, damage: Damage): Path[] {
  const { bytes, end, trails, bits } = path;
  if (bytes.length === sequenceLength(bytes[0]!)) return [path];

  const steps: Path[] = [];
  for (const next of end < line.length ? bytesFor(line[end]!, damage) : []) {
    if (!isTrail(next.byte)) continue;
    steps.push({ bytes: [...bytes, next.byte], end: end + 1, trails: trails + 1, bits: bits + next.bits });
  }
  // "Â €" is a no-break space and a euro, not "â €" in capitals.
  const isUnsupported = bits > 0 && trails === 0;
  if (line[end] === " " && !isUnsupported && damage.hasPlainSpaces) {
    const spaceBits = sequenceLength(bytes[0]!) > 2 ? damage.longSpaceBits : PLAIN_SPACE_BITS;
    steps.push({ bytes: [...bytes, NO_BREAK_SPACE], end: end + 1, trails, bits: bits + spaceBits });
  }
  if (end === line.length && bytes[0] === LATIN_1_LEAD && damage.page.rarity === 0) {
    steps.push({ bytes: [...bytes, NO_BREAK_SPACE], end, trails, bits: bits + TRIMMED_SPACE_BITS });
  }
  for (const byte of damage.dropped) {
    steps.push({ bytes: [...bytes, byte], end, trails, bits: bits + DROPPED_BYTE_BITS });
  }
  return steps.flatMap((step) => complete(line, step, damage));
}

function isPlausible({ bytes, trails }: Path): boolean {
  const codePoint = codePointOf(bytes);
  if (!fitsLength(codePoint, bytes.length) || SURROGATE.test(String.fromCodePoint(codePoint))) return false;
  if (trails > 0) return true;
  // A lead with no trail left must be a common one. E3 81 81 and its like are the only longer sequences: hiragana.
  if (bytes.length > 2) return bytes[0] === KANA_LEAD && bytes[1] === HIRAGANA_SECOND_BYTE;
  if (bytes[1] === NO_BREAK_SPACE) return LEADS_BEFORE_SPACE.includes(bytes[0]!);
  return codePoint > NO_BREAK_SPACE;
}
