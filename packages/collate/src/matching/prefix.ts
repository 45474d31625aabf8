import { ordinal } from "@selvage/span";
import { Outcome, Primary } from "../weights/weight";
import { matchFrom } from "./match";
import type { Needle } from "./needle";

/** How many units from `start` match the needle, or `Miss`. */
export function matchedLength(needle: Needle, text: string, start: number, end: number): number {
  if (needle.firstPrimary === Primary.Ignorable) return ordinal.matchPrefix(text, needle.text, start, end);
  const found = matchFrom(needle, text, start, end);
  return found === Outcome.Miss ? Outcome.Miss : found - start;
}

/** The same, for filters, where most texts fail at their first unit. Being small enough to inline saves a third. */
export function prefixLength(needle: Needle, text: string, start: number, end: number): number {
  const primary = needle.reader.simple.firstPrimaryAt(text, start, end);
  const isOther =
    primary > Primary.MinorOnly && needle.firstPrimary > Primary.MinorOnly && primary !== needle.firstPrimary;
  return isOther ? Outcome.Miss : matchedLength(needle, text, start, end);
}
