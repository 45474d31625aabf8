import type { Match } from "@selvage/span";
import { widen } from "../boundaries/elements";
import { mergeRanges } from "../highlight/merge-ranges";
import type { Query } from "../highlight/query";
import { keysOf } from "../lenient/needle";
import { Automaton, NO_KEY } from "../list-index/automaton";
import { MAY_START, PIECE, SPACE, WORD_EDGE } from "../list-index/flags";
import { equalUnits, type KeyTable } from "../list-index/key-table";
import { MOST_WORDS, type Rows, rowsOf } from "../list-index/signatures";
import { ANYWHERE, NOWHERE, TEXT_START, WHOLE_TEXT, WORD_START } from "./place";

/** The query in one spelling, and the texts in the same. A key is empty if it has no use for the spelling. */
interface SpelledQuery {
  readonly table: KeyTable;
  readonly whole: string;
  readonly terms: readonly string[];
  readonly automaton: Automaton;
}

/**
 * The filter's fast path: it finds the same places as `placeOf` with `lenient`, from keys that are folded once. A rare
 * word in 100,000 names takes 0.08 ms with it, and 110 ms without.
 */
export class IndexedQuery {
  /** The plain spelling first. */
  private readonly spellings: readonly SpelledQuery[];
  /** For each term, the last text that it was found in, and the last in which it started a word. */
  private readonly foundIn: number[];
  private readonly startsWordIn: number[];

  constructor(query: Query, tables: readonly KeyTable[]) {
    const caches = tables.map(({ cache }) => cache);
    const wholeKeys = keysOf(caches, query.text);
    const termKeys = query.terms.map((term) => keysOf(caches, term));
    this.spellings = tables.flatMap((table, i) => {
      const terms = termKeys.map((keys) => keys[i]!);
      return wholeKeys[i] === "" ? [] : { table, whole: wholeKeys[i]!, terms, automaton: new Automaton(terms) };
    });
    this.foundIn = query.terms.map(() => -1);
    this.startsWordIn = query.terms.map(() => -1);
  }

  /** What to ask the signatures for. */
  rows(): Rows[][] {
    return this.foundIn
      .slice(0, MOST_WORDS)
      .map((_, term) => this.spellings.flatMap(({ terms }) => (terms[term] ? [rowsOf(terms[term])] : [])));
  }

  /** Without `looksInside`, a text that does not start with the query gives `NOWHERE`. Ask only once for each text. */
  place(index: number, looksInside: boolean): number {
    const { spellings } = this;
    let best = NOWHERE;
    for (let i = 0; i < spellings.length; i++) {
      const { table, whole } = spellings[i]!;
      const start = table.offsets[index]!;
      const end = table.offsets[index + 1]!;
      if (equalUnits(whole, 0, table.units, start, end) < whole.length) continue;
      best = Math.min(best, end - start === whole.length ? WHOLE_TEXT : TEXT_START);
    }
    return best === NOWHERE && looksInside ? this.placeInside(index) : best;
  }

  /**
   * What `rangesOf` gives, or null if an offset in the key is not the same in the text, as after "ß". The text is not
   * folded again, which makes a filter with no limit about twice as fast.
   */
  ranges(index: number, text: string): Match[] | null {
    const { table, terms, automaton } = this.spellings[0]!;
    const first = table.offsets[index]!;
    if (this.spellings.length > 1 || table.offsets[index + 1]! - first !== text.length) return null;
    const matches: Match[] = [];
    // A term's matches do not overlap, as with `findAll`.
    const lastEnds = terms.map(() => 0);
    for (let at = 0, state = 0; at < text.length; at++) {
      if (!(table.flags[first + at]! & (PIECE | SPACE))) return null;
      state = automaton.advance(state, table.units[first + at]!);
      for (let term = automaton.longestKey[state]!; term !== NO_KEY; term = automaton.nextKey[term]!) {
        const start = at + 1 - terms[term]!.length;
        if (start < lastEnds[term]!) continue;
        matches.push(widen(text, { start, end: at + 1 }));
        lastEnds[term] = matches.at(-1)!.end;
      }
    }
    return mergeRanges(matches);
  }

  /** `WORD_START`, `ANYWHERE` or `NOWHERE`, for the worst term. */
  private placeInside(index: number): number {
    const { spellings, foundIn, startsWordIn } = this;
    let found = 0;
    let wordStarts = 0;
    for (let i = 0; i < spellings.length; i++) {
      const { table, terms, automaton } = spellings[i]!;
      const { units, flags, offsets } = table;
      for (let at = offsets[index]!, end = offsets[index + 1]!, state = 0; at < end; at++) {
        state = automaton.advance(state, units[at]!);
        for (let term = automaton.longestKey[state]!; term !== NO_KEY; term = automaton.nextKey[term]!) {
          const first = flags[at + 1 - terms[term]!.length]!;
          if (first & MAY_START && foundIn[term] !== index) {
            foundIn[term] = index;
            found++;
          }
          if (first & WORD_EDGE && startsWordIn[term] !== index) {
            startsWordIn[term] = index;
            if (++wordStarts === foundIn.length) return WORD_START;
          }
        }
      }
    }
    return found === foundIn.length ? ANYWHERE : NOWHERE;
  }
}
