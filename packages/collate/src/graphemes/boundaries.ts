import { unitAt } from "@selvage/strings";
import { Class } from "./class";
import { joinsAt } from "./context";
import { Rule, ruleOf, tables } from "./rules";

// The scanner. It finds the grapheme boundaries of `text.slice(start, end)` from any offset, in either direction.
// Any boundary at or before the offset will do for `start`, and a near one saves looking back along a run of flags.

export function isBoundary(text: string, start: number, end: number, at: number): boolean {
  if (at === start || at === end) return true;
  const { classes, rules } = tables();
  const rule = ruleOf(rules, classes[unitAt(text, at - 1)]!, classes[unitAt(text, at)]!);
  return rule === Rule.Break || !joinsAt(rule, text, start, end, at);
}

/** The first boundary after `at`, which must be before `end`. */
export function boundaryAfter(text: string, start: number, end: number, at: number): number {
  const { classes, rules } = tables();
  for (let left = classes[unitAt(text, at)]!; ++at < end; ) {
    const right = classes[unitAt(text, at)]!;
    const rule = ruleOf(rules, left, right);
    if (rule === Rule.Break || (rule !== Rule.Join && !joinsAt(rule, text, start, end, at))) break;
    left = right;
  }
  return at;
}

/** The last boundary before `at`, which must be after `start`. */
export function boundaryBefore(text: string, start: number, end: number, at: number): number {
  const { classes, rules } = tables();
  for (let right = classes[unitAt(text, at - 1)]!; --at > start; ) {
    const left = classes[unitAt(text, at - 1)]!;
    const rule = ruleOf(rules, left, right);
    if (rule === Rule.Break || (rule !== Rule.Join && !joinsAt(rule, text, start, end, at))) break;
    right = left;
  }
  return at;
}

export function boundaryAtOrBefore(text: string, start: number, end: number, at: number): number {
  return at === end ? at : boundaryBefore(text, start, end, at + 1);
}

/** Anything but the letters and signs of most Latin, Greek and Cyrillic text, which never join each other. */
const MAY_JOIN = /[^\t\n -\u02ff\u0370-\u0482\u2010-\u2027]/;

export function countGraphemes(text: string): number {
  // The engine's own search passes over such text over twice as fast as the loop below.
  const first = text.search(MAY_JOIN);
  if (first < 0) return text.length;
  const { classes, rules } = tables();
  let count = Math.max(first - 1, 0);
  // The first unit starts a grapheme, as any unit does after a control.
  let left = Class.Control;
  for (let at = count, start = at, end = text.length; at < end; at++) {
    const right = classes[unitAt(text, at)]!;
    const rule = ruleOf(rules, left, right);
    // `Join` is 0 and `Break` is 1.
    if (rule <= Rule.Break) {
      count += rule;
    } else if (!joinsAt(rule, text, start, end, at)) {
      count++;
      start = at;
    }
    left = right;
  }
  return count;
}
