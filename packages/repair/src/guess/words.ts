// Weighing is slow, so a guess weighs only a few KB: the different non-ASCII words of a sample.
import { isWordEnd, skipAscii, startOfWord } from "@selvage/bytes";

/** Every different word is taken until there are so many bytes, or until so many words were looked at. */
const OPENING_BYTES = 1536;
const OPENING_WORDS = 4096;
/** After that, and up to this size, a word is taken if it has a non-ASCII byte beside a new neighbour, as the sampler keeps those. */
const NEW_PAIRS_BYTES = 3072;
/** Text with so many different non-ASCII bytes is seldom in doubt, so it is not searched for new pairs. */
const VARIED_BYTE_VALUES = 24;
/** A longer word is taken in pieces, so that its end counts too. */
const MAX_WORD_BYTES = 128;
/** How much ASCII is kept before a word's first non-ASCII byte. */
const MAX_LEAD_BYTES = 24;
/** How far `asciiWords` reaches on each side of the first non-ASCII byte. */
const BEFORE_BYTES = 256;
const AFTER_BYTES = 512;

/** The words to weigh, each after a line feed. One with a new byte is always taken: "Plzeň" after a page of "Novák". */
export function nonAsciiWords(bytes: Uint8Array): Uint8Array {
  const seenBytes = new Uint8Array(256).fill(1, 0, 0x80);
  const seenPairs = new Uint8Array(256 * 256);
  const seenWords = new Set<string>();
  const words = new Map<string, string>();
  let variety = 0;
  let size = 0;
  let wordsSeen = 0;
  for (let high = skipAscii(bytes, 0), end = 0; high < bytes.length; high = skipAscii(bytes, end)) {
    const floor = end;
    end = pieceEnd(bytes, high);
    const oldVariety = variety;
    for (let at = high; at < end; at++) {
      variety += 1 - seenBytes[bytes[at]!]!;
      seenBytes[bytes[at]!] = 1;
    }
    const hasNewPair = variety < VARIED_BYTE_VALUES && size < NEW_PAIRS_BYTES && notePairs(seenPairs, bytes, high, end);
    if (variety === oldVariety && !hasNewPair && (size >= OPENING_BYTES || wordsSeen >= OPENING_WORDS)) continue;
    wordsSeen++;
    const word = wordAround(bytes, floor, high, end);
    if (seenWords.has(word)) continue;
    seenWords.add(word);
    // A word that is repeated down a column is no more evidence than it was the first time, and "Ø14" repeats "Ø12".
    // So does a longer rule of one sign.
    const shape = word.replace(/\d+/g, "0").replace(/(.)\1{2,}/g, "$1$1$1");
    if (words.has(shape)) continue;
    words.set(shape, word);
    size += word.length;
  }
  const text = `\n${[...words.values()].join("\n")}`;
  return new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
}

/** The different ASCII words around the first non-ASCII byte. They hint at the language. */
export function asciiWords(bytes: Uint8Array): string {
  const high = skipAscii(bytes, 0);
  const near = String.fromCharCode(...bytes.subarray(Math.max(0, high - BEFORE_BYTES), high + AFTER_BYTES));
  return [...new Set(near.split(/[\0-/:-?]+/).filter((word) => /^[A-Za-z]{2,}$/.test(word)))].join(" ");
}

function isDigit(byte: number | undefined): boolean {
  return byte !== undefined && byte >= 0x30 && byte <= 0x39;
}

/** Where the word that has a non-ASCII byte at `high` ends, or its first piece if it is long. */
function pieceEnd(bytes: Uint8Array, high: number): number {
  const limit = Math.min(bytes.length, high + MAX_WORD_BYTES);
  for (let at = high; at < limit; at++) if (isWordEnd(bytes[at]!)) return at;
  if (limit === bytes.length) return limit;
  // An ASCII byte ends a character in every encoding, except a digit in GB18030.
  for (let at = limit; at > high; at--) if (bytes[at - 1]! < 0x80 && !isDigit(bytes[at - 1])) return at;
  // The length is even, so this keeps characters of two bytes whole.
  return limit;
}

/** Marks each pair of bytes as seen, at the word's edges too, and tells whether one with a non-ASCII byte was new. */
function notePairs(seen: Uint8Array, bytes: Uint8Array, start: number, end: number): boolean {
  let isNew = false;
  let previous = neighbour(bytes, start - 1);
  for (let at = start; at <= end; at++) {
    const byte = neighbour(bytes, at);
    const pair = previous * 256 + byte;
    if (seen[pair] === 0) {
      seen[pair] = 1;
      isNew ||= previous >= 0x80 || byte >= 0x80;
    }
    previous = byte;
  }
  return isNew;
}

/** All ends of a word count as one neighbour, and so do all digits. */
function neighbour(bytes: Uint8Array, at: number): number {
  const byte = at >= 0 && at < bytes.length ? bytes[at]! : 0;
  return isWordEnd(byte) ? 0 : isDigit(byte) ? 0x30 : byte;
}

/** The word from before `high`, but not before `floor`, to `end`, with a number that stands beside it. */
function wordAround(bytes: Uint8Array, floor: number, high: number, end: number): string {
  if (end === high + 1 && isBetweenQuotedFields(bytes, high)) return `0"${String.fromCharCode(bytes[high]!)}"0`;
  const start = startOfWord(bytes, high, Math.max(floor, high - MAX_LEAD_BYTES));
  const before = bytes[start - 1] === 0x20 && isDigit(bytes[start - 2]) ? "0 " : "";
  const after = bytes[end] === 0x20 && isDigit(bytes[end + 1]) ? " 0" : "";
  let word = before;
  for (let at = start; at < end; at++) word += String.fromCharCode(bytes[at]!);
  return word + after;
}

/** Whether a byte stands as the comma does in `"id","name"`. */
function isBetweenQuotedFields(bytes: Uint8Array, at: number): boolean {
  const isFieldEdge = (step: number): boolean => bytes[at + step] === 0x22 && neighbour(bytes, at + 2 * step) !== 0;
  return isFieldEdge(-1) && isFieldEdge(1);
}
