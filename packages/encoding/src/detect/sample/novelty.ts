import { ByteList } from "../../base/byte-list";
import { isWordEnd } from "../boundaries";

/** A line of up to so many bytes is taken whole, since the words around a new byte help to read it. */
const SHORT_LINE = 120;
/** The share of the room that new pairs may fill. The rest is kept for new bytes, which tell more. */
const SHARE_FOR_PAIRS = 0.5;

/**
 * Gathers the lines or words that show something new: a non-ASCII byte, or one beside a new neighbour. So one telling
 * word is kept, however much text before it says the same thing again and again.
 */
export class Novelty {
  /** What was gathered, each piece after a line feed. */
  readonly found: ByteList = new ByteList();
  readonly #seenBytes = new Uint8Array(256);
  /** Each byte as a neighbour: itself, or 0 for all of those that end a word. */
  readonly #kinds = Uint8Array.from({ length: 256 }, (_, byte) => (isWordEnd(byte) ? 0 : byte));
  /** For each two kinds, whether they have stood side by side. Two ASCII bytes are never news. */
  readonly #seenPairs = new Uint8Array(256 * 256);

  constructor(private readonly room: number) {
    for (let first = 0; first < 0x80; first++) this.#seenPairs.fill(1, first * 256, first * 256 + 0x80);
  }

  /** Takes note of text that the sample already has. */
  see(text: Uint8Array): void {
    let previous = 0;
    for (const byte of text) {
      this.#seenBytes[byte] = 1;
      this.#seenPairs[previous * 256 + this.#kinds[byte]!] = 1;
      previous = this.#kinds[byte]!;
    }
  }

  /** The offset of the first byte from `start`, where a word begins, to `end` that is news, or `end`. */
  findNews(bytes: Uint8Array, start: number, end: number): number {
    const kinds = this.#kinds;
    const seenPairs = this.#seenPairs;
    let previous = 0;
    for (let i = start; i < end; i++) {
      const byte = kinds[bytes[i]!]!;
      const pair = previous * 256 + byte;
      if (seenPairs[pair] === 0) {
        if (this.found.length < this.room * SHARE_FOR_PAIRS || this.#isNew(byte)) return i;
        seenPairs[pair] = 1;
      }
      previous = byte;
    }
    return end;
  }

  /** Keeps what is new in a line of legacy text. */
  offer(line: Uint8Array): void {
    for (let start = 0, end = 0; start < line.length; start = end) {
      end = line.length <= SHORT_LINE ? line.length : start + 1;
      while (end < line.length && !isWordEnd(line[end - 1]!)) end++;
      if (this.findNews(line, start, end) < end) this.#keep(line.subarray(start, end));
    }
  }

  #isNew(byte: number): boolean {
    return byte >= 0x80 && this.#seenBytes[byte] === 0;
  }

  #keep(piece: Uint8Array): void {
    if (this.found.length + piece.length >= this.room) return;
    this.see(piece);
    this.found.add([0x0a]);
    this.found.add(piece);
  }
}
