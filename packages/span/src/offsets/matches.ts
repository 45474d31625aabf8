import { codePointAfter, width } from "@selvage/strings";
import type { Comparison, Match } from "../comparison";

/**
 * The matches of `findAll` that cover some text. A user's comparison may give a match of no length, and may then give
 * it again forever. If it does, the search starts again one character later.
 */
export function* nonEmptyMatches(
  text: string,
  needle: string,
  start: number,
  end: number,
  comparison: Comparison,
): IterableIterator<Match> {
  if (needle === "") return;
  search: for (let from = start; from < end; ) {
    let lastEmpty = -1;
    for (const match of comparison.findAll(text, needle, from, end)) {
      if (match.end > match.start) {
        yield match;
      } else if (match.start >= end) {
        return;
      } else if (match.start > lastEmpty) {
        lastEmpty = match.start;
      } else {
        from = Math.max(from, lastEmpty);
        from += width(codePointAfter(text, from, end));
        continue search;
      }
    }
    return;
  }
}
