import type { Comparison, Match } from "@selvage/span";
import { unitAt } from "@selvage/strings";
import { widen } from "../boundaries/elements";
import type { Edges } from "../boundaries/word-edges";
import type { KeyCache } from "../keys/key-cache";
import { PieceReader } from "../keys/piece-reader";
import { type Leniency, leniencyOf } from "../lenient/lenient";
import { isBetter } from "../lenient/lenient-matcher";
import { keysOf } from "../lenient/needle";
import { isAccepted, startAt } from "../lenient/scan";
import { Automaton, NO_KEY } from "../list-index/automaton";

// The fast path of a long query: the text is read once, and not once for each term.
// For 3,000 words in a text of as many, `highlight` takes 70 ms in place of 13 s.

/** Up to this many terms, it is faster to search for each by itself. */
export const FEW_TERMS = 16;

/** What `findAll` gives for each term. Terms that the comparison calls equal may share one array. */
export function matchesOfEach(text: string, terms: readonly string[], comparison: Comparison): Match[][] {
  const leniency = terms.length > FEW_TERMS && leniencyOf(comparison);
  return leniency ? matchesInOnePass(text, terms, leniency) : terms.map((term) => [...comparison.findAll(text, term)]);
}

export function matchesInOnePass(text: string, terms: readonly string[], { caches, edges }: Leniency): Match[][] {
  // For each cache, the keys to find, each with the list that will get its matches.
  const wanted = caches.map(() => new Map<string, Match[]>());
  const spelled = terms.map((term) => {
    const keys = keysOf(caches, term);
    return { name: keys.join("\n"), lists: keys.map((key, i) => getOrAdd(wanted[i]!, key, () => [])) };
  });
  for (const [i, lists] of wanted.entries()) collect(text, caches[i]!, edges, lists);

  const chosen = new Map<string, Match[]>();
  return spelled.map(({ name, lists }) => getOrAdd(chosen, name, () => withoutOverlaps(text, lists)));
}

/** Adds every match of each key to its list, overlapping ones too. They are not yet widened to text elements. */
function collect(text: string, cache: KeyCache, edges: Edges, listsByKey: Map<string, Match[]>): void {
  const keys = [...listsByKey.keys()];
  const lists = [...listsByKey.values()];
  if (keys.every((key) => key === "")) return;
  const automaton = new Automaton(keys);
  const reader = new PieceReader(cache, text);
  const starts: number[] = [];
  let state = 0;
  for (let piece = reader.next(); piece; piece = reader.next()) {
    for (let i = 0; i < piece.key.length; i++) {
      starts.push(startAt(reader, piece, i, edges));
      state = automaton.advance(state, unitAt(piece.key, i));
      for (let key = automaton.longestKey[state]!; key !== NO_KEY; key = automaton.nextKey[key]!) {
        const start = starts[starts.length - keys[key]!.length]!;
        const { end } = reader;
        if (isAccepted(text, start, end, i === piece.key.length - 1, edges)) lists[key]!.push({ start, end });
      }
    }
  }
}

/** Chooses from the left among the matches of a term's spellings, as `findAll` does. */
function withoutOverlaps(text: string, lists: readonly Match[][]): Match[] {
  const chosen: Match[] = [];
  const cursors = lists.map((list) => ({ list, at: 0 }));
  for (let from = 0; ; ) {
    let best: Match | null = null;
    for (const cursor of cursors) {
      const { list } = cursor;
      while (cursor.at < list.length && list[cursor.at]!.start < from) cursor.at++;
      const match = cursor.at < list.length ? widen(text, list[cursor.at]!) : null;
      if (isBetter(match, best)) best = match;
    }
    if (best === null) return chosen;
    chosen.push(best);
    from = best.end;
  }
}

function getOrAdd(map: Map<string, Match[]>, key: string, make: () => Match[]): Match[] {
  if (!map.has(key)) map.set(key, make());
  return map.get(key)!;
}
