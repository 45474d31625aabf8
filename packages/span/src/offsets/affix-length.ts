import { checkString, checkStrings, wrongType } from "@selvage/arguments";
import type { Comparison } from "../comparison";
import { ordinalPrefix, ordinalSuffix } from "../comparisons/ordinal";

// How much of a range its affixes cover: the one implementation behind the string functions and Span's methods.
// A missing comparison is not replaced by `ordinal` here, which would pull its searches into every bundle.

type Affixes = string | readonly string[];

/** The length of the longest match, or -1. */
export function prefixLength(
  text: string,
  prefix: Affixes,
  start: number,
  end: number,
  comparison?: Comparison,
): number {
  checkComparison(comparison);
  if (typeof prefix !== "string") return longest(prefixLength, "prefix", text, prefix, start, end, comparison);
  return comparison === undefined
    ? ordinalPrefix(text, prefix, start, end)
    : comparison.matchPrefix(text, prefix, start, end);
}

export function suffixLength(
  text: string,
  suffix: Affixes,
  start: number,
  end: number,
  comparison?: Comparison,
): number {
  checkComparison(comparison);
  if (typeof suffix !== "string") return longest(suffixLength, "suffix", text, suffix, start, end, comparison);
  return comparison === undefined
    ? ordinalSuffix(text, suffix, start, end)
    : comparison.matchSuffix(text, suffix, start, end);
}

export function repeatedPrefixLength(
  text: string,
  prefix: Affixes,
  start: number,
  end: number,
  comparison?: Comparison,
): number {
  for (let total = 0; ; ) {
    const length = prefixLength(text, prefix, start + total, end, comparison);
    if (length <= 0) return total;
    total += length;
  }
}

export function repeatedSuffixLength(
  text: string,
  suffix: Affixes,
  start: number,
  end: number,
  comparison?: Comparison,
): number {
  for (let total = 0; ; ) {
    const length = suffixLength(text, suffix, start, end - total, comparison);
    if (length <= 0) return total;
    total += length;
  }
}

/** The range between `open` and `close`, or the whole range unless both are there. */
export function between(
  text: string,
  open: string,
  close: string | Comparison,
  start: number,
  end: number,
  comparison?: Comparison,
): [start: number, end: number] {
  // `close` may be left out, which puts the comparison in its place.
  if (comparison === undefined && isComparison(close)) return between(text, open, open, start, end, close);
  checkString(open, "open");
  checkString(close, "close");
  const opening = prefixLength(text, open, start, end, comparison);
  const closing = opening < 0 ? -1 : suffixLength(text, close, start + opening, end, comparison);
  return closing < 0 ? [start, end] : [start + opening, end - closing];
}

export function checkComparison(comparison: Comparison | undefined): void {
  if (comparison !== undefined && !isComparison(comparison)) {
    throw wrongType("comparison", comparison, 'ordinal, ignoreAsciiCase, ignoreCase or culture("…")');
  }
}

function isComparison(value: unknown): value is Comparison {
  return typeof (value as Partial<Comparison> | null)?.matchPrefix === "function";
}

function longest(
  measure: typeof prefixLength,
  name: string,
  text: string,
  affixes: readonly string[],
  start: number,
  end: number,
  comparison?: Comparison,
): number {
  checkStrings(affixes, name, "a string or an array of strings");
  let length = -1;
  for (const affix of affixes) length = Math.max(length, measure(text, affix, start, end, comparison));
  return length;
}
