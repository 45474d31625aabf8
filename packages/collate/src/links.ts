import { countGraphemes } from "unicode-segmenter/grapheme";
import type { Cluster, Clusters } from "./clusters";
import { interact, mayBridge } from "./contractions";
import type { Judge } from "./judge";

// A link says how two neighbouring clusters stand to each other. Its low two bits are one of these kinds, and for all
// but `APART` the rest is the id of the two joined.

export const APART = 1;
/** They are one text element. */
export const ELEMENT = 2;
/** They weigh differently side by side. */
export const INTERACTION = 3;
/** They are apart, but may together interact with what comes before. */
const BRIDGE = 0;

const SLOTS = 1 << 14;

export function kindOf(link: number): number {
  return link & 3;
}

/** The links met lately, in a table of fixed size where a newcomer takes its slot. */
export class Links {
  private readonly judge: Judge;
  private readonly clusters: Clusters;
  /** Each slot is a pair of ids, then their link. */
  private readonly table = new Int32Array(2 * SLOTS);

  constructor(judge: Judge, clusters: Clusters) {
    this.judge = judge;
    this.clusters = clusters;
  }

  /** The link between two ids, or 0 if it is not at hand. */
  peek(left: number, right: number): number {
    const slot = slotOf(left, right);
    return this.table[slot] === ((left << 16) | right) ? this.table[slot + 1]! : 0;
  }

  get(left: Cluster, right: Cluster): number {
    return this.peek(left.id, right.id) || this.learn(left, right);
  }

  set(left: number, right: number, link: number): void {
    const slot = slotOf(left, right);
    this.table[slot] = (left << 16) | right;
    this.table[slot + 1] = link;
  }

  joined(link: number): Cluster {
    return this.clusters.byId[link >> 2]!;
  }

  clear(): void {
    this.table.fill(0);
  }

  private learn(left: Cluster, right: Cluster): number {
    const kind = this.probe(left.text, right.text);
    const link = kind === APART ? kind : (this.clusters.get(left.text + right.text).id << 2) | kind;
    this.set(left.id, right.id, link);
    return link;
  }

  private probe(left: string, right: string): number {
    if (left !== "\r" && countGraphemes(left + right) === 1) return ELEMENT;
    if (interact(this.judge, left, right)) return INTERACTION;
    return mayBridge(left) ? BRIDGE : APART;
  }
}

/** An alphabet's ids are small and close, so its pairs neither collide nor scatter over the processor's cache. */
function slotOf(left: number, right: number): number {
  return 2 * ((Math.imul(left, 157) + right) & (SLOTS - 1));
}
