import { checkRange, checkString, checkStrings } from "@selvage/arguments";

// The public types, with their documentation, are in `@selvage/span`. That package depends on this one, so the types
// here only have the same shape.

interface Match {
  start: number;
  end: number;
}

export type Operation<Result> = (text: string, needle: string, start: number, end: number) => Result;

/** What differs from one comparison to the next. Its arguments are already checked, and a search's needle is not empty. */
export interface Matcher<OneOf> {
  readonly matchPrefix: Operation<number>;
  readonly matchSuffix: Operation<number>;
  readonly find: Operation<Match | null>;
  readonly findLast: Operation<Match | null>;
  /** Only needed where calling `find` from the end of each match would be wrong or slow. */
  readonly findAll?: Operation<IterableIterator<Match>>;
  readonly equals: (a: string, b: string) => boolean;
  readonly oneOf: (candidates: readonly string[]) => OneOf;
}

/** The methods of a `Comparison`. It adds the argument checks, the default range and the methods that follow from others. */
export function createComparison<OneOf>(matcher: Matcher<OneOf>) {
  const { matchPrefix, matchSuffix, find, findLast, findAll = findEach, equals, oneOf } = matcher;

  function* findEach(text: string, needle: string, start: number, end: number): IterableIterator<Match> {
    for (let match = find(text, needle, start, end); match; match = find(text, needle, start, end)) {
      // The caller may change the match that it is given.
      start = match.end;
      yield match;
    }
  }

  return {
    matchPrefix(text: string, needle: string, start = 0, end?: number): number {
      return matchPrefix(text, needle, start, check(text, needle, start, end));
    },
    matchSuffix(text: string, needle: string, start = 0, end?: number): number {
      return matchSuffix(text, needle, start, check(text, needle, start, end));
    },
    find(text: string, needle: string, start = 0, end?: number): Match | null {
      end = check(text, needle, start, end);
      return needle === "" ? { start, end: start } : find(text, needle, start, end);
    },
    findLast(text: string, needle: string, start = 0, end?: number): Match | null {
      end = check(text, needle, start, end);
      return needle === "" ? { start: end, end } : findLast(text, needle, start, end);
    },
    findAll(text: string, needle: string, start = 0, end?: number): IterableIterator<Match> {
      end = check(text, needle, start, end);
      return needle === "" ? noMatches() : findAll(text, needle, start, end);
    },
    equals(a: string, b: string): boolean {
      checkString(a, "a");
      checkString(b, "b");
      return equals(a, b);
    },
    startsWith: (text: string, needle: string): boolean => matchPrefix(text, needle, 0, check(text, needle, 0)) >= 0,
    endsWith: (text: string, needle: string): boolean => matchSuffix(text, needle, 0, check(text, needle, 0)) >= 0,
    includes(text: string, needle: string): boolean {
      const end = check(text, needle, 0);
      return needle === "" || find(text, needle, 0, end) !== null;
    },
    oneOf(candidates: readonly string[]): OneOf {
      checkStrings(candidates, "candidates");
      return oneOf(candidates);
    },
  };
}

/** Returns `end` or its default. */
function check(text: string, needle: string, start: number, end?: number): number {
  end = checkRange(text, start, end);
  checkString(needle, "needle");
  return end;
}

function* noMatches(): IterableIterator<Match> {}
