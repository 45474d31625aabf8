import { nextTextElement } from "selvage";
import { figure } from "./wording";

/** Browsers take seconds to lay out a field that holds megabytes. */
const AREA_UNITS = 100_000;
const LINE_UNITS = 1_000;

/** Chromium's own textarea took 8 s over a letter with 40,000 accents, and crashed on one with 99,000. */
const ELEMENT_UNITS = 12_000;

/** Why `added` is too much to put in place of the field's selection, or undefined if it fits. */
export function excessOf(added: string, field: HTMLTextAreaElement): string | undefined {
  const length = field.value.length - (field.selectionEnd - field.selectionStart) + added.length;
  const limit = field.tagName === "TEXTAREA" ? AREA_UNITS : LINE_UNITS;
  if (length > limit) return `that would make ${figure(length)} characters, and this field holds ${figure(limit)}`;

  for (let at = 0; added.length - at > ELEMENT_UNITS; ) {
    const next = nextTextElement(added, at);
    if (next - at > ELEMENT_UNITS)
      return `one letter with its accents has ${figure(next - at)} units, which would freeze the browser`;
    at = next;
  }
  return undefined;
}
