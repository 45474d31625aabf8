import { unitAt } from "@selvage/strings";
import { isWeight, Primary, primaryOf } from "../weights/weight";
import type { Cluster } from "./cluster";
import type { ClusterTable } from "./cluster-table";
import { type PairTable, Relation } from "./pair-table";
import type { Scanner } from "./scanner";
import { mayHaveSecond } from "./summary";

/** How many primary weights are compared at once: one byte of each fits in an integer. */
const WINDOW = 4;

/** After a unit that `skipUnits` cannot pass, `skipClusters` takes at least this many. */
const STRETCH = 16;

const NONE = -1;

/** How a needle begins, in the forms that the prefilter compares. */
export class Opening {
  /** The needle's first primary weight, or `MinorOnly`. */
  readonly first: number;
  /** The second, or `Unknown` if any may follow the first. */
  readonly second: number;
  /** The low bytes of the first `length` primary weights, with the last of them lowest. */
  readonly bytes: number = 0;
  /** The bits that `bytes` takes up. */
  readonly mask: number = 0;
  readonly length: number = 0;

  /** `weights` are those of a needle, which end in `End`. */
  constructor(first: number, weights: readonly number[]) {
    this.first = first;
    for (; this.length < WINDOW && isWeight(weights[this.length]!); this.length++) {
      this.bytes = (this.bytes << 8) | (weights[this.length]! & 0xff);
      this.mask = (this.mask << 8) | 0xff;
    }
    this.second = this.length > 1 ? primaryOf(weights[1]!) : Primary.Unknown;
  }
}

/**
 * The fast path of a search: it passes over simple text (see `SimpleText`) in which no match can start. It only rules
 * starts out, and learns nothing.
 */
export class Prefilter {
  private readonly clusters: ClusterTable;
  private readonly pairs: PairTable;
  private readonly scanner: Scanner;
  private readonly ids: Uint16Array;
  private readonly unitSummaries: Int32Array;
  private readonly codes: Int32Array;

  constructor(clusters: ClusterTable, pairs: PairTable, scanner: Scanner) {
    this.clusters = clusters;
    this.pairs = pairs;
    this.scanner = scanner;
    this.ids = clusters.unitIds;
    this.unitSummaries = clusters.unitSummaries;
    this.codes = clusters.unitCodes;
  }

  /**
   * The first cluster boundary from `at` on where a match may start or the text needs a closer look. If there is none
   * before `until`, an offset that is at least `until`.
   */
  skip(opening: Opening, text: string, at: number, until: number, end: number): number {
    for (let stretch = STRETCH; at < until; ) {
      const from = at;
      if (opening.length > 0) at = this.#skipUnits(opening, text, at, until, end);
      if (at >= until) break;
      // Where most words have marks or expansions, as in Korean, switching less often is 1.2 times as fast.
      stretch = at - from < STRETCH ? 4 * stretch : STRETCH;
      const limit = Math.min(at + stretch, until);
      at = this.#skipClusters(opening, text, at, limit, end);
      if (at < limit) break;
    }
    return at;
  }

  /**
   * Passes units that each add one weight, keeping a byte of the last four in `window`. On composed
   * prose it is twice as fast as `skipClusters`.
   */
  #skipUnits({ first, bytes, mask, length }: Opening, text: string, from: number, until: number, end: number): number {
    const { pairs, codes } = this;
    // A unit is known to be a cluster only once the two after it are read, and it may be the last of the opening.
    const lag = length + 1;
    const stop = Math.min(until + lag, end);
    const code = codes[unitAt(text, from)]!;
    let id = code >> 8;
    let window = code & 0xff;
    if (code === 0 || (window & mask) === bytes) return from;
    let at = from + 1;
    // The id of the last letter with a sign, and the offset after it.
    let joined = 0;
    let joinedEnd = NONE;
    for (; ; at++) {
      for (; at < stop; at++) {
        const code = codes[unitAt(text, at)]!;
        // A code of 0 has the id 0, which is independent of nothing.
        if (!pairs.areIndependent(id, code >> 8)) break;
        id = code >> 8;
        window = (window << 8) | (code & 0xff);
        if ((window & mask) === bytes) break;
      }
      if (at === stop || at === joinedEnd || (window & mask) === bytes) break;

      const cluster = this.#letterAndSign(id, window & 0xff, unitAt(text, at), first);
      if (!cluster) break;
      if (at - 1 > from) {
        const before = at - 1 === joinedEnd ? joined : codes[unitAt(text, at - 2)]! >> 8;
        if (!pairs.areIndependent(before, cluster.id)) break;
      }
      window = (window << 8) | (cluster.weights[1]! & 0xff);
      if ((window & mask) === bytes) break;
      id = joined = cluster.id;
      joinedEnd = at + 1;
    }
    if (at === end) return end;
    if (joined === 0) return Math.max(at - lag, from);
    // Each of the last two clusters may have a sign, and a sign is no cluster boundary.
    at = Math.max(at - lag - 2, from);
    return at > from && this.#isSign(text, at) ? at - 1 : at;
  }

  /**
   * The cluster that a letter makes with the unit after it, if that is a sign which only adds a weight, and at which no
   * match starts. Passing those makes a search of Japanese with much katakana 1.8 times as fast.
   */
  #letterAndSign(letter: number, letterByte: number, sign: number, first: number): Cluster | undefined {
    const cluster = this.clusters.byId[this.pairs.joinedBy(Relation.Interaction, letter, this.ids[sign]!)]!;
    const { isLetterAndSign, weights, firstPrimary } = cluster;
    const addsWeight =
      weights.length === 2 && isWeight(firstPrimary) && (firstPrimary & 0xff) === letterByte && isWeight(weights[1]!);
    const ofSign = primaryOf(this.unitSummaries[sign]!);
    return isLetterAndSign && addsWeight && isWeight(ofSign) && ofSign !== first ? cluster : undefined;
  }

  #isSign(text: string, at: number): boolean {
    return (
      this.pairs.joinedBy(Relation.Interaction, this.ids[unitAt(text, at - 1)]!, this.ids[unitAt(text, at)]!) !== 0
    );
  }

  /** Also passes ignorables, expansions, marks and contractions, going by the first two primary weights. */
  #skipClusters({ first, second }: Opening, text: string, at: number, until: number, end: number): number {
    const { scanner } = this;
    for (; at < until; ) {
      at = scanner.scan(first, text, at, until, end);
      const { summary, clusterEnd } = scanner;
      if (summary === Primary.Unknown) break;
      if (primaryOf(summary) === first && this.#mayGoOn(summary, second, text, clusterEnd, end)) break;
      at = clusterEnd;
    }
    return at;
  }

  /** Whether the cluster that has `summary` and ends at `at`, with the text after it, may have that `second` weight. */
  #mayGoOn(summary: number, second: number, text: string, at: number, end: number): boolean {
    if (second === Primary.Unknown) return true;
    if (!isWeight(summary)) return mayHaveSecond(summary, second);
    if (at === end) return false;
    this.scanner.scanOne(text, at, end);
    const primary = primaryOf(this.scanner.summary);
    return primary === second || !isWeight(primary);
  }
}
