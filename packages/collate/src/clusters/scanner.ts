import { unitAt } from "@selvage/strings";
import { Primary, primaryOf } from "../weights/weight";
import type { ClusterTable } from "./cluster-table";
import { joinedIdOf, type PairTable, Relation, relationOf } from "./pair-table";
import { unitOrNul } from "./simple-text";

/**
 * Cuts text as the `Segmenter` does, marks and contractions included, but reads each unit once and only looks up ids
 * and pairs. It gives up where it would have to learn.
 */
export class Scanner {
  /** The cluster at which `scan` stopped. Where it gave up, the id is 0, and the summary `Unknown`. */
  id = 0;
  summary: number = Primary.Unknown;
  clusterEnd = 0;
  private readonly pairs: PairTable;
  private readonly ids: Uint16Array;
  private readonly unitSummaries: Int32Array;
  private readonly summaries: Int32Array;

  constructor(clusters: ClusterTable, pairs: PairTable) {
    this.pairs = pairs;
    this.ids = clusters.unitIds;
    this.unitSummaries = clusters.unitSummaries;
    this.summaries = clusters.summaries;
  }

  /** Stops at the cluster that begins at `at`. */
  scanOne(text: string, at: number, end: number): void {
    this.scan(Primary.Unknown, text, at, at, end);
  }

  /**
   * Passes clusters from `at` on, and gives the offset of the first that begins with the `wanted` primary weight or
   * an unknown one, or that reaches `until`.
   */
  scan(wanted: number, text: string, at: number, until: number, end: number): number {
    const { pairs, ids, unitSummaries, summaries } = this;
    // The cluster so far has `id`, and lies from `at` to `to`. The grapheme `next` follows, and is read up to `beyond`.
    let id = 0;
    let to = at;
    let next = ids[unitAt(text, at)]!;
    // Whether the cluster is known to be independent of the unit after it.
    let isFree = false;
    for (let beyond = at + 1; ; beyond++) {
      const after = ids[unitOrNul(text, beyond, end)]!;
      const isNextFree = pairs.areIndependent(next, after);
      if (!isNextFree) {
        const pair = pairs.known(next, after);
        if (pair === Relation.Unknown) break;
        if (relationOf(pair) === Relation.SameGrapheme) {
          next = joinedIdOf(pair);
          isFree = false;
          continue;
        }
      }

      if (to > at) {
        const pair = isFree ? Relation.Independent : pairs.known(id, next);
        if (pair === Relation.Unknown) break;
        if (relationOf(pair) === Relation.Interaction) {
          id = joinedIdOf(pair);
          to = beyond;
          next = after;
          continue;
        }
        if (!isNextFree && !this.#isApartFromBoth(id, next, text, beyond, end)) break;

        const summary = to === at + 1 ? unitSummaries[unitAt(text, at)]! : summaries[id]!;
        const primary = primaryOf(summary);
        if (primary === wanted || primary === Primary.Unknown || to >= until) {
          this.id = id;
          this.summary = summary;
          this.clusterEnd = to;
          return at;
        }
        at = to;
      }
      id = next;
      to = beyond;
      next = after;
      isFree = isNextFree;
    }
    this.id = 0;
    this.summary = Primary.Unknown;
    return at;
  }

  /** Whether the cluster `id` is known not to interact with `next` and the grapheme at `at` together. */
  #isApartFromBoth(id: number, next: number, text: string, at: number, end: number): boolean {
    const { pairs, ids } = this;
    let third = ids[unitOrNul(text, at, end)]!;
    for (;;) {
      const pair = pairs.known(third, ids[unitOrNul(text, ++at, end)]!);
      if (pair === Relation.Unknown) return false;
      if (relationOf(pair) !== Relation.SameGrapheme) break;
      third = joinedIdOf(pair);
    }
    const both = pairs.known(next, third);
    if (both === Relation.Independent) return true;
    const relation = relationOf(pairs.known(id, joinedIdOf(both)));
    return relation !== Relation.Unknown && relation !== Relation.Interaction;
  }
}
