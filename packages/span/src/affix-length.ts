import { checkString, checkStrings, wrongType } from "@selvage/arguments";
import type { Comparison } from "./comparison";
import { ordinalPrefix, ordinalSuffix } from "./ordinal";

// How much of a range its affixes cover: the one implementation behind the string functions and Span's methods.
// A missing comparison is not replaced by `ordinal` here, which would pull its searches into every bundle.

export type Affixes = string | readonly string[];

type Measure = (text: string, affix: string, start: number, end: number, comparison: Comparison | undefined) => number;

export const measurePrefix: Measure = (text, affix, start, end, comparison) =>
  comparison ? comparison.matchPrefix(text, affix, start, end) : ordinalPrefix(text, affix, start, end);

export const measureSuffix: Measure = (text, affix, start, end, comparison) =>
  comparison ? comparison.matchSuffix(text, affix, start, end) : ordinalSuffix(text, affix, start, end);

/** Where the range starts without its longest prefix; if `repeat`, without one after another. */
export function afterPrefix(
  text: string,
  prefix: Affixes,
  start: number,
  end: number,
  comparison: Comparison | undefined,
  repeat: boolean,
): number {
  checkAffixes(prefix, "prefix", comparison);
  for (;;) {
    const length = longest(measurePrefix, text, prefix, start, end, comparison);
    if (length <= 0) return start;
    start += length;
    if (!repeat) return start;
  }
}

/** Where the range ends without its longest suffix; if `repeat`, without one before another. */
export function beforeSuffix(
  text: string,
  suffix: Affixes,
  start: number,
  end: number,
  comparison: Comparison | undefined,
  repeat: boolean,
): number {
  checkAffixes(suffix, "suffix", comparison);
  for (;;) {
    const length = longest(measureSuffix, text, suffix, start, end, comparison);
    if (length <= 0) return end;
    end -= length;
    if (!repeat) return end;
  }
}

/** The range between `open` and `close`, or the whole range unless both are there. */
export function between(
  text: string,
  open: string,
  close: string,
  start: number,
  end: number,
  comparison: Comparison | undefined,
): [start: number, end: number] {
  checkString(open, "open");
  checkString(close, "close");
  checkComparison(comparison);
  const opening = measurePrefix(text, open, start, end, comparison);
  const closing = opening < 0 ? -1 : measureSuffix(text, close, start + opening, end, comparison);
  return closing < 0 ? [start, end] : [start + opening, end - closing];
}

export function checkComparison(comparison: Comparison | undefined): void {
  if (comparison !== undefined && typeof comparison?.matchPrefix !== "function") {
    throw wrongType("comparison", comparison, 'ordinal, ignoreAsciiCase, ignoreCase or culture("…")');
  }
}

function checkAffixes(affixes: Affixes, name: string, comparison: Comparison | undefined): void {
  if (typeof affixes !== "string") checkStrings(affixes, name, "a string or an array of strings");
  checkComparison(comparison);
}

function longest(
  measure: Measure,
  text: string,
  affixes: Affixes,
  start: number,
  end: number,
  comparison: Comparison | undefined,
): number {
  if (typeof affixes === "string") return measure(text, affixes, start, end, comparison);
  let length = -1;
  for (const affix of affixes) length = Math.max(length, measure(text, affix, start, end, comparison));
  return length;
}
