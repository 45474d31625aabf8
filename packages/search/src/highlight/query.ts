import { type Comparison, trim } from "@selvage/span";
import { kindOf, SPACE, UNSEEN } from "../boundaries/kinds";

export interface Query {
  /** As {@link trimUnseen} leaves it. */
  readonly text: string;
  /** Its different words, except those that the comparison ignores completely. */
  readonly terms: readonly string[];
}

/** What a dead key shows until its letter is typed: "caf´" comes before "café". ASCII "^", "`" and "~" are punctuation. */
const WAITING_ACCENT = /[´¨¯¸ˆˇ˘˙˚˛˜˝΄΅]$/;

export function parseQuery(typed: string, comparison: Comparison): Query {
  const query = WAITING_ACCENT.test(typed) && isForgiving(comparison) ? typed.slice(0, -1) : typed;
  // Babel, as in React Native, would rewrite the opposite class so that it skips lone surrogates.
  const words = new Set(query.split(/\p{White_Space}+/u));
  const terms = [...words].filter((word) => word !== "" && !comparison.equals(word, ""));
  return { text: trimUnseen(query), terms };
}

/** Removes from both ends what has no part in the order of results: whitespace, direction marks and the like. */
export function trimUnseen(text: string): string {
  return trim(text, isUnseen);
}

function isUnseen(codePoint: number): boolean {
  return (kindOf(codePoint) & (SPACE | UNSEEN)) !== 0;
}

/** Whether the comparison ignores accents and finds half-typed words, as `lenient` and wrappers of it do. */
function isForgiving(comparison: Comparison): boolean {
  return comparison.equals("é", "e") && comparison.includes("ß", "s");
}
