import type { Comparison, Match } from "@selvage/span";
import { elementStart } from "../boundaries/elements";
import { type Edges, isWordEdge, nextWordEdge } from "../boundaries/word-edges";
import type { CompiledNeedle } from "../compiled-comparison";
import { type OverlappingSearch, overlappingSearch } from "./overlapping";

/** Up to this length, it is cheap to read the needle again after each rejected match. */
const SHORT_NEEDLE = 32;

/** Keeps those matches of any comparison that lie at word edges. */
export function wordMatcher(comparison: Comparison, needle: string, edges: Edges): CompiledNeedle {
  let overlapping: OverlappingSearch | null | undefined;

  /** The accepted matches from `from` on, overlapping ones too. Null if there is no fast way to list them. */
  function inOnePass(text: string, from: number): IterableIterator<Match> | null {
    overlapping ??= needle.length > SHORT_NEEDLE ? overlappingSearch(comparison, needle) : null;
    return overlapping && atEdges(text, overlapping(text, from), edges);
  }

  function accepts(text: string, start: number, end: number): boolean {
    if (!isWordEdge(text, start)) return false;
    // A comparison may have widened its match to reach the edge, so it is asked again.
    if (edges === "start") return comparison.matchPrefix(text, needle, start, text.length) >= 0;
    return isWordEdge(text, end) && comparison.equals(text.slice(start, end), needle);
  }

  function find(text: string, from: number): Match | null {
    for (let at = from; ; ) {
      const match = comparison.find(text, needle, at, text.length);
      if (match === null || accepts(text, match.start, match.end)) return match;
      if (match.start === text.length) return null;
      const rest = inOnePass(text, match.start);
      if (rest) return rest.next().value ?? null;
      // Not from the match's end, which would hide a match that overlaps it.
      at = nextWordEdge(text, match.start);
    }
  }

  function* oneByOne(text: string, from: number): IterableIterator<Match> {
    for (let match = find(text, from); match; match = find(text, nextWordEdge(text, match.start))) {
      yield match;
      if (match.start === text.length) return;
    }
  }

  function findLast(text: string): Match | null {
    const last = comparison.findLast(text, needle, 0, text.length);
    if (last === null || accepts(text, last.start, last.end)) return last;
    // Cutting the text short could change what matches, so this searches forwards, from further and further back.
    for (let reach = 2 * (text.length - last.start) + 1; ; reach *= 2) {
      const from = elementStart(text, Math.max(text.length - reach, 0));
      let found: Match | null = null;
      for (const match of inOnePass(text, from) ?? oneByOne(text, from)) found = match;
      if (found || from === 0) return found;
    }
  }

  return {
    prefixLength(text) {
      const length = comparison.matchPrefix(text, needle, 0, text.length);
      return length >= 0 && (edges === "start" || accepts(text, 0, length)) ? length : -1;
    },
    suffixLength(text) {
      const length = comparison.matchSuffix(text, needle, 0, text.length);
      return length >= 0 && accepts(text, text.length - length, text.length) ? length : -1;
    },
    find,
    findLast,
  };
}

function* atEdges(text: string, matches: Iterable<Match>, edges: Edges): IterableIterator<Match> {
  // Edges are found from left to right, so a long run of marks is read once and not once for each match in it.
  const isStart = edgeTest(text);
  const isEnd = edgeTest(text);
  for (const match of matches) {
    if (isStart(match.start) && (edges === "start" || isEnd(match.end))) yield match;
  }
}

/** `isWordEdge` for offsets that never go down. */
function edgeTest(text: string): (offset: number) => boolean {
  let nextEdge = 0;
  return (offset) => {
    if (offset < nextEdge) return false;
    if (isWordEdge(text, offset)) return true;
    nextEdge = nextWordEdge(text, offset);
    return false;
  };
}
