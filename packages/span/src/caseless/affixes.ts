import type { Operation } from "@selvage/matching";
import { codePointAfter, codePointBefore, unitAt, width } from "@selvage/strings";
import { foldUnit, partAt, partCount, type UnitFolding } from "../folding/folding";

// Both walks fold as they go. `inText` and `inNeedle` count the parts of the current characters that have matched,
// and a match that ends with `inText` above 0 took half of an expansion.

export function caselessPrefix(folding: () => UnitFolding): Operation<number> {
  return (text, needle, start, end) => {
    // While both sides are ASCII no table is needed, so none is built.
    const { length } = needle;
    let read = 0;
    for (; read < length && start + read < end; read++) {
      const a = unitAt(text, start + read);
      const b = unitAt(needle, read);
      if (a > 0x7f || b > 0x7f) break;
      if (a !== b && !isAsciiCasePair(a, b)) return -1;
    }
    if (read === length) return read;
    const edge = walkForward(folding(), text, needle, read, start + read, end);
    return edge < 0 ? -1 : edge - start;
  };
}

export function caselessSuffix(folding: () => UnitFolding): Operation<number> {
  return (text, needle, start, end) => {
    const { length } = needle;
    let read = 0;
    for (; read < length && end - read > start; read++) {
      const a = unitAt(text, end - read - 1);
      const b = unitAt(needle, length - read - 1);
      if (a > 0x7f || b > 0x7f) break;
      if (a !== b && !isAsciiCasePair(a, b)) return -1;
    }
    if (read === length) return read;
    const edge = walkBack(folding(), text, needle, length - read, end - read, start);
    return edge < 0 ? -1 : end - edge;
  };
}

function isAsciiCasePair(a: number, b: number): boolean {
  // A capital and its small letter differ only in the bit 0x20.
  const small = a | 0x20;
  return (a ^ b) === 0x20 && small >= 0x61 && small <= 0x7a;
}

/** The offset in `text` where the rest of the needle ends, or -1. */
export function walkForward(
  folding: UnitFolding,
  text: string,
  needle: string,
  needleAt: number,
  at: number,
  end: number,
): number {
  const { length } = needle;
  let inText = 0;
  let inNeedle = 0;
  const { flips } = folding;
  // Most text can be compared a unit at a time, which is 1.7 times as fast on Russian.
  for (; needleAt < length && at < end; needleAt++, at++) {
    const a = foldUnit(flips, unitAt(text, at));
    const b = foldUnit(flips, unitAt(needle, needleAt));
    if (a < 0 || b < 0) break;
    if (a !== b) return -1;
  }
  while (needleAt < length) {
    if (at === end) return -1;
    const a = codePointAfter(text, at, end);
    const b = codePointAfter(needle, needleAt, length);
    if (partAt(folding, a, inText) !== partAt(folding, b, inNeedle)) return -1;
    if (++inText === partCount(folding, a)) inText = 0;
    if (++inNeedle === partCount(folding, b)) inNeedle = 0;
    if (inText === 0) at += width(a);
    if (inNeedle === 0) needleAt += width(b);
  }
  return inText === 0 ? at : -1;
}

function walkBack(
  folding: UnitFolding,
  text: string,
  needle: string,
  needleAt: number,
  at: number,
  start: number,
): number {
  let inText = 0;
  let inNeedle = 0;
  while (needleAt > 0) {
    if (at === start) return -1;
    const a = codePointBefore(text, at, start);
    const b = codePointBefore(needle, needleAt, 0);
    const leftOfA = partCount(folding, a) - ++inText;
    const leftOfB = partCount(folding, b) - ++inNeedle;
    if (partAt(folding, a, leftOfA) !== partAt(folding, b, leftOfB)) return -1;
    if (leftOfA === 0) {
      inText = 0;
      at -= width(a);
    }
    if (leftOfB === 0) {
      inNeedle = 0;
      needleAt -= width(b);
    }
  }
  return inText === 0 ? at : -1;
}
