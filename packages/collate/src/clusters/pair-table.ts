import type { Collator } from "../collator/collator";
import { interact, mayBeMiddleOfContraction } from "../collator/contractions";
import { countGraphemes } from "../graphemes/boundaries";
import { LONG_CLUSTER } from "../weights/weight-table";
import type { Cluster } from "./cluster";
import type { ClusterTable } from "./cluster-table";
import { FIRST_OWN_ID } from "./shared-ids";

/** How two neighbouring clusters are related. */
export enum Relation {
  /** The pair is not in the table. */
  Unknown,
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
const RELATION_BITS = 3;
const RELATION_MASK = 0b111;

export function relationOf(pair: number): Relation {
  return pair & RELATION_MASK;
}

export function joinedIdOf(pair: number): number {
  return pair >> RELATION_BITS;
}

/** Marks an empty slot. Slot 0 needs it from the start, since 0 is the key of two characters not yet met. */
const NO_PAIR = -1;

/** The pairs of clusters met recently. The tables have a fixed size, and a new pair pushes an old one out. */
export class PairTable {
  private readonly collator: Collator;
  private readonly clusters: ClusterTable;
  /** The pairs of ids that are independent, which nearly all are. */
  private readonly independent = new Int32Array(0x10000);
  /**
   * The other pairs of ids, and those pushed out of `independent`, each followed by what `get` returns for it. A slot
   * holds two, since two common pairs that took turns in one place would be learned again and again.
   */
  private readonly others = new Int32Array(0x20000);

  constructor(collator: Collator, clusters: ClusterTable) {
    this.collator = collator;
    this.clusters = clusters;
    this.independent[0] = NO_PAIR;
  }

  /** Whether two ids are known to be independent. */
  areIndependent(left: number, right: number): boolean {
    return this.independent[slotOf(left, right)] === pairKey(left, right);
  }

  /** How two ids are related, in the form that `relationOf` and `joinedIdOf` read, or `Unknown`. */
  known(left: number, right: number): number {
    if (this.areIndependent(left, right)) return Relation.Independent;
    const { others } = this;
    const key = pairKey(left, right);
    const slot = otherSlotOf(key);
    if (others[slot] === key) return others[slot + 1]!;
    return others[slot + 2] === key ? others[slot + 3]! : Relation.Unknown;
  }

  /** The id of the cluster that two ids are known to make by `relation`, or 0. */
  joinedBy(relation: Relation, left: number, right: number): number {
    const pair = this.known(left, right);
    return relationOf(pair) === relation ? joinedIdOf(pair) : 0;
  }

  /** As `known`, but the pair is learned if need be. */
  get(left: Cluster, right: Cluster): number {
    return this.known(left.id, right.id) || this.#learn(left, right);
  }

  joined(pair: number): Cluster {
    return this.clusters.byId[joinedIdOf(pair)]!;
  }

  clear(): void {
    this.independent.fill(NO_PAIR);
    this.others.fill(0);
  }

  #learn(left: Cluster, right: Cluster): number {
    const relation = this.#probe(left.text, right.text);
    const key = pairKey(left.id, right.id);
    if (relation === Relation.Independent) {
      const slot = slotOf(left.id, right.id);
      const old = this.independent[slot]!;
      if (old !== 0 && old !== NO_PAIR) this.#keep(old, relation);
      this.independent[slot] = key;
      return relation;
    }
    const pair = (this.clusters.get(left.text + right.text).id << RELATION_BITS) | relation;
    // A shared id does not tell which cluster the two make.
    if (left.id >= FIRST_OWN_ID && right.id >= FIRST_OWN_ID) this.#keep(key, pair);
    return pair;
  }

  #keep(key: number, pair: number): void {
    const slot = otherSlotOf(key);
    this.others.copyWithin(slot + 2, slot, slot + 2).set([key, pair], slot);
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

function otherSlotOf(key: number): number {
  return (Math.imul(key, 0x9e3779b1) >>> 17) << 2;
}
