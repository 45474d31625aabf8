import type { Comparison } from "@selvage/span";
import { matchesOfEach } from "../highlight/matches-of-each";
import { plainCache } from "../keys/key-cache";
import { PieceReader } from "../keys/piece-reader";

/** The accents of a text, by the offset in its key of the letter that they stand on. */
export function accentsOf(text: string): Map<number, string> {
  const accents = new Map<number, string>();
  const reader = new PieceReader(plainCache(), text);
  let offset = 0;
  for (let piece = reader.next(); piece; piece = reader.next()) {
    if (piece.accents !== "") accents.set(offset, piece.accents);
    offset += piece.key.length;
  }
  return accents;
}

/** A test of whether a text has each accent of each term, on the same letter. Null if the terms have no accents. */
export function accentTest(terms: readonly string[], comparison: Comparison): ((text: string) => boolean) | null {
  const accented = terms.map((term) => ({ term, typed: accentsOf(term) })).filter(({ typed }) => typed.size > 0);
  if (accented.length === 0) return null;
  const accentedTerms = accented.map(({ term }) => term);
  return (text) =>
    matchesOfEach(text, accentedTerms, comparison).every((matches, i) =>
      matches.some(({ start, end }) => hasAll(accentsOf(text.slice(start, end)), accented[i]!.typed)),
    );
}

function hasAll(written: Map<number, string>, typed: Map<number, string>): boolean {
  for (const [offset, accents] of typed) {
    for (const accent of new Set(accents)) {
      if (!written.get(offset)?.includes(accent)) return false;
    }
  }
  return true;
}
