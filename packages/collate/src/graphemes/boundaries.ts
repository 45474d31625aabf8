import { codePointOf } from "@selvage/strings";
import { countGraphemes } from "unicode-segmenter/grapheme";
import { type Held, holdWeakly } from "./weak";

// Grapheme boundaries by UAX #29 (https://www.unicode.org/reports/tr29/), found from any offset in either direction.

const CR = 0x0d;
const LF = 0x0a;

/** The first character that joins the one after it. */
const FIRST_PREPEND = 0x600;

export function boundaryAtOrBefore(text: string, start: number, end: number, offset: number): number {
  let at = offset;
  while (!isBoundary(text, start, end, at)) at--;
  return at;
}

/** Whether a grapheme of `text.slice(start, end)` begins or ends at `at`. It looks back no further than it must. */
export function isBoundary(text: string, start: number, end: number, at: number): boolean {
  if (at === start || at === end) return true;
  const left = text.charCodeAt(at - 1);
  const right = text.charCodeAt(at);
  // Latin, Greek and Cyrillic letters and ideographs, which most text is made of, need no tables.
  if ((left < FIRST_PREPEND || isIdeograph(left)) && isNeverMark(right)) return left !== CR || right !== LF;
  if (isPairAt(text, at - 1)) return false;

  const before = offsetBefore(text, start, at);
  const after = at + 1 < end && isPairAt(text, at) ? at + 2 : at + 1;
  if (after - before === 4 && isRegionalIndicatorAt(text, before) && isRegionalIndicatorAt(text, at)) {
    // A flag is two regional indicators, of two units each.
    return (at - startOfFlags(text, start, at)) % 4 === 0;
  }
  if (countGraphemes(text.slice(before, after)) === 1) return false;

  // Emoji sequences and Indic conjuncts reach across a run of marks and joiners: the characters that would join "a".
  let base = before;
  for (let next = at; base > start && countGraphemes(`a${text.slice(base, next)}`) === 1; ) {
    next = base;
    base = offsetBefore(text, start, base);
  }
  return base === before || countGraphemes(text.slice(base, after)) > countGraphemes(text.slice(base, at));
}

/** Below the combining accents, or between them and the Cyrillic marks. */
function isNeverMark(unit: number): boolean {
  return unit < 0x300 || (unit >= 0x370 && unit < 0x483) || isIdeograph(unit);
}

function isIdeograph(unit: number): boolean {
  return unit >= 0x4e00 && unit <= 0x9fff;
}

function isPairAt(text: string, at: number): boolean {
  return codePointOf(text, at) > 0xffff;
}

/** Where the code point that ends at `at` begins. */
function offsetBefore(text: string, start: number, at: number): number {
  return at - 2 >= start && isPairAt(text, at - 2) ? at - 2 : at - 1;
}

function isRegionalIndicatorAt(text: string, at: number): boolean {
  const codePoint = codePointOf(text, at);
  return codePoint >= 0x1f1e6 && codePoint <= 0x1f1ff;
}

/** The last long run of flags, without which a walk along it would be quadratic. */
let lastRun: Held<{ text: string; start: number; first: number; last: number }> | undefined;
const LONG_RUN = 64;

/** Where the run of regional indicators that reaches `at` begins. They pair up from there. */
function startOfFlags(text: string, start: number, at: number): number {
  let first = at;
  while (first - 2 >= start && isRegionalIndicatorAt(text, first - 2)) {
    first -= 2;
    if ((at - first) % LONG_RUN !== 0) continue;
    const run = lastRun?.deref();
    if (run && run.start === start && first >= run.first && first <= run.last && run.text === text) {
      // An equal text may be another string in memory. Keeping this one makes the next comparison instant.
      run.text = text;
      run.last = Math.max(run.last, at);
      return run.first;
    }
  }
  if (at - first > LONG_RUN) lastRun = holdWeakly({ text, start, first, last: at });
  return first;
}
