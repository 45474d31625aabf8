import type { Match } from "@selvage/span";
import { elementEnd } from "../boundaries/elements";
import type { Edges } from "../boundaries/word-edges";
import type { CompiledNeedle } from "../compiled-comparison";
import type { Needle } from "./needle";
import { pieceBoundaryNear, prefixLength, scan, suffixLength } from "./scan";

/** How far a search looks at first. It doubles this until it finds a match, so its time follows the distance. */
const FIRST_REACH = 32;

/** Matches a needle in each of its spellings, and takes the nearest match; of those, the longest. */
export class LenientMatcher implements CompiledNeedle {
  private readonly spellings: readonly Needle[];
  private readonly edges: Edges;

  constructor(spellings: readonly Needle[], edges: Edges) {
    this.spellings = spellings;
    this.edges = edges;
  }

  prefixLength(text: string): number {
    let length = -1;
    for (const needle of this.spellings) length = Math.max(length, prefixLength(text, needle, this.edges));
    return length;
  }

  suffixLength(text: string): number {
    let length = -1;
    for (const needle of this.spellings) length = Math.max(length, suffixLength(text, needle, this.edges));
    return length;
  }

  find(text: string, from: number): Match | null {
    const { spellings, edges } = this;
    if (spellings.length === 1) return scan(text, spellings[0]!, edges, from, text.length, "first");
    // Without a limit, a spelling that is never found would read to the end for each match of the other.
    for (let reach = FIRST_REACH + spellings[0]!.units.length; ; reach *= 2) {
      const limit = elementEnd(text, Math.min(from + reach, text.length));
      let best: Match | null = null;
      for (const needle of spellings) {
        const match = scan(text, needle, edges, from, limit - 1, "first");
        if (isBetter(match, best)) best = match;
      }
      if (best || limit === text.length) return best;
    }
  }

  findLast(text: string): Match | null {
    for (let reach = FIRST_REACH + this.spellings[0]!.units.length; ; reach *= 2) {
      let best: Match | null = null;
      for (const needle of this.spellings) {
        const from = pieceBoundaryNear(text, needle, text.length - reach);
        const match = scan(text, needle, this.edges, from, text.length, "last");
        if (match && (!best || (match.start - best.start || match.end - best.end) > 0)) best = match;
      }
      if (best || reach >= text.length) return best;
    }
  }
}

/** Whether `match` starts before `best`, or with it and is longer. */
export function isBetter(match: Match | null, best: Match | null): boolean {
  return match !== null && (best === null || (best.start - match.start || match.end - best.end) > 0);
}
