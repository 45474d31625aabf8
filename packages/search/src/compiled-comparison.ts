import { checkRange, wrongType } from "@selvage/arguments";
import { createComparison } from "@selvage/matching";
import type { Comparison, Match, OneOf, OneOfMatch } from "@selvage/span";
import { sliceOf } from "@selvage/strings";

/** One needle, ready to be matched. Each `text` is already cut to the caller's range, which shares its memory. */
export interface CompiledNeedle {
  prefixLength(text: string): number;
  suffixLength(text: string): number;
  /** The first match at or after `from`. The text before `from` still decides where words start. */
  find(text: string, from: number): Match | null;
  findLast(text: string): Match | null;
}

/** For a needle that is empty, or has only characters that are ignored. */
export const emptyNeedle: CompiledNeedle = {
  prefixLength: () => 0,
  suffixLength: () => 0,
  find: (_, from) => ({ start: from, end: from }),
  findLast: ({ length }) => ({ start: length, end: length }),
};

/** A comparison that compiles each needle that is not empty, and gives it only the caller's range of the text. */
export function compiledComparison(
  compile: (needle: string) => CompiledNeedle,
  equals: Comparison["equals"],
): Comparison {
  const compileAny = (needle: string): CompiledNeedle => (needle === "" ? emptyNeedle : compile(needle));
  return Object.freeze(
    createComparison({
      matchPrefix: (text, needle, start, end) => compileAny(needle).prefixLength(cut(text, start, end)),
      matchSuffix: (text, needle, start, end) => compileAny(needle).suffixLength(cut(text, start, end)),
      find(text, needle, start, end) {
        const match = compile(needle).find(cut(text, start, end), 0);
        return match && shift(match, start);
      },
      findLast(text, needle, start, end) {
        const match = compile(needle).findLast(cut(text, start, end));
        return match && shift(match, start);
      },
      findAll: (text, needle, start, end) => findAll(cut(text, start, end), compile(needle), start),
      equals,
      oneOf: (candidates) => oneOf(candidates.map(compileAny)),
    }),
  );
}

export function checkComparison(value: Comparison, name = "comparison"): void {
  if (typeof value?.find !== "function" || typeof value.matchPrefix !== "function") {
    throw wrongType(name, value, 'lenient(), ordinal, ignoreCase or culture("…")');
  }
}

function cut(text: string, start: number, end: number): string {
  return end - start === text.length ? text : sliceOf(text, start, end);
}

function shift({ start, end }: Match, offset: number): Match {
  return { start: start + offset, end: end + offset };
}

function* findAll(range: string, needle: CompiledNeedle, offset: number): IterableIterator<Match> {
  for (let match = needle.find(range, 0); match && match.end > match.start; match = needle.find(range, match.end)) {
    yield shift(match, offset);
  }
}

function oneOf(needles: readonly CompiledNeedle[]): OneOf {
  return {
    matchPrefix(text, start = 0, end): OneOfMatch | null {
      const range = cut(text, start, checkRange(text, start, end));
      let best: OneOfMatch | null = null;
      for (let which = 0; which < needles.length; which++) {
        const length = needles[which]!.prefixLength(range);
        if (length > (best?.length ?? -1)) best = { which, length };
      }
      return best;
    },
  };
}
