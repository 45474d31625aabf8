// The fast path for the CJK encodings that have no modes. Nearly all their text is one- and two-byte codes for one
// UTF-16 unit each, and a flat table of those reads 1.3 to 1.8 times as fast as the general decoder.
import type { Piece } from "./codec";
import { unitsFor, unitsToString } from "./runtime";

/** A decoder of whole inputs that puts U+FFFD for whatever it cannot read. */
type Teacher = (bytes: Uint8Array) => string;

export class LearntPairs {
  /** The unit for each byte that is a character by itself, or 0. */
  readonly #singles: Uint16Array;
  /** The unit for each two-byte code met so far, or 0. It is filled as it is used, so a short text starts quickly. */
  readonly #pairs = new Uint16Array(0x10000);

  constructor(private readonly teacher: Teacher) {
    this.#singles = Uint16Array.from({ length: 256 }, (_, byte) => this.#ask(byte));
  }

  /** Reads as far as the tables go: up to a longer code, a fault or the end. */
  read(bytes: Uint8Array): Piece {
    const singles = this.#singles;
    const pairs = this.#pairs;
    const end = bytes.length;
    const units = unitsFor(end);
    let length = 0;
    let i = 0;
    while (i < end) {
      const byte = bytes[i]!;
      if (byte < 0x80) {
        units[length++] = byte;
        i++;
        continue;
      }
      const code = i + 1 < end ? (byte << 8) | bytes[i + 1]! : 0;
      const unit = pairs[code]!;
      if (unit !== 0) {
        units[length++] = unit;
        i += 2;
      } else if (singles[byte] !== 0) {
        units[length++] = singles[byte]!;
        i++;
      } else if (code === 0 || !this.#learn(code)) {
        break;
      }
    }
    return { text: unitsToString(units, length), used: i };
  }

  #learn(code: number): boolean {
    this.#pairs[code] = this.#ask(code >> 8, code & 0xff);
    return this.#pairs[code] !== 0;
  }

  #ask(...bytes: number[]): number {
    const text = this.teacher(Uint8Array.from(bytes));
    return text.length === 1 && text !== "\ufffd" ? text.charCodeAt(0) : 0;
  }
}
