import { ordinal } from "@selvage/span";
import { isWeight, Outcome, Primary } from "../weights/weight";
import { matchFrom } from "./match";
import type { Needle } from "./needle";

/**
 * How many units from `start` match the needle, or `Miss`. In a filter most texts fail at their first unit, so that is
 * tested here. Being small enough to inline saves a third of the time.
 */
export function prefixLength(needle: Needle, text: string, start: number, end: number): number {
  const primary = needle.reader.simple.firstPrimaryAt(text, start, end);
  const differs = isWeight(primary) && isWeight(needle.firstPrimary) && primary !== needle.firstPrimary;
  return differs ? Outcome.Miss : prefixLengthInFull(needle, text, start, end);
}

/** The same, without that first test. */
export function prefixLengthInFull(needle: Needle, text: string, start: number, end: number): number {
  if (needle.firstPrimary === Primary.Ignorable) return ordinal.matchPrefix(text, needle.text, start, end);
  const found = matchFrom(needle, text, start, end);
  return found === Outcome.Miss ? Outcome.Miss : found - start;
}
