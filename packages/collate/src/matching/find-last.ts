import type { Match } from "@selvage/span";
import type { Needle } from "./needle";
import { Search } from "./search";

/** The first stretch searched is twice the needle's length and this many units more. It affects only speed. */
const EXTRA_UNITS = 16;

/**
 * Text can be cut into clusters only from the left. So this searches ever longer stretches back from the end until one
 * has a match, and finds the last one there by binary search. Trying every match in turn could take O(n·m) time.
 */
export function findLast(needle: Needle, text: string, start: number, end: number): Match | null {
  for (let until = end, size = 2 * needle.text.length + EXTRA_UNITS; until > start; size *= 2) {
    const from = needle.reader.boundaryNear(text, start, end, until - size);
    const search = new Search(needle, text, from, end);
    const first = search.next(from, until);
    if (first) return lastAfter(first, needle, text, search.at, until, end);
    until = from;
  }
  return null;
}

/** The last match that starts before `until`, given one that starts in the cluster at `at`. */
function lastAfter(last: Match, needle: Needle, text: string, at: number, until: number, end: number): Match {
  // A second match is rare, so the first try searches all that is left.
  for (let from = last.start + 1; from < until; from = (last.start + 1 + until) >> 1) {
    const search = new Search(needle, text, at, end);
    const later = search.next(from, until);
    if (later) [last, at] = [later, search.at];
    else until = from;
  }
  return last;
}
