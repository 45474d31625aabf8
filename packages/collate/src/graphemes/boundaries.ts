import { codePointAfter, codePointBefore, splitsPair, width } from "@selvage/strings";
import { Class } from "./class";
import { joinsAt } from "./look-back";
import { classOf, Rule, ruleOf, tables } from "./rules";

// The scanner. It finds the grapheme boundaries of `text.slice(start, end)` from any offset, in either direction.
// Any boundary at or before the offset will do for `start`, and a near one saves looking back along a run of flags.

export function isBoundary(text: string, start: number, end: number, at: number): boolean {
  if (at === start || at === end) return true;
  if (splitsPair(text, at, start, end)) return false;
  const { classes, rules } = tables();
  const left = classOf(classes, codePointBefore(text, at, start));
  const right = classOf(classes, codePointAfter(text, at, end));
  return breaksAt(ruleOf(rules, left, right), text, start, at);
}

/** The first boundary after `at`, which must be before `end`. */
export function boundaryAfter(text: string, start: number, end: number, at: number): number {
  const { classes, rules } = tables();
  let codePoint = codePointAfter(text, at, end);
  // Half of a pair says nothing, so read all of it.
  if (codePoint >= 0xdc00 && splitsPair(text, at, start, end)) codePoint = codePointAfter(text, --at, end);
  let left = classOf(classes, codePoint);
  for (at += width(codePoint); at < end; at += width(codePoint)) {
    codePoint = codePointAfter(text, at, end);
    const right = classOf(classes, codePoint);
    if (breaksAt(ruleOf(rules, left, right), text, start, at)) break;
    left = right;
  }
  return at;
}

/** The last boundary before `at`, which must be after `start`. */
export function boundaryBefore(text: string, start: number, end: number, at: number): number {
  const { classes, rules } = tables();
  let codePoint = codePointBefore(text, at, start);
  if (codePoint >= 0xd800 && splitsPair(text, at, start, end)) codePoint = codePointBefore(text, ++at, start);
  let right = classOf(classes, codePoint);
  for (at -= width(codePoint); at > start; at -= width(codePoint)) {
    codePoint = codePointBefore(text, at, start);
    const left = classOf(classes, codePoint);
    if (breaksAt(ruleOf(rules, left, right), text, start, at)) break;
    right = left;
  }
  return at;
}

export function boundaryAtOrBefore(text: string, start: number, end: number, at: number): number {
  return at === end ? at : boundaryBefore(text, start, end, at + 1);
}

export function countGraphemes(text: string): number {
  const { classes, rules } = tables();
  let count = 0;
  // Everything breaks after a control, as it does at the start.
  let left = Class.Control;
  for (let at = 0, start = 0, end = text.length; at < end; ) {
    const codePoint = codePointAfter(text, at, end);
    const right = classOf(classes, codePoint);
    if (breaksAt(ruleOf(rules, left, right), text, start, at)) {
      count++;
      start = at;
    }
    left = right;
    at += width(codePoint);
  }
  return count;
}

function breaksAt(rule: Rule, text: string, start: number, at: number): boolean {
  return rule === Rule.Break || (rule !== Rule.Join && !joinsAt(rule, text, start, at));
}
