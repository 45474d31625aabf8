import { type Comparison, ignoreCase, type Match, ordinal } from "selvage";

/** The text to look for, and the way to compare it. */
export interface Needle {
  isIn(line: string): boolean;
  matchesIn(line: string): Iterable<Match>;
  /** The first place from `start` on in a text of many lines where a line may match, or -1. */
  nextCandidate?(text: string, start: number): number;
  /** Whether each candidate is a match. */
  readonly candidatesMatch: boolean;
}

export function plainNeedle(needle: string, comparison: Comparison): Needle {
  return {
    isIn: (line) => comparison.includes(line, needle),
    matchesIn: (line) => comparison.findAll(line, needle),
    ...acrossLines(needle, comparison),
    candidatesMatch: true,
  };
}

/** For `-x`. */
export function lineNeedle(needle: string, comparison: Comparison): Needle {
  const isIn = (line: string): boolean => comparison.equals(line, needle);
  return { isIn, matchesIn: (line) => (isIn(line) ? [{ start: 0, end: line.length }] : []), candidatesMatch: false };
}

/** For several `-e`. Of matches that overlap, the first is taken, and of those the longest. */
export function anyNeedle(needles: readonly Needle[]): Needle {
  if (needles.length === 1) return needles[0]!;
  function* matchesIn(line: string): Generator<Match> {
    const all = needles.flatMap((needle) => [...needle.matchesIn(line)]);
    let taken = 0;
    for (const match of all.sort((a, b) => a.start - b.start || b.end - a.end)) {
      if (match.start < taken) continue;
      yield match;
      taken = match.end;
    }
  }
  return { isIn: (line) => needles.some((needle) => needle.isIn(line)), matchesIn, candidatesMatch: false };
}

/** One search of many lines is quicker than one of each. The other comparisons may match over a line end. */
function acrossLines(needle: string, comparison: Comparison): Pick<Needle, "nextCandidate"> {
  if (needle === "" || (comparison !== ordinal && comparison !== ignoreCase)) return {};
  return { nextCandidate: (text, start) => comparison.find(text, needle, start)?.start ?? -1 };
}
