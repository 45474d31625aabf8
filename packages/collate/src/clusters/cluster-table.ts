import { detach } from "@selvage/span";
import { codePointAfter, isSurrogate } from "@selvage/strings";
import { isWeight, Primary } from "../weights/weight";
import { LONG_CLUSTER } from "../weights/weight-table";
import { Cluster } from "./cluster";
import { FIRST_OWN_ID, sharedIdOf } from "./shared-ids";
import { summarise } from "./summary";

/** Ids have 16 bits, and some must be left for the cluster that is being read when the limit is reached. */
const MAX_CLUSTERS = 48_000;

/** The clusters met so far. It gives each an id, and holds the tables that the fast paths read. */
export class ClusterTable {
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
  /** A long cluster counts for several. */
  private size = 0;

  get isFull(): boolean {
    return this.size > MAX_CLUSTERS;
  }

  /** Whether the id of `cluster` still stands for it. */
  has(cluster: Cluster): boolean {
    return cluster.id < FIRST_OWN_ID || this.byId[cluster.id] === cluster;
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
    return id < FIRST_OWN_ID ? this.#char(at < end ? codePointAfter(text, at, end) : unit) : this.byId[id]!;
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

  /** Puts a weighed cluster into the tables that the fast paths read. */
  store(cluster: Cluster): void {
    const summary = summarise(cluster);
    if (cluster.length > 1) {
      this.summaries[cluster.id] = summary;
      return;
    }
    const unit = cluster.text.charCodeAt(0);
    this.unitSummaries[unit] = summary;
    if (isWeight(summary) && !isSurrogate(unit)) this.unitCodes[unit] = (cluster.id << 8) | (summary & 0xff);
  }
}
