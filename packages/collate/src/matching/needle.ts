import { Opening } from "../clusters/prefilter";
import type { Reader } from "../clusters/reader";
import { Primary, primaryOf } from "../weights/weight";

/** ICU gives one character at most 31 weights. */
const MAX_WEIGHTS_PER_UNIT = 31;

/**
 * Copied in place of writing `[]`. V8 sees that cached needles live long, and would then put every needle's arrays in
 * its old generation. That makes a needle that changes at every call 1.6 times as slow.
 */
const EMPTY: readonly number[] = [];

/** In place of an offset, for a weight that is not the first of its cluster. */
export const INSIDE_EXPANSION = -1;

/** The string that is looked for, as weights. They mean something only to the reader that gave them. */
export class Needle {
  readonly reader: Reader;
  readonly text: string;
  /** The weights, then `End`. */
  readonly weights: number[] = EMPTY.slice();
  /** For each weight, the offset of the cluster that it begins, or `INSIDE_EXPANSION`. */
  readonly offsets: number[] = EMPTY.slice();
  /** How many weights there are. */
  readonly length: number;
  /** How many of them come before the first `Unknown`. */
  readonly known: number;
  /** The first primary weight, `MinorOnly` or `Unknown`; `Ignorable` if the needle is to be matched ordinally. */
  readonly firstPrimary: number = Primary.Ignorable;
  /** No match holds more clusters than this, counting those that `alwaysHasWeight`. */
  readonly maxClusters: number;
  readonly opening: Opening;

  constructor(reader: Reader, text: string) {
    this.reader = reader;
    this.text = text;
    let known = MAX_WEIGHTS_PER_UNIT * text.length;
    for (let at = 0; at < text.length; ) {
      // Most units need only a look-up. That makes a search for a new needle 1.2 times as fast, and 1.7 in Chinese.
      const weight = reader.simple.weightAt(text, at, text.length);
      if (weight !== Primary.Unknown) {
        if (this.firstPrimary === Primary.Ignorable) this.firstPrimary = primaryOf(weight);
        this.weights.push(weight);
        this.offsets.push(at++);
        continue;
      }
      const cluster = reader.read(text, at, text.length);
      if (this.firstPrimary === Primary.Ignorable && cluster.weights.length > 0) {
        const isLoneMark = cluster.firstPrimary === Primary.MinorOnly && (cluster.alwaysHasWeight || at === 0);
        this.firstPrimary = isLoneMark ? Primary.MinorOnly : primaryOf(cluster.weights[0]!);
      }
      for (let i = 0; i < cluster.weights.length; i++) {
        if (cluster.weights[i] === Primary.Unknown) known = Math.min(known, this.weights.length);
        this.weights.push(cluster.weights[i]!);
        this.offsets.push(i === 0 ? at : INSIDE_EXPANSION);
      }
      at += cluster.length;
    }
    this.length = this.weights.length;
    this.known = Math.min(known, this.length);
    this.maxClusters = MAX_WEIGHTS_PER_UNIT * text.length;
    this.weights.push(Primary.End);
    this.offsets.push(text.length);
    if (this.firstPrimary === Primary.Unknown && reader.collator.isIgnorable(text))
      this.firstPrimary = Primary.Ignorable;
    this.opening = new Opening(this.firstPrimary, this.weights);
  }
}
