import { Primary } from "../weights/weight";
import { fitAt, matchFrom } from "./match";
import { INSIDE_EXPANSION, type Needle } from "./needle";

/** The last weights are left to `matchFrom`, which knows how a match may end. */
const MARGIN = 3;

/**
 * Tries a long needle at rising offsets without reading the text again for each, by the Z algorithm: where an offset
 * lies inside the stretch that matched from an earlier one, the needle's overlap with itself tells how much matches.
 */
export class Overlaps {
  private readonly needle: Needle;
  /** How many of the needle's weights the caller matches by itself. The rest are the pattern. */
  private readonly head: number;
  private selfOverlaps: Int32Array | undefined = undefined;
  /** As `Needle.offsets`, for the text's weights. They are numbered as they are read, and kept in a ring buffer. */
  private readonly offsets: number[] = [];
  /** The weights numbered from `first` up to `last` are the pattern's first. */
  private first = 0;
  private last = 0;
  /** The number of the first weight that is not before the latest offset. */
  private cursor = 0;

  constructor(needle: Needle, head: number) {
    this.needle = needle;
    this.head = head;
  }

  /** As `matchFrom`, given that the text from `start` to `at` has the head's weights. */
  matchFrom(text: string, start: number, end: number, at: number): number {
    const matched = this.#measure(text, at, end);
    return matchFrom(this.needle, text, start, end, this.#offsetOf(this.cursor + matched), this.head + matched);
  }

  /** How many of the pattern's weights stand at `at`, counting whole clusters only. */
  #measure(text: string, at: number, end: number): number {
    while (this.cursor < this.last && this.#offsetOf(this.cursor) < at) this.cursor++;
    if (this.cursor < this.last && this.#offsetOf(this.cursor) === at) {
      this.selfOverlaps ??= selfOverlaps(this.needle.weights.slice(this.head));
      let matched = this.selfOverlaps[this.cursor - this.first]!;
      if (this.cursor + matched < this.last) {
        while (this.#offsetOf(this.cursor + matched) === INSIDE_EXPANSION) matched--;
        return matched;
      }
    } else {
      this.last = this.cursor;
      this.#setOffset(this.last, at);
    }
    this.first = this.cursor;
    this.#readOn(text, end);
    return this.last - this.first;
  }

  #readOn(text: string, end: number): void {
    const { needle } = this;
    let at = this.#offsetOf(this.last);
    while (at < end) {
      const { weights, length } = needle.reader.read(text, at, end);
      const index = this.head + this.last - this.first;
      if (index + weights.length > needle.length - MARGIN || fitAt(needle, index, weights) !== "same") break;
      for (let i = 0; i < weights.length; i++) this.#setOffset(this.last++, i === 0 ? at : INSIDE_EXPANSION);
      at += length;
    }
    this.#setOffset(this.last, at);
  }

  #offsetOf(weight: number): number {
    return this.offsets[weight % this.needle.length]!;
  }

  #setOffset(weight: number, offset: number): void {
    this.offsets[weight % this.needle.length] = offset;
  }
}

/** For each index, how many of the weights from there are the same as the first ones. */
function selfOverlaps(weights: readonly number[]): Int32Array {
  const overlaps = new Int32Array(weights.length);
  overlaps[0] = weights.length;
  for (let i = 1, left = 0, right = 0; i < weights.length; i++) {
    let length = i < right ? Math.min(right - i, overlaps[i - left]!) : 0;
    while (weights[i + length] === weights[length] && weights[length] !== Primary.Unknown) length++;
    overlaps[i] = length;
    if (i + length > right) [left, right] = [i, i + length];
  }
  return overlaps;
}
