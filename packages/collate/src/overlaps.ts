import { fitAt, matchFrom } from "./match";
import type { Needle } from "./needle";
import { UNKNOWN } from "./weights";

/** The last weights are left to `matchFrom`, which knows how a match may end. */
const MARGIN = 3;

/**
 * Tries a long needle at rising offsets without reading the text again for each, by the Z algorithm: where a start lies
 * inside the stretch that an earlier one matched, the needle's overlap with itself tells how much matches from there.
 */
export class Overlaps {
  private readonly needle: Needle;
  /** A ring, by the number of each weight read: the offset of the cluster that it begins, or -1. */
  private readonly offsets: Int32Array;
  /** The weights numbered from `first` up to `last` are the needle's first. */
  private first = 0;
  private last = 0;
  /** The number of the first weight that is not before the latest start. */
  private cursor = 0;

  constructor(needle: Needle) {
    this.needle = needle;
    this.offsets = new Int32Array(needle.length + 1);
  }

  matchFrom(text: string, start: number, end: number): number {
    const { needle } = this;
    while (this.cursor < this.last && this.offsetOf(this.cursor) < start) this.cursor++;
    if (this.cursor === this.last || this.offsetOf(this.cursor) !== start) {
      this.last = this.cursor;
      this.setOffset(this.last, start);
    } else {
      needle.overlaps ??= selfOverlaps(needle.weights);
      let matched = needle.overlaps[this.cursor - this.first]!;
      if (this.cursor + matched < this.last) {
        while (this.offsetOf(this.cursor + matched) < 0) matched--;
        return matchFrom(needle, text, start, end, this.offsetOf(this.cursor + matched), matched);
      }
    }
    this.first = this.cursor;
    this.readOn(text, end);
    return matchFrom(needle, text, start, end, this.offsetOf(this.last), this.last - this.first);
  }

  private readOn(text: string, end: number): void {
    const { needle } = this;
    let at = this.offsetOf(this.last);
    while (at < end) {
      const { weights, length } = needle.reader.read(text, at, end);
      const matched = this.last - this.first;
      if (matched + weights.length > needle.length - MARGIN || fitAt(needle, matched, weights) !== "same") break;
      for (let i = 0; i < weights.length; i++) this.setOffset(this.last++, i === 0 ? at : -1);
      at += length;
    }
    this.setOffset(this.last, at);
  }

  private offsetOf(weight: number): number {
    return this.offsets[weight % this.offsets.length]!;
  }

  private setOffset(weight: number, offset: number): void {
    this.offsets[weight % this.offsets.length] = offset;
  }
}

/** For each index, how many of the weights from there are the same as the first ones. */
function selfOverlaps(weights: readonly number[]): Int32Array {
  const overlaps = new Int32Array(weights.length);
  overlaps[0] = weights.length;
  for (let i = 1, left = 0, right = 0; i < weights.length; i++) {
    let length = i < right ? Math.min(right - i, overlaps[i - left]!) : 0;
    while (weights[i + length] === weights[length] && weights[length] !== UNKNOWN) length++;
    overlaps[i] = length;
    if (i + length > right) [left, right] = [i, i + length];
  }
  return overlaps;
}
