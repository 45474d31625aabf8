import type { Match } from "@selvage/span";
import { unitAt } from "@selvage/strings";
import { elementEnd, elementStart, widen } from "../boundaries/elements";
import { kindOf, SPACE } from "../boundaries/kinds";
import { type Edges, isWordEdge } from "../boundaries/word-edges";
import type { Folded } from "../keys/fold";
import { PieceReader } from "../keys/piece-reader";
import type { Needle } from "./needle";

// Matching one spelling of a needle whose key is not empty. Every result is widened to whole text elements.

/** The length of the match at the start of `text`, or -1. */
export function prefixLength(text: string, { cache, units }: Needle, edges: Edges): number {
  // Without this, a caller who tries each offset of a run of whitespace would read the run each time.
  if (units[0] !== 0x20 && text !== "" && kindOf(unitAt(text, 0)) & SPACE) return -1;
  const reader = new PieceReader(cache, text);
  let matched = 0;
  for (let piece = reader.next(); piece; piece = reader.next()) {
    const { key } = piece;
    let used = 0;
    while (used < key.length && matched < units.length) {
      if (unitAt(key, used++) !== units[matched++]) return -1;
    }
    if (matched < units.length) continue;
    if (edges === "both" && (used < key.length || !isWordEdge(text, reader.end))) return -1;
    return elementEnd(text, reader.end);
  }
  return -1;
}

/** The length of the match that reaches the last visible text element, or -1. */
export function suffixLength(text: string, needle: Needle, edges: Edges): number {
  const { length } = needle.units;
  for (let size = length + 8; ; size *= 2) {
    const from = pieceBoundaryNear(text, needle, text.length - size);
    const reader = new PieceReader(needle.cache, text, from);
    // A match that ends in the last element starts at most `length` pieces before it.
    let farEnough = Number.POSITIVE_INFINITY;
    for (let count = 1; reader.next(); count++) {
      if (count === length) farEnough = reader.end;
    }
    if (from > 0 && farEnough > elementStart(text, reader.start)) continue;
    const match = scan(text, needle, edges, from, text.length, "last");
    return match && match.end >= reader.end ? text.length - match.start : -1;
  }
}

/** An offset from which a reader gives the same pieces as one that started at 0. */
export function pieceBoundaryNear(text: string, { cache }: Needle, offset: number): number {
  if (offset <= 0) return 0;
  const reader = new PieceReader(cache, text, elementStart(text, offset));
  // This piece may be the second half of one, such as a run of whitespace.
  reader.next();
  return reader.end;
}

/** Stands for the offset of a key's unit at which no match may start. */
const NO_START = -1;

/** The first or the last match that starts between `from` and `lastStart`. */
export function scan(
  text: string,
  needle: Needle,
  edges: Edges,
  from: number,
  lastStart: number,
  which: "first" | "last",
): Match | null {
  const { prefilter } = needle;
  const { length } = needle.units;
  const until = Math.min(lastStart + 1, text.length);
  let candidate = prefilter.next(text, from, until);
  if (candidate === text.length) return null;

  const reader = new PieceReader(needle.cache, text, prefilter.backUp(text, from, candidate));
  // A ring of the offsets that the latest matching units came from.
  const starts: number[] = [];
  let slot = 0;
  let matched = 0;
  let unitsPastLastStart = 0;
  let found: Match | null = null;

  for (let piece = reader.next(); piece; piece = reader.next()) {
    const { key } = piece;
    if (reader.start > lastStart) {
      if (matched <= unitsPastLastStart) break;
      unitsPastLastStart += key.length;
    }
    for (let i = 0; i < key.length; i++) {
      matched = needle.advance(matched, unitAt(key, i));
      if (matched === 0) continue;
      starts[slot] = startAt(reader, piece, i, edges);
      slot = slot + 1 === length ? 0 : slot + 1;
      if (matched < length) continue;

      const start = starts[slot]!;
      if (start > lastStart || !isAccepted(text, start, reader.end, i === key.length - 1, edges)) continue;
      found = { start, end: reader.end };
      if (which === "first") return widen(text, found);
    }
    // Skipping only where no match is under way keeps the time linear.
    if (matched === 0 && candidate < reader.end && reader.end < until) {
      candidate = prefilter.next(text, reader.end, until);
      if (candidate === text.length) break;
      reader.end = prefilter.backUp(text, reader.end, candidate);
    }
  }
  return found && widen(text, found);
}

/** The offset of a match that starts at the unit `index` of the piece that was just read. */
export function startAt(reader: PieceReader, piece: Folded, index: number, edges: Edges): number {
  return index === 0 || (piece.divisible && edges === "none") ? reader.start : NO_START;
}

/** Whether a needle's key at these offsets is a match. It is `finished` if it takes all of its last piece. */
export function isAccepted(text: string, start: number, end: number, finished: boolean, edges: Edges): boolean {
  if (start === NO_START) return false;
  if (edges === "both" && !(finished && isWordEdge(text, end))) return false;
  return edges === "none" || isWordEdge(text, start);
}
