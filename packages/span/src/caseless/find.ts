import type { Operation } from "@selvage/matching";
import { sliceOf, splitsPair, unitAt } from "@selvage/strings";
import type { Match } from "../comparison";
import type { UnitFolding } from "../folding/folding";
import { detach } from "../functions/detach";
import { findAtEachOffset, MAX_SCANNED } from "./each-offset";
import { findInOnePass } from "./one-pass";
import { SPELLED_UNITS, type Spelling, spell } from "./regexp";

// Chooses how to search. A regular expression is the fastest way, but making one takes as long as a plain search
// through thousands of characters. So a needle gets one only after it has cost that much.

/** In UTF-16 units searched. */
const REGEXP_COST = 8192;
/** What a plain search costs before it reads any text, in the same unit. */
const CALL_COST = 32;
/** How many needles are remembered. */
const SLOTS = 32;
/** V8 copies a shorter substring. A longer one is a view, which would keep its whole parent in memory. */
const SHORTEST_VIEW = 13;

interface Slot {
  /** The needle, or the start of a long one. */
  key: string;
  /** The cost of its plain searches so far. */
  spent: number;
  /** Undefined until it is worth making. */
  spelling: Spelling | null | undefined;
}

export function caselessFind(folding: () => UnitFolding): Operation<Match | null> {
  const findPlainly = findInOnePass(folding, "forward");
  const scan = findAtEachOffset(folding);
  let slots: Slot[] | undefined;
  let latest: Slot | undefined;

  function findUnspelled(slot: Slot, text: string, needle: string, start: number, end: number): Match | null {
    let limit = Math.min(end, start + Math.max(0, REGEXP_COST - slot.spent));
    if (splitsPair(text, limit, start, end)) limit++;
    const search = needle.length <= MAX_SCANNED ? scan : findPlainly;
    const match = search(text, needle, start, limit);
    slot.spent += CALL_COST + (match ? match.end : limit) - start;
    if (match || limit === end) return match;
    slot.spelling = spell(folding(), slot.key);
    return find(text, needle, start, end);
  }

  function find(text: string, needle: string, start: number, end: number): Match | null {
    // Most calls have the needle of the call before.
    if (latest?.key !== needle) {
      slots ??= Array.from({ length: SLOTS }, () => ({ key: "", spent: 0, spelling: undefined }));
      latest = slotFor(slots, needle);
    }
    const slot = latest;
    const { spelling } = slot;
    if (spelling === undefined) return findUnspelled(slot, text, needle, start, end);
    if (spelling === null) return findPlainly(text, needle, start, end);

    const { regExp, isWhole, isFixedLength } = spelling;
    const range = end < text.length ? sliceOf(text, 0, end) : text;
    regExp.lastIndex = start;
    if (isWhole && isFixedLength) {
      // `test` makes no array, as `exec` does.
      return regExp.test(range) ? { start: regExp.lastIndex - needle.length, end: regExp.lastIndex } : null;
    }
    const found = regExp.exec(range);
    if (found === null) return null;
    // The plain search takes over for the rest of the text, because checking each match in turn could be quadratic.
    return isWhole ? { start: found.index, end: regExp.lastIndex } : findPlainly(text, needle, found.index, end);
  }

  return find;
}

/** Each needle has one slot, and takes it from any other needle that is there. */
function slotFor(slots: readonly Slot[], needle: string): Slot {
  const key = needle.length > SPELLED_UNITS ? sliceOf(needle, 0, SPELLED_UNITS) : needle;
  const { length } = key;
  const slot = slots[(length + 3 * unitAt(key, 0) + 7 * unitAt(key, length - 1)) % SLOTS]!;
  if (slot.key !== key) {
    slot.key = length < SHORTEST_VIEW ? key : detach(key);
    slot.spent = 0;
    slot.spelling = undefined;
  }
  return slot;
}
