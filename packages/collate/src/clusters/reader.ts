import { splitGraphemes } from "unicode-segmenter/grapheme";
import type { Judge } from "../collator/collator";
import { areAllApart } from "../collator/contractions";
import { boundaryAtOrBefore } from "../graphemes/text-elements";
import { LONG_CLUSTER } from "../weights/weight-table";
import { type Cluster, Clusters } from "./cluster-table";
import { Bond, bondOf, Links } from "./pair-table";
import { PlainText } from "./simple-text";

/** Hungarian "ddzs" is the longest contraction. */
const MOST_ELEMENTS = 4;

/** How far back to look for a plain boundary before working one out. */
const NEAR = 12;

/** Han and Hangul syllables: each is a text element, and there are too many pairs of them to remember. */
const SYLLABLES = /^[\u3400-\u9fff\uac00-\ud7a3]{4,}/;

/** Cuts text into clusters, learning as it goes. */
export class Reader {
  readonly judge: Judge;
  readonly plain: PlainText;
  private readonly clusters: Clusters;
  private readonly links: Links;
  private lastLong: Cluster | undefined;

  constructor(judge: Judge) {
    this.judge = judge;
    this.clusters = new Clusters(judge);
    this.links = new Links(judge, this.clusters);
    this.plain = new PlainText(this.clusters, this.links);
    this.lastLong = undefined;
  }

  /** A full reader is still right, but leaves new letters to the collator. */
  get isFull(): boolean {
    return this.clusters.weights.isFull;
  }

  /** The weighed cluster that begins at `at`, which is less than `end`. */
  read(text: string, at: number, end: number): Cluster {
    const id = this.plain.singleAt(text, at, end);
    const cluster = id === 0 ? this.#cut(text, at, end) : this.clusters.byId[id]!;
    return cluster.isWeighed ? cluster : this.clusters.weigh(cluster);
  }

  /** The weighed cluster that ends at the boundary `at`, unless it is costly to find or another cutting could count. */
  readBefore(text: string, start: number, at: number, end: number): Cluster | undefined {
    if (at - 1 === start || this.plain.isBoundary(text, start, end, at - 1)) return this.read(text, at - 1, end);
    if (this.judge.splitContractions) return undefined;
    let from = this.boundaryNear(text, start, end, at - 1);
    let cluster: Cluster | undefined;
    if (at - from > LONG_CLUSTER) return undefined;
    for (; from < at; from += cluster.length) cluster = this.read(text, from, end);
    return cluster;
  }

  /**
   * A cluster boundary at or before `offset`, found without reading from `start`. It is near, except in a run such as
   * Danish "aaaa", where only the beginning tells how the letters pair up.
   */
  boundaryNear(text: string, start: number, end: number, offset: number): number {
    for (let at = offset; at > offset - NEAR; at--) {
      if (at <= start || this.plain.isBoundary(text, start, end, at)) return Math.max(at, start);
    }
    for (let at = offset, step = 1; at > start; at -= step, step *= 2) {
      at = boundaryAtOrBefore(text, start, end, at);
      if (!this.#mayCross(text, start, end, at)) return at;
    }
    return start;
  }

  /** Whether a cluster that began at one of the text elements before `at` would reach past it. */
  #mayCross(text: string, start: number, end: number, at: number): boolean {
    for (let from = at, count = 1; from > start && count < MOST_ELEMENTS; count++) {
      from = boundaryAtOrBefore(text, start, end, from - 1);
      if (from + this.#cut(text, from, end).length > at) return true;
    }
    return false;
  }

  #cut(text: string, at: number, end: number): Cluster {
    const { clusters, links } = this;
    // Here nothing holds an id.
    if (clusters.isFull) {
      clusters.clear();
      links.clear();
      this.lastLong = undefined;
    }
    this.#learnSyllables(text, at, end);

    for (let cluster = this.#element(text, at, end); ; ) {
      const next = this.#element(text, at + cluster.length, end);
      const link = links.get(cluster, next);
      if (bondOf(link) === Bond.Interaction) cluster = links.joined(link);
      else if (!this.#reachesOver(cluster, next, text, at + cluster.length + next.length, end)) return cluster;
      else cluster = clusters.get(cluster.text + next.text);
    }
  }

  /** One question for a whole run, and not one for each pair, makes random Han 4 times as fast. */
  #learnSyllables(text: string, at: number, end: number): void {
    const { clusters, links } = this;
    const unit = text.charCodeAt(at);
    const run = unit >= 0x3400 && unit < 0xd800 && SYLLABLES.exec(text.slice(at, Math.min(at + 64, end)))?.[0];
    if (!run || !areAllApart(this.judge, run)) return;
    const idAt = (i: number): number => clusters.unitIds[run.charCodeAt(i)] || clusters.charAt(run, i, run.length).id;
    for (let i = 1; i < run.length; i++) links.setApart(idAt(i - 1), idAt(i));
  }

  /** Whether `cluster` interacts with `next` and the element at `at` together: Hungarian "s" joins "sz" but not "s". */
  #reachesOver(cluster: Cluster, next: Cluster, text: string, at: number, end: number): boolean {
    const { links } = this;
    if (links.get(next, this.clusters.charAt(text, at, end)) === Bond.None) return false;
    const link = links.get(next, this.#element(text, at, end));
    return link !== Bond.None && bondOf(links.get(cluster, links.joined(link))) === Bond.Interaction;
  }

  /** The text element that begins at `at`, except that CR and LF are one each. */
  #element(text: string, at: number, end: number): Cluster {
    const { clusters, links } = this;
    for (let element = clusters.charAt(text, at, end); element.length <= LONG_CLUSTER; ) {
      const link = links.get(element, clusters.charAt(text, at + element.length, end));
      if (bondOf(link) !== Bond.Element) return element;
      element = links.joined(link);
    }
    return this.#longElement(text, at, end);
  }

  /** A search may come back to one of these for each offset before it, and comparing is quicker than segmenting. */
  #longElement(text: string, at: number, end: number): Cluster {
    const { clusters, lastLong } = this;
    if (lastLong && text.slice(at, Math.min(at + lastLong.length, end)) === lastLong.text) {
      const link = this.links.get(lastLong, clusters.charAt(text, at + lastLong.length, end));
      if (bondOf(link) !== Bond.Element) return lastLong;
    }
    this.lastLong = clusters.get(splitGraphemes(text.slice(at, end)).next().value);
    return this.lastLong;
  }
}
