import { codePointAfter, sliceOf, unitAt, width } from "@selvage/strings";
import { ATTACHED, EMOJI, FLAG_LETTER, kindOf, SPACE } from "../boundaries/kinds";
import { type Folded, foldedAfter, WHITESPACE } from "./fold";
import type { KeyCache } from "./key-cache";

/** No code point below this is attached to the one before it. */
const FIRST_MARK = 0x300;
const JOINER = 0x200d;
const MAY_CONTINUE = ATTACHED | FLAG_LETTER | SPACE;

/** Reads a text piece by piece, so that a search folds no more than it looks at. */
export class PieceReader {
  /** Where the last piece lies. Moving `end` to the start of a later piece skips the text between. */
  start: number;
  end: number;
  private readonly cache: KeyCache;
  private readonly text: string;
  private readonly length: number;
  private lastKey = "";

  constructor(cache: KeyCache, text: string, from = 0) {
    this.start = from;
    this.end = from;
    this.cache = cache;
    this.text = text;
    this.length = text.length;
  }

  /** The next piece that has a key, or null at the end. A run of whitespace is one piece. */
  next(): Folded | null {
    for (let start = this.end; start < this.length; ) {
      const end = this.pieceEnd(start);
      const folded = this.fold(start, end);
      if (folded.key.length > 0) {
        this.start = start;
        this.end = folded === WHITESPACE ? this.whitespaceEnd(end) : end;
        const before = this.lastKey;
        this.lastKey = folded.key;
        return foldedAfter(before, folded);
      }
      start = end;
    }
    return null;
  }

  private fold(start: number, end: number): Folded {
    return end === start + 1
      ? this.cache.foldUnit(unitAt(this.text, start))
      : this.cache.foldPiece(sliceOf(this.text, start, end));
  }

  private pieceEnd(start: number): number {
    const { text, length } = this;
    const first = codePointAfter(text, start, length);
    let end = start + width(first);
    while (end < length) {
      const next = codePointAfter(text, end, length);
      if (next < FIRST_MARK) break;
      const kind = kindOf(next);
      const attached = kind & ATTACHED && !(kindOf(first) & SPACE);
      const endsFlag = kind & FLAG_LETTER && end === start + 2 && kindOf(first) & FLAG_LETTER;
      const joinsEmoji = kind & EMOJI && unitAt(text, end - 1) === JOINER && kindOf(first) & EMOJI;
      if (!attached && !endsFlag && !joinsEmoji) break;
      end += width(next);
    }
    return end;
  }

  /** Invisible characters do not break a run. */
  private whitespaceEnd(from: number): number {
    let runEnd = from;
    for (let start = from; start < this.length; ) {
      const end = this.pieceEnd(start);
      const folded = this.fold(start, end);
      if (folded === WHITESPACE) runEnd = end;
      else if (folded.key.length > 0) break;
      start = end;
    }
    return runEnd;
  }
}

/** True only where a piece starts whatever came before. It may be false at other starts. */
export function isPieceStart(text: string, offset: number): boolean {
  if (offset === text.length) return true;
  return !(kindOf(codePointAfter(text, offset, text.length)) & MAY_CONTINUE) && unitAt(text, offset - 1) !== JOINER;
}

export function keyOf(cache: KeyCache, text: string): string {
  const reader = new PieceReader(cache, text);
  let key = "";
  for (let piece = reader.next(); piece; piece = reader.next()) key += piece.key;
  return key;
}
