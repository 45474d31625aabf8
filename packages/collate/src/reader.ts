import { splitGraphemes } from "unicode-segmenter/grapheme";
import { type Cluster, Clusters } from "./clusters";
import { areAllApart } from "./contractions";
import type { Judge } from "./judge";
import { APART, ELEMENT, INTERACTION, kindOf, Links } from "./links";
import { boundaryAtOrBefore } from "./text-elements";
import { LONG_CLUSTER, UNKNOWN } from "./weights";

/** Hungarian "ddzs" is the longest contraction. */
const MOST_ELEMENTS = 4;

/** How far back to look for a plain boundary before working one out. */
const NEAR = 12;

/** Han and Hangul syllables: each is a text element, and there are too many pairs of them to remember. */
const SYLLABLES = /^[\u3400-\u9fff\uac00-\ud7a3]{4,}/;

/**
 * Cuts text into clusters. Most are plain: one UTF-16 unit that is apart from the next, as that is from the one after.
 * Those are read by look-ups alone.
 */
export class Reader {
  readonly judge: Judge;
  private readonly clusters: Clusters;
  private readonly links: Links;
  /** The id of each UTF-16 unit met so far, surrogates aside; else 0, which has no links. */
  private readonly ids = new Uint16Array(0x10000);
  /** The characters written with surrogates, by code point. */
  private readonly astral = new Map<number, Cluster>();
  private lastLong: Cluster | undefined = undefined;

  constructor(judge: Judge) {
    this.judge = judge;
    this.clusters = new Clusters(judge);
    this.links = new Links(judge, this.clusters);
  }

  /** A full reader is still right, but leaves new letters to the collator. */
  get isFull(): boolean {
    return this.clusters.weights.isFull;
  }

  /** The weighed cluster that begins at `at`, which is less than `end`. */
  read(text: string, at: number, end: number): Cluster {
    const id = this.ids[text.charCodeAt(at)]!;
    const cluster = this.isPlain(id, text, at, end) ? this.clusters.byId[id]! : this.cut(text, at, end);
    return cluster.isWeighed ? cluster : this.clusters.weigh(cluster);
  }

  /** The weighed cluster that ends at the boundary `at`, unless it is costly to find or another cutting could count. */
  readBefore(text: string, start: number, at: number, end: number): Cluster | undefined {
    if (at - 1 === start || this.isPlainBoundary(text, start, end, at - 1)) return this.read(text, at - 1, at);
    if (this.judge.splitContractions) return undefined;
    let from = this.boundaryNear(text, start, end, at - 1);
    let cluster: Cluster | undefined;
    if (at - from > LONG_CLUSTER) return undefined;
    for (; from < at; from += cluster.length) cluster = this.read(text, from, end);
    return cluster;
  }

  /** Passes the plain clusters from `at` that do not begin with `letter`, going no further than `until`. */
  skipPlain(text: string, at: number, until: number, end: number, letter: number): number {
    const { ids, links } = this;
    const { byId } = this.clusters;
    const stop = Math.min(until, end - 2);
    if (at >= stop) return at;
    let id = ids[text.charCodeAt(at)]!;
    let next = ids[text.charCodeAt(at + 1)]!;
    if (links.peek(id, next) !== APART) return at;
    for (; at < stop; at++) {
      const { lead } = byId[id]!;
      const after = ids[text.charCodeAt(at + 2)]!;
      if (lead === letter || lead === UNKNOWN || links.peek(next, after) !== APART) break;
      id = next;
      next = after;
    }
    return at;
  }

  /**
   * A cluster boundary at or before `offset`, found without reading from `start`. It is near, except in a run such as
   * Danish "aaaa", where only the beginning tells how the letters pair up.
   */
  boundaryNear(text: string, start: number, end: number, offset: number): number {
    for (let at = offset; at > offset - NEAR; at--) {
      if (at <= start || this.isPlainBoundary(text, start, end, at)) return Math.max(at, start);
    }
    for (let at = offset, step = 1; at > start; at -= step, step *= 2) {
      at = boundaryAtOrBefore(text, start, end, at);
      if (!this.mayCross(text, start, end, at)) return at;
    }
    return start;
  }

  private isPlain(id: number, text: string, at: number, end: number): boolean {
    const { ids, links } = this;
    if (at + 1 === end) return id !== 0;
    const next = ids[text.charCodeAt(at + 1)]!;
    return (
      links.peek(id, next) === APART && (at + 2 === end || links.peek(next, ids[text.charCodeAt(at + 2)]!) === APART)
    );
  }

  /** Whether the units around `at` are known to be apart, so that no cluster can cross it. */
  private isPlainBoundary(text: string, start: number, end: number, at: number): boolean {
    const id = this.ids[text.charCodeAt(at - 1)]!;
    if (at - 1 > start && this.links.peek(this.ids[text.charCodeAt(at - 2)]!, id) !== APART) return false;
    return this.isPlain(id, text, at - 1, end);
  }

  /** Whether a cluster that began at one of the text elements before `at` would reach past it. */
  private mayCross(text: string, start: number, end: number, at: number): boolean {
    for (let from = at, count = 1; from > start && count < MOST_ELEMENTS; count++) {
      from = boundaryAtOrBefore(text, start, end, from - 1);
      if (from + this.cut(text, from, end).length > at) return true;
    }
    return false;
  }

  private cut(text: string, at: number, end: number): Cluster {
    const { clusters, links } = this;
    if (clusters.isFull) {
      clusters.clear();
      links.clear();
      this.ids.fill(0);
      this.astral.clear();
      this.lastLong = undefined;
    }
    if (text.charCodeAt(at) >= 0x3400 && text.charCodeAt(at) < 0xd800) this.learnSyllables(text, at, end);
    let cluster = this.element(text, at, end);
    while (at + cluster.length < end) {
      const next = this.element(text, at + cluster.length, end);
      const link = links.get(cluster, next);
      if (kindOf(link) === INTERACTION) cluster = links.joined(link);
      else if (!this.reachesOver(cluster, next, text, at + cluster.length + next.length, end)) break;
      else cluster = clusters.get(cluster.text + next.text);
    }
    return cluster;
  }

  /** One question for a whole run, not one for each pair, makes such text GAIN times as fast. */
  private learnSyllables(text: string, at: number, end: number): void {
    const run = SYLLABLES.exec(text.slice(at, Math.min(at + 64, end)))?.[0];
    if (!run || !areAllApart(this.judge, run)) return;
    const idAt = (i: number): number => this.ids[run.charCodeAt(i)] || this.newChar(run, i, run.length).id;
    for (let i = 1; i < run.length; i++) this.links.set(idAt(i - 1), idAt(i), APART);
  }

  /** Whether `cluster` interacts with `next` and the element at `at` together: Hungarian "s" joins "sz" but not "s". */
  private reachesOver(cluster: Cluster, next: Cluster, text: string, at: number, end: number): boolean {
    const { links } = this;
    if (at === end || links.get(next, this.char(text, at, end)) === APART) return false;
    const link = links.get(next, this.element(text, at, end));
    return link !== APART && kindOf(links.get(cluster, links.joined(link))) === INTERACTION;
  }

  /** The text element that begins at `at`, except that CR and LF are one each. */
  private element(text: string, at: number, end: number): Cluster {
    const { links } = this;
    let element = this.char(text, at, end);
    while (at + element.length < end) {
      const link = links.get(element, this.char(text, at + element.length, end));
      if (kindOf(link) !== ELEMENT) break;
      element = links.joined(link);
      if (element.length > LONG_CLUSTER) return this.longElement(text, at, end);
    }
    return element;
  }

  /** A search may come back to one of these for each offset before it, and comparing is quicker than segmenting. */
  private longElement(text: string, at: number, end: number): Cluster {
    const last = this.lastLong;
    const to = at + (last?.length ?? 0);
    const isLast = last && to <= end && text.slice(at, to) === last.text;
    if (isLast && (to === end || kindOf(this.links.get(last, this.char(text, to, end))) !== ELEMENT)) return last;
    this.lastLong = this.clusters.get(splitGraphemes(text.slice(at, end)).next().value);
    return this.lastLong;
  }

  private char(text: string, at: number, end: number): Cluster {
    const id = this.ids[text.charCodeAt(at)]!;
    return id === 0 ? this.newChar(text, at, end) : this.clusters.byId[id]!;
  }

  private newChar(text: string, at: number, end: number): Cluster {
    const code = at + 1 < end ? text.codePointAt(at)! : text.charCodeAt(at);
    let char = this.astral.get(code);
    if (!char) {
      char = this.clusters.get(String.fromCodePoint(code));
      if (code > 0xffff || (code >= 0xd800 && code <= 0xdfff)) this.astral.set(code, char);
      else this.ids[code] = char.id;
    }
    return char;
  }
}
