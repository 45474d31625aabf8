import { plainCache } from "./key-cache";
import { PieceReader } from "./piece-reader";

/** The accents that a key leaves out, by the offset in the key of the letter that they stand on. */
export type Accents = ReadonlyMap<number, string>;

export function accentsOf(text: string, cache = plainCache()): Accents {
  const accents = new Map<number, string>();
  const reader = new PieceReader(cache, text);
  let offset = 0;
  for (let piece = reader.next(); piece; piece = reader.next()) {
    if (piece.accents !== "") accents.set(offset, piece.accents);
    offset += piece.key.length;
  }
  return accents;
}

/** Whether each accent that was typed is on the same letter of a match. */
export function hasAccents(typed: Accents, writtenAt: (offset: number) => string | undefined): boolean {
  for (const [offset, accents] of typed) {
    const written = writtenAt(offset);
    if (written === undefined) return false;
    for (const accent of new Set(accents)) if (!written.includes(accent)) return false;
  }
  return true;
}
