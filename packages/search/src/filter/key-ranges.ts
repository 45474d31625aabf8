import type { Match } from "@selvage/span";
import { elementEnd, elementStart } from "../boundaries/elements";
import { trimUnseen } from "../highlight/query";
import { plainCache } from "../keys/key-cache";
import { PieceReader } from "../keys/piece-reader";
import { NO_KEY } from "../list-index/automaton";
import { type KeyTable, MAY_START } from "../list-index/key-table";
import type { SpelledQuery } from "./indexed-query";

// A fast path for the ranges of many results. It finds the terms in the keys, and remembers where each unit came from,
// so a text is not folded again at each keystroke. For a common letter in 100,000 names, the filter is about twice as
// fast with it.

/** Fewer results are not worth the memory. */
export const MANY_RESULTS = 256;
export const LONGEST_TEXT = 0xffff;

export class KeyRanges {
  /** For each unit of the plain keys, the text elements that it lies in. An end of 0 is not yet known. */
  private readonly starts: Uint16Array;
  private readonly ends: Uint16Array;
  private readonly texts: readonly string[];

  constructor({ units }: KeyTable, texts: readonly string[]) {
    this.starts = new Uint16Array(units.length);
    this.ends = new Uint16Array(units.length);
    this.texts = texts;
  }

  /** Gives a function that does what `rangesOf` does, for a text that has every term. Ask once for each text. */
  of({ table, terms, automaton }: SpelledQuery): (index: number) => Match[] {
    const { units, flags, offsets } = table;
    const { starts, ends } = this;
    // A term's matches do not overlap, as with `findAll`.
    const lastEnds = terms.map(() => 0);
    const lastTexts = terms.map(() => -1);
    return (index) => {
      const first = offsets[index]!;
      const last = offsets[index + 1]!;
      if (ends[first] === 0) this.locate(this.texts[index]!, first);
      let ranges: Match[] | undefined;
      for (let at = first, state = 0; at < last; at++) {
        state = automaton.advance(state, units[at]!);
        for (let term = automaton.longestKey[state]!; term !== NO_KEY; term = automaton.nextKey[term]!) {
          const from = at + 1 - terms[term]!.length;
          const match = { start: starts[from]!, end: ends[at]! };
          if (!(flags[from]! & MAY_START) || (lastTexts[term] === index && match.start < lastEnds[term]!)) continue;
          lastTexts[term] = index;
          lastEnds[term] = match.end;
          // An array that starts empty would take room for 16 at its first push.
          if (ranges === undefined) ranges = [match];
          else merge(ranges, match);
        }
      }
      return ranges!;
    };
  }

  private locate(text: string, first: number): void {
    // The keys are those of the trimmed texts.
    const trimmed = trimUnseen(text);
    const shift = text.indexOf(trimmed);
    const reader = new PieceReader(plainCache(), trimmed);
    for (let piece = reader.next(), at = first; piece; piece = reader.next()) {
      const start = elementStart(text, shift + reader.start);
      const end = elementEnd(text, shift + reader.end);
      for (let i = 0; i < piece.key.length; i++, at++) {
        this.starts[at] = start;
        this.ends[at] = end;
      }
    }
  }
}

/** No range ends after `match`. */
function merge(ranges: Match[], match: Match): void {
  while (ranges.length > 0 && ranges[ranges.length - 1]!.end >= match.start) {
    match.start = Math.min(match.start, ranges.pop()!.start);
  }
  ranges.push(match);
}
