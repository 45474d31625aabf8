import { unitAt } from "@selvage/strings";
import type { KeyTable } from "../list-index/key-table";
import type { ItemMatcher } from "./item-matcher";
import { LETTER, REQUIRED, unitInView, WORD_START } from "./letters";
import type { SearchQuery } from "./query";
import { AT_WORD_START, INSIDE_WORD, WHOLE_FIELD, WHOLE_WORD } from "./rating";

export const NO_PLACE = INSIDE_WORD + 1;
/** The key is compared again at each offset, so it must be short. */
const LONGEST_KEY = 16;

/**
 * Gives a quick look at an item, which allocates nothing: a place that the letters of the query's first word cannot
 * beat there, or `NO_PLACE` if the item lacks them.
 */
export function firstWordTest(
  { words, spellings }: SearchQuery,
  { tables, fields }: ItemMatcher,
): (item: number) => number {
  const lookups = spellings
    .map(({ spelling, loose }) => ({ table: tables[spelling]!, key: loose.keys[0]!.key }))
    .filter(({ key }) => key !== "");
  const { loose } = spellings[0]!;
  if (loose.keys[0]!.dropsPunctuation || loose.keys[0]!.key.length > LONGEST_KEY) return () => WHOLE_FIELD;

  return (item) => {
    let best = NO_PLACE;
    for (let i = 0; i < lookups.length; i++) {
      const { table, key } = lookups[i]!;
      for (let text = item * fields; text < (item + 1) * fields; text++)
        best = Math.min(best, placeIn(table, text, key));
    }
    // Further words may finish the word and fill the field.
    return words.length > 1 && best <= AT_WORD_START ? WHOLE_FIELD : best;
  };
}

function placeIn({ units, flags, offsets }: KeyTable, text: number, key: string): number {
  const first = unitAt(key, 0);
  const start = offsets[text]!;
  const end = offsets[text + 1]!;
  let best = NO_PLACE;
  for (let from = start; from < end; from++) {
    if (units[from] !== first) continue;
    let at = from + 1;
    let matched = 1;
    for (; matched < key.length && at < end; at++) {
      if (!(flags[at]! & REQUIRED)) continue;
      if (unitInView(units[at]!, flags[at]!, REQUIRED) !== unitAt(key, matched)) break;
      matched++;
    }
    if (matched < key.length) continue;
    if (!(flags[from]! & WORD_START)) best = Math.min(best, INSIDE_WORD);
    else if (at < end && !(flags[at]! & WORD_START)) best = AT_WORD_START;
    else return hasLetter(flags, start, from) || hasLetter(flags, at, end) ? WHOLE_WORD : WHOLE_FIELD;
  }
  return best;
}

function hasLetter(flags: Uint16Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (flags[at]! & LETTER) return true;
  return false;
}
