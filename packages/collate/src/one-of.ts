import { checkRange } from "@selvage/arguments";
import { detach, type OneOf, type OneOfMatch, ordinal } from "@selvage/span";
import { matchFrom } from "./match";
import { Needle } from "./needle";
import type { Reader } from "./reader";
import { Letter, Outcome } from "./weights";

/** Sorts the candidates by first letter, so that a call tries only those that the text's first letter leaves. */
export function compileOneOf(reader: Reader, candidates: readonly string[]): OneOf {
  const needles = candidates.map((candidate) => new Needle(reader, detach(candidate)));
  const all = needles.map((_, which) => which);
  const always: number[] = [];
  const byLetter: (number[] | undefined)[] = [];
  for (const [which, { lead }] of needles.entries()) {
    if (lead > Letter.Stray) byLetter[lead] ??= [];
    (byLetter[lead] ?? always).push(which);
  }

  function firstLetter(text: string, start: number, end: number): number {
    for (let at = start; at < end; ) {
      const cluster = reader.read(text, at, end);
      if (cluster.lead !== Letter.Weightless) return cluster.lead === Letter.Stray ? Letter.Unknown : cluster.lead;
      at += cluster.length;
    }
    return Letter.Weightless;
  }

  function longest(
    list: number[],
    text: string,
    start: number,
    end: number,
    best: OneOfMatch | null,
  ): OneOfMatch | null {
    for (let i = 0; i < list.length; i++) {
      const which = list[i]!;
      const length = measure(needles[which]!, text, start, end);
      if (length === Outcome.Miss) continue;
      if (!best || length > best.length || (length === best.length && which < best.which)) best = { which, length };
    }
    return best;
  }

  return {
    matchPrefix(text, start = 0, end?): OneOfMatch | null {
      const limit = checkRange(text, start, end);
      const plain = reader.plain.leadAt(text, start, limit);
      const letter = plain > Letter.Stray ? plain : firstLetter(text, start, limit);
      if (letter === Letter.Unknown) return longest(all, text, start, limit, null);
      const list = byLetter[letter];
      const best = list ? longest(list, text, start, limit, null) : null;
      return always.length > 0 ? longest(always, text, start, limit, best) : best;
    },
  };
}

/** How many units from `start` match the needle, or `Miss`. */
export function prefixLength(needle: Needle, text: string, start: number, end: number): number {
  const letter = needle.reader.plain.leadAt(text, start, end);
  return letter > Letter.Stray && needle.lead > Letter.Stray && letter !== needle.lead
    ? Outcome.Miss
    : measure(needle, text, start, end);
}

function measure(needle: Needle, text: string, start: number, end: number): number {
  if (needle.lead === Letter.Weightless) return ordinal.matchPrefix(text, needle.text, start, end);
  const found = matchFrom(needle, text, start, end);
  return found === Outcome.Miss ? Outcome.Miss : found - start;
}
