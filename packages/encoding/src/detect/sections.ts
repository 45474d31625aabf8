// Splits input that changes between UTF-16 and narrow text, as a log does when several programs append to it.

import { part } from "@selvage/bytes";
import { HeldBytes } from "../base/held-bytes";
import type { Next } from "../base/next";
import { findBom } from "../codecs/bom";
import { findNarrowText } from "./wide/narrow-tail";
import { findUtf16Text, REACH } from "./wide/utf16-tail";

/** The next bytes of a section. */
export interface SectionPiece {
  bytes: Uint8Array;
  /** Where in the whole input they start. */
  offset: number;
  /** "utf-16le", "utf-16be", or undefined for narrow text. */
  utf16: string | undefined;
  /** What follows them in their section. */
  next: Next;
}

export class SectionFinder {
  readonly #held: HeldBytes;
  /** How many of the held bytes have been searched for the start of UTF-16. */
  #searched = 0;
  /** Whether the held bytes start a section after the first, and so may start with a BOM. */
  #mayHaveBom = false;

  /** The first section starts at `offset`, and is in `utf16` or is narrow text. */
  constructor(
    private utf16: string | undefined,
    offset: number,
    private readonly keepBom: boolean,
  ) {
    this.#held = new HeldBytes(offset);
  }

  /** The pieces that are certain, which are good until the next call. The rest is held. */
  find(chunk: Uint8Array, next: Next): SectionPiece[] {
    const bytes = this.#held.with(chunk);
    const pieces: SectionPiece[] = [];
    let start = 0;
    for (let changes = true; changes; ) {
      const { utf16 } = this;
      if (this.#mayHaveBom) {
        const bom = findBom(part(bytes, start), next === "end", utf16);
        if (bom === undefined) break;
        if (bom?.encoding === (utf16 ?? "utf-8") && !this.keepBom) start += bom.length;
      }
      const rest = part(bytes, start);
      const length = utf16 ? this.#measureUtf16(rest, next) : this.#measureNarrow(rest, next);
      changes = this.#mayHaveBom = this.utf16 !== utf16;
      pieces.push({
        bytes: part(rest, 0, length),
        offset: this.#held.offset + start,
        utf16,
        next: changes ? "end" : next,
      });
      start += length;
    }
    this.#held.hold(bytes, start);
    return pieces;
  }

  #measureUtf16(bytes: Uint8Array, next: Next): number {
    // After a pause the units must still line up, so half of one stays.
    const whole = next === "pause" ? part(bytes, 0, bytes.length & ~1) : bytes;
    const { offset, isFound } = findNarrowText(whole, this.utf16 === "utf-16le", next !== "more");
    if (isFound) this.utf16 = undefined;
    return offset;
  }

  #measureNarrow(bytes: Uint8Array, next: Next): number {
    const found = findUtf16Text(bytes, this.#searched);
    if (found) this.utf16 = found.littleEndian ? "utf-16le" : "utf-16be";
    // UTF-16 may show only some way after its start.
    const length = found?.start ?? (next === "more" ? Math.max(0, bytes.length - REACH) : bytes.length);
    this.#searched = found ? 0 : bytes.length - length;
    return length;
  }
}
