import { ordinal } from "@selvage/span";
import { Letter, Outcome } from "../weights/weight-table";
import { matchFrom } from "./match";
import type { Needle } from "./needle";

/** How many units from `start` match the needle, or `Miss`. */
export function matchedLength(needle: Needle, text: string, start: number, end: number): number {
  if (needle.lead === Letter.Weightless) return ordinal.matchPrefix(text, needle.text, start, end);
  const found = matchFrom(needle, text, start, end);
  return found === Outcome.Miss ? Outcome.Miss : found - start;
}

/** The same, for where most texts fail at their first letter. Being small enough to inline saves a third of the time. */
export function prefixLength(needle: Needle, text: string, start: number, end: number): number {
  const letter = needle.reader.plain.leadAt(text, start, end);
  const isOther = letter > Letter.Stray && needle.lead > Letter.Stray && letter !== needle.lead;
  return isOther ? Outcome.Miss : matchedLength(needle, text, start, end);
}
