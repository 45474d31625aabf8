import { sliceOf, splitsPair, unitAt } from "@selvage/strings";
import type { Comparison, Match } from "../comparison";
import { noFolding } from "../folding/folding";
import { builtIn } from "./built-in";
import { compileOneOf } from "./one-of";

/**
 * Compares code points as they are. The default of every function that takes a comparison.
 *
 * @example
 * ```js
 * ordinal.find("a=b=c", "=", 2); // => { start: 3, end: 4 }
 * ordinal.startsWith("😀", "\ud83d"); // => false
 * ```
 */
export const ordinal: Comparison = /* @__PURE__ */ builtIn("ordinal", {
  matchPrefix: ordinalPrefix,
  matchSuffix: ordinalSuffix,
  find,
  findLast,
  equals: (a, b) => a === b,
  oneOf: (candidates) => compileOneOf(noFolding(), candidates),
});

export function ordinalPrefix(text: string, needle: string, start: number, end: number): number {
  const { length } = needle;
  const edge = start + length;
  return edge <= end && standsAt(text, start, needle, length) && !splitsPair(text, edge, start, end) ? length : -1;
}

export function ordinalSuffix(text: string, needle: string, start: number, end: number): number {
  const { length } = needle;
  const edge = end - length;
  return edge >= start && standsAt(text, edge, needle, length) && !splitsPair(text, edge, start, end) ? length : -1;
}

function standsAt(text: string, offset: number, needle: string, length: number): boolean {
  for (let i = 0; i < length; i++) {
    if (unitAt(text, offset + i) !== unitAt(needle, i)) return false;
  }
  return true;
}

// The searches slice first, which shares the text's memory: indexOf alone would read on past the range.

function find(text: string, needle: string, start: number, end: number): Match | null {
  const at = ordinalIndex(text, needle, start, end);
  return at < 0 ? null : { start: at, end: at + needle.length };
}

/** Where the first match starts, or -1. */
export function ordinalIndex(text: string, needle: string, start: number, end: number): number {
  const head = end === text.length ? text : sliceOf(text, 0, end);
  let at = head.indexOf(needle, start);
  while (at >= 0 && cutsPair(text, needle, at, start, end)) at = head.indexOf(needle, at + 1);
  return at;
}

function findLast(text: string, needle: string, start: number, end: number): Match | null {
  const range = sliceOf(text, start, end);
  let at = range.lastIndexOf(needle);
  while (at >= 0 && cutsPair(text, needle, start + at, start, end)) {
    at = at === 0 ? -1 : range.lastIndexOf(needle, at - 1);
  }
  return at < 0 ? null : { start: start + at, end: start + at + needle.length };
}

function cutsPair(text: string, needle: string, at: number, start: number, end: number): boolean {
  return splitsPair(text, at, start, end) || splitsPair(text, at + needle.length, start, end);
}
