import { countGraphemes } from "unicode-segmenter/grapheme";
import type { Collator } from "../collator/collator";
import { interact, mayBeMiddleOfContraction } from "../collator/contractions";
import { LONG_CLUSTER } from "../weights/weight-table";
import type { Cluster } from "./cluster";
import type { ClusterTable } from "./cluster-table";
import { FIRST_OWN_ID } from "./shared-ids";

/** How two neighbouring clusters are related. */
export enum Relation {
  /** Neither changes the weights of the other. */
  Independent,
  /** Independent, but they may end a contraction of three, as "'h" ends Breton "c'h". */
  MayEndContraction,
  /** They are one grapheme, as "e" and an accent are. */
  SameGrapheme,
  /** They have other weights side by side, as "c" and "h" have in Czech. */
  Interaction,
}

/** A pair is one integer: a `Relation` in its low bits, and above them the id of the two clusters joined. */
const RELATION_BITS = 2;
const RELATION_MASK = 0b11;

export function relationOf(pair: number): Relation {
  return pair & RELATION_MASK;
}

/** Marks an empty slot. Slot 0 needs it from the start, since 0 is the key of two characters not yet met. */
const NO_PAIR = -1;

/** The pairs of clusters met recently. The tables have a fixed size, and a new pair replaces the one in its slot. */
export class PairTable {
  private readonly collator: Collator;
  private readonly clusters: ClusterTable;
  /** The pairs of ids that are independent, which nearly all are. */
  private readonly independent = new Int32Array(0x10000);
  /** The other pairs of ids, each followed by what `get` returns for it. */
  private readonly related = new Int32Array(0x10000);

  constructor(collator: Collator, clusters: ClusterTable) {
    this.collator = collator;
    this.clusters = clusters;
    this.independent[0] = NO_PAIR;
  }

  /** Whether two ids are known to be independent. */
  areIndependent(left: number, right: number): boolean {
    return this.independent[slotOf(left, right)] === pairKey(left, right);
  }

  /** The id of the grapheme that two ids are known to make, or 0. */
  graphemeOf(left: number, right: number): number {
    const pair = this.#knownPair(left, right);
    return relationOf(pair) === Relation.SameGrapheme ? pair >> RELATION_BITS : 0;
  }

  /** The id of the cluster that two ids are known to make by interacting, or 0. */
  contractionOf(left: number, right: number): number {
    const pair = this.#knownPair(left, right);
    return relationOf(pair) === Relation.Interaction ? pair >> RELATION_BITS : 0;
  }

  /** How two clusters are related, in the form that `relationOf` and `joined` read. It is learned if need be. */
  get(left: Cluster, right: Cluster): number {
    return this.areIndependent(left.id, right.id)
      ? Relation.Independent
      : this.#knownPair(left.id, right.id) || this.#learn(left, right);
  }

  joined(pair: number): Cluster {
    return this.clusters.byId[pair >> RELATION_BITS]!;
  }

  clear(): void {
    this.independent.fill(NO_PAIR);
    this.related.fill(0);
  }

  #knownPair(left: number, right: number): number {
    const slot = (2 * slotOf(left, right)) & 0xffff;
    return this.related[slot] === pairKey(left, right) ? this.related[slot + 1]! : 0;
  }

  #learn(left: Cluster, right: Cluster): number {
    const relation = this.#probe(left.text, right.text);
    if (relation === Relation.Independent) {
      this.independent[slotOf(left.id, right.id)] = pairKey(left.id, right.id);
      return relation;
    }
    const pair = (this.clusters.get(left.text + right.text).id << RELATION_BITS) | relation;
    // A shared id does not tell which cluster the two make.
    if (left.id >= FIRST_OWN_ID && right.id >= FIRST_OWN_ID) {
      this.related.set([pairKey(left.id, right.id), pair], (2 * slotOf(left.id, right.id)) & 0xffff);
    }
    return pair;
  }

  #probe(left: string, right: string): Relation {
    if (left !== "\r" && countGraphemes(left + right) === 1) return Relation.SameGrapheme;
    if (interact(this.collator, left, right)) return Relation.Interaction;
    // A mark that sorts first can block a contraction, which comes back if a match may cut that mark off.
    for (let to = 2; this.collator.resolved.splitContractions && to < Math.min(right.length, LONG_CLUSTER); to++) {
      if (interact(this.collator, left, right.slice(0, to))) return Relation.Interaction;
    }
    return mayBeMiddleOfContraction(this.collator, left) ? Relation.MayEndContraction : Relation.Independent;
  }
}

function pairKey(left: number, right: number): number {
  return (left << 16) | right;
}

/** An alphabet's ids are small and close, so its pairs neither collide nor scatter over the processor's cache. */
function slotOf(left: number, right: number): number {
  return (left * 251 + right) & 0xffff;
}
