import { Letter, letterOf, Outcome } from "../weights/weight-table";
import type { Needle } from "./needle";
import { Search } from "./search";

/** Where the shortest match that reaches `end` starts, or `Miss`. */
export function matchUpTo(needle: Needle, text: string, start: number, end: number): number {
  const { reader } = needle;
  let at = end;
  let index = needle.length;
  while (index > 0) {
    const cluster = at > start ? reader.readBefore(text, start, at, end) : undefined;
    if (!cluster || cluster.starts.length > 0) return searchTail(needle, text, start, end);
    for (let i = cluster.weights.length - 1; i >= 0; i--) {
      const weight = cluster.weights[i]!;
      const wanted = index > 0 ? needle.weights[--index]! : Letter.End;
      if (weight === wanted && weight !== Letter.Unknown) continue;
      const isSure = weight !== Letter.Unknown && wanted !== Letter.Unknown && letterOf(weight) !== letterOf(wanted);
      return isSure ? Outcome.Miss : searchTail(needle, text, start, end);
    }
    at -= cluster.length;
  }
  return reader.judge.confirms(text, at, end, needle.text) ? at : searchTail(needle, text, start, end);
}

/** Searches forwards through a tail of the text that is too long to be a match. */
function searchTail(needle: Needle, text: string, start: number, end: number): number {
  const { from, lastSolid } = findTail(needle, text, start, end);
  const search = new Search(needle, text, from, end);
  let found = Outcome.Miss;
  for (let match = search.next(from, end); match; match = search.next(match.start + 1, end)) {
    if (match.end <= lastSolid) continue;
    if (match.end === end || needle.reader.judge.equal(text.slice(match.start, end), needle.text)) found = match.start;
  }
  return found;
}

/** A cluster boundary before which no match up to `end` can start, and the offset of the last solid cluster. */
function findTail(needle: Needle, text: string, start: number, end: number): { from: number; lastSolid: number } {
  const { reader } = needle;
  // Cutting a contraction can save a cluster or two.
  let most = needle.weights.includes(Letter.Unknown) ? needle.reach : needle.length + 2;
  let count = 0;
  let lastSolid = -1;
  let from = end;
  for (let size = needle.text.length + 4; from > start && count <= most; size *= 2) {
    const until = from;
    from = reader.boundaryNear(text, start, end, until - size);
    for (let at = from; at < until; ) {
      const cluster = reader.read(text, at, end);
      if (cluster.isSolid) {
        count++;
        lastSolid = Math.max(lastSolid, at);
        if (cluster.weights.at(-1) === Letter.Unknown) most = needle.reach;
      }
      at += cluster.length;
    }
  }
  return { from, lastSolid };
}
