import type { Match } from "@selvage/span";
import { elementEnd, elementStart } from "../boundaries/elements";
import type { Hit } from "./hit";
import { piecesOf } from "./pieces";

/** What to mark in one field: in order, on text-element boundaries, and merged where they touch. */
export function rangesIn(text: string, field: number, allHits: readonly Hit[]): Match[] {
  const hits = allHits.filter((hit) => hit.field === field).sort((a, b) => a.start - b.start);
  const ranges: Match[] = [];
  if (hits.length === 0) return ranges;
  const pieces = piecesOf(text);

  function mark(first: number, last: number): void {
    const start = elementStart(text, pieces[first]!.start);
    const end = elementEnd(text, pieces[last]!.end);
    const before = ranges.at(-1);
    if (before && start <= before.end) before.end = end;
    else ranges.push({ start, end });
  }
  for (const { start, end, marked } of hits) {
    if (marked) for (const piece of marked) mark(piece, piece);
    else mark(start, end - 1);
  }
  return ranges;
}
