import { boundaryAfter } from "../graphemes/boundaries";
import { LONG_CLUSTER } from "../weights/weight-table";
import type { Cluster } from "./cluster";
import type { ClusterTable } from "./cluster-table";
import { type PairTable, Relation, relationOf } from "./pair-table";

/** Finds where a cluster ends: it joins characters into graphemes, and graphemes that interact into a cluster. */
export class Segmenter {
  private readonly clusters: ClusterTable;
  private readonly pairs: PairTable;
  private lastLong: Cluster | undefined;

  constructor(clusters: ClusterTable, pairs: PairTable) {
    this.clusters = clusters;
    this.pairs = pairs;
  }

  /** The cluster that begins at `at`, perhaps not yet weighed. */
  clusterAt(text: string, at: number, end: number): Cluster {
    const { clusters, pairs } = this;
    // Clearing frees every id for another cluster. It is safe only here, where no caller is in the middle of using one.
    if (clusters.isFull) {
      clusters.clear();
      pairs.clear();
      this.lastLong = undefined;
    }

    for (let cluster = this.#grapheme(text, at, end); ; ) {
      const next = this.#grapheme(text, at + cluster.length, end);
      const pair = pairs.get(cluster, next);
      if (relationOf(pair) === Relation.Interaction) cluster = pairs.joined(pair);
      else if (!this.#interactsWithBoth(cluster, next, text, at + cluster.length + next.length, end)) return cluster;
      else cluster = clusters.get(cluster.text + next.text);
    }
  }

  /** Whether `cluster` interacts with `next` and the grapheme at `at` together, as Hungarian "s" does with "sz". */
  #interactsWithBoth(cluster: Cluster, next: Cluster, text: string, at: number, end: number): boolean {
    const { pairs } = this;
    if (pairs.get(next, this.clusters.charAt(text, at, end)) === Relation.Independent) return false;
    const pair = pairs.get(next, this.#grapheme(text, at, end));
    return pair !== Relation.Independent && relationOf(pairs.get(cluster, pairs.joined(pair))) === Relation.Interaction;
  }

  /** The grapheme that begins at `at`, except that CR and LF are one each. */
  #grapheme(text: string, at: number, end: number): Cluster {
    const { clusters, pairs } = this;
    for (let grapheme = clusters.charAt(text, at, end); grapheme.length <= LONG_CLUSTER; ) {
      const pair = pairs.get(grapheme, clusters.charAt(text, at + grapheme.length, end));
      if (relationOf(pair) !== Relation.SameGrapheme) return grapheme;
      grapheme = pairs.joined(pair);
    }
    return this.#longGrapheme(text, at, end);
  }

  /** A search may come back to one of these for each offset before it, and comparing is quicker than segmenting. */
  #longGrapheme(text: string, at: number, end: number): Cluster {
    const { clusters, lastLong } = this;
    if (lastLong && text.slice(at, Math.min(at + lastLong.length, end)) === lastLong.text) {
      const pair = this.pairs.get(lastLong, clusters.charAt(text, at + lastLong.length, end));
      if (relationOf(pair) !== Relation.SameGrapheme) return lastLong;
    }
    this.lastLong = clusters.get(text.slice(at, boundaryAfter(text, at, end, at)));
    return this.lastLong;
  }
}
