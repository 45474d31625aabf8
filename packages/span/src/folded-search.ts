import { codePointAfter, codePointBefore, unitAt, width } from "@selvage/strings";
import type { Match } from "./comparison";
import type { Operation } from "./create-comparison";
import { foldAll, foldUnit, partAt, partCount, type UnitFolding } from "./folding";

type Direction = "forward" | "backward";

/** A needle prepared for a Knuth-Morris-Pratt search, which is linear whatever the text and needle. */
interface Pattern {
  readonly needle: string;
  /** The folded needle, in the order of the search. */
  readonly parts: readonly number[];
  /** For each count of matched parts, how many still match when the search slides on. */
  readonly fallback: readonly number[];
}

/** A search in one direction. It keeps its last pattern, since the same needle is often used on many texts. */
export function foldedSearch(folding: () => UnitFolding, direction: Direction): Operation<Match | null> {
  let pattern: Pattern | undefined;
  return (text, needle, start, end) => {
    if (pattern?.needle !== needle) pattern = prepare(folding(), needle, direction);
    return direction === "backward"
      ? search(folding(), pattern, text, end, start)
      : search(folding(), pattern, text, start, end);
  };
}

function prepare(folding: UnitFolding, needle: string, direction: Direction): Pattern {
  const parts = foldAll(folding, needle);
  if (direction === "backward") parts.reverse();
  const fallback = [0, 0];
  const pattern = { needle, parts, fallback };
  for (let i = 1; i < parts.length; i++) fallback.push(advance(pattern, fallback[i]!, parts[i]!));
  return pattern;
}

function advance({ parts, fallback }: Pattern, matched: number, part: number): number {
  while (matched > 0 && (matched === parts.length || parts[matched] !== part)) matched = fallback[matched]!;
  return parts[matched] === part ? matched + 1 : 0;
}

/** Goes from `from` towards `to`, which may lie on either side of it. */
function search(folding: UnitFolding, pattern: Pattern, text: string, from: number, to: number): Match | null {
  const step = from < to ? 1 : -1;
  let matched = 0;
  // `tail` follows `head` to find where a match began; `between` counts the parts from the one to the other.
  let tail = from;
  let between = 0;
  for (let head = from; head !== to; ) {
    if (matched === 0) {
      head = skipOthers(folding, pattern.parts[0]!, text, head, to, step);
      tail = head;
      between = 0;
      if (head === to) break;
    }
    const codePoint = codePointToward(text, head, to);
    const count = partCount(folding, codePoint);
    for (let i = 0; i < count; i++) {
      matched = advance(pattern, matched, partAt(folding, codePoint, step > 0 ? i : count - 1 - i));
    }
    head += step * width(codePoint);
    between += count;

    if (matched === pattern.parts.length) {
      while (between > matched) {
        const passed = codePointToward(text, tail, to);
        tail += step * width(passed);
        between -= partCount(folding, passed);
      }
      // With fewer parts between them, the match began inside an expansion.
      if (between === matched) return { start: Math.min(head, tail), end: Math.max(head, tail) };
    }
  }
  return null;
}

/** Skips the units that cannot fold to `first`. That is most of them, so this makes the search three times as fast. */
function skipOthers({ flips }: UnitFolding, first: number, text: string, at: number, to: number, step: number): number {
  for (const ahead = step > 0 ? 0 : -1; at !== to; at += step) {
    const folded = foldUnit(flips, unitAt(text, at + ahead));
    if (folded === first || folded < 0) break;
  }
  return at;
}

function codePointToward(text: string, offset: number, limit: number): number {
  return offset < limit ? codePointAfter(text, offset, limit) : codePointBefore(text, offset, limit);
}
