import { checkString, isMember, isSet, wrongType } from "@selvage/arguments";
import { codePointAfter, codePointBefore, width } from "@selvage/strings";
import type { CharSetLike } from "@selvage/whitespace";
import type { Comparison, Match } from "../comparison";
import { isOrdinal } from "../comparisons/built-in";
import { checkComparison } from "./affix-length";
import { nonEmptyMatches } from "./matches";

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
  for (let at = start; at < end; ) {
    const codePoint = codePointAfter(text, at, end);
    const next = at + width(codePoint);
    if (isMember(set, codePoint)) return { start: at, end: next };
    at = next;
  }
  return null;
}

function lastMember(text: string, set: CharSetLike, start: number, end: number): Match | null {
  for (let at = end; at > start; ) {
    const codePoint = codePointBefore(text, at, start);
    const previous = at - width(codePoint);
    if (isMember(set, codePoint)) return { start: previous, end: at };
    at = previous;
  }
  return null;
}

function* allMembers(text: string, set: CharSetLike, start: number, end: number): IterableIterator<Match> {
  for (let match = firstMember(text, set, start, end); match; match = firstMember(text, set, match.end, end)) {
    yield match;
  }
}
