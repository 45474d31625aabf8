import type { Collator } from "../collator/collator";
import { boundaryAtOrBefore } from "../graphemes/boundaries";
import { type Held, holdWeakly } from "../graphemes/weak";
import { LONG_CLUSTER } from "../weights/weight-table";
import { Checkpoints } from "./checkpoints";
import type { Cluster } from "./cluster";
import { ClusterTable } from "./cluster-table";
import { PairTable } from "./pair-table";
import { Prefilter } from "./prefilter";
import { Scanner } from "./scanner";
import { Segmenter } from "./segmenter";
import { FIRST_OWN_ID } from "./shared-ids";
import { SimpleText } from "./simple-text";
import { Weigher } from "./weigher";

/** Hungarian "ddzs" is the longest contraction. */
const MAX_GRAPHEMES = 4;

/** How many units back to look for a boundary that the tables know, before working one out. */
const NEAR = 12;

/** If the nearest boundary found is more units away than this, the way from it is marked with checkpoints. */
const FAR = 64;

/** Reads the weighed clusters of a text, forwards or backwards. It owns all that a culture learns. */
export class Reader {
  readonly collator: Collator;
  readonly simple: SimpleText;
  readonly prefilter: Prefilter;
  private readonly clusters: ClusterTable;
  private readonly scanner: Scanner;
  private readonly segmenter: Segmenter;
  private readonly weigher: Weigher;
  private checkpoints: Held<Checkpoints> | undefined;

  constructor(collator: Collator) {
    this.collator = collator;
    this.clusters = new ClusterTable();
    const pairs = new PairTable(collator, this.clusters);
    this.scanner = new Scanner(this.clusters, pairs);
    this.segmenter = new Segmenter(this.clusters, pairs);
    this.weigher = new Weigher(collator, this.clusters);
    this.simple = new SimpleText(this.clusters, pairs);
    this.prefilter = new Prefilter(this.clusters, pairs, this.scanner);
  }

  /** A full reader is still correct, but leaves new primary weights to the collator. */
  get isFull(): boolean {
    return this.weigher.weights.isFull;
  }

  /** The weighed cluster that begins at `at`, which is less than `end`. */
  read(text: string, at: number, end: number): Cluster {
    const cluster = this.#clusterAt(text, at, end);
    return cluster.isWeighed ? cluster : this.weigher.weigh(cluster);
  }

  /** Given that the text of `cluster` stands before `at`, whether a quick look shows that it is a cluster there too. */
  endsAt(cluster: Cluster, text: string, at: number, end: number): boolean {
    return this.clusters.has(cluster) && this.simple.endsAt(cluster.id, text, at, end);
  }

  #clusterAt(text: string, at: number, end: number): Cluster {
    const { scanner, clusters } = this;
    if (this.simple.isSingleAt(text, at, end)) return clusters.charAt(text, at, end);
    scanner.scanOne(text, at, end);
    if (scanner.id === 0) return this.segmenter.clusterAt(text, at, end);
    return scanner.id < FIRST_OWN_ID ? clusters.charAt(text, at, end) : clusters.byId[scanner.id]!;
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
      if (known && checkpoint !== undefined) return this.#nearestCheckpoint(known, checkpoint, text, end, offset);
      at = boundaryAtOrBefore(text, start, end, at);
      if (!this.#mayCross(text, start, end, at)) break;
    }
    if (offset - at <= FAR) return at;
    const checkpoints = new Checkpoints(text, start, at);
    this.checkpoints = holdWeakly(checkpoints);
    return this.#nearestCheckpoint(checkpoints, at, text, end, offset);
  }

  /** The checkpoint nearest before `offset`, after adding any that are missing from the checkpoint `from` on. */
  #nearestCheckpoint(checkpoints: Checkpoints, from: number, text: string, end: number, offset: number): number {
    if (!checkpoints.covers(offset))
      checkpoints.extend(from, offset, end, (at) => this.#clusterAt(text, at, end).length);
    return checkpoints.atOrBefore(offset, end) ?? from;
  }

  /** Whether a cluster that began at one of the graphemes before `at` would reach past it. */
  #mayCross(text: string, start: number, end: number, at: number): boolean {
    for (let from = at, count = 1; from > start && count < MAX_GRAPHEMES; count++) {
      from = boundaryAtOrBefore(text, start, end, from - 1);
      if (from + this.#clusterAt(text, from, end).length > at) return true;
    }
    return false;
  }
}
