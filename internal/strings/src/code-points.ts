import { unitAt } from "./access";

// These read as if the text were sliced at `start` and `end`: half a pair at an edge is a lone surrogate.

export function codePointAfter(text: string, offset: number, end: number): number {
  const unit = unitAt(text, offset);
  if (!isLead(unit) || offset + 1 >= end) return unit;
  const next = unitAt(text, offset + 1);
  return isTrail(next) ? joinPair(unit, next) : unit;
}

export function codePointBefore(text: string, offset: number, start: number): number {
  const unit = unitAt(text, offset - 1);
  if (!isTrail(unit) || offset - 1 <= start) return unit;
  const previous = unitAt(text, offset - 2);
  return isLead(previous) ? joinPair(previous, unit) : unit;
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
  return offset > start && offset < end && isTrail(unitAt(text, offset)) && isLead(unitAt(text, offset - 1));
}

export function isSurrogate(codePoint: number): boolean {
  return codePoint >= 0xd800 && codePoint <= 0xdfff;
}

function joinPair(lead: number, trail: number): number {
  return 0x10000 + (lead - 0xd800) * 0x400 + (trail - 0xdc00);
}

function isLead(unit: number): boolean {
  return (unit & 0xfc00) === 0xd800;
}

function isTrail(unit: number): boolean {
  return (unit & 0xfc00) === 0xdc00;
}
