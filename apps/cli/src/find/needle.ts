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

/** One search of many lines is quicker than one of each. The other comparisons may match over a line end. */
function acrossLines(needle: string, comparison: Comparison): Pick<Needle, "nextCandidate"> {
  if (needle === "" || (comparison !== ordinal && comparison !== ignoreCase)) return {};
  return { nextCandidate: (text, start) => comparison.find(text, needle, start)?.start ?? -1 };
}
