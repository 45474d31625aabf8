import { Outcome, Primary, primaryOf } from "../weights/weight";
import type { Needle } from "./needle";
import { Search } from "./search";

/** The first stretch that `findTail` reads is this many units longer than the needle. It affects only speed. */
const EXTRA_UNITS = 4;

/** Where the shortest match that reaches `end` starts, or `Miss`. */
export function suffixStart(needle: Needle, text: string, start: number, end: number): number {
  const { reader } = needle;
  let at = end;
  let index = needle.length;
  while (index > 0) {
    const cluster = at > start ? reader.readBefore(text, start, at, end) : undefined;
    if (!cluster || cluster.innerStarts.length > 0) return searchTail(needle, text, start, end);
    for (let i = cluster.weights.length - 1; i >= 0; i--) {
      const weight = cluster.weights[i]!;
      const wanted = index > 0 ? needle.weights[--index]! : Primary.End;
      if (weight === wanted && weight !== Primary.Unknown) continue;
      const isSure =
        weight !== Primary.Unknown && wanted !== Primary.Unknown && primaryOf(weight) !== primaryOf(wanted);
      return isSure ? Outcome.Miss : searchTail(needle, text, start, end);
    }
    at -= cluster.length;
  }
  return at;
}

/** The general path: searches forwards through a tail of the text that is longer than any match. */
function searchTail(needle: Needle, text: string, start: number, end: number): number {
  const { from, lastWithWeight } = findTail(needle, text, start, end);
  const search = new Search(needle, text, from, end);
  let found = Outcome.Miss;
  for (let match = search.next(from, end); match; match = search.next(match.start + 1, end)) {
    if (match.end <= lastWithWeight) continue;
    if (match.end === end || needle.reader.collator.equal(text.slice(match.start, end), needle.text))
      found = match.start;
  }
  return found;
}

/** A cluster boundary before which no match up to `end` can start, and the offset of the last cluster with weight. */
function findTail(needle: Needle, text: string, start: number, end: number): { from: number; lastWithWeight: number } {
  const { reader } = needle;
  // Cutting a contraction can save a cluster or two.
  let limit = needle.weights.includes(Primary.Unknown) ? needle.maxClusters : needle.length + 2;
  let count = 0;
  let lastWithWeight = -1;
  let from = end;
  for (let size = needle.text.length + EXTRA_UNITS; from > start && count <= limit; size *= 2) {
    const until = from;
    from = reader.boundaryNear(text, start, end, until - size);
    for (let at = from; at < until; ) {
      const cluster = reader.read(text, at, end);
      if (cluster.alwaysHasWeight) {
        count++;
        lastWithWeight = Math.max(lastWithWeight, at);
        if (cluster.weights.at(-1) === Primary.Unknown) limit = needle.maxClusters;
      }
      at += cluster.length;
    }
  }
  return { from, lastWithWeight };
}
