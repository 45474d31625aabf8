import { checkRange, checkString, checkStrings, wrongType } from "@selvage/arguments";
import type { Comparison, Match, OneOf, OneOfMatch } from "@selvage/span";
import { sliceOf } from "@selvage/strings";

/** One needle, ready to be matched. Each `text` is already cut to the caller's range, which shares its memory. */
export interface Matcher {
  prefixLength(text: string): number;
  suffixLength(text: string): number;
  /** The first match at or after `from`. The text before `from` still decides where words start. */
  find(text: string, from: number): Match | null;
  findLast(text: string): Match | null;
}

/** For a needle that is empty, or has only characters that are ignored. */
export const emptyMatcher: Matcher = {
  prefixLength: () => 0,
  suffixLength: () => 0,
  find: (_, from) => ({ start: from, end: from }),
  findLast: ({ length }) => ({ start: length, end: length }),
};

/** Adds the argument checks, the ranges and the members that follow from the others. */
export function createComparison(compile: (needle: string) => Matcher, equals: Comparison["equals"]): Comparison {
  function matcherOf(needle: string): Matcher {
    checkString(needle, "needle");
    return needle === "" ? emptyMatcher : compile(needle);
  }

  const comparison: Comparison = {
    matchPrefix(text, needle, start = 0, end) {
      const range = cut(text, start, end);
      return matcherOf(needle).prefixLength(range);
    },
    matchSuffix(text, needle, start = 0, end) {
      const range = cut(text, start, end);
      return matcherOf(needle).suffixLength(range);
    },
    find(text, needle, start = 0, end) {
      const range = cut(text, start, end);
      const match = matcherOf(needle).find(range, 0);
      return match && shift(match, start);
    },
    findLast(text, needle, start = 0, end) {
      const range = cut(text, start, end);
      const match = matcherOf(needle).findLast(range);
      return match && shift(match, start);
    },
    findAll: (text, needle, start = 0, end) => findAll(cut(text, start, end), matcherOf(needle), start),
    equals(a, b) {
      checkString(a, "a");
      checkString(b, "b");
      return equals(a, b);
    },
    startsWith: (text, needle) => comparison.matchPrefix(text, needle) >= 0,
    endsWith: (text, needle) => comparison.matchSuffix(text, needle) >= 0,
    includes: (text, needle) => comparison.find(text, needle) !== null,
    oneOf(candidates) {
      checkStrings(candidates, "candidates");
      return oneOf(candidates.map(matcherOf));
    },
  };
  return Object.freeze(comparison);
}

export function checkComparison(value: Comparison, name = "comparison"): void {
  if (typeof value?.find !== "function" || typeof value.matchPrefix !== "function") {
    throw wrongType(name, value, 'lenient(), ordinal, ignoreCase or culture("…")');
  }
}

function cut(text: string, start: number, end: number | undefined): string {
  const checkedEnd = checkRange(text, start, end);
  return start === 0 && end === undefined ? text : sliceOf(text, start, checkedEnd);
}

function shift({ start, end }: Match, offset: number): Match {
  return { start: start + offset, end: end + offset };
}

function* findAll(range: string, matcher: Matcher, offset: number): IterableIterator<Match> {
  for (let match = matcher.find(range, 0); match && match.end > match.start; match = matcher.find(range, match.end)) {
    yield shift(match, offset);
  }
}

function oneOf(matchers: readonly Matcher[]): OneOf {
  return {
    matchPrefix(text, start = 0, end): OneOfMatch | null {
      const range = cut(text, start, end);
      let best: OneOfMatch | null = null;
      for (let which = 0; which < matchers.length; which++) {
        const length = matchers[which]!.prefixLength(range);
        if (length > (best?.length ?? -1)) best = { which, length };
      }
      return best;
    },
  };
}
