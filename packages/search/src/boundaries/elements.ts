import { nextTextElement, previousTextElement } from "@selvage/collate";
import type { Match } from "@selvage/span";
import { codePointAfter, sliceOf } from "@selvage/strings";
import { FLAG_LETTER, kindOf } from "./kinds";

/** `offset` if it is a text-element boundary, or else the boundary before it. */
export function elementStart(text: string, offset: number): number {
  return offset === 0 || offset === text.length ? offset : previousTextElement(text, offset + 1);
}

/** `offset` if it is a text-element boundary, or else the boundary after it. */
export function elementEnd(text: string, offset: number): number {
  return offset === 0 || offset === text.length ? offset : nextTextElement(text, offset - 1);
}

export function widen(text: string, { start, end }: Match): Match {
  return { start: elementStart(text, start), end: elementEnd(text, end) };
}

/** `offset` must be inside the text. */
export function isElementBoundary(text: string, offset: number): boolean {
  // Cutting the text stops the walk to the end of a very long element. Flags are short, and faster in the whole text.
  const isFlag = kindOf(codePointAfter(text, offset, text.length)) & FLAG_LETTER;
  return nextTextElement(isFlag ? text : sliceOf(text, 0, offset + 2), offset - 1) === offset;
}
