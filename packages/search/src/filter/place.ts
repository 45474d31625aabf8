import type { Comparison } from "@selvage/span";
import { type Query, trimUnseen } from "../highlight/query";

// Where a query is found in an item, from the best place to the worst.

/** The text equals the query. */
export const WHOLE_TEXT = 0;
/** The text starts with the query. */
export const TEXT_START = 1;
/** Each term starts a word. */
export const WORD_START = 2;
export const ANYWHERE = 3;
export const NOWHERE = 4;

/** `starts` is `wordStarts(comparison)`. */
export function placeOf(text: string, query: Query, comparison: Comparison, starts: Comparison): number {
  if (!query.terms.every((term) => comparison.includes(text, term))) return NOWHERE;
  const trimmed = trimUnseen(text);
  if (comparison.equals(trimmed, query.text)) return WHOLE_TEXT;
  if (comparison.startsWith(trimmed, query.text)) return TEXT_START;
  return query.terms.every((term) => starts.includes(text, term)) ? WORD_START : ANYWHERE;
}
