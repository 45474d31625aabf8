import { nextTextElement, previousTextElement } from "@selvage/collate";

/** `offset` if it is a text-element boundary, or else the boundary before it. */
export function elementStart(text: string, offset: number): number {
  return offset === 0 || offset === text.length ? offset : previousTextElement(text, offset + 1);
}

/** `offset` if it is a text-element boundary, or else the boundary after it. */
export function elementEnd(text: string, offset: number): number {
  return offset === 0 || offset === text.length ? offset : nextTextElement(text, offset - 1);
}
