import { splitGraphemes } from "unicode-segmenter/grapheme";
import type { Collator } from "../collator/collator";
import { boundaryAtOrBefore } from "../graphemes/boundaries";
import { type Held, holdWeakly } from "../graphemes/weak";
import { LONG_CLUSTER } from "../weights/weight-table";
import { Checkpoints } from "./checkpoints";
import type { Cluster } from "./cluster";
import { ClusterTable } from "./cluster-table";
import { PairTable, Relation, relationOf } from "./pair-table";
import { Prefilter } from "./prefilter";
import { SimpleText } from "./simple-text";

/** Hungarian "ddzs" is the longest contraction. */
const MAX_GRAPHEMES = 4;

/** How many units back to look for a boundary that the tables know, before working one out. */
const NEAR = 12;

/** If the nearest boundary found is more units away than this, the way from it is marked with checkpoints. */
const FAR = 64;

/** Cuts text into clusters, learning as it goes. */
export class Reader {
  readonly collator: Collator;
  readonly simple: SimpleText;
  readonly prefilter: Prefilter;
  private readonly clusters: ClusterTable;
  private readonly pairs: PairTable;
  private lastLong: Cluster | undefined;
  private checkpoints: Held<Checkpoints> | undefined;

  constructor(collator: Collator) {
    this.collator = collator;
    this.clusters = new ClusterTable(collator);
    this.pairs = new PairTable(collator, this.clusters);
    this.simple = new SimpleText(this.clusters, this.pairs);
    this.prefilter = new Prefilter(this.clusters, this.pairs);
  }

  /** A full reader is still correct, but leaves new primary weights to the collator. */
  get isFull(): boolean {
    return this.clusters.weights.isFull;
  }

  /** The weighed cluster that begins at `at`, which is less than `end`. */
  read(text: string, at: number, end: number): Cluster {
    const cluster = this.simple.isSingleAt(text, at, end)
      ? this.clusters.charAt(text, at, end)
      : this.#cut(text, at, end);
    return cluster.isWeighed ? cluster : this.clusters.weigh(cluster);
  }

  /**
   * The weighed cluster that ends at the boundary `at`. Gives undefined if it is expensive to find, or if a match may
   * start inside a contraction, which changes how the rest is cut.
   */
  readBefore(text: string, start: number, at: number, end: number): Cluster | undefined {
    if (at - 1 === start || this.simple.isBoundary(text, start, end, at - 1)) return this.read(text, at - 1, end);
    if (this.collator.resolved.splitContractions) return undefined;
    let from = this.boundaryNear(text, start, end, at - 1);
    let cluster: Cluster | undefined;
    if (at - from > LONG_CLUSTER) return undefined;
    for (; from < at; from += cluster.length) cluster = this.read(text, from, end);
    return cluster;
  }

  /** A cluster boundary at or shortly before `offset`, found without reading from `start`. */
  boundaryNear(text: string, start: number, end: number, offset: number): number {
    for (let at = offset; at > offset - NEAR; at--) {
      if (at <= start || this.simple.isBoundary(text, start, end, at)) return Math.max(at, start);
    }
    return this.#boundaryInRun(text, start, end, offset);
  }

  /** Steps back in doubling strides, to a checkpoint from an earlier call or to a place that no cluster can cross. */
  #boundaryInRun(text: string, start: number, end: number, offset: number): number {
    const last = this.checkpoints?.deref();
    const known = last?.isFor(text, start) ? last : undefined;
    let at = offset;
    for (let step = 1; at > start; at = Math.max(at - step, start), step *= 2) {
      const checkpoint = known?.covers(at) ? known.atOrBefore(at, end) : undefined;
      if (known && checkpoint !== undefined) return this.#approach(known, checkpoint, text, end, offset);
      at = boundaryAtOrBefore(text, start, end, at);
      if (!this.#mayCross(text, start, end, at)) break;
    }
    if (offset - at <= FAR) return at;
    const checkpoints = new Checkpoints(text, start, at);
    this.checkpoints = holdWeakly(checkpoints);
    return this.#approach(checkpoints, at, text, end, offset);
  }

  /** The checkpoint nearest before `offset`, after adding any that are missing from the checkpoint `from` on. */
  #approach(checkpoints: Checkpoints, from: number, text: string, end: number, offset: number): number {
    if (!checkpoints.covers(offset)) checkpoints.extend(from, offset, end, (at) => this.#cut(text, at, end).length);
    return checkpoints.atOrBefore(offset, end) ?? from;
  }

  /** Whether a cluster that began at one of the graphemes before `at` would reach past it. */
  #mayCross(text: string, start: number, end: number, at: number): boolean {
    for (let from = at, count = 1; from > start && count < MAX_GRAPHEMES; count++) {
      from = boundaryAtOrBefore(text, start, end, from - 1);
      if (from + this.#cut(text, from, end).length > at) return true;
    }
    return false;
  }

  #cut(text: string, at: number, end: number): Cluster {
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
    this.lastLong = clusters.get(splitGraphemes(text.slice(at, end)).next().value);
    return this.lastLong;
  }
}
