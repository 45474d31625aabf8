import { checkString, isSet, wrongType } from "@selvage/arguments";
import { codePointAfter, codePointBefore, width } from "@selvage/strings";
import type { CharSetLike } from "@selvage/whitespace";
import type { Comparison, Match } from "../comparison";
import { isOrdinal } from "../comparisons/built-in";
import { checkComparison } from "./affix-length";
import { nonEmptyMatches } from "./matches";
import { endOfRun, startOfRun } from "./runs";

// Where the separators of a range lie. The string functions and Span's methods both use these.

type Separator = string | CharSetLike;

export function firstSeparator(
  text: string,
  separator: Separator,
  start: number,
  end: number,
  comparison: Comparison,
): Match | null {
  return typeof separator === "string"
    ? comparison.find(text, separator, start, end)
    : firstMember(text, separator, start, end);
}

export function lastSeparator(
  text: string,
  separator: Separator,
  start: number,
  end: number,
  comparison: Comparison,
): Match | null {
  return typeof separator === "string"
    ? comparison.findLast(text, separator, start, end)
    : lastMember(text, separator, start, end);
}

export function allSeparators(
  text: string,
  separator: Separator,
  start: number,
  end: number,
  comparison: Comparison,
): Iterable<Match> {
  return typeof separator === "string"
    ? nonEmptyMatches(text, separator, start, end, comparison)
    : allMembers(text, separator, start, end);
}

export function checkSeparator(text: string, separator: Separator, comparison: Comparison): void {
  checkString(text, "text");
  checkComparison(comparison);
  checkStringOrSet(separator, "separator");
  if (typeof separator !== "string" && !isOrdinal(comparison)) {
    throw new TypeError(
      'a comparison does not apply to a set: leave it out, and list each form in the set, as in charSet("xX")',
    );
  }
}

export function checkStringOrSet(value: Separator, name: string): void {
  if (typeof value !== "string" && !isSet(value)) {
    throw wrongType(name, value, 'a string, or charSet("…") for any one of its characters');
  }
}

function firstMember(text: string, set: CharSetLike, start: number, end: number): Match | null {
  const at = endOfRun(text, set, false, start, end);
  return at === end ? null : { start: at, end: at + width(codePointAfter(text, at, end)) };
}

function lastMember(text: string, set: CharSetLike, start: number, end: number): Match | null {
  const at = startOfRun(text, set, false, start, end);
  return at === start ? null : { start: at - width(codePointBefore(text, at, start)), end: at };
}

function* allMembers(text: string, set: CharSetLike, start: number, end: number): IterableIterator<Match> {
  for (let match = firstMember(text, set, start, end); match; match = firstMember(text, set, match.end, end)) {
    yield match;
  }
}
