import { countGraphemes } from "unicode-segmenter/grapheme";
import type { Judge } from "../collator/collator";
import { interact, mayBridge } from "../collator/contractions";
import { LONG_CLUSTER } from "../weights/weight-table";
import type { Cluster, Clusters } from "./cluster-table";

/** How two neighbouring clusters stand to each other. */
export enum Bond {
  /** They have nothing to do with each other. */
  None,
  /** They are apart, but may together interact with what comes before. */
  Bridge,
  /** They are one text element. */
  Element,
  /** They weigh differently side by side. */
  Interaction,
}

/** A link is a `Bond` in its low two bits, and above them the id of the two clusters joined. */
export function bondOf(link: number): Bond {
  return link & 3;
}

/** For slot 0, where an empty entry would look like a pair of unknown ids. */
const NO_PAIR = -1;

/** The pairs of clusters met lately, in tables of fixed size where a newcomer takes its slot. */
export class Links {
  private readonly judge: Judge;
  private readonly clusters: Clusters;
  /** The pairs of ids that have no bond, which are nearly all. */
  private readonly apart = new Int32Array(0x10000);
  /** The other pairs, each followed by its link. */
  private readonly bonded = new Int32Array(0x10000);

  constructor(judge: Judge, clusters: Clusters) {
    this.judge = judge;
    this.clusters = clusters;
    this.apart[0] = NO_PAIR;
  }

  /** Whether two ids are known to have no bond. */
  areApart(left: number, right: number): boolean {
    return this.apart[slotOf(left, right)] === ((left << 16) | right);
  }

  setApart(left: number, right: number): void {
    this.apart[slotOf(left, right)] = (left << 16) | right;
  }

  /** The id of the text element that two ids are known to make, or 0. */
  elementOf(left: number, right: number): number {
    const link = this.#knownLink(left, right);
    return bondOf(link) === Bond.Element ? link >> 2 : 0;
  }

  get(left: Cluster, right: Cluster): number {
    return this.areApart(left.id, right.id)
      ? Bond.None
      : this.#knownLink(left.id, right.id) || this.#learn(left, right);
  }

  joined(link: number): Cluster {
    return this.clusters.byId[link >> 2]!;
  }

  clear(): void {
    this.apart.fill(NO_PAIR);
    this.bonded.fill(0);
  }

  #knownLink(left: number, right: number): number {
    const slot = (2 * slotOf(left, right)) & 0xffff;
    return this.bonded[slot] === ((left << 16) | right) ? this.bonded[slot + 1]! : 0;
  }

  #learn(left: Cluster, right: Cluster): number {
    const bond = this.#probe(left.text, right.text);
    if (bond === Bond.None) {
      this.setApart(left.id, right.id);
      return bond;
    }
    const link = (this.clusters.get(left.text + right.text).id << 2) | bond;
    this.bonded.set([(left.id << 16) | right.id, link], (2 * slotOf(left.id, right.id)) & 0xffff);
    return link;
  }

  #probe(left: string, right: string): Bond {
    if (left !== "\r" && countGraphemes(left + right) === 1) return Bond.Element;
    if (interact(this.judge, left, right)) return Bond.Interaction;
    // A mark that sorts first can block a contraction, which comes back if a match may cut that mark off.
    for (let to = 2; this.judge.splitContractions && to < Math.min(right.length, LONG_CLUSTER); to++) {
      if (interact(this.judge, left, right.slice(0, to))) return Bond.Interaction;
    }
    return mayBridge(this.judge, left) ? Bond.Bridge : Bond.None;
  }
}

/** An alphabet's ids are small and close, so its pairs neither collide nor scatter over the processor's cache. */
function slotOf(left: number, right: number): number {
  return (left * 157 + right) & 0xffff;
}
