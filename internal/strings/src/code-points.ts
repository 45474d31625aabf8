import { unitAt } from "./access";

// These read as if the text were sliced at `start` and `end`: half a pair at an edge is a lone surrogate.

export function codePointAfter(text: string, offset: number, end: number): number {
  const unit = unitAt(text, offset);
  return isLead(unit) && offset + 1 < end ? text.codePointAt(offset)! : unit;
}

export function codePointBefore(text: string, offset: number, start: number): number {
  const unit = unitAt(text, offset - 1);
  return isTrail(unit) && offset - 1 > start && isLead(unitAt(text, offset - 2)) ? text.codePointAt(offset - 2)! : unit;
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

function isLead(unit: number): boolean {
  return (unit & 0xfc00) === 0xd800;
}

function isTrail(unit: number): boolean {
  return (unit & 0xfc00) === 0xdc00;
}
