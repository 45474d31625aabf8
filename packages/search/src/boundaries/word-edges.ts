import { nextTextElement } from "@selvage/collate";
import { codePointAfter, codePointBefore, width } from "@selvage/strings";
import { isElementBoundary } from "./elements";
import { kindOf, NEUTRAL, UNSPACED, WORD } from "./kinds";

/** Which ends of a match must be at word edges. */
export type Edges = "none" | "start" | "both";

export function isWordEdge(text: string, offset: number): boolean {
  if (offset === 0 || offset === text.length) return true;
  return !isInsideWord(text, offset) && isElementBoundary(text, offset);
}

/** The first word edge after `offset`, which must be before the end. */
export function nextWordEdge(text: string, offset: number): number {
  let at = nextTextElement(text, offset);
  while (at < text.length && isInsideWord(text, at)) {
    // A run of invisible characters is passed at once, since each of its offsets has the same answer.
    at = nextTextElement(text, skipNeutral(text, at));
  }
  return at;
}

function isInsideWord(text: string, offset: number): boolean {
  const next = skipNeutral(text, offset);
  if (next === text.length) return false;
  return joinsWord(kindOf(codePointAfter(text, next, text.length))) && joinsWord(kindBefore(text, offset));
}

function joinsWord(kind: number): boolean {
  return (kind & (WORD | UNSPACED)) === WORD;
}

function skipNeutral(text: string, offset: number): number {
  const { length } = text;
  let at = offset;
  while (at < length) {
    const codePoint = codePointAfter(text, at, length);
    if (!(kindOf(codePoint) & NEUTRAL)) break;
    at += width(codePoint);
  }
  return at;
}

/** A mark counts as what it stands on, so the selector in "❤️" does not make the heart a letter. */
function kindBefore(text: string, offset: number): number {
  for (let at = offset; at > 0; ) {
    const codePoint = codePointBefore(text, at, 0);
    const kind = kindOf(codePoint);
    if (!(kind & NEUTRAL)) return kind;
    at -= width(codePoint);
  }
  return 0;
}
