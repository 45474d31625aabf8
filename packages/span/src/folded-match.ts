import { codePointAfter, codePointBefore, unitAt, width } from "@selvage/strings";
import type { Operation } from "./create-comparison";
import { type Folding, partAt, partCount } from "./folding";

// Both walks fold as they go. `inText` and `inNeedle` count the parts of the current characters that have matched,
// and a match that ends with `inText` above 0 took half of an expansion.

export function foldedPrefix(folding: () => Folding): Operation<number> {
  return (text, needle, start, end) => {
    // While both sides are ASCII no table is needed, nor loaded.
    const { length } = needle;
    let read = 0;
    for (; read < length && start + read < end; read++) {
      const a = unitAt(text, start + read);
      const b = unitAt(needle, read);
      if ((a | b) > 0x7f) break;
      if (a !== b && !isAsciiCasePair(a, b)) return -1;
    }
    if (read === length) return read;
    const edge = walkForward(folding(), text, needle, read, start + read, end);
    return edge < 0 ? -1 : edge - start;
  };
}

export function foldedSuffix(folding: () => Folding): Operation<number> {
  return (text, needle, start, end) => {
    const { length } = needle;
    let read = 0;
    for (; read < length && end - read > start; read++) {
      const a = unitAt(text, end - read - 1);
      const b = unitAt(needle, length - read - 1);
      if ((a | b) > 0x7f) break;
      if (a !== b && !isAsciiCasePair(a, b)) return -1;
    }
    if (read === length) return read;
    const edge = walkBack(folding(), text, needle, length - read, end - read, start);
    return edge < 0 ? -1 : end - edge;
  };
}

function isAsciiCasePair(a: number, b: number): boolean {
  return (a ^ b) === 0x20 && (a | 0x20) >= 0x61 && (a | 0x20) <= 0x7a;
}

function walkForward(
  folding: Folding,
  text: string,
  needle: string,
  needleAt: number,
  at: number,
  end: number,
): number {
  const { length } = needle;
  let inText = 0;
  let inNeedle = 0;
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

function walkBack(folding: Folding, text: string, needle: string, needleAt: number, at: number, start: number): number {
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
