import { checkRange, checkString, checkStrings } from "@selvage/arguments";
import { type BuiltInName, NAME_KEY } from "./built-in";
import type { Comparison, Match, OneOf } from "./comparison";

export type Operation<Result> = (text: string, needle: string, start: number, end: number) => Result;

/** What differs from one comparison to the next. Its arguments are already checked, and a search's needle is not empty. */
export interface Matcher {
  readonly name: BuiltInName;
  readonly matchPrefix: Operation<number>;
  readonly matchSuffix: Operation<number>;
  readonly find: Operation<Match | null>;
  readonly findLast: Operation<Match | null>;
  readonly equals: (a: string, b: string) => boolean;
  readonly oneOf: (candidates: readonly string[]) => OneOf;
}

export function createComparison({
  name,
  matchPrefix,
  matchSuffix,
  find,
  findLast,
  equals,
  oneOf,
}: Matcher): Comparison {
  function* findAll(text: string, needle: string, start: number, end: number): IterableIterator<Match> {
    while (needle !== "") {
      const match = find(text, needle, start, end);
      if (match === null) return;
      start = match.end;
      yield match;
    }
  }

  const comparison: Comparison = {
    matchPrefix: (text, needle, start = 0, end) => matchPrefix(text, needle, start, check(text, needle, start, end)),
    matchSuffix: (text, needle, start = 0, end) => matchSuffix(text, needle, start, check(text, needle, start, end)),
    find(text, needle, start = 0, end) {
      end = check(text, needle, start, end);
      return needle === "" ? { start, end: start } : find(text, needle, start, end);
    },
    findLast(text, needle, start = 0, end) {
      end = check(text, needle, start, end);
      return needle === "" ? { start: end, end } : findLast(text, needle, start, end);
    },
    findAll: (text, needle, start = 0, end) => findAll(text, needle, start, check(text, needle, start, end)),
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
      return oneOf(candidates);
    },
  };
  return Object.freeze(Object.defineProperty(comparison, Symbol.for(NAME_KEY), { value: name }));
}

function check(text: string, needle: string, start: number, end: number | undefined): number {
  end = checkRange(text, start, end);
  checkString(needle, "needle");
  return end;
}
