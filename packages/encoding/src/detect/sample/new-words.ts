import { isWordEnd, startOfWord, viewOf } from "@selvage/bytes";
import { ByteList } from "../../base/bytes";

/** A line of up to so many bytes is taken whole, since the words around a new byte help to read it. */
const SHORT_LINE = 120;
/** The share of the room that new pairs may fill. The rest is kept for new bytes, which tell more. */
const SHARE_FOR_PAIRS = 0.5;
/** Stands for whatever comes before a word. */
const SPACE = 0x20;

/**
 * Gathers the lines or words that show something new: a non-ASCII byte, or one beside a new neighbour. So "Plzeň" is
 * kept, even after megabytes of "José".
 */
export class NewWords {
  /** What was gathered, each after a line feed. */
  readonly found: ByteList = new ByteList();
  readonly #seenBytes = new Uint8Array(256).fill(1, 0, 0x80);
  readonly #seenPairs = new SeenPairs();

  constructor(private readonly room: number) {}

  /** Takes note of text that the sample already has. */
  see(text: Uint8Array): void {
    for (let i = 0; i < text.length; i = this.#seenPairs.skip(text, i + 1, text.length)) {
      this.#seenBytes[text[i]!] = 1;
      this.#seenPairs.add(text[i - 1] ?? SPACE, text[i]!);
    }
  }

  /** The offset of the first byte from `start`, where a word begins, to `end` that is new, or `end`. */
  findNew(bytes: Uint8Array, start: number, end: number): number {
    for (let i = start; i < end; i = this.#seenPairs.skip(bytes, i + 1, end)) {
      const previous = i > start ? bytes[i - 1]! : SPACE;
      const byte = bytes[i]!;
      if (this.#seenPairs.has(previous, byte)) continue;
      if (this.found.length < this.room * SHARE_FOR_PAIRS || this.#seenBytes[byte] === 0) return i;
      this.#seenPairs.add(previous, byte);
    }
    return end;
  }

  /** Keeps what is new in a line of legacy text. */
  offer(line: Uint8Array): void {
    const isShort = line.length <= SHORT_LINE;
    for (let at = this.findNew(line, 0, line.length); at < line.length; ) {
      const start = isShort ? 0 : startOfWord(line, at, 0);
      let end = isShort ? line.length : at + 1;
      while (end < line.length && !isWordEnd(line[end - 1]!)) end++;
      this.#keep(line.subarray(start, end));
      at = this.findNew(line, end, line.length);
    }
  }

  #keep(words: Uint8Array): void {
    if (this.found.length + words.length >= this.room) return;
    this.see(words);
    this.found.add([0x0a]);
    this.found.add(words);
  }
}

/** As a neighbour, any of these is as good as another. */
const WORD_ENDS = /* @__PURE__ */ Array.from({ length: 0x80 }, (_, byte) => byte).filter(isWordEnd);
/** For fewer bytes, making a view costs more than it saves. */
const FEWEST_FOR_VIEW = 256;

/** Which bytes have stood side by side. Two ASCII bytes always count as seen. */
export class SeenPairs {
  readonly #seen = new Uint8Array(256 * 256);

  constructor() {
    for (let first = 0; first < 0x80; first++) this.#seen.fill(1, first * 256, first * 256 + 0x80);
  }

  has(first: number, second: number): boolean {
    return this.#seen[first * 256 + second] === 1;
  }

  add(first: number, second: number): void {
    for (const one of alike(first)) for (const other of alike(second)) this.#seen[one * 256 + other] = 1;
  }

  /** The first offset from `start` to `end` whose byte was not seen after the one before it, or `end`. */
  skip(bytes: Uint8Array, start: number, end: number): number {
    let at = end - start < FEWEST_FOR_VIEW ? start : this.#skipByThrees(viewOf(bytes), start, end);
    while (at < end && this.has(bytes[at - 1]!, bytes[at]!)) at++;
    return at;
  }

  /** One read gives three pairs, which about halves the time. */
  #skipByThrees(view: DataView, start: number, end: number): number {
    const seen = this.#seen;
    let at = start;
    for (; at + 3 <= end; at += 3) {
      const four = view.getInt32(at - 1);
      if ((seen[four >>> 16]! & seen[(four >> 8) & 0xffff]! & seen[four & 0xffff]!) === 0) break;
    }
    return at;
  }
}

function alike(byte: number): readonly number[] {
  return isWordEnd(byte) ? WORD_ENDS : [byte];
}
