import { type Operation, Pattern } from "@selvage/matching";
import { codePointAfter, codePointBefore, unitAt, width } from "@selvage/strings";
import type { Match } from "../comparison";
import { foldAll, foldUnit, partAt, partCount, type UnitFolding } from "../folding/folding";

type Direction = "forward" | "backward";

/**
 * A Knuth-Morris-Pratt search over folded code points, which is linear whatever the text and needle. It keeps its last
 * pattern, since the same needle is often used on many texts.
 */
export function findInOnePass(folding: () => UnitFolding, direction: Direction): Operation<Match | null> {
  let last: { needle: string; pattern: Pattern } | undefined;
  return (text, needle, start, end) => {
    if (last?.needle !== needle) {
      const parts = foldAll(folding(), needle);
      last = { needle, pattern: new Pattern(direction === "backward" ? parts.reverse() : parts) };
    }
    return direction === "backward"
      ? search(folding(), last.pattern, text, end, start)
      : search(folding(), last.pattern, text, start, end);
  };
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
      head = skipOthers(folding, pattern.units[0]!, text, head, to, step);
      tail = head;
      between = 0;
      if (head === to) break;
    }
    const codePoint = codePointToward(text, head, to);
    const count = partCount(folding, codePoint);
    for (let i = 0; i < count; i++) {
      matched = pattern.advance(matched, partAt(folding, codePoint, step > 0 ? i : count - 1 - i));
    }
    head += step * width(codePoint);
    between += count;

    if (matched === pattern.units.length) {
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
