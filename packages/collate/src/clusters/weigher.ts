import { codePointOf } from "@selvage/strings";
import type { Collator } from "../collator/collator";
import { Primary, primaryOf } from "../weights/weight";
import { LONG_CLUSTER, WeightTable } from "../weights/weight-table";
import type { Cluster } from "./cluster";
import type { ClusterTable } from "./cluster-table";
import { breaksContraction, cuts } from "./cuts";

/** How many prefixes of a cluster are listed. It is more than any syllable has. */
const MAX_CUTS = 12;

/** A prefix that is too long to be listed begins with at least this many weights of the whole cluster. */
const TRUSTED_WEIGHTS = 4;

/** More weights than a needle can have, and still a small integer to V8. */
const ANY_NUMBER = 2 ** 29;

/** Fills in a `Cluster` the first time that it is read. */
export class Weigher {
  readonly weights: WeightTable;
  private readonly collator: Collator;
  private readonly clusters: ClusterTable;

  constructor(collator: Collator, clusters: ClusterTable) {
    this.collator = collator;
    this.clusters = clusters;
    this.weights = new WeightTable(collator);
  }

  /** Learns the weights of `cluster` and the places where it may be cut, unless they are known. */
  weigh(cluster: Cluster): Cluster {
    if (cluster.isWeighed) return cluster;
    const { collator } = this;
    // ICU sorts a run of marks in quadratic time at each comparison: 68 ms for 10,000, and 0.4 ms once in order.
    const text = cluster.text.length > LONG_CLUSTER ? cluster.text.normalize("NFD") : cluster.text;
    // Weigh the pieces first, or an expansion would be given a primary weight of its own.
    for (const char of new Set(text.normalize("NFKD") + text.normalize("NFC") + text)) {
      if (char !== text) this.weigh(this.clusters.get(char));
    }
    // Hungarian "ssz" expands to "sz" twice, so that is a piece too.
    if (/^([a-z])\1[a-z]/i.test(text)) this.weigh(this.clusters.get(text.slice(1)));
    const hasAllPrefixes = this.#findCuts(cluster);

    if (collator.hasPrimary(text)) {
      // A mark at the start belongs with whatever precedes the cluster, so the collator must decide.
      const weights = collator.hasPrimary(String.fromCodePoint(codePointOf(text)))
        ? this.weights.of(text)
        : [Primary.Unknown];
      // If some prefixes are not listed, the collator decides after the first few weights.
      cluster.weights = hasAllPrefixes ? weights : [...weights.slice(0, TRUSTED_WEIGHTS), Primary.Unknown];
      cluster.firstPrimary = primaryOf(weights[0]!);
      cluster.alwaysHasWeight = true;
    } else if (!collator.isIgnorable(text)) {
      cluster.weights = [Primary.Unknown];
      cluster.firstPrimary = Primary.MinorOnly;
      cluster.alwaysHasWeight = !collator.shiftsMarks;
    } else cluster.firstPrimary = Primary.Ignorable;
    if (cluster.prefixes.some((prefix) => prefix.firstPrimary !== cluster.firstPrimary))
      cluster.firstPrimary = Primary.Unknown;
    cluster.isWeighed = true;
    this.clusters.store(cluster);
    return cluster;
  }

  /** Sets `prefixes` and `innerStarts`. Returns false if there are too many prefixes to list. */
  #findCuts(cluster: Cluster): boolean {
    const { text } = cluster;
    const prefixes: Cluster[] = [];
    const starts: number[] = [];
    let count = 0;
    for (const { offset, betweenGraphemes } of cuts(this.collator, text)) {
      const isListed = ++count <= MAX_CUTS;
      if (!(isListed || betweenGraphemes) || breaksContraction(this.collator, text, offset)) continue;
      if (isListed) prefixes.push(this.weigh(this.clusters.get(text.slice(0, offset))));
      if (betweenGraphemes) starts.push(offset);
    }
    if (prefixes.length > 0) cluster.prefixes = prefixes;
    for (const { weights } of prefixes) {
      cluster.longestPrefix = Math.max(
        cluster.longestPrefix,
        weights.includes(Primary.Unknown) ? ANY_NUMBER : weights.length,
      );
    }
    if (starts.length > 0) cluster.innerStarts = starts;
    return count <= MAX_CUTS;
  }
}
