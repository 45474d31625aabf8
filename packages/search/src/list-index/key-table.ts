import { unitAt } from "@selvage/strings";
import { isWordEdge } from "../boundaries/word-edges";
import { ANYWHERE, NOWHERE, TEXT_START, WHOLE_TEXT, WORD_START } from "../filter/place";
import { trimUnseen } from "../highlight/query";
import { WHITESPACE } from "../keys/fold";
import type { KeyCache } from "../keys/key-cache";
import { PieceReader } from "../keys/piece-reader";
import type { Needle } from "../lenient/needle";

/** The keys of many texts in one spelling, end to end, so that a query folds none of them. */
export class KeyTable {
  units: Uint16Array;
  /** Where each key starts in `units`, and where the last one ends. */
  readonly offsets: Uint32Array;
  /** For each text, 1 if it has any accent. */
  readonly accented: Uint8Array;
  /** For each unit, the place of a match that starts there: `WORD_START`, `ANYWHERE` or `NOWHERE`. */
  private places: Uint8Array;

  constructor(cache: KeyCache, texts: readonly string[]) {
    this.units = new Uint16Array(0);
    this.places = new Uint8Array(0);
    this.offsets = new Uint32Array(texts.length + 1);
    this.accented = new Uint8Array(texts.length);
    texts.forEach((text, index) => {
      this.append(cache, trimUnseen(text), index);
    });
    this.resize(this.offsets[texts.length]!);
  }

  /** `WHOLE_TEXT` or `TEXT_START` if the key starts with the needle, or else `NOWHERE`. */
  placeAtStart(index: number, { units: needle }: Needle): number {
    const { units, offsets } = this;
    const start = offsets[index]!;
    const spare = offsets[index + 1]! - start - needle.length;
    if (spare < 0) return NOWHERE;
    for (let i = 0; i < needle.length; i++) {
      if (units[start + i] !== needle[i]) return NOWHERE;
    }
    return spare === 0 ? WHOLE_TEXT : TEXT_START;
  }

  /** `WORD_START`, `ANYWHERE` or `NOWHERE`, for the best match in the key. */
  placeInside(index: number, needle: Needle): number {
    const { units, places, offsets } = this;
    const { length } = needle.units;
    let best = NOWHERE;
    let matched = 0;
    for (let at = offsets[index]!, end = offsets[index + 1]!; at < end && best > WORD_START; at++) {
      matched = needle.advance(matched, units[at]!);
      if (matched === length) best = Math.min(best, places[at + 1 - length]!);
    }
    return best;
  }

  private append(cache: KeyCache, text: string, index: number): void {
    const reader = new PieceReader(cache, text);
    let size = this.offsets[index]!;
    for (let piece = reader.next(); piece; piece = reader.next()) {
      const { key } = piece;
      if (size + key.length > this.units.length) this.resize(2 * (size + key.length));
      if (piece.accents.length > 0) this.accented[index] = 1;
      // No term starts with a space, so a space need not be tested.
      this.places[size] = piece !== WHITESPACE && isWordEdge(text, reader.start) ? WORD_START : ANYWHERE;
      this.units[size++] = unitAt(key, 0);
      for (let i = 1; i < key.length; i++) {
        this.places[size] = piece.divisible ? ANYWHERE : NOWHERE;
        this.units[size++] = unitAt(key, i);
      }
    }
    this.offsets[index + 1] = size;
  }

  private resize(size: number): void {
    const { units, places } = this;
    this.units = new Uint16Array(size);
    this.units.set(units.subarray(0, size));
    this.places = new Uint8Array(size);
    this.places.set(places.subarray(0, size));
  }
}
