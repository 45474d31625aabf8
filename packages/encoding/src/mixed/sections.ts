import { findBom } from "../bom";
import { ByteQueue } from "../byte-queue";
import { part } from "../bytes";
import type { Pass } from "../reading";
import type { Setup } from "../setup";
import { findNarrowText } from "../sniffing/narrow-tail";
import { findUtf16Text, REACH } from "../sniffing/utf16-tail";

/** A stretch of the input, which is in UTF-16 or is narrow text. */
interface Piece {
  bytes: Uint8Array;
  /** Where in the whole input it starts. */
  offset: number;
  /** "utf-16le", "utf-16be", or undefined for narrow text. */
  utf16: string | undefined;
  endsSection: boolean;
}

/** Starts a pass over one section. */
export type OpenSection = (utf16: string | undefined, offset: number) => Pass;

/** Reads input that may change between UTF-16 and narrow text, as a log does when several programs append to it. */
export class SectionsReading implements Pass {
  readonly #held = new ByteQueue();
  /** How many of the held bytes have been searched for the start of UTF-16. */
  #searched = 0;
  /** Whether the held bytes start a section after the first, and so may start with a BOM. */
  #mayHaveBom = false;

  constructor(
    private readonly setup: Setup,
    private readonly open: OpenSection,
    private utf16: string | undefined,
    /** Where in the whole input the held bytes start. */
    private offset: number,
    private pass: Pass | undefined,
  ) {}

  take(chunk: Uint8Array, final: boolean): string {
    const bytes = this.#held.with(chunk);
    const pieces = this.#split(bytes, final);
    const fallback = this.setup.fallback!;
    fallback.whole &&= pieces.filter(({ utf16 }) => utf16 === undefined).map((piece) => piece.bytes);

    let text = "";
    for (const piece of pieces) {
      this.pass ??= this.open(piece.utf16, piece.offset);
      text += this.pass.take(piece.bytes, piece.endsSection);
      if (piece.endsSection) this.pass = undefined;
    }
    return text;
  }

  /** The pieces that are certain. The rest is held. */
  #split(bytes: Uint8Array, final: boolean): Piece[] {
    const pieces: Piece[] = [];
    let start = 0;
    for (;;) {
      if (this.#mayHaveBom) {
        const bom = findBom(part(bytes, start), final, this.utf16);
        if (bom === undefined) break;
        if (bom?.encoding === (this.utf16 ?? "utf-8") && !this.setup.settings.keepBom) start += bom.length;
        this.#mayHaveBom = false;
      }
      const { utf16 } = this;
      const rest = part(bytes, start);
      const { length, changes } = utf16 ? this.#measureUtf16(rest, final) : this.#measureNarrow(rest, final);
      pieces.push({ bytes: part(rest, 0, length), offset: this.offset + start, utf16, endsSection: changes || final });
      start += length;
      if (!changes) break;
      this.#mayHaveBom = true;
      this.#searched = 0;
    }
    this.#held.hold(bytes, start);
    this.offset += start;
    return pieces;
  }

  #measureUtf16(bytes: Uint8Array, final: boolean): { length: number; changes: boolean } {
    const { offset, isFound } = findNarrowText(bytes, this.utf16 === "utf-16le", final);
    if (isFound) this.utf16 = undefined;
    return { length: offset, changes: isFound };
  }

  #measureNarrow(bytes: Uint8Array, final: boolean): { length: number; changes: boolean } {
    const found = findUtf16Text(bytes, this.#searched);
    if (found) {
      this.utf16 = found.littleEndian ? "utf-16le" : "utf-16be";
      return { length: found.start, changes: true };
    }
    // UTF-16 may show only some way after its start.
    const length = final ? bytes.length : Math.max(0, bytes.length - REACH);
    this.#searched = bytes.length - length;
    return { length, changes: false };
  }
}
