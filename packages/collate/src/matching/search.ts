import type { Match } from "@selvage/span";
import type { Cluster } from "../clusters/cluster";
import { Outcome, Primary } from "../weights/weight";
import { fitAt, matchFrom } from "./match";
import type { Needle } from "./needle";
import { Overlaps } from "./overlaps";

/** Up to this many weights, matching from scratch at each offset is quicker than using `Overlaps`. */
const SHORT_NEEDLE = 16;

/** A search from left to right. */
export class Search {
  private readonly needle: Needle;
  private readonly text: string;
  private readonly end: number;
  /** A cluster boundary. After a match, that of the cluster in which it starts. */
  at: number;
  /** Whether a shorter match may lie inside the last one: in Danish, "aå" matches "å" and also ends with it. */
  private mayHoldAnother = false;
  /** Only for a long needle. The index is `Overlaps.head`, which is 0 except for starts inside a cluster. */
  private readonly overlaps: (Overlaps | undefined)[] | undefined;

  constructor(needle: Needle, text: string, at: number, end: number) {
    this.needle = needle;
    this.text = text;
    this.at = at;
    this.end = end;
    this.overlaps = needle.length > SHORT_NEEDLE ? [] : undefined;
  }

  /** The first match from `from` on that holds no shorter one. */
  nextShortest(from: number): Match | null {
    let match = this.next(from, this.end);
    while (match && this.mayHoldAnother) {
      const later = this.next(match.start + 1, match.end);
      if (!later || later.end > match.end) break;
      match = later;
    }
    return match;
  }

  /** The first match that starts at or after `from` and before `until`. `from` must rise from call to call. */
  next(from: number, until: number): Match | null {
    const { needle, text, end } = this;
    const { reader, firstPrimary } = needle;
    for (let at = this.at; ; ) {
      if (firstPrimary !== Primary.Unknown) at = reader.prefilter.skip(needle.opening, text, at, until, end);
      if (at >= until) return null;
      this.at = at;
      const cluster = reader.read(text, at, end);
      if (at >= from && mayStart(cluster.firstPrimary, firstPrimary)) {
        const found = this.#tryAt(at, at, 0);
        this.mayHoldAnother = cluster.innerStarts.length > 0 || !cluster.alwaysHasWeight;
        if (found !== Outcome.Miss) return { start: at, end: found };
      }
      if (cluster.innerStarts.length > 0) {
        const inside = this.#nextInside(cluster, from, until);
        if (inside) return inside;
      }
      at += cluster.length;
    }
  }

  /** The same for the starts inside the cluster at `this.at`. */
  #nextInside(cluster: Cluster, from: number, until: number): Match | null {
    const { needle, text, end } = this;
    this.mayHoldAnother = true;
    for (const offset of cluster.innerStarts) {
      const start = this.at + offset;
      const { firstPrimary, weights, length } = needle.reader.read(text, start, end);
      if (start < from || start >= until || !mayStart(firstPrimary, needle.firstPrimary)) continue;
      // No earlier try has read this piece of a cluster, but it may have read what follows.
      const isHead = weights.length < SHORT_NEEDLE / 2 && fitAt(needle, 0, weights) === "same";
      const found = isHead ? this.#tryAt(start, start + length, weights.length) : matchFrom(needle, text, start, end);
      if (found !== Outcome.Miss) return { start, end: found };
    }
    return null;
  }

  /** As `matchFrom`, given that the text from `start` to `afterHead` has the needle's first `head` weights. */
  #tryAt(start: number, afterHead: number, head: number): number {
    const { needle, text, end, overlaps } = this;
    if (!overlaps) return matchFrom(needle, text, start, end);
    overlaps[head] ??= new Overlaps(needle, head);
    return overlaps[head].matchFrom(text, start, end, afterHead);
  }
}

/** Whether a match can start at a cluster, going by its first primary weight and that of the needle. */
function mayStart(ofCluster: number, ofNeedle: number): boolean {
  return (
    ofCluster === ofNeedle ||
    ofCluster === Primary.Unknown ||
    (ofNeedle === Primary.Unknown && ofCluster !== Primary.Ignorable)
  );
}

export function* findAll(needle: Needle, text: string, start: number, end: number): Generator<Match, undefined> {
  const search = new Search(needle, text, start, end);
  for (let match = search.nextShortest(start); match; ) {
    // The caller may change the match that it is given.
    const from = match.end;
    yield match;
    match = search.nextShortest(from);
  }
}
