import { unitAt } from "./access";

// These read as if the text were sliced at `start` and `end`: half a pair at an edge is a lone surrogate.

export function codePointAfter(text: string, offset: number, end: number): number {
  const unit = unitAt(text, offset);
  if (!isHighSurrogate(unit) || offset + 1 >= end) return unit;
  const next = unitAt(text, offset + 1);
  return isLowSurrogate(next) ? joinPair(unit, next) : unit;
}

export function codePointBefore(text: string, offset: number, start: number): number {
  const unit = unitAt(text, offset - 1);
  if (!isLowSurrogate(unit) || offset - 1 <= start) return unit;
  const previous = unitAt(text, offset - 2);
  return isHighSurrogate(previous) ? joinPair(previous, unit) : unit;
}

/**
 * Use this in place of the string's own method. In Chromium 156, optimised code that calls that on a surrogate can go
 * on with a wrong offset.
 */
export function codePointOf(text: string, offset = 0): number {
  return codePointAfter(text, offset, text.length);
}

/** How many UTF-16 units a code point takes. */
export function width(codePoint: number): number {
  return codePoint > 0xffff ? 2 : 1;
}

/** Whether `offset` lies between the two halves of a surrogate pair. */
export function splitsPair(text: string, offset: number, start: number, end: number): boolean {
  return (
    offset > start && offset < end && isLowSurrogate(unitAt(text, offset)) && isHighSurrogate(unitAt(text, offset - 1))
  );
}

export function isSurrogate(codePoint: number): boolean {
  return codePoint >= 0xd800 && codePoint <= 0xdfff;
}

function joinPair(high: number, low: number): number {
  return 0x10000 + (high - 0xd800) * 0x400 + (low - 0xdc00);
}

export function isHighSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xd800;
}

export function isLowSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xdc00;
}
