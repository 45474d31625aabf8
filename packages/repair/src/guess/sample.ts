/** The parts of an input that tell encodings apart. Its size is bounded, however long the input is. */
export interface Sample {
  /** Distinct words with a non-ASCII byte in them, each after a line feed. */
  words: Uint8Array;
  /** Each non-ASCII byte value of the whole input, once, after a line feed. */
  alphabet: Uint8Array;
  /** Plain ASCII words from around the first of `words`. They hint at the language. */
  context: string;
}

// Past these limits, a word is taken only if it has a byte that no earlier word had.
const ENOUGH_BYTES = 2048;
const ENOUGH_WORDS_SEEN = 4096;

const MAX_WORD_BYTES = 256;
const MAX_ASCII_LEAD = 24;

/** No legacy encoding has these bytes inside a character, so a cut at one is safe in all of them. */
function isBreak(byte: number): boolean {
  return byte < 0x30 || (byte > 0x39 && byte < 0x40);
}

function isDigit(byte: number | undefined): boolean {
  return byte !== undefined && byte >= 0x30 && byte <= 0x39;
}

export function takeSample(bytes: Uint8Array): Sample {
  const seen = new Uint8Array(256);
  const words = new Set<string>();
  let size = 0;
  let wordsSeen = 0;
  let firstHigh = -1;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at]! < 0x80) continue;
    if (firstHigh < 0) firstHigh = at;
    const high = at;
    let novel = false;
    for (; at < bytes.length && !isBreak(bytes[at]!); at++) {
      const byte = bytes[at]!;
      if (byte < 0x80 || seen[byte]) continue;
      seen[byte] = 1;
      novel = true;
    }
    if (!novel && (size >= ENOUGH_BYTES || wordsSeen >= ENOUGH_WORDS_SEEN)) continue;
    wordsSeen++;
    // A word that is repeated down a column is no more evidence than it was the first time.
    const word = wordAround(bytes, high, at);
    if (!words.has(word)) size += word.length;
    words.add(word);
  }
  return {
    words: Uint8Array.from(`\n${[...words].join("\n")}`, (char) => char.charCodeAt(0)),
    alphabet: Uint8Array.from([0x0a, ...[...seen.keys()].filter((byte) => seen[byte])]),
    context: asciiWords(bytes.subarray(Math.max(0, firstHigh - 256), firstHigh + 512)),
  };
}

/** The word from before its first non-ASCII byte to `end`, one character a byte, with a number that stands beside it. */
function wordAround(bytes: Uint8Array, high: number, end: number): string {
  let start = high;
  while (start > 0 && high - start < MAX_ASCII_LEAD && !isBreak(bytes[start - 1]!)) start--;
  const before = bytes[start - 1] === 0x20 && isDigit(bytes[start - 2]) ? "0 " : "";
  const after = bytes[end] === 0x20 && isDigit(bytes[end + 1]) ? " 0" : "";
  const word = String.fromCharCode(...bytes.subarray(start, Math.min(end, start + MAX_WORD_BYTES)));
  return before + word + after;
}

function asciiWords(bytes: Uint8Array): string {
  const words = String.fromCharCode(...bytes).split(/[\0-/:-?]+/);
  return [...new Set(words.filter((word) => /^[A-Za-z]{2,}$/.test(word)))].join(" ");
}
