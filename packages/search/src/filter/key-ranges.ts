import type { Match } from "@selvage/span";
import { isElementBoundary } from "../boundaries/elements";
import { NO_KEY } from "../list-index/automaton";
import { type KeyTable, PIECE, SPACE } from "../list-index/key-table";
import type { SpelledQuery } from "./indexed-query";

// A fast path for the filter's ranges. In most texts an offset in the key is the same offset in the text, so the text
// need not be folded again. Without a limit, a common letter in 100,000 names takes TODO ms with it, and TODO ms without.

const ALIGNED = 1;
const NOT_ALIGNED = 2;

/** Gives a test of whether each unit of a text is a text element, and is one unit of its key. */
export function alignmentTest(table: KeyTable, texts: readonly string[]): (index: number) => boolean {
  const answers = new Uint8Array(texts.length);
  return (index) => {
    answers[index] ||= isAligned(table, index, texts[index]!) ? ALIGNED : NOT_ALIGNED;
    return answers[index] === ALIGNED;
  };
}

function isAligned({ flags, offsets }: KeyTable, index: number, text: string): boolean {
  const start = offsets[index]!;
  if (offsets[index + 1]! - start !== text.length) return false;
  for (let i = 1; i < text.length; i++) {
    if (!(flags[start + i]! & (PIECE | SPACE)) || !isElementBoundary(text, i)) return false;
  }
  return true;
}

/** Gives a function that does what `rangesOf` does, for an aligned text that has every term. Ask once for each text. */
export function keyRanges({ table, terms, automaton }: SpelledQuery): (index: number) => Match[] {
  const { units, offsets } = table;
  // A term's matches do not overlap, as with `findAll`.
  const lastEnds = terms.map(() => 0);
  const lastTexts = terms.map(() => -1);
  return (index) => {
    const first = offsets[index]!;
    let ranges: Match[] | undefined;
    for (let end = 1, length = offsets[index + 1]! - first, state = 0; end <= length; end++) {
      state = automaton.advance(state, units[first + end - 1]!);
      for (let term = automaton.longestKey[state]!; term !== NO_KEY; term = automaton.nextKey[term]!) {
        let start = end - terms[term]!.length;
        if (lastTexts[term] === index && start < lastEnds[term]!) continue;
        lastTexts[term] = index;
        lastEnds[term] = end;
        // An array that starts empty grows to 16 places at its first push.
        if (ranges === undefined) ranges = [{ start, end }];
        else {
          while (ranges.length > 0 && ranges.at(-1)!.end >= start) start = Math.min(start, ranges.pop()!.start);
          ranges.push({ start, end });
        }
      }
    }
    return ranges!;
  };
}
