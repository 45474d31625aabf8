import { costsOf } from "../model/cost";
import { CJK, LATIN } from "../model/kinds";
import { languages } from "../model/languages";
import type { Sample } from "./sample";

// The package's CONTRIBUTING.md says how to measure a change to these weights.
/** The most that ASCII words count against a language, so that English headings do not hide a Russian table. */
const MAX_CONTEXT_BITS = 7;
/** Counts against each language but the caller's, so that a Czech user's "č" is not read as "è". */
const OTHER_LOCALE_BITS = 12;
/** Counts against other alphabets if no two non-ASCII bytes touch, so that a lone "×" is not read as a Russian word. */
const NO_WHOLE_WORD_BITS = 8;

/** What is known of the language before any encoding is tried: a cost for each of `languages`, in bits. */
export function languageHints({ words, context }: Sample, expected: readonly string[] | undefined): number[] {
  const costs = costsOf(context);
  const least = Math.min(...costs);
  const hasWholeWord = words.some((byte, i) => byte >= 0x80 && words[i - 1]! >= 0x80);
  return languages.map(({ tag, script }, i) => {
    const bits = Math.min(costs[i]! - least, MAX_CONTEXT_BITS);
    if (expected?.includes(tag)) return bits;
    const lacksWord = !hasWholeWord && script !== LATIN && script !== CJK;
    return bits + (expected ? OTHER_LOCALE_BITS : 0) + (lacksWord ? NO_WHOLE_WORD_BITS : 0);
  });
}
