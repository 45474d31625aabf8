import type { Operation } from "@selvage/matching";
import { codePointAfter, splitsPair, unitAt } from "@selvage/strings";
import type { Match } from "../comparison";
import { foldUnit, partAt, type UnitFolding } from "../folding/folding";
import { caselessPrefix } from "./affixes";

/** In UTF-16 units. A scan may read the whole needle at each offset, so it is only for short ones. */
export const MAX_SCANNED = 32;

/**
 * A search that prepares nothing: it tries each offset that could start a match. With a new needle at each call on
 * 40 characters, it is 1.5 to 2 times as fast as one-pass.ts.
 */
export function findAtEachOffset(folding: () => UnitFolding): Operation<Match | null> {
  const matchPrefix = caselessPrefix(folding);
  return (text, needle, start, end) => {
    const table = folding();
    const { flips } = table;
    const first = partAt(table, codePointAfter(needle, 0, needle.length), 0);
    for (let at = start; at < end; at++) {
      const folded = foldUnit(flips, unitAt(text, at));
      if (folded === first || (folded < 0 && !splitsPair(text, at, start, end))) {
        const length = matchPrefix(text, needle, at, end);
        if (length >= 0) return { start: at, end: at + length };
      }
    }
    return null;
  };
}
