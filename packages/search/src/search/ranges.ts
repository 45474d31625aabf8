import type { Match } from "@selvage/span";
import { widen } from "../boundaries/elements";
import { mergeRanges } from "../highlight/merge-ranges";
import { WHITESPACE } from "../keys/fold";
import { plainCache } from "../keys/key-cache";
import { PieceReader } from "../keys/piece-reader";
import { firstText, type ItemTexts } from "./fields";
import type { Hit } from "./hit";

/**
 * A part of a field to mark.
 *
 * @example
 * ```js
 * const search = createSearch([{ tags: ["go", "java"] }], { fields: ["tags"] });
 * search("jav")[0].ranges[0]; // => [{ start: 0, end: 3, element: 1 }]
 * ```
 */
export interface SearchRange extends Match {
  /** Only if the field is a list: the index of the element that the range lies in. */
  element?: number;
}

/** What to mark in one field of an item: in order, and on text-element boundaries. */
export function rangesIn(items: ItemTexts, item: number, field: number, hits: readonly Hit[]): SearchRange[] {
  const first = firstText(items, item);
  const start = firstText(items, item, field);
  if (!items.lists?.isList[item * items.fields + field]) return rangesOf(items.texts[start]!, start - first, hits);
  return items.texts
    .slice(start, firstText(items, item, field + 1))
    .flatMap((text, element) => rangesOf(text, start - first + element, hits).map((range) => ({ ...range, element })));
}

function rangesOf(text: string, textInItem: number, allHits: readonly Hit[]): Match[] {
  const hits = allHits.filter((hit) => hit.text === textInItem);
  if (hits.length === 0) return [];
  const pieces: Match[] = [];
  const reader = new PieceReader(plainCache(), text);
  for (let piece = reader.next(); piece; piece = reader.next()) {
    if (piece !== WHITESPACE) pieces.push({ start: reader.start, end: reader.end });
  }
  const matches: Match[] = [];
  for (const { start, end, marked } of hits) {
    if (marked) for (const piece of marked) matches.push(pieces[piece]!);
    else matches.push({ start: pieces[start]!.start, end: pieces[end - 1]!.end });
  }
  return mergeRanges(matches.map((match) => widen(text, match)));
}
