import type { Hit } from "./hit";
import type { SearchQuery } from "./query";
import { bestOfBoth, placeOf, type Rating, rate } from "./rating";

/** An item's rating, and the hits that give its score: one for each word of the query, in its order. No two overlap. */
export interface Placement extends Rating {
  readonly hits: readonly Hit[];
}

/** Choices multiply, so after the first placement only this many further steps are tried. */
const MOST_STEPS = 1000;

/**
 * Gives each word a place of its own, by backtracking. The longest words choose first, and try their best hits first.
 *
 * @param hitsByWord At least one hit for each different word. The lists are sorted in place.
 */
export function bestPlacement(query: SearchQuery, hitsByWord: readonly Hit[][], fields: number): Placement | null {
  const { words, longestFirst } = query;
  for (const hits of hitsByWord) if (hits.length > 1) hits.sort(byQuality);
  const taken: Taken = [];
  const chosen: Hit[] = new Array(words.length);
  // For each word that is being placed: where it began in its hits, and how many it has tried.
  const begins = [0];
  const tried = [0];
  let best: Rating | null = null;
  let bestHits = chosen;

  for (let steps = words.length + MOST_STEPS, depth = 0; depth >= 0 && steps > 0; steps--) {
    const position = longestFirst[depth]!;
    const hits = hitsByWord[words[position]!]!;
    if (tried[depth]! > 0) setTaken(taken, chosen[position]!, false);
    let hit: Hit | undefined;
    while (hit === undefined && tried[depth]! < hits.length) {
      const next = hits[(begins[depth]! + tried[depth]!++) % hits.length]!;
      if (isFree(taken, next)) hit = next;
    }
    if (hit === undefined) {
      depth--;
      continue;
    }
    chosen[position] = hit;
    setTaken(taken, hit, true);
    if (depth === words.length - 1) {
      const rating = rate(chosen, fields);
      if (best === null || rating.score > best.score) bestHits = chosen.slice();
      best = bestOfBoth(best, rating);
    } else {
      // A repeated word goes on where the last one stopped, and does not try all that are taken again.
      const isRepeated = words[longestFirst[depth + 1]!] === words[position];
      begins[depth + 1] = isRepeated ? begins[depth]! + tried[depth]! : 0;
      tried[++depth] = 0;
    }
  }
  return best && { score: best.score, tier: best.tier, hits: bestHits };
}

function byQuality(a: Hit, b: Hit): number {
  return a.kind - b.kind || placeOf(a) - placeOf(b) || a.field - b.field || a.differences - b.differences;
}

/** For each of the item's texts, which of its pieces are taken. */
type Taken = (boolean[] | undefined)[];

function isFree(taken: Taken, { text, start, end }: Hit): boolean {
  const pieces = taken[text];
  for (let piece = start; pieces && piece < end; piece++) if (pieces[piece]) return false;
  return true;
}

function setTaken(taken: Taken, { text, fieldPieces, start, end }: Hit, isTaken: boolean): void {
  taken[text] ??= new Array(fieldPieces);
  for (let piece = start; piece < end; piece++) taken[text][piece] = isTaken;
}
