import { detach } from "@selvage/span";
import type { Collator } from "../collator/collator";
import { isWeight, Primary, primaryOf } from "../weights/weight";
import { LONG_CLUSTER, WeightTable } from "../weights/weight-table";
import { Cluster } from "./cluster";
import { breaksContraction, cuts } from "./cuts";
import { FIRST_OWN_ID, sharedIdOf } from "./shared-ids";
import { summarise } from "./summary";

/** More than any syllable has. */
const MAX_CUTS = 12;

/** Ids have 16 bits, and some must be left for the cluster that is being read when the limit is reached. */
const MAX_CLUSTERS = 48_000;

/** The clusters met so far, and what was learned about each. */
export class ClusterTable {
  readonly weights: WeightTable;
  /** The clusters that have an id of their own. No cluster has the id 0. */
  readonly byId: Cluster[] = new Array(FIRST_OWN_ID).fill(new Cluster(0, ""));
  /** The id of each UTF-16 unit met so far, except surrogates; else 0. */
  readonly unitIds = new Uint16Array(0x10000);
  /** For a cluster of one unit, by that unit, the result of `summarise`; `Unknown` until the cluster is weighed. */
  readonly unitSummaries = new Int32Array(0x10000);
  /** The same for a longer cluster, by its id. */
  readonly summaries = new Int32Array(0x10000);
  /** For the prefilter. For a unit with one weight, its id times 256 plus the low byte of that weight; else 0. */
  readonly unitCodes = new Int32Array(0x10000);
  /** By code point, the characters that `unitIds` does not lead to: those with surrogates or a shared id. */
  private readonly byCodePoint = new Map<number, Cluster>();
  private readonly byText = new Map<string, Cluster>();
  private readonly collator: Collator;
  /** A long cluster counts for several. */
  private size = 0;

  constructor(collator: Collator) {
    this.collator = collator;
    this.weights = new WeightTable(collator);
  }

  get isFull(): boolean {
    return this.size > MAX_CLUSTERS;
  }

  /** Frees the ids. The weights stay as they are. */
  clear(): void {
    this.byId.length = FIRST_OWN_ID;
    this.unitSummaries.fill(Primary.Unknown);
    this.unitCodes.fill(0);
    this.unitIds.fill(0);
    this.summaries.fill(Primary.Unknown);
    this.byCodePoint.clear();
    this.byText.clear();
    this.size = 0;
  }

  /** The cluster for `text`, perhaps not yet weighed. */
  get(text: string): Cluster {
    let cluster = this.byText.get(text);
    if (!cluster) {
      cluster = new Cluster(sharedIdOf(text) ?? this.byId.length, detach(text));
      if (cluster.id >= FIRST_OWN_ID) this.byId.push(cluster);
      this.byText.set(cluster.text, cluster);
      this.size += Math.ceil(text.length / LONG_CLUSTER);
    }
    return cluster;
  }

  /** The code point at `at`, perhaps not yet weighed. At `end` it gives NUL, which interacts with nothing. */
  charAt(text: string, at: number, end: number): Cluster {
    const unit = at < end ? text.charCodeAt(at) : 0;
    const id = this.unitIds[unit]!;
    return id < FIRST_OWN_ID ? this.#char(at + 1 < end ? text.codePointAt(at)! : unit) : this.byId[id]!;
  }

  #char(code: number): Cluster {
    let char = this.byCodePoint.get(code);
    if (!char) {
      char = this.get(String.fromCodePoint(code));
      const hasSurrogate = code > 0xffff || isSurrogate(code);
      if (!hasSurrogate) this.unitIds[code] = char.id;
      if (hasSurrogate || char.id < FIRST_OWN_ID) this.byCodePoint.set(code, char);
    }
    return char;
  }

  /** Learns the weights of `cluster` and the places where it may be cut, unless they are known. */
  weigh(cluster: Cluster): Cluster {
    if (cluster.isWeighed) return cluster;
    const { collator } = this;
    // ICU sorts a run of marks in quadratic time at each comparison: 68 ms for 10,000, and 0.4 ms once in order.
    const text = cluster.text.length > LONG_CLUSTER ? cluster.text.normalize("NFD") : cluster.text;
    // Weigh the pieces first, or an expansion would be given a primary weight of its own.
    for (const char of new Set(text.normalize("NFKD") + text.normalize("NFC") + text)) {
      if (char !== text) this.weigh(this.get(char));
    }
    // Hungarian "ssz" expands to "sz" twice, so that is a piece too.
    if (/^([a-z])\1[a-z]/i.test(text)) this.weigh(this.get(text.slice(1)));
    const hasAllParts = this.#divide(cluster);

    if (collator.hasPrimary(text)) {
      // A mark at the start belongs with whatever precedes the cluster, so the collator must decide.
      const weights = collator.hasPrimary(String.fromCodePoint(text.codePointAt(0)!))
        ? this.weights.of(text)
        : [Primary.Unknown];
      // The parts that are not listed begin with the same weights as the whole. After those, the collator decides.
      cluster.weights = hasAllParts ? weights : [...weights.slice(0, MAX_CUTS / 3), Primary.Unknown];
      cluster.firstPrimary = primaryOf(weights[0]!);
      cluster.alwaysHasWeight = true;
    } else if (!collator.isIgnorable(text)) {
      cluster.weights = [Primary.Unknown];
      cluster.firstPrimary = Primary.MinorOnly;
      cluster.alwaysHasWeight = !collator.shiftsMarks;
    } else cluster.firstPrimary = Primary.Ignorable;
    if (cluster.parts.some((part) => part.firstPrimary !== cluster.firstPrimary))
      cluster.firstPrimary = Primary.Unknown;
    cluster.isWeighed = true;
    this.#store(cluster);
    return cluster;
  }

  /** Puts a weighed cluster into the tables that the fast paths read. */
  #store(cluster: Cluster): void {
    const summary = summarise(cluster);
    if (cluster.length > 1) {
      this.summaries[cluster.id] = summary;
      return;
    }
    const unit = cluster.text.charCodeAt(0);
    this.unitSummaries[unit] = summary;
    if (isWeight(summary) && !isSurrogate(unit)) this.unitCodes[unit] = (cluster.id << 8) | (summary & 0xff);
  }

  /** Sets `parts` and `starts`. Returns false if there are too many parts to list. */
  #divide(cluster: Cluster): boolean {
    const { text } = cluster;
    const parts: Cluster[] = [];
    const starts: number[] = [];
    let count = 0;
    for (const { offset, betweenGraphemes } of cuts(this.collator, text)) {
      const isListed = ++count <= MAX_CUTS;
      if (!(isListed || betweenGraphemes) || breaksContraction(this.collator, text, offset)) continue;
      if (isListed) parts.push(this.weigh(this.get(text.slice(0, offset))));
      if (betweenGraphemes) starts.push(offset);
    }
    if (parts.length > 0) cluster.parts = parts;
    if (starts.length > 0) cluster.starts = starts;
    return count <= MAX_CUTS;
  }
}

function isSurrogate(code: number): boolean {
  return code >= 0xd800 && code <= 0xdfff;
}
