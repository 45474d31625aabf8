import { unitAt } from "@selvage/strings";
import { isWordEdge } from "../boundaries/word-edges";
import { trimUnseen } from "../highlight/query";
import { type Folded, WHITESPACE } from "../keys/fold";
import type { KeyCache } from "../keys/key-cache";
import { PieceReader } from "../keys/piece-reader";
import { ACCENTED, MAY_START, PIECE, SPACE, WORD_EDGE } from "./flags";

/** Adds further flags to a piece, which lies at `reader` in the text and at `at` in the table. */
export type PieceMarker = (table: KeyTable, at: number, piece: Folded, text: string, reader: PieceReader) => void;

/** The keys of many texts in one spelling, end to end, so that a query folds none of them. */
export class KeyTable {
  readonly cache: KeyCache;
  units = new Uint16Array(0);
  /** One for each unit. */
  flags = new Uint16Array(0);
  /** Where each key starts in `units`, and where the last one ends. */
  readonly offsets: Uint32Array;
  /** For each text, 1 if it has any accent. */
  readonly accented: Uint8Array;

  constructor(cache: KeyCache, texts: readonly string[], mark?: PieceMarker) {
    this.cache = cache;
    this.offsets = new Uint32Array(texts.length + 1);
    this.accented = new Uint8Array(texts.length);
    this.resize(texts.reduce((sum, text) => sum + text.length, 0));
    texts.forEach((text, index) => {
      this.append(trimUnseen(text), index, mark);
    });
    this.resize(this.offsets[texts.length]!);
  }

  private append(text: string, index: number, mark: PieceMarker | undefined): void {
    const reader = new PieceReader(this.cache, text);
    let at = this.offsets[index]!;
    for (let piece = reader.next(); piece; piece = reader.next()) {
      const { key } = piece;
      if (at + key.length > this.units.length) this.resize(2 * (at + key.length));
      const { units, flags } = this;
      for (let i = 0; i < key.length; i++) {
        units[at + i] = unitAt(key, i);
        if (i === 0 || piece.divisible) flags[at + i] = MAY_START;
      }
      if (piece === WHITESPACE) flags[at]! |= SPACE | WORD_EDGE;
      else flags[at]! |= isWordEdge(text, reader.start) ? PIECE | WORD_EDGE : PIECE;
      if (piece.accents.length > 0) {
        flags[at]! |= ACCENTED;
        this.accented[index] = 1;
      }
      mark?.(this, at, piece, text, reader);
      at += key.length;
    }
    this.offsets[index + 1] = at;
  }

  private resize(size: number): void {
    const { units, flags } = this;
    if (size === units.length) return;
    this.units = new Uint16Array(size);
    this.units.set(units.subarray(0, size));
    this.flags = new Uint16Array(size);
    this.flags.set(flags.subarray(0, size));
  }
}

/** How many units of the key, from `from` on, stand at `start` and before `end`. */
export function equalUnits(key: string, from: number, units: ArrayLike<number>, start: number, end: number): number {
  const most = Math.min(key.length - from, end - start);
  let count = 0;
  while (count < most && unitAt(key, from + count) === units[start + count]) count++;
  return count;
}
