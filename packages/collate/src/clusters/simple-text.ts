import { unitAt } from "@selvage/strings";
import { INCOMPLETE, Outcome, Primary, primaryOf } from "../weights/weight";
import type { ClusterTable } from "./cluster-table";
import type { PairTable } from "./pair-table";

/**
 * The fast path through most of any text. A grapheme is simple if it is known to be independent of the next, and that
 * one of the one after. It is then a cluster by itself. Nothing here learns or allocates: at other text it gives up.
 *
 * `match` and `skip` move along the text in the same way: `id` is a whole grapheme, which ends at `to`, and `next` is
 * the unit there. Each turn adds a mark to `next` if one follows, which proves that `id` is simple. Reading each unit
 * once, with no call left in the loop, makes a search 2.7 times as fast as one through `Reader.read`.
 */
export class SimpleText {
  private readonly pairs: PairTable;
  private readonly ids: Uint16Array;
  private readonly summaries: Int32Array;

  constructor(clusters: ClusterTable, pairs: PairTable) {
    this.pairs = pairs;
    this.ids = clusters.unitIds;
    this.summaries = clusters.summaries;
  }

  /** Where the text from `at` completes the needle's weights from `index` on; or `Miss`, or `Unsure`. */
  match(weights: readonly number[], text: string, at: number, end: number, index: number): number {
    const { pairs, ids, summaries } = this;
    let id = ids[at < end ? unitAt(text, at) : 0]!;
    let to = at + 1;
    let next = ids[to < end ? unitAt(text, to) : 0]!;
    if (!pairs.areIndependent(id, next)) {
      id = pairs.graphemeOf(id, next);
      next = ids[++to < end ? unitAt(text, to) : 0]!;
      if (!pairs.areIndependent(id, next)) return Outcome.Unsure;
    }
    while (to <= end) {
      let beyond = to + 1;
      let after = ids[beyond < end ? unitAt(text, beyond) : 0]!;
      if (!pairs.areIndependent(next, after)) {
        next = pairs.graphemeOf(next, after);
        after = ids[++beyond < end ? unitAt(text, beyond) : 0]!;
        if (!pairs.areIndependent(next, after) || !pairs.areIndependent(id, next)) return Outcome.Unsure;
      }

      const weight = summaries[id]!;
      const wanted = weights[index]!;
      if (weight === Primary.Unknown || wanted === Primary.Unknown) return Outcome.Unsure;
      if (weight === wanted) {
        if (weights[++index] === Primary.End) return to;
      } else if (weight !== Primary.Ignorable) {
        return primaryOf(weight) === primaryOf(wanted) ? Outcome.Unsure : Outcome.Miss;
      }
      id = next;
      next = after;
      to = beyond;
    }
    return weights[index] === Primary.Unknown ? Outcome.Unsure : Outcome.Miss;
  }

  /**
   * Passes the clusters from `at` where no match can start, going by the needle's first two primary weights. Stops at
   * `until`, or at a cluster that needs a closer look. `second` is `Unknown` if any weight may follow the first.
   */
  skip(first: number, second: number, text: string, at: number, until: number, end: number): number {
    const { pairs, ids, summaries } = this;
    const stop = Math.min(until, end - 3);
    if (at >= stop) return at;
    let id = ids[unitAt(text, at)]!;
    let next = ids[unitAt(text, at + 1)]!;
    if (!pairs.areIndependent(id, next)) return at;
    // Where the cluster before began, if it had the first weight.
    let candidate = -1;
    for (let to = at + 1; to <= stop; ) {
      let beyond = to + 1;
      let after = ids[unitAt(text, beyond)]!;
      if (!pairs.areIndependent(next, after)) {
        next = pairs.graphemeOf(next, after);
        after = ids[unitAt(text, ++beyond)]!;
        if (!pairs.areIndependent(next, after) || !pairs.areIndependent(id, next)) break;
      }

      const weight = summaries[id]!;
      const primary = primaryOf(weight);
      if (candidate >= 0 && (primary === second || primary <= Primary.MinorOnly)) break;
      candidate = -1;
      if (primary === first) {
        if (second === Primary.Unknown || weight === (primary | INCOMPLETE)) break;
        candidate = at;
      } else if (primary === Primary.Unknown) break;
      id = next;
      next = after;
      at = to;
      to = beyond;
    }
    return candidate >= 0 ? candidate : at;
  }

  /** The first primary weight of the cluster that begins at `at`, if it is a single unit; else `Unknown`. */
  firstPrimaryAt(text: string, at: number, end: number): number {
    return primaryOf(this.summaries[this.singleAt(text, at, end)]!);
  }

  /** The weight of the cluster that begins at `at`, if it is a single unit with a single weight; else `Unknown`. */
  weightAt(text: string, at: number, end: number): number {
    const weight = this.summaries[this.singleAt(text, at, end)]!;
    return weight === Primary.Ignorable || weight === (primaryOf(weight) | INCOMPLETE) ? Primary.Unknown : weight;
  }

  /** Given that a cluster begins at `at`, its id if it is a simple grapheme of one unit, else 0. */
  singleAt(text: string, at: number, end: number): number {
    const { pairs } = this;
    const id = this.#idAt(text, at, end);
    const next = this.#idAt(text, at + 1, end);
    return pairs.areIndependent(id, next) && pairs.areIndependent(next, this.#idAt(text, at + 2, end)) ? id : 0;
  }

  /** Whether the four units around `at` are known to be independent, so that no cluster can cross it. */
  isBoundary(text: string, start: number, end: number, at: number): boolean {
    const id = this.singleAt(text, at - 1, end);
    return id !== 0 && (at - 1 === start || this.pairs.areIndependent(this.#idAt(text, at - 2, end), id));
  }

  /** From `end` on it reads NUL, which interacts with nothing. */
  #idAt(text: string, at: number, end: number): number {
    return this.ids[at < end ? unitAt(text, at) : 0]!;
  }
}
