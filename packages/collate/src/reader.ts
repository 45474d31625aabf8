import { countGraphemes, splitGraphemes } from "unicode-segmenter/grapheme";
import { type Cluster, Clusters } from "./clusters";
import { interact } from "./contractions";
import type { Judge } from "./judge";
import { PairCache } from "./pair-cache";
import { PlainText } from "./plain-text";
import { boundaryAtOrBefore } from "./text-elements";
import { LONG_CLUSTER } from "./weights";

type Bond = "none" | "element" | "interaction";

/** Hungarian "ddzs" is the longest contraction. */
const MOST_ELEMENTS = 4;

/** Cuts text into clusters, and remembers enough that it seldom asks the collator the same thing twice. */
export class Reader {
  readonly judge: Judge;
  readonly plain: PlainText;
  private readonly clusters: Clusters;
  private readonly chars = new PairCache<Cluster>();
  private readonly bonds = new PairCache<Bond>();
  private readonly joins = new PairCache<Cluster>();

  constructor(judge: Judge) {
    this.judge = judge;
    this.clusters = new Clusters(judge);
    this.plain = new PlainText((left, right) => {
      const first = this.char(left);
      return !first.mayBridge && this.bond(first, this.char(right)) === "none";
    });
  }

  /** A full reader is still right, but leaves new letters to the collator. */
  get isFull(): boolean {
    return this.clusters.weights.isFull;
  }

  /** The weighed cluster that begins at `at`, which is less than `end`. */
  read(text: string, at: number, end: number): Cluster {
    const cluster = this.plain.standsAlone(text, at, end) ? this.char(text.charCodeAt(at)) : this.cut(text, at, end);
    if (!cluster.isWeighed) this.clusters.weigh(cluster);
    if (cluster.text.length === 1) this.plain.learn(cluster);
    return cluster;
  }

  /**
   * A cluster boundary at or before `offset`, found without reading from `start`. It is near, except in a run such as
   * Danish "aaaa", where only the beginning tells how the letters pair up.
   */
  boundaryNear(text: string, start: number, end: number, offset: number): number {
    for (let at = offset, step = 1; at > start; at -= step, step *= 2) {
      if (this.plain.isBoundary(text, start, end, at)) return at;
      at = boundaryAtOrBefore(text, start, end, at);
      if (!this.mayCross(text, start, end, at)) return at;
    }
    return start;
  }

  /** Whether a cluster that began at one of the text elements before `at` would reach past it. */
  private mayCross(text: string, start: number, end: number, at: number): boolean {
    for (let from = at, count = 1; from > start && count < MOST_ELEMENTS; count++) {
      from = boundaryAtOrBefore(text, start, end, from - 1);
      if (from + this.cut(text, from, end).text.length > at) return true;
    }
    return false;
  }

  private cut(text: string, at: number, end: number): Cluster {
    let cluster = this.element(text, at, end);
    for (let to = at + cluster.text.length; to < end; to = at + cluster.text.length) {
      const next = this.element(text, to, end);
      if (this.bond(cluster, next) === "none" && !this.reachesOver(cluster, next, text, to, end)) break;
      cluster = this.join(cluster, next);
    }
    return cluster;
  }

  /** Whether `cluster` interacts with `next`, at `at`, and the element after it: Hungarian "s" joins "sz" but not "s". */
  private reachesOver(cluster: Cluster, next: Cluster, text: string, at: number, end: number): boolean {
    if (at + next.text.length === end) return false;
    const after = this.element(text, at + next.text.length, end);
    return (
      (next.mayBridge || this.bond(next, after) !== "none") && this.bond(cluster, this.join(next, after)) !== "none"
    );
  }

  /** The text element that begins at `at`, except that CR and LF are one each. */
  private element(text: string, at: number, end: number): Cluster {
    let element = this.charAt(text, at, end);
    for (let to = at + element.text.length; to < end; to = at + element.text.length) {
      const next = this.charAt(text, to, end);
      if (this.bond(element, next) !== "element") break;
      if (to - at >= LONG_CLUSTER) return this.clusters.get(splitGraphemes(text.slice(at, end)).next().value);
      element = this.join(element, next);
    }
    return element;
  }

  private charAt(text: string, at: number, end: number): Cluster {
    return this.char(at + 1 < end ? text.codePointAt(at)! : text.charCodeAt(at));
  }

  private char(code: number): Cluster {
    return this.chars.get(1, code) ?? this.chars.set(1, code, this.clusters.get(String.fromCodePoint(code)));
  }

  private bond(left: Cluster, right: Cluster): Bond {
    return this.bonds.get(left.id, right.id) ?? this.bonds.set(left.id, right.id, this.probe(left.text, right.text));
  }

  private probe(left: string, right: string): Bond {
    if (left !== "\r" && countGraphemes(left + right) === 1) return "element";
    return interact(this.judge, left, right) ? "interaction" : "none";
  }

  private join(left: Cluster, right: Cluster): Cluster {
    const known = this.joins.get(left.id, right.id);
    if (known) return known;
    const joined = this.clusters.get(left.text + right.text);
    return joined.text.length > LONG_CLUSTER ? joined : this.joins.set(left.id, right.id, joined);
  }
}
